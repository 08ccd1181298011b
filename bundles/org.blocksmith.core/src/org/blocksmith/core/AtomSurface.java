package org.blocksmith.core;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.InlineTool;
import org.blocksmith.tools.TextLook;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;

/**
 * Where an {@link AtomView} draws its atom. The last call that draws counts, and without any the atom shows its content. Valid only during
 * {@link AtomView#layout}.
 *
 * <p>Use it on the UI thread.
 *
 * @noimplement Only Blocksmith implements this interface.
 * @since 1.1
 */
public interface AtomSurface {
    /** The look of the text around the atom, as the tool's {@link InlineTool#look} has changed it. */
    TextLook look();

    /** The size of text in that look, in pixels. */
    double fontSize();

    /** The widest that the atom can be. */
    int maxWidth();

    /** The ink in the present theme. The editor owns the colour. */
    Color color(Ink ink);

    /** Draws the atom as one row of text. A look with a ground gives it a rounded box. */
    void text(String text, TextLook look);

    /**
     * Draws a picture, which loads as that of a block does. The result is false, with nothing drawn, until it is allowed and loaded.
     *
     * @param width the width for 16-pixel text, or 0 for one that follows from the height
     * @param height the height for 16-pixel text, or 0 for one that follows from the width or else from the picture
     */
    boolean picture(String address, int width, int height);

    /** Paints freely. The GC's origin is the atom's top left corner, and the text's baseline is {@code ascent} pixels below it. */
    void paint(int width, int ascent, int descent, Consumer<GC> painter);

    /** See {@link Surface#computed}. */
    <T> Optional<T> computed(Object key, Class<T> type, Supplier<T> work);
}
