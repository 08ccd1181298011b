package org.blocksmith.format.pdf.internal.font;

import com.ibm.icu.lang.UScript;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The families that are preferred for each kind of text, among those that Linux, Windows and macOS come with. */
final class Families {
    static final List<String> EMOJI = names("noto color emoji,segoe ui emoji,noto emoji");

    private static final List<String> SANS =
            names("noto sans,segoe ui,helvetica neue,liberation sans,arial,dejavu sans");
    private static final List<String> SERIF = names("noto serif,georgia,liberation serif,times new roman,dejavu serif");
    private static final List<String> MONOSPACE =
            names("dejavu sans mono,noto sans mono,consolas,menlo,liberation mono,courier new");
    private static final List<String> SYMBOLS =
            names("noto sans symbols,noto sans symbols2,noto sans math,segoe ui symbol");
    private static final List<String> JAPANESE = names("noto sans cjk jp,noto sans jp,yu gothic,meiryo,hiragino sans");
    private static final List<String> KOREAN = names("noto sans cjk kr,noto sans kr,malgun gothic,apple sd gothic neo");
    private static final List<String> TRADITIONAL =
            names("noto sans cjk tc,noto sans tc,microsoft jhenghei,pingfang tc");
    private static final List<String> SIMPLIFIED =
            names("noto sans cjk sc,noto sans sc,microsoft yahei,pingfang sc,hiragino sans gb,droid sans fallback");

    private Families() {}

    private static List<String> names(String list) {
        return List.of(list.split(","));
    }

    /** The families for the text's own letters: those that it names, and then the usual ones. */
    static Stream<String> requested(FontRequest request) {
        Stream<String> named = Stream.of(request.families().split(","))
                .map(name -> name.replaceAll("[\"']", "").strip())
                .flatMap(name -> switch (name) {
                    case "serif", "ui-serif" -> SERIF.stream();
                    case "monospace", "ui-monospace" -> MONOSPACE.stream();
                    case "sans-serif", "system-ui", "ui-sans-serif" -> SANS.stream();
                    default -> Stream.of(name);
                });
        return Stream.concat(named, SANS.stream());
    }

    /** The families to try for a character that the text's own font lacks. */
    static Stream<String> fallbacks(int character, FontRequest request) {
        int script = UScript.getScript(character);
        String language = request.language().toLowerCase(Locale.ROOT);
        List<String> eastAsian = SIMPLIFIED;
        if (language.startsWith("ja") || script == UScript.HIRAGANA || script == UScript.KATAKANA) {
            eastAsian = JAPANESE;
        } else if (language.startsWith("ko") || script == UScript.HANGUL) {
            eastAsian = KOREAN;
        } else if (language.matches("zh-(hant|tw|hk|mo).*")) {
            eastAsian = TRADITIONAL;
        }
        boolean wide = script == UScript.HAN
                || character >= 0x2e80 && character < 0xa000
                || character >= 0xff00 && character < 0xfff0;
        String noto = "noto sans " + UScript.getName(script).replace('_', ' ').toLowerCase(Locale.ROOT);
        return Stream.of(
                        wide ? eastAsian : List.of(noto),
                        wide ? SIMPLIFIED : requested(request).toList(),
                        SYMBOLS,
                        eastAsian,
                        SIMPLIFIED)
                .flatMap(List::stream);
    }
}
