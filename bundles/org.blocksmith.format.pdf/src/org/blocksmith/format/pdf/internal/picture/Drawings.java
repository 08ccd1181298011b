package org.blocksmith.format.pdf.internal.picture;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.parser.resources.ResourcePolicy;
import com.github.weisj.jsvg.renderer.NullPlatformSupport;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.blocksmith.format.pdf.internal.file.Content;
import org.blocksmith.format.pdf.internal.file.PdfFile;
import org.blocksmith.format.pdf.internal.file.Pixels;

/** Writes SVG pictures: as outlines if they have only plain colours, and otherwise as pixels fine enough for print. */
final class Drawings {
    private static final Pattern START = Pattern.compile("(\u00ef\u00bb\u00bf)?\\s*<");

    /** What the library leaves out without a word: HTML within the drawing, and pictures from other files. */
    private static final Pattern LEFT_OUT =
            Pattern.compile("<foreignObject|<(image|use)\\s[^<>]*href\\s*=\\s*[\"'](?!data:|#)");

    private static final double LONGER_SIDE = 2400;

    /** Outlines are recorded in a square of this size, so that three decimals are exact enough for any drawing. */
    private static final int SQUARE = 1000;

    private Drawings() {}

    static boolean isSvg(byte[] bytes) {
        return START.matcher(new String(bytes, 0, Math.min(bytes.length, 1000), StandardCharsets.ISO_8859_1))
                .lookingAt();
    }

    /** @param incomplete is run if a part of the drawing is missing */
    static Picture write(PdfFile file, byte[] bytes, Runnable incomplete) throws IOException {
        try (DrawingLog log = new DrawingLog()) {
            LoaderContext nothingElse = LoaderContext.builder()
                    .externalResourcePolicy(ResourcePolicy.DENY_EXTERNAL)
                    .build();
            SVGDocument drawing = new SVGLoader().load(new ByteArrayInputStream(bytes), null, nothingElse);
            if (drawing == null || !(drawing.size().width > 0 && drawing.size().height > 0)) {
                throw new IOException("The file is no drawing");
            }
            int object;
            try {
                object = asOutlines(file, drawing);
            } catch (OutlineSurface.NeedsPixels notPlain) {
                object = asPixels(file, drawing);
            }
            if (log.hasWarnings()
                    || LEFT_OUT.matcher(new String(bytes, StandardCharsets.ISO_8859_1))
                            .find()) {
                incomplete.run();
            }
            return new Picture(object, drawing.size().width, drawing.size().height);
        }
    }

    private static int asOutlines(PdfFile file, SVGDocument drawing) {
        Content content = new Content().transform(1.0 / SQUARE, 0, 0, -1.0 / SQUARE, 0, 1);
        OutlineSurface surface = new OutlineSurface(content);
        render(drawing, surface, SQUARE, SQUARE);
        surface.requireComplete();
        return file.putStream(
                file.reserve(), "/Subtype/Form/BBox[0 0 1 1]/Resources" + content.resources(), content.toString());
    }

    private static int asPixels(PdfFile file, SVGDocument drawing) throws IOException {
        double longer = Math.max(drawing.size().width, drawing.size().height);
        double scale = Math.min(LONGER_SIDE, Math.max(600, 4 * longer)) / longer;
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(drawing.size().width * scale),
                (int) Math.ceil(drawing.size().height * scale),
                BufferedImage.TYPE_INT_ARGB);
        Graphics2D surface = image.createGraphics();
        surface.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        surface.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        render(drawing, surface, image.getWidth(), image.getHeight());
        return Pixels.write(file, image);
    }

    private static void render(SVGDocument drawing, Graphics2D surface, double width, double height) {
        try {
            surface.scale(width / drawing.size().width, height / drawing.size().height);
            drawing.renderWithPlatform(NullPlatformSupport.INSTANCE, surface, new ViewBox(drawing.size()));
        } finally {
            surface.dispose();
        }
    }
}
