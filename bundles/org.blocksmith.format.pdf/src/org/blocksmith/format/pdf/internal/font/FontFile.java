package org.blocksmith.format.pdf.internal.font;

import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One installed font, of which only the few tables are read that say what it is and which characters it has. A machine can
 * have thousands of fonts, and FontBox would load each of them whole.
 */
final class FontFile {
    private static final int COLLECTION = 0x74746366;
    private static final int FAMILY_NAME = 1;
    private static final int POSTSCRIPT_NAME = 6;
    private static final int TYPOGRAPHIC_FAMILY_NAME = 16;
    private static final int ENGLISH = 0x409;

    private record Table(long offset, int length) {}

    private final Path path;
    private final boolean inCollection;
    private final Map<String, Table> tables = new HashMap<>();
    private final Map<Integer, String> names = new HashMap<>();
    private int weight = 400;
    private int width = 5;
    private boolean italic;
    private boolean embeddable = true;
    private @Nullable CharacterMap characters;

    private FontFile(Path path, RandomAccessFile in, long start) throws IOException {
        this.path = path;
        inCollection = start > 0;
        int count = Short.toUnsignedInt(read(in, start + 4, 2).getShort());
        ByteBuffer directory = read(in, start + 12, 16 * count);
        for (int at = 0; at < 16 * count; at += 16) {
            tables.put(
                    new String(directory.array(), at, 4, StandardCharsets.ISO_8859_1),
                    new Table(Integer.toUnsignedLong(directory.getInt(at + 8)), directory.getInt(at + 12)));
        }
        readNames(table(in, "name"));
        if (has("OS/2")) {
            ByteBuffer metrics = table(in, "OS/2");
            weight = metrics.getShort(4);
            width = metrics.getShort(6);
            // The maker of a font can forbid to embed it, or allow that only for its bitmaps.
            embeddable = (metrics.getShort(8) & 0xf) != 2 && (metrics.getShort(8) & 0x200) == 0;
            italic = (metrics.getShort(62) & 0x201) != 0;
        } else {
            int style = table(in, "head").getShort(44);
            weight = (style & 1) == 0 ? 400 : 700;
            italic = (style & 2) != 0;
        }
    }

    /** The fonts in the file that a PDF can hold. A damaged file has none. */
    static List<FontFile> in(Path path) {
        List<FontFile> fonts = new ArrayList<>();
        try (RandomAccessFile in = new RandomAccessFile(path.toFile(), "r")) {
            ByteBuffer header = read(in, 0, 12);
            boolean several = header.getInt(0) == COLLECTION;
            for (int i = 0; i < (several ? header.getInt(8) : 1); i++) {
                FontFile font = new FontFile(
                        path, in, several ? read(in, 12 + 4L * i, 4).getInt() : 0);
                // Apple's last resort has a mere sign for each character, and its emoji have mere dots for outlines.
                boolean real = !font.postScriptName().contains("LastResort") && !font.has("sbix");
                if (font.embeddable && real && (font.has("glyf") || font.has("CFF ") || font.has("CBDT"))) {
                    fonts.add(font);
                }
            }
            return fonts;
        } catch (IOException | IndexOutOfBoundsException damaged) {
            return List.of();
        }
    }

    private static ByteBuffer read(RandomAccessFile in, long offset, int length) throws IOException {
        if (length < 0 || offset + length > in.length()) {
            throw new EOFException();
        }
        byte[] bytes = new byte[length];
        in.seek(offset);
        in.readFully(bytes);
        return ByteBuffer.wrap(bytes);
    }

    private ByteBuffer table(RandomAccessFile in, String tag) throws IOException {
        Table table = tables.getOrDefault(tag, new Table(0, -1));
        return read(in, table.offset(), table.length());
    }

    ByteBuffer table(String tag) throws IOException {
        return part(tag, 0, tables.getOrDefault(tag, new Table(0, -1)).length());
    }

    ByteBuffer part(String tag, long offset, int length) throws IOException {
        try (RandomAccessFile in = new RandomAccessFile(path.toFile(), "r")) {
            return read(in, tables.getOrDefault(tag, new Table(0, 0)).offset() + offset, length);
        }
    }

    private void readNames(ByteBuffer table) {
        for (int i = 0; i < table.getChar(2); i++) {
            int at = 6 + 12 * i;
            boolean mac = table.getChar(at) == 1;
            int id = table.getChar(at + 6);
            boolean wanted = id == FAMILY_NAME || id == POSTSCRIPT_NAME || id == TYPOGRAPHIC_FAMILY_NAME;
            if (wanted && (!names.containsKey(id) || table.getChar(at + 4) == ENGLISH)) {
                int start = table.getChar(4) + table.getChar(at + 10);
                names.put(
                        id,
                        new String(
                                table.array(),
                                start,
                                table.getChar(at + 8),
                                mac ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_16BE));
            }
        }
    }

    /** The character's glyph; 0 if it has none. */
    int glyph(int character) {
        CharacterMap known = characters;
        if (known == null) {
            try {
                known = new CharacterMap(table("cmap"));
            } catch (IOException damaged) {
                known = new CharacterMap(ByteBuffer.allocate(0));
            }
            characters = known;
        }
        return known.glyph(character);
    }

    boolean has(String tag) {
        return tables.containsKey(tag);
    }

    Path path() {
        return path;
    }

    /** Whether the file holds several fonts. */
    boolean isInCollection() {
        return inCollection;
    }

    /** The name of the family, in lower case. */
    String family() {
        return names.getOrDefault(TYPOGRAPHIC_FAMILY_NAME, names.getOrDefault(FAMILY_NAME, ""))
                .toLowerCase(Locale.ROOT);
    }

    String postScriptName() {
        return names.getOrDefault(POSTSCRIPT_NAME, "");
    }

    boolean isBold() {
        return weight >= 600;
    }

    boolean isItalic() {
        return italic;
    }

    /** How far this font is from the wanted member of its family. */
    int distance(boolean wantBold, boolean wantItalic) {
        return 2000 * Math.abs(width - 5)
                + (italic == wantItalic ? 0 : 1000)
                + Math.abs(weight - (wantBold ? 700 : 400));
    }
}
