package org.blocksmith.format.docx.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.blocksmith.model.Limits;

/** Keeps the pictures of the file with the new document, each once. */
final class Media {
    /** A picture's size is within its first bytes, after what the camera has noted. */
    private static final int HEADER_BYTES = 256 << 10;

    private final Input input;
    private final Map<String, String> addresses = new HashMap<>();
    private final Map<String, Integer> widths = new HashMap<>();

    Media(Input input) {
        this.input = input;
    }

    static String fileName(String part) {
        return part.substring(part.lastIndexOf('/') + 1);
    }

    static String extension(String part) {
        return part.substring(part.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    /** The address of a part in the new document. It is empty if the part is missing, too large or no picture. */
    Optional<String> address(String part) {
        if (!input.archive().has(part)
                || input.archive().size(part) > Limits.FILE_BYTES
                || !extension(part).matches("png|jpe?g|jfif|gif|bmp|webp|svg|tiff?|[ew]m[fz]|pict?|pct|eps|pdf")) {
            return Optional.empty();
        }
        return Optional.of(addresses.computeIfAbsent(part.toLowerCase(Locale.ROOT), key -> add(part)));
    }

    private String add(String part) {
        try (InputStream content = input.archive().open(part)) {
            String name = fileName(part).replaceAll("[^\\p{L}\\p{N}._-]", "_").replaceFirst("(?i)\\.jfif$", ".jpg");
            String address = input.context().addFile(name.substring(Math.max(0, name.length() - 80)), content);
            input.budget().hold(HeapBudget.NODE + address.length());
            return address;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The natural width of a picture in pixels, or 0 if it cannot be told. */
    int width(String part) {
        return input.archive().has(part) ? widths.computeIfAbsent(part, this::measure) : 0;
    }

    private int measure(String part) {
        try (InputStream content = input.archive().open(part);
                ImageInputStream in =
                        new MemoryCacheImageInputStream(new ByteArrayInputStream(content.readNBytes(HEADER_BYTES)))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                return 0;
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(in, true, true);
                return reader.getWidth(0);
            } catch (RuntimeException damaged) {
                return 0;
            } finally {
                reader.dispose();
            }
        } catch (IOException damaged) {
            return 0;
        }
    }
}
