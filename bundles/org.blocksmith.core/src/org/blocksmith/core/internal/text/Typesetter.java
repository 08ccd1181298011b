package org.blocksmith.core.internal.text;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.blocksmith.model.Mark;
import org.blocksmith.model.RichText;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.TextLook;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontMetrics;
import org.eclipse.swt.graphics.TextLayout;

/** Typesets lines of text, and keeps the most recently used ones. */
public final class Typesetter {
    /** The size of the name of a key. Markdown files have that mark, which no shipped tool makes. */
    private static final double KEY_SCALE = 0.85;

    private static final int CAPACITY = 1500;

    private final Palette palette;
    private final ConfiguredTools tools;
    private final AtomShapes atoms;
    private final Map<Spec, Line> lines = new LinkedHashMap<>(256, 0.75f, true);
    private final Map<Font, Extent> extents = new HashMap<>();
    private final TextWidths widths = new TextWidths(this);
    private long count;

    /**
     * All that a line's shape depends on.
     *
     * @param width -1 for no wrapping
     * @param rightToLeft the direction where the text has no letter to tell it
     */
    public record Spec(RichText text, TextLook look, int width, boolean rightToLeft) {}

    /** How far a row of text reaches over its baseline, and how high it is in all. */
    record Extent(int ascent, int height) {}

    public Typesetter(Palette palette, ConfiguredTools tools, AtomShapes atoms) {
        this.atoms = atoms;
        this.palette = palette;
        this.tools = tools;
    }

    /** Whether the text runs from right to left, by its first letter. */
    public static boolean isRightToLeft(String text, boolean fallback) {
        for (int i = 0; i < text.length(); i++) {
            byte direction = Character.getDirectionality(text.codePointAt(i));
            if (direction == Character.DIRECTIONALITY_LEFT_TO_RIGHT && !Character.isLowSurrogate(text.charAt(i))) {
                return false;
            }
            if (direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
                    || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC) {
                return true;
            }
        }
        return fallback;
    }

    public Palette palette() {
        return palette;
    }

    /**
     * The typeset line. It may be disposed when further lines are typeset, so use it at once, and keep only its spec.
     */
    public Line line(Spec spec) {
        Line line = lines.get(spec);
        if (line == null) {
            while (lines.size() >= CAPACITY) {
                Iterator<Line> oldest = lines.values().iterator();
                oldest.next().dispose();
                oldest.remove();
            }
            line = new Line(this, spec);
            lines.put(spec, line);
            count++;
        }
        return line;
    }

    AtomShapes.Shape atom(Mark mark, TextLook look, int width) {
        return atoms.of(this, mark, look, width);
    }

    public TextWidths widths() {
        return widths;
    }

    /** How many lines have been set so far. */
    public long count() {
        return count;
    }

    /** Guesses the height of a text from its length, without typesetting it. */
    public int estimate(int characters, TextLook look, int width) {
        return palette.lineHeight(look) * (1 + (int) (characters * palette.size(look) * 0.47 / Math.max(1, width)));
    }

    /** How text with these marks looks. */
    public TextLook look(Set<Mark> marks, TextLook around) {
        TextLook look = around;
        for (Mark mark : marks) {
            TextLook outer = look;
            look = tools.owner(mark)
                    .map(configured -> configured.ask(tool -> tool.look(mark, outer), outer))
                    .orElse(
                            mark.tag().equals("kbd")
                                    ? outer.with(TextLook.Style.MONOSPACE)
                                            .scaled(KEY_SCALE)
                                            .on(Ink.PANEL)
                                    : outer);
        }
        return look;
    }

    /** The extent of a row of plain text in the font. */
    Extent extent(Font font) {
        return extents.computeIfAbsent(font, key -> {
            TextLayout probe = new TextLayout(palette.display());
            probe.setFont(font);
            probe.setText("x");
            FontMetrics metrics = probe.getLineMetrics(0);
            Extent extent = new Extent(metrics.getAscent() + metrics.getLeading(), probe.getBounds().height);
            probe.dispose();
            return extent;
        });
    }

    /** Forgets the lines that have atoms, because a picture or a result that one waited for has come. */
    public void forgetAtoms() {
        lines.values().stream().filter(Line::hasAtoms).forEach(Line::dispose);
        lines.values().removeIf(Line::hasAtoms);
    }

    /** Forgets every line, as when the tools have changed. */
    public void clear() {
        lines.values().forEach(Line::dispose);
        lines.clear();
    }
}
