package org.blocksmith.format.pdf.internal.font;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.blocksmith.format.pdf.internal.file.PdfFile;

/** A font of the PDF file, which has those glyphs of a face that were used. Their codes count from 1 in the order of first use. */
abstract sealed class Subset permits TrueTypeSubset, DrawnSubset {
    private static final int MAPPINGS_IN_A_GROUP = 100;

    /** A glyph with the text that it stands for. One glyph can stand for different texts, and then has a code for each. */
    record Entry(int glyph, String text) {}

    final Face face;
    final int object;
    final List<Entry> entries = new ArrayList<>();
    private final int digits;

    /** @param digits the length of a code in hexadecimal digits */
    Subset(Face face, int object, int digits) {
        this.face = face;
        this.object = object;
        this.digits = digits;
    }

    boolean isFull() {
        return entries.size() == (1 << 4 * digits) - 1;
    }

    /** Returns the entry's code. */
    String add(Entry entry) {
        entries.add(entry);
        return code(entries.size());
    }

    private String code(int number) {
        return HexFormat.of().toHexDigits(number, digits);
    }

    abstract void write(PdfFile file) throws IOException;

    /** The name of a subset begins with six capitals that no other subset in the file has. */
    String name() {
        StringBuilder tag = new StringBuilder();
        for (int rest = object; tag.length() < 6; rest /= 26) {
            tag.append((char) ('A' + rest % 26));
        }
        return "/" + tag + "+" + face.name();
    }

    /** The widths of the glyphs, in the order of their codes. */
    String widths() {
        StringBuilder widths = new StringBuilder();
        entries.forEach(entry -> widths.append(face.advance(entry.glyph())).append(' '));
        return widths.toString();
    }

    /** Writes the table from codes to characters, by which text can be selected and searched, and returns its entry. */
    String writeCharacters(PdfFile file) {
        StringBuilder map = new StringBuilder("/CIDInit /ProcSet findresource begin 12 dict begin begincmap\n"
                + "/CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def\n"
                + "/CMapName /Adobe-Identity-UCS def /CMapType 2 def\n"
                + "1 begincodespacerange <" + code(0) + "> <" + code(-1) + "> endcodespacerange\n");
        for (int first = 0; first < entries.size(); first += MAPPINGS_IN_A_GROUP) {
            int count = Math.min(MAPPINGS_IN_A_GROUP, entries.size() - first);
            map.append(count).append(" beginbfchar\n");
            for (int i = first; i < first + count; i++) {
                map.append(
                        "<" + code(i + 1) + "> <" + PdfFile.hex(entries.get(i).text()) + ">\n");
            }
            map.append("endbfchar\n");
        }
        map.append("endcmap CMapName currentdict /CMap defineresource pop end end");
        return "/ToUnicode " + PdfFile.reference(file.putStream(file.reserve(), "", map));
    }
}
