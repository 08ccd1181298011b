package org.blocksmith.format.pdf.internal.picture;

import java.awt.AlphaComposite;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.xmlgraphics.java2d.AbstractGraphics2D;
import org.apache.xmlgraphics.java2d.GraphicContext;
import org.blocksmith.format.pdf.internal.file.Content;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A surface for Java 2D that writes shapes in plain colours as PDF, and refuses everything else. */
@NonNullByDefault({})
final class OutlineSurface extends AbstractGraphics2D {
    /** Says that the drawing has a gradient, a filter, a mask or a picture. */
    static final class NeedsPixels extends RuntimeException {}

    private final Content content;
    private final AtomicBoolean refused;
    private final Graphics2D scratch;

    OutlineSurface(Content content) {
        super(true);
        gc = new GraphicContext();
        this.content = content;
        refused = new AtomicBoolean();
        scratch = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB).createGraphics();
    }

    private OutlineSurface(OutlineSurface original) {
        super(original);
        content = original.content;
        refused = original.refused;
        scratch = original.scratch;
    }

    /** Throws if anything was refused, in case the code that drew it has caught the first exception. */
    void requireComplete() {
        if (refused.get()) {
            throw refuse();
        }
    }

    private NeedsPixels refuse() {
        refused.set(true);
        return new NeedsPixels();
    }

    @Override
    public void fill(Shape shape) {
        if (!(getPaint() instanceof Color color
                && getComposite() instanceof AlphaComposite blend
                && blend.getRule() == AlphaComposite.SRC_OVER)) {
            throw refuse();
        }
        Shape clip = getClip();
        if (shape.getBounds2D().isEmpty() || clip != null && clip.getBounds2D().isEmpty()) {
            return;
        }
        content.add("q");
        if (clip != null && !clip.contains(shape.getBounds2D())) {
            content.clip(getTransform().createTransformedShape(clip));
        }
        content.color(Math.round(color.getAlpha() * blend.getAlpha()) << 24 | color.getRGB() & 0xffffff)
                .fill(getTransform().createTransformedShape(shape))
                .add("Q");
    }

    @Override
    public void draw(Shape shape) {
        fill(getStroke().createStrokedShape(shape));
    }

    @Override
    public void drawString(String text, float x, float y) {
        fill(getFont().createGlyphVector(getFontRenderContext(), text).getOutline(x, y));
    }

    @Override
    public Graphics create() {
        return new OutlineSurface(this);
    }

    @Override
    public void dispose() {}

    @Override
    public GraphicsConfiguration getDeviceConfiguration() {
        return scratch.getDeviceConfiguration();
    }

    @Override
    public FontMetrics getFontMetrics(Font font) {
        return scratch.getFontMetrics(font);
    }

    @Override
    public boolean drawImage(Image image, int x, int y, ImageObserver observer) {
        throw refuse();
    }

    @Override
    public boolean drawImage(Image image, int x, int y, int width, int height, ImageObserver observer) {
        throw refuse();
    }

    @Override
    public void drawRenderedImage(RenderedImage image, AffineTransform transform) {
        throw refuse();
    }

    @Override
    public void drawRenderableImage(RenderableImage image, AffineTransform transform) {
        throw refuse();
    }

    @Override
    public void setXORMode(Color color) {
        throw refuse();
    }

    @Override
    public void copyArea(int x, int y, int width, int height, int dx, int dy) {
        throw refuse();
    }
}
