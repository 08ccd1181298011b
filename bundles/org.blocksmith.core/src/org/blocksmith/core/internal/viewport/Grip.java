package org.blocksmith.core.internal.viewport;

import org.blocksmith.core.Surface;
import org.blocksmith.editing.internal.commands.Axis;

/** What dragging a button of a block does. */
public sealed interface Grip {
    /** It changes a width. In a mirrored block, {@code sign} is -1. */
    record Width(Surface.Resize resize, int sign) implements Grip {}

    /** It moves a row or a column of a table. */
    record Line(Axis axis, int index) implements Grip {}
}
