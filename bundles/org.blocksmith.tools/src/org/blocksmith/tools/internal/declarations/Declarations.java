package org.blocksmith.tools.internal.declarations;

import java.util.List;

/** The extensions of all bundles. It is safe for any thread. */
public interface Declarations {
    /** The elements that extend the point with this full id. */
    List<Declaration> of(String point);
}
