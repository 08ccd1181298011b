package org.blocksmith.format.docx.write;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Reads how a camera was held from a JPEG file. */
final class Exif {
    private static final int SEGMENT = 0xffe1;
    private static final int SIGNATURE = 0x45786966;
    private static final int ORIENTATION = 0x112;

    private Exif() {}

    /** The clockwise quarter turns that set the picture upright. */
    static int quarterTurns(byte[] jpeg) {
        ByteBuffer file = ByteBuffer.wrap(jpeg);
        try {
            for (int at = 2; file.get(at) == -1; at += 2 + file.getChar(at + 2)) {
                if (file.getChar(at) == SEGMENT && file.getInt(at + 4) == SIGNATURE) {
                    return quarterTurns(file.slice(at + 10, file.getChar(at + 2) - 8));
                }
            }
            return 0;
        } catch (IndexOutOfBoundsException cutShort) {
            return 0;
        }
    }

    private static int quarterTurns(ByteBuffer tiff) {
        tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int directory = tiff.getInt(4);
        for (int i = 0; i < tiff.getChar(directory); i++) {
            int entry = directory + 2 + 12 * i;
            if (tiff.getChar(entry) == ORIENTATION) {
                return switch (tiff.getChar(entry + 8)) {
                    case 5, 6 -> 1;
                    case 3, 4 -> 2;
                    case 7, 8 -> 3;
                    default -> 0;
                };
            }
        }
        return 0;
    }
}
