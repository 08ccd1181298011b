package org.blocksmith.workbench.internal.compare;

import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.review.internal.compare.Change;
import org.blocksmith.review.internal.compare.Version;
import org.blocksmith.tools.Icon;
import org.blocksmith.tools.Ink;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;

/**
 * How a kind of change looks. Each has a sign as well as a colour.
 *
 * @param band lies behind the changed rows, across the page
 * @param ground lies behind the changed words
 * @param line is for the sign and for lines
 */
record ChangeLook(Ink band, Ink ground, Ink line, String sign) {
    static final ChangeLook ADDED = new ChangeLook(
            new Ink(0xe6f6ea, 0x1f3128), new Ink(0xb5e8c2, 0x275a39), new Ink(0x1f8a43, 0x5fcf83), "added");
    static final ChangeLook REMOVED = new ChangeLook(
            new Ink(0xfdeceb, 0x38252a), new Ink(0xfac8c5, 0x6b2f35), new Ink(0xc9352e, 0xf58a85), "removed");
    static final ChangeLook MOVED = new ChangeLook(
            new Ink(0xf3edfc, 0x2d2840), new Ink(0xdfd0f7, 0x473a6e), new Ink(0x7c4dcc, 0xb79cf2), "moved");
    static final ChangeLook CHANGED = new ChangeLook(
            new Ink(0xecf3fc, 0x222c3b), new Ink(0xcde0f9, 0x2c4669), new Ink(0x2f6fce, 0x79aefc), "changed");

    /** Both sides have changed the same thing since their ancestor. */
    static final ChangeLook CONTESTED = new ChangeLook(
            new Ink(0xfef5e4, 0x352c1f), new Ink(0xfbdca2, 0x664a1c), new Ink(0xb36200, 0xf0b35a), "contested");

    static final int BADGE = 16;

    /** A setting, comment or column that comes or goes is a change of its block, which must not look as if it had come or gone itself. */
    static ChangeLook of(Change change) {
        return switch (change.subject()) {
            case SETTING, COMMENT, COLUMN -> CHANGED;
            default -> of(change.kind());
        };
    }

    static ChangeLook of(Change.Kind kind) {
        return switch (kind) {
            case ADDED -> ADDED;
            case REMOVED -> REMOVED;
            case MOVED -> MOVED;
            case CHANGED -> CHANGED;
        };
    }

    /** The look of text that only this version has. */
    static ChangeLook onlyIn(Version version) {
        return version == Version.OLD ? REMOVED : ADDED;
    }

    /** Paints the sign on a disc with its top left corner here. */
    void paintBadge(GC gc, Palette palette, int x, int y, int size) {
        Rectangle bounds = new Rectangle(x, y, size, size);
        palette.fill(gc, bounds, BADGE, line);
        palette.draw(gc, Icon.of(ChangeLook.class, "icons/change-" + sign + ".svg"), bounds, Ink.PAGE);
    }
}
