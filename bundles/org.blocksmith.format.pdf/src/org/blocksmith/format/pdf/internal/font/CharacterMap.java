package org.blocksmith.format.pdf.internal.font;

import java.nio.ByteBuffer;

/** A font's table {@code cmap}, in the two formats that Unicode fonts use: 4 for the basic plane, and 12 for all planes. */
final class CharacterMap {
    private final ByteBuffer table;

    CharacterMap(ByteBuffer table) {
        this.table = table;
    }

    /** The character's glyph; 0 if it has none, or if the table is damaged. */
    int glyph(int character) {
        try {
            int glyph = 0;
            for (int i = 0; glyph == 0 && i < table.getChar(2); i++) {
                int at = table.getInt(8 + 8 * i);
                glyph = switch (table.getChar(at)) {
                    case 4 -> inBasicPlane(at, character);
                    case 12 -> inAllPlanes(at, character);
                    default -> 0;
                };
            }
            return glyph;
        } catch (IndexOutOfBoundsException damaged) {
            return 0;
        }
    }

    /** This format has four arrays with an entry for each range: the ends, the starts, the shifts, and the offsets of lists of glyphs. */
    private int inBasicPlane(int at, int character) {
        int length = table.getChar(at + 6);
        for (int range = at + 14; range < at + 14 + length; range += 2) {
            int start = table.getChar(range + 2 + length);
            if (character >= start && character <= table.getChar(range)) {
                int offsetAt = range + 2 + 3 * length;
                int offset = table.getChar(offsetAt);
                int unshifted = offset == 0 ? character : table.getChar(offsetAt + offset + 2 * (character - start));
                return unshifted == 0 ? 0 : unshifted + table.getChar(range + 2 + 2 * length) & 0xffff;
            }
        }
        return 0;
    }

    /** This format has a sorted list of ranges, each with its first and its last character and its first glyph. */
    private int inAllPlanes(int at, int character) {
        int low = 0;
        int high = table.getInt(at + 12) - 1;
        while (low <= high) {
            int middle = low + high >>> 1;
            int range = at + 16 + 12 * middle;
            if (character < table.getInt(range)) {
                high = middle - 1;
            } else if (character > table.getInt(range + 4)) {
                low = middle + 1;
            } else {
                return table.getInt(range + 8) + character - table.getInt(range);
            }
        }
        return 0;
    }
}
