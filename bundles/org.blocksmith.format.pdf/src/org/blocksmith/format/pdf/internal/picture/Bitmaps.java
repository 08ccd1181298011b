package org.blocksmith.format.pdf.internal.picture;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.blocksmith.format.pdf.internal.file.PdfFile;
import org.blocksmith.format.pdf.internal.file.Pixels;
import org.blocksmith.webp.internal.WebP;

/** Writes pictures that are made of pixels. */
final class Bitmaps {
    /** More pixels than these are thinned out while they are read. A page of A4 has half as many at 300 dots an inch. */
    private static final double KEPT_PIXELS = 17e6;

    private static final double MOST_PIXELS = 150e6;

    private Bitmaps() {}

    /** @param changed gets the key of a loss, for a picture that is written but not as it was */
    static Picture write(PdfFile file, byte[] bytes, Consumer<String> changed) throws IOException {
        Optional<Jpeg> jpeg = Jpeg.of(bytes);
        if (jpeg.isPresent()) {
            return jpeg.get().write(file);
        }
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            ImageReader reader = readerFor(in);
            try {
                reader.setInput(in);
                int width = reader.getWidth(0);
                int height = reader.getHeight(0);
                if ((double) width * height > MOST_PIXELS) {
                    throw new IOException("The picture is too large");
                }
                int step = (int) Math.ceil(Math.sqrt((double) width * height / KEPT_PIXELS));
                ImageReadParam thinned = reader.getDefaultReadParam();
                thinned.setSourceSubsampling(step, step, 0, 0);
                Picture picture = new Picture(Pixels.write(file, reader.read(0, thinned)), width, height);
                if (step > 1) {
                    changed.accept("picture.reduced");
                }
                if (reader.getNumImages(true) > 1) {
                    changed.accept("picture.animated");
                }
                return picture;
            } finally {
                reader.dispose();
            }
        }
    }

    private static ImageReader readerFor(ImageInputStream in) throws IOException {
        if (WebP.isNext(in)) {
            return WebP.newReader();
        }
        Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
        if (!readers.hasNext()) {
            throw new IOException("The picture is of an unknown kind");
        }
        return readers.next();
    }
}
