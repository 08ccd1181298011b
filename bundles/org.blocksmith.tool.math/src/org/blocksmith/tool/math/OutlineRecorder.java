package org.blocksmith.tool.math;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.xmlgraphics.java2d.AbstractGraphics2D;
import org.apache.xmlgraphics.java2d.GraphicContext;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A surface for Java 2D that keeps the outlines of what is drawn on it. Formulas have no pictures, so it takes none. */
@NonNullByDefault({})
final class OutlineRecorder extends AbstractGraphics2D {
    /** Stands for the colour of the text around the formula. */
    private static final Color TEXT = new Color(1, 2, 3);

    private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

    private final List<Outlines.Layer> layers;
    private final Graphics2D scratch = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB).createGraphics();

    OutlineRecorder() {
        super(true);
        gc = new GraphicContext();
        layers = new ArrayList<>();
        setColor(TEXT);
    }

    private OutlineRecorder(OutlineRecorder original) {
        super(original);
        layers = original.layers;
    }

    List<Outlines.Layer> layers() {
        return layers;
    }

    @Override
    public void fill(Shape shape) {
        Optional<String> color = Optional.of(getColor())
                .filter(own -> !own.equals(TEXT))
                .map(own -> String.format("#%06x", own.getRGB() & 0xffffff));
        layers.add(new Outlines.Layer(color, new Path2D.Float(shape, getTransform())));
    }

    @Override
    public void draw(Shape shape) {
        fill(getStroke().createStrokedShape(shape));
    }

    @Override
    public void drawString(String text, float x, float y) {
        fill(getFont().createGlyphVector(EXACT, text).getOutline(x, y));
    }

    @Override
    public Graphics create() {
        return new OutlineRecorder(this);
    }

    @Override
    public void dispose() {
        scratch.dispose();
    }

    @Override
    public GraphicsConfiguration getDeviceConfiguration() {
        return scratch.getDeviceConfiguration();
    }

    @Override
    public FontMetrics getFontMetrics(Font font) {
        return scratch.getFontMetrics(font);
    }

    private static UnsupportedOperationException noPixels() {
        return new UnsupportedOperationException("A formula has only outlines");
    }

    @Override
    public boolean drawImage(Image image, int x, int y, ImageObserver observer) {
        throw noPixels();
    }

    @Override
    public boolean drawImage(Image image, int x, int y, int width, int height, ImageObserver observer) {
        throw noPixels();
    }

    @Override
    public void drawRenderedImage(RenderedImage image, AffineTransform transform) {
        throw noPixels();
    }

    @Override
    public void drawRenderableImage(RenderableImage image, AffineTransform transform) {
        throw noPixels();
    }

    @Override
    public void setXORMode(Color color) {
        throw noPixels();
    }

    @Override
    public void copyArea(int x, int y, int width, int height, int dx, int dy) {
        throw noPixels();
    }
}
