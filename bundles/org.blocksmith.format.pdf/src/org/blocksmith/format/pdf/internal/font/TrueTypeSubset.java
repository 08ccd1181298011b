package org.blocksmith.format.pdf.internal.font;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.fontbox.ttf.HeaderTable;
import org.apache.fontbox.ttf.HorizontalHeaderTable;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.blocksmith.format.pdf.internal.file.Content;
import org.blocksmith.format.pdf.internal.file.PdfFile;

/** Embeds a TrueType font, cut down to the glyphs that were used. */
final class TrueTypeSubset extends Subset {
    private static final List<String> TABLES =
            List.of("head", "hhea", "loca", "maxp", "cvt ", "prep", "glyf", "hmtx", "fpgm", "gasp");

    private final TrueTypeFont font;

    TrueTypeSubset(TrueTypeFace face, int object) {
        super(face, object, 4);
        font = face.font();
    }

    @Override
    void write(PdfFile file) throws IOException {
        TTFSubsetter subsetter = new TTFSubsetter(font, TABLES);
        subsetter.addGlyphIds(entries.stream().map(Entry::glyph).collect(Collectors.toSet()));
        Map<Integer, Integer> renumbered = new HashMap<>();
        subsetter.getGIDMap().forEach((now, before) -> renumbered.put(before, now));
        ByteArrayOutputStream program = new ByteArrayOutputStream();
        subsetter.writeToStream(program);
        ByteBuffer glyphs = ByteBuffer.allocate(2 * entries.size() + 2).putChar((char) 0);
        entries.forEach(entry -> glyphs.putChar((char) (int) renumbered.getOrDefault(entry.glyph(), 0)));

        int descriptor = writeDescriptor(
                file, file.putStream(file.reserve(), "/Length1 " + program.size(), program.toByteArray()));
        int descendant = file.add("<</Type/Font/Subtype/CIDFontType2/BaseFont" + name()
                + "/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>/FontDescriptor "
                + PdfFile.reference(descriptor) + "/W[1[" + widths() + "]]/CIDToGIDMap "
                + PdfFile.reference(file.putStream(file.reserve(), "", glyphs.array())) + ">>");
        file.put(
                object,
                "<</Type/Font/Subtype/Type0/BaseFont" + name() + "/Encoding/Identity-H/DescendantFonts["
                        + PdfFile.reference(descendant) + "]" + writeCharacters(file) + ">>");
    }

    private int writeDescriptor(PdfFile file, int program) throws IOException {
        HeaderTable head = font.getHeader();
        HorizontalHeaderTable lines = font.getHorizontalHeader();
        double scale = (double) Face.EM / head.getUnitsPerEm();
        return file.add("<</Type/FontDescriptor/FontName" + name()
                + "/Flags 4/ItalicAngle 0/StemV 80/CapHeight 700/FontBBox["
                + Content.numbers(
                        head.getXMin() * scale, head.getYMin() * scale, head.getXMax() * scale, head.getYMax() * scale)
                + "]/Ascent " + Content.numbers(lines.getAscender() * scale)
                + "/Descent " + Content.numbers(lines.getDescender() * scale)
                + "/FontFile2 " + PdfFile.reference(program) + ">>");
    }
}
