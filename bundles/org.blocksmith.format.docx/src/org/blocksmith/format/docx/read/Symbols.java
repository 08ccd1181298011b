package org.blocksmith.format.docx.read;

import java.util.Map;
import java.util.Optional;

/** Translates the characters of Word's symbol fonts, which have encodings of their own, into Unicode. */
final class Symbols {
    /** The font Symbol, from 0x20 and from 0xA0. */
    private static final String LOWER =
            " !∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼";

    private static final String UPPER = "€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊⟨®©™∑";

    private static final Map<Integer, String> WINGDINGS = Map.ofEntries(
            Map.entry(0x28, "☎"),
            Map.entry(0x2a, "✉"),
            Map.entry(0x4a, "☺"),
            Map.entry(0x4c, "☹"),
            Map.entry(0x6c, "●"),
            Map.entry(0x6e, "■"),
            Map.entry(0x6f, "☐"),
            Map.entry(0x71, "☐"),
            Map.entry(0x78, "☒"),
            Map.entry(0xa7, "▪"),
            Map.entry(0xa8, "☐"),
            Map.entry(0xd8, "➢"),
            Map.entry(0xdf, "←"),
            Map.entry(0xe0, "→"),
            Map.entry(0xe8, "➔"),
            Map.entry(0xfb, "✗"),
            Map.entry(0xfc, "✓"),
            Map.entry(0xfd, "☒"),
            Map.entry(0xfe, "☑"));

    private Symbols() {}

    static boolean isSymbolFont(String font) {
        return font.equals("Symbol") || font.startsWith("Wingdings") || font.equals("Webdings");
    }

    /** The character that a font shows for a code. Word may add 0xF000 to the code. */
    static Optional<String> of(String font, int code) {
        int low = code >= 0xf000 ? code - 0xf000 : code;
        if (!isSymbolFont(font) || low > 0xff || low == ' ') {
            return code >= ' ' && code < 0xe000 ? Optional.of(Character.toString(code)) : Optional.empty();
        } else if (!font.equals("Symbol")) {
            return font.equals("Wingdings") ? Optional.ofNullable(WINGDINGS.get(low)) : Optional.empty();
        }
        String table = low < 0xa0 ? LOWER : UPPER;
        int index = low - (low < 0xa0 ? 0x20 : 0xa0);
        return index >= 0 && index < table.length() ? Optional.of(table.substring(index, index + 1)) : Optional.empty();
    }
}
