package org.blocksmith.format.docx.write;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Iterator;
import java.util.Locale;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.blocksmith.model.Limits;
import org.blocksmith.webp.internal.WebP;

/** A picture in a form that every word processor shows. Its size is the natural one of the original, in pixels. */
record Bitmap(byte[] bytes, String extension, double width, double height, Origin origin) {
    /** A picture that must be converted gets about this many pixels at most, which is plenty for a page. */
    static final int MOST_PIXELS = 8_000_000;

    /** What the bitmap was made from. */
    enum Origin {
        SAME,
        OTHER_BITMAP,
        SVG
    }

    /** It is empty if the bytes are no picture, a damaged one, or one with too many pixels to convert. */
    static Optional<Bitmap> of(byte[] bytes) {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            boolean isWebP = WebP.isNext(in);
            if (!readers.hasNext() && !isWebP) {
                return SvgPainter.paint(bytes);
            }
            ImageReader reader = isWebP ? WebP.newReader() : readers.next();
            try {
                reader.setInput(in, true, true);
                return read(reader, bytes);
            } finally {
                reader.dispose();
            }
        } catch (IOException | RuntimeException damaged) {
            return Optional.empty();
        }
    }

    /** Word processors disagree on whether a camera's note of rotation counts, so such a photo is turned for good. */
    private static Optional<Bitmap> read(ImageReader reader, byte[] bytes) throws IOException {
        String format = reader.getFormatName().toLowerCase(Locale.ROOT);
        int width = reader.getWidth(0);
        int height = reader.getHeight(0);
        int turns = format.equals("jpeg") ? Exif.quarterTurns(bytes) : 0;
        if (width < 1 || height < 1) {
            return Optional.empty();
        } else if (turns == 0 && format.matches("png|jpeg|gif")) {
            return Optional.of(new Bitmap(bytes, format, width, height, Origin.SAME));
        } else if ((long) width * height > Limits.IMAGE_PIXELS) {
            return Optional.empty();
        }
        ImageReadParam options = reader.getDefaultReadParam();
        int step = (int) Math.ceil(Math.sqrt((double) width * height / MOST_PIXELS));
        options.setSourceSubsampling(step, step, 0, 0);
        BufferedImage image = reader.read(0, options);
        String extension = turns == 0 ? "png" : "jpeg";
        return Optional.of(new Bitmap(
                encode(turns == 0 ? image : turned(image, turns), extension),
                extension,
                turns % 2 == 0 ? width : height,
                turns % 2 == 0 ? height : width,
                Origin.OTHER_BITMAP));
    }

    private static BufferedImage turned(BufferedImage image, int turns) {
        BufferedImage turned = turns == 2
                ? new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_INT_RGB)
                : new BufferedImage(image.getHeight(), image.getWidth(), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = turned.createGraphics();
        graphics.translate(turned.getWidth() / 2.0, turned.getHeight() / 2.0);
        graphics.transform(AffineTransform.getQuadrantRotateInstance(turns));
        graphics.translate(-image.getWidth() / 2.0, -image.getHeight() / 2.0);
        graphics.drawImage(image, 0, 0, null);
        graphics.dispose();
        return turned;
    }

    static byte[] encode(BufferedImage image, String format) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            if (!ImageIO.write(image, format, out)) {
                throw new IOException(format);
            }
        }
        return bytes.toByteArray();
    }
}
