package org.blocksmith.core.internal.picture;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Iterator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Limits;
import org.blocksmith.webp.internal.WebP;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;

/** Decodes a picture at the size it is shown in. Its size is checked before any pixel is read. */
final class PictureDecoder {
    private static final Labels LABELS = Labels.of(PictureDecoder.class);
    private static final int MAX_SHOWN_PIXELS = 8_000_000;

    /** The natural size, and the pixels at the size that was asked for. */
    record Decoded(Point size, ImageData pixels) {}

    private PictureDecoder() {}

    static Decoded decode(byte[] bytes, int width) throws IOException {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext() && !PictureHeaders.isWebP(bytes)) {
                return decodeSvg(bytes, width);
            }
            ImageReader reader = readers.hasNext() ? readers.next() : WebP.newReader();
            try {
                reader.setInput(in, true, true);
                return decode(reader, PictureHeaders.quarterTurns(bytes), width);
            } finally {
                reader.dispose();
            }
        } catch (RuntimeException damaged) {
            throw new IOException(LABELS.get("picture.format"), damaged);
        }
    }

    private static Decoded decode(ImageReader reader, int turns, int width) throws IOException {
        Point size = turns % 2 == 0
                ? new Point(reader.getWidth(0), reader.getHeight(0))
                : new Point(reader.getHeight(0), reader.getWidth(0));
        Point shown = shown(size, width);
        ImageReadParam options = reader.getDefaultReadParam();
        int step = Math.max(1, size.x / (shown.x * 2));
        options.setSourceSubsampling(step, step, 0, 0);
        BufferedImage source = reader.read(0, options);
        BufferedImage scaled = new BufferedImage(shown.x, shown.y, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = scaled.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.translate(shown.x / 2.0, shown.y / 2.0);
        graphics.rotate(turns * Math.PI / 2);
        Point unturned = turns % 2 == 0 ? shown : new Point(shown.y, shown.x);
        graphics.translate(-unturned.x / 2.0, -unturned.y / 2.0);
        graphics.drawImage(source, 0, 0, unturned.x, unturned.y, null);
        graphics.dispose();
        return new Decoded(size, toImageData(scaled));
    }

    private static Point shown(Point size, int width) throws IOException {
        if ((long) size.x * size.y > Limits.IMAGE_PIXELS) {
            throw new IOException(LABELS.get("picture.large", Limits.IMAGE_PIXELS / 1_000_000));
        }
        double scale = Math.min(
                Math.min(1, (double) width / size.x), Math.sqrt(MAX_SHOWN_PIXELS / ((double) size.x * size.y)));
        scale = Math.min(scale, (double) Short.MAX_VALUE / 2 / size.y);
        return new Point((int) Math.max(1, Math.round(size.x * scale)), (int) Math.max(1, Math.round(size.y * scale)));
    }

    private static ImageData toImageData(BufferedImage image) {
        int width = image.getWidth();
        int[] pixels = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
        // The pixels get the byte order of the window system, and alpha only where it is needed. The UI thread then has
        // less to convert.
        ImageData data = new ImageData(width, image.getHeight(), 32, new PaletteData(0xff00, 0xff0000, 0xff000000));
        ByteBuffer.wrap(data.data).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(pixels);
        if (IntStream.of(pixels).anyMatch(pixel -> pixel >>> 24 != 0xff)) {
            data.alphaData = new byte[pixels.length];
            for (int i = 0; i < pixels.length; i++) {
                data.alphaData[i] = (byte) (pixels[i] >>> 24);
            }
        }
        return data;
    }

    /** Decodes SVG through SWT, since Java's own readers do not know it. */
    private static Decoded decodeSvg(byte[] bytes, int width) throws IOException {
        shown(PictureHeaders.svgSize(bytes).orElseThrow(() -> new IOException(LABELS.get("picture.format"))), width);
        ImageData data = new ImageData(new ByteArrayInputStream(bytes));
        Point size = new Point(data.width, data.height);
        Point shown = shown(size, width);
        return new Decoded(size, shown.x * 2 > size.x ? data : data.scaledTo(shown.x * 2, shown.y * 2));
    }
}
