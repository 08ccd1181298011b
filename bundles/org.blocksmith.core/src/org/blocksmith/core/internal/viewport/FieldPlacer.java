package org.blocksmith.core.internal.viewport;

import java.util.Optional;
import org.blocksmith.core.internal.text.FieldLayout;
import org.blocksmith.core.internal.text.Typesetter;
import org.blocksmith.model.RichText;
import org.blocksmith.tools.TextLook;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.eclipse.swt.graphics.Rectangle;

/** Puts the text fields of one layout into its scene, and typesets as few of them as it can. */
final class FieldPlacer {
    /** A line that is wider than this wraps after all, since the window systems cannot draw it. */
    private static final int WIDEST = 24_000;

    private static final int STEP = 64;
    private static final char FIRST_WIDE_CHARACTER = '\u2e80';

    private final Typesetter typesetter;
    private final ComposedText composed;
    private final BlockFrame frame;
    private final BlockContent content;
    private final Scene scene;

    FieldPlacer(Typesetter typesetter, ComposedText composed, BlockFrame frame, Scene scene) {
        this.typesetter = typesetter;
        this.composed = composed;
        this.frame = frame;
        this.scene = scene;
        content = frame.content();
    }

    /** Places a field at a point of the scene, and returns its height. */
    int place(int index, int x, int y, int width, TextLook textLook, String label) {
        // The earlier scene must not be kept: shapes refer to their builder, and that to this, so no scene would ever
        // be freed.
        Scene earlier = frame.scene();
        // When a long block is only scrolled, most of its fields need not even be read.
        int known = earlier.data == scene.data && content.lastField() > 0
                ? earlier.heightIfPlacedAs(index, width, textLook)
                : -1;
        int height = known >= 0 && !scene.inWindow(y, known) ? known : measure(earlier, index, y, width, textLook);
        scene.put(index, x, y, width, height, textLook, label);
        return height;
    }

    /** Places a field that is as wide as its longest line, and is seen through a window of this width. Returns its height. */
    int placeUnwrapped(int index, int x, int y, int width, TextLook textLook, String label) {
        int needed = widthOfLongestLine(content.text(index), textLook);
        // The width grows in steps, since each new one has all lines typeset again.
        int overflow = needed <= width ? 0 : Math.min(WIDEST, (needed - width) / STEP * STEP + STEP);
        int offset = Math.max(0, Math.min(frame.tableState().offset, overflow));
        frame.tableState().offset = offset;
        int hiddenLeft = scene.mirrored ? overflow - offset : offset;
        int height = place(index, x - hiddenLeft, y, width + overflow, textLook, label);
        if (overflow > 0) {
            scene.sideways = Optional.of(new Sideways(new Rectangle(x, y, width, height), overflow, hiddenLeft));
        }
        return height;
    }

    /** Only the line with the most columns is typeset. A tab is as wide as four letters, and an ideograph as two. */
    private int widthOfLongestLine(RichText text, TextLook look) {
        String plain = text.text();
        int longest = 0;
        String widest = "";
        int columns = 0;
        int start = 0;
        for (int i = 0; i <= plain.length(); i++) {
            char c = i < plain.length() ? plain.charAt(i) : '\n';
            if (c != '\n') {
                columns += c == '\t' ? 4 : c >= FIRST_WIDE_CHARACTER ? 2 : 1;
                continue;
            }
            if (columns > longest) {
                longest = columns;
                widest = plain.substring(start, Math.min(i, start + WIDEST / 4));
            }
            columns = 0;
            start = i + 1;
        }
        return typesetter
                        .line(new Typesetter.Spec(RichText.of(widest), look, -1, false))
                        .width()
                + typesetter.palette().px(4);
    }

    /** The height of a field. It is typeset if it lies in the window, and else estimated unless it was seen before. */
    private int measure(Scene earlier, int index, int y, int width, TextLook textLook) {
        String stored = scene.field(index).path().get(scene.data).asText();
        FieldLayout layout = earlier.measured.get(stored);
        if (layout != null && !layout.fits(textLook, width, scene.mirrored)) {
            layout = null;
        }
        int height = layout == null ? typesetter.estimate(stored.length(), textLook, width) : layout.height();
        boolean composing = false;
        if (scene.inWindow(y, height) || content.fields().size() == 1) {
            composing = composed.isIn(frame.index(), index);
            if (layout == null || composing) {
                RichText own = scene.editable
                        ? content.text(index)
                        : scene.field(index).read(scene.data);
                RichText text = composing ? composed.showIn(own) : own;
                layout = new FieldLayout(typesetter, new Typesetter.Spec(text, textLook, width, scene.mirrored));
                FieldLayout before = earlier.layouts().get(index);
                if (before != null) {
                    layout.inherit(before);
                }
            }
            layout.measure(scene.windowTop() - y, scene.windowBottom() - y);
            scene.layouts().put(index, layout);
            height = layout.height();
        }
        if (layout != null && !composing) {
            scene.measured.put(stored, layout);
        }
        return height;
    }
}
