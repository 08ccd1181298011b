package org.blocksmith.tools;

import java.util.EnumSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;

/**
 * How text is set. Start from {@link #BODY}; sizes follow the user's font and zoom.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @since 1.0
 */
public final class TextLook {
    public static final TextLook BODY = new TextLook(1, Set.of(), Ink.TEXT, Optional.empty(), Align.START);

    /** What can be switched on for text. */
    public enum Style {
        BOLD,
        ITALIC,
        UNDERLINE,
        STRIKETHROUGH,
        MONOSPACE,
        SUPERSCRIPT,
        SUBSCRIPT
    }

    /** Where lines stand. {@code START} follows the direction of the text. */
    public enum Align {
        START,
        LEFT,
        CENTER,
        RIGHT,
        JUSTIFY
    }

    private final double scale;
    private final Set<Style> styles;
    private final Ink ink;
    private final Optional<Ink> ground;
    private final Align align;

    private TextLook(double scale, Set<Style> styles, Ink ink, Optional<Ink> ground, Align align) {
        this.scale = scale;
        this.styles = styles;
        this.ink = ink;
        this.ground = ground;
        this.align = align;
    }

    /** The size as a multiple of body text. */
    public double scale() {
        return scale;
    }

    public boolean has(Style style) {
        return styles.contains(style);
    }

    public Ink ink() {
        return ink;
    }

    /** The colour behind the text, if it has one. */
    public Optional<Ink> ground() {
        return ground;
    }

    public Align align() {
        return align;
    }

    /** This look at {@code factor} times its size. */
    public TextLook scaled(double factor) {
        return new TextLook(scale * factor, styles, ink, ground, align);
    }

    public TextLook with(Style style) {
        Set<Style> more = EnumSet.of(style);
        more.addAll(styles);
        return new TextLook(scale, more, ink, ground, align);
    }

    public TextLook with(Align newAlign) {
        return new TextLook(scale, styles, ink, ground, newAlign);
    }

    /** This look with text of another colour. */
    public TextLook in(Ink newInk) {
        return new TextLook(scale, styles, newInk, ground, align);
    }

    /** This look on a coloured ground. */
    public TextLook on(Ink newGround) {
        return new TextLook(scale, styles, ink, Optional.of(newGround), align);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || other instanceof TextLook look
                        && scale == look.scale
                        && styles.equals(look.styles)
                        && ink.equals(look.ink)
                        && ground.equals(look.ground)
                        && align == look.align;
    }

    @Override
    public int hashCode() {
        return Objects.hash(scale, styles, ink, ground, align);
    }
}
