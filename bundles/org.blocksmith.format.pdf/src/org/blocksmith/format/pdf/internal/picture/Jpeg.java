package org.blocksmith.format.pdf.internal.picture;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import org.blocksmith.format.pdf.internal.file.Content;
import org.blocksmith.format.pdf.internal.file.PdfFile;

/** A JPEG file, which PDF can hold as it is. Only its headers are read. */
final class Jpeg {
    private static final int START = 0xffd8;
    private static final int BASELINE_FRAME = 0xffc0;
    private static final int PROGRESSIVE_FRAME = 0xffc2;
    private static final int SCAN = 0xffda;
    private static final int CAMERA_DATA = 0xffe1;
    private static final int ADOBE_DATA = 0xffee;
    private static final int EXIF = 0x45786966;
    private static final int ORIENTATION = 0x112;

    /** For each of the eight ways in which a camera can be held, the matrix that turns the unit square upright. */
    private static final double[][] UPRIGHT = {
        {1, 0, 0, 1, 0, 0}, {-1, 0, 0, 1, 1, 0}, {-1, 0, 0, -1, 1, 1}, {1, 0, 0, -1, 0, 1},
        {0, -1, -1, 0, 1, 1}, {0, -1, 1, 0, 0, 1}, {0, 1, 1, 0, 0, 0}, {0, 1, -1, 0, 1, 0}
    };

    private final byte[] bytes;
    private int width;
    private int height;
    private int components;
    private int orientation = 1;
    private boolean byAdobe;

    private Jpeg(byte[] bytes) throws IOException {
        this.bytes = bytes;
        ByteBuffer data = ByteBuffer.wrap(bytes);
        int at = 2;
        for (int marker = data.getChar(at); marker != SCAN; marker = data.getChar(at)) {
            if (marker >= BASELINE_FRAME && marker <= PROGRESSIVE_FRAME && data.get(at + 4) == 8) {
                height = data.getChar(at + 5);
                width = data.getChar(at + 7);
                components = data.get(at + 9);
            } else if (marker == CAMERA_DATA && data.getInt(at + 4) == EXIF) {
                orientation = orientation(data.slice(at + 10, data.getChar(at + 2) - 8));
            }
            byAdobe |= marker == ADOBE_DATA;
            // Any number of bytes with all bits set may stand before a marker.
            at += marker == 0xffff ? 1 : 2 + data.getChar(at + 2);
        }
        if (width == 0 || height == 0) {
            throw new IOException("PDF cannot hold this kind of JPEG");
        }
    }

    /** The result is empty for a file of another kind. */
    static Optional<Jpeg> of(byte[] bytes) throws IOException {
        return bytes.length > 2 && ByteBuffer.wrap(bytes).getChar() == START
                ? Optional.of(new Jpeg(bytes))
                : Optional.empty();
    }

    private static int orientation(ByteBuffer tags) {
        try {
            tags.order(tags.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
            int directory = tags.getInt(4);
            for (int i = 0; i < tags.getChar(directory); i++) {
                int entry = directory + 2 + 12 * i;
                if (tags.getChar(entry) == ORIENTATION && tags.getChar(entry + 8) <= UPRIGHT.length) {
                    return Math.max(1, tags.getChar(entry + 8));
                }
            }
            return 1;
        } catch (IndexOutOfBoundsException damaged) {
            return 1;
        }
    }

    Picture write(PdfFile file) {
        // Adobe's programs store the four inks inverted.
        String colors = components == 1
                ? "/DeviceGray"
                : components == 3 ? "/DeviceRGB" : "/DeviceCMYK" + (byAdobe ? "/Decode[1 0 1 0 1 0 1 0]" : "");
        int image = file.putEncoded(
                file.reserve(),
                "/Subtype/Image/Width " + width + "/Height " + height
                        + "/BitsPerComponent 8/Filter/DCTDecode/ColorSpace" + colors,
                bytes);
        if (orientation == 1) {
            return new Picture(image, width, height);
        }
        Content turned = new Content().transform(UPRIGHT[orientation - 1]).picture(image);
        int form = file.putStream(
                file.reserve(), "/Subtype/Form/BBox[0 0 1 1]/Resources" + turned.resources(), turned.toString());
        return orientation > 4 ? new Picture(form, height, width) : new Picture(form, width, height);
    }
}
