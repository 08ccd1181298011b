package org.blocksmith.format.pdf.internal.font;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.blocksmith.format.pdf.internal.file.Content;
import org.blocksmith.format.pdf.internal.file.PdfFile;
import org.blocksmith.format.pdf.internal.file.Pixels;

/**
 * A font of colour pictures, such as Noto Color Emoji, which FontBox does not read. Its table CBLC says where each PNG file lies
 * in its table CBDT.
 */
final class BitmapFace extends DrawnFace {
    private static final int SIZE_RECORD = 48;
    private static final int OFFSETS_OF_FOUR_BYTES = 1;
    private static final int PNG_WITH_SMALL_METRICS = 17;
    private static final int BEFORE_PNG = 9;

    private final FontFile file;
    private final ByteBuffer locations;

    /** Where the record of the largest size begins. */
    private final int size;

    BitmapFace(FontFile file) throws IOException {
        super(file);
        this.file = file;
        locations = file.table("CBLC");
        size = 8 + SIZE_RECORD * (locations.getInt(4) - 1);
        int first = locations.getInt(size) + locations.getInt(locations.getInt(size) + 4);
        if (locations.getChar(first) != OFFSETS_OF_FOUR_BYTES
                || locations.getChar(first + 2) != PNG_WITH_SMALL_METRICS) {
            throw new IOException("The font stores its pictures in another way");
        }
    }

    @Override
    boolean isBlank(int glyph) {
        return locate(glyph).isEmpty();
    }

    private record Location(int offset, int length) {}

    private Optional<Location> locate(int glyph) {
        int ranges = locations.getInt(size);
        for (int i = 0; i < locations.getInt(size + 8); i++) {
            int first = locations.getChar(ranges + 8 * i);
            if (glyph >= first && glyph <= locations.getChar(ranges + 8 * i + 2)) {
                int range = ranges + locations.getInt(ranges + 8 * i + 4);
                int entry = range + 8 + 4 * (glyph - first);
                return Optional.of(new Location(
                                locations.getInt(range + 4) + locations.getInt(entry),
                                locations.getInt(entry + 4) - locations.getInt(entry)))
                        .filter(found -> found.length() > BEFORE_PNG);
            }
        }
        return Optional.empty();
    }

    @Override
    Content draw(int glyph, boolean thickened, PdfFile out, Rectangle2D bounds) throws IOException {
        Content drawing = new Content().add("d0", advance(glyph), 0);
        Optional<Location> location = locate(glyph);
        if (location.isPresent()) {
            ByteBuffer data =
                    file.part("CBDT", location.get().offset(), location.get().length());
            double scale = (double) EM / Byte.toUnsignedInt(locations.get(size + 45));
            int height = Byte.toUnsignedInt(data.get(0));
            int width = Byte.toUnsignedInt(data.get(1));
            Rectangle2D box = new Rectangle2D.Double(
                    data.get(2) * scale, (data.get(3) - height) * scale, width * scale, height * scale);
            BufferedImage image = ImageIO.read(new MemoryCacheImageInputStream(
                    new ByteArrayInputStream(data.array(), BEFORE_PNG, data.limit() - BEFORE_PNG)));
            if (image == null) {
                throw new IOException(file.path().toString());
            }
            bounds.add(box);
            drawing.transform(box.getWidth(), 0, 0, box.getHeight(), box.getX(), box.getY())
                    .picture(Pixels.write(out, image));
        }
        return drawing;
    }
}
