package org.blocksmith.core.internal.text;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.blocksmith.core.AtomSurface;
import org.blocksmith.core.AtomView;
import org.blocksmith.core.internal.picture.Computations;
import org.blocksmith.core.internal.picture.Pictures;
import org.blocksmith.editing.internal.commands.TextUnit;
import org.blocksmith.model.Mark;
import org.blocksmith.model.RichText;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.InlineTool;
import org.blocksmith.tools.TextLook;
import org.blocksmith.tools.internal.shared.ConfiguredTool;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;

/** Has atoms laid out by the views of their tools. */
public final class AtomShapes {
    /** A picture in a line is at most this high, for 16-pixel text, unless its markup says otherwise. */
    private static final int PICTURE_HEIGHT = 48;

    private static final int LARGEST = 2000;
    private static final int LONGEST_TEXT = 200;

    private final ConfiguredTools tools;
    private final Pictures pictures;
    private final Computations computations;
    private final Map<ConfiguredTool<InlineTool>, Optional<AtomView>> views = new HashMap<>();

    /** The room that an atom takes around the baseline, and what paints it with its top left corner at a point. */
    record Shape(int width, int ascent, int descent, BiConsumer<GC, Point> painter) {}

    public AtomShapes(ConfiguredTools tools, Pictures pictures, Computations computations) {
        this.tools = tools;
        this.pictures = pictures;
        this.computations = computations;
    }

    /** @param width that of the line, or -1 if it does not wrap */
    Shape of(Typesetter typesetter, Mark atom, TextLook look, int width) {
        Board surface = new Board(typesetter, look, width < 0 ? LARGEST : Math.max(1, width), tools.owner(atom));
        surface.owner.ifPresent(configured -> configured.ask(
                tool -> {
                    views.computeIfAbsent(configured, key -> key.contribution().create("view", AtomView.class))
                            .ifPresent(view -> view.layout(atom, surface));
                    return true;
                },
                false));
        if (surface.shape.isEmpty()) {
            String content = atom.content().plainText();
            surface.text(atom.tag().equals("wbr") ? "" : content.isBlank() ? "\u25a1" : content, look);
        }
        return surface.shape.orElseThrow();
    }

    /** The surface of one atom. */
    private final class Board implements AtomSurface {
        private final Typesetter typesetter;
        private final Palette palette;
        private final TextLook look;
        private final int maxWidth;
        private final Optional<ConfiguredTool<InlineTool>> owner;
        private Optional<Shape> shape = Optional.empty();

        Board(Typesetter typesetter, TextLook look, int maxWidth, Optional<ConfiguredTool<InlineTool>> owner) {
            this.typesetter = typesetter;
            this.look = look;
            this.maxWidth = maxWidth;
            this.owner = owner;
            palette = typesetter.palette();
        }

        @Override
        public TextLook look() {
            return look;
        }

        @Override
        public double fontSize() {
            return palette.size(look);
        }

        @Override
        public int maxWidth() {
            return maxWidth;
        }

        @Override
        public Color color(Ink ink) {
            return palette.color(ink);
        }

        @Override
        public void text(String text, TextLook textLook) {
            int padding = textLook.ground().isPresent() ? palette.px(3) : 0;
            String row = text.replace('\n', ' ').replace(RichText.OBJECT, "");
            int length = TextUnit.snap(row, Math.min(row.length(), LONGEST_TEXT));
            Typesetter.Spec spec = spec(row, length, textLook);
            while (length > 1 && typesetter.line(spec).width() + 2 * padding > maxWidth) {
                length = TextUnit.snap(row, length * 9 / 10);
                spec = spec(row, length, textLook);
            }
            Typesetter.Spec fitting = spec;
            Line line = typesetter.line(fitting);
            int ascent = (int) Math.round(palette.size(textLook) * 0.9);
            int descent = (int) Math.round(palette.size(textLook) * 0.2);
            int width = Math.max(1, line.width() + 2 * padding);
            int top = ascent - line.baseline(0);
            shape = Optional.of(new Shape(width, ascent, descent, (gc, at) -> {
                textLook.ground()
                        .ifPresent(ink -> palette.fill(
                                gc, new Rectangle(at.x, at.y - 1, width, ascent + descent + 3), palette.px(4), ink));
                typesetter.line(fitting).paint(gc, at.x + padding, at.y + top);
            }));
        }

        private Typesetter.Spec spec(String row, int length, TextLook textLook) {
            return new Typesetter.Spec(
                    RichText.of(length < row.length() ? row.substring(0, length) + "\u2026" : row),
                    textLook.with(TextLook.Align.START),
                    -1,
                    false);
        }

        @Override
        public boolean picture(String address, int width, int height) {
            Optional<Point> size = pictures.status(address, palette.px(width > 0 ? width : PICTURE_HEIGHT))
                    .size();
            size.ifPresent(natural -> {
                double ratio = width > 0 && height > 0 ? (double) width / height : (double) natural.x / natural.y;
                double wanted = height > 0 ? height : width > 0 ? width / ratio : Math.min(natural.y, PICTURE_HEIGHT);
                int high = (int) Math.max(1, Math.min(Math.min(palette.px((int) wanted), LARGEST), maxWidth / ratio));
                int wide = (int) Math.max(1, Math.round(high * ratio));
                int below = Math.min(high / 4, (int) (fontSize() * 0.25));
                shape = Optional.of(new Shape(
                        wide,
                        high - below,
                        below,
                        (gc, at) -> pictures.paint(gc, address, new Rectangle(at.x, at.y, wide, high))));
            });
            return size.isPresent();
        }

        @Override
        public void paint(int width, int ascent, int descent, Consumer<GC> painter) {
            shape = Optional.of(new Shape(
                    clamp(width, 1, maxWidth), clamp(ascent, 0, LARGEST), clamp(descent, 0, LARGEST), (gc, at) -> {
                        Transform shift = new Transform(gc.getDevice(), 1, 0, 0, 1, at.x, at.y);
                        gc.setTransform(shift);
                        owner.ifPresent(configured -> configured.ask(
                                tool -> {
                                    painter.accept(gc);
                                    return true;
                                },
                                false));
                        gc.setTransform(null);
                        gc.setAlpha(255);
                        gc.setLineWidth(0);
                        shift.dispose();
                    }));
        }

        private int clamp(int value, int least, int most) {
            return Math.max(least, Math.min(value, most));
        }

        @Override
        public <T> Optional<T> computed(Object key, Class<T> type, Supplier<T> work) {
            return computations.get(key, type, work);
        }
    }
}
