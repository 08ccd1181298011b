package org.blocksmith.core;

import org.blocksmith.model.Mark;
import org.blocksmith.tools.AtomTool;

/**
 * The view half of an {@link AtomTool}. One instance draws all atoms of the tool in an editor. If it throws, the atom is drawn as its
 * content.
 *
 * <p>It is called on the UI thread.
 *
 * @since 1.1
 */
public interface AtomView {
    /** Says how the atom looks, by one call to the surface that draws. Called often: it must change nothing. */
    void layout(Mark atom, AtomSurface surface);
}
