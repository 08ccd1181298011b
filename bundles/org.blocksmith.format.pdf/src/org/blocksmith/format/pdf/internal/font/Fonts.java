package org.blocksmith.format.pdf.internal.font;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.lang.UScript;
import java.io.Closeable;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.blocksmith.format.pdf.internal.file.Losses;
import org.blocksmith.format.pdf.internal.file.RecentValues;
import org.eclipse.jdt.annotation.Nullable;

/** The fonts of one export. It chooses one for each character, shapes text, and reports what no font can show. */
public final class Fonts implements Closeable {
    private static final char AS_TEXT = '\ufe0e';
    private static final char AS_EMOJI = '\ufe0f';

    /** The scripts that are legible even if each character gets its plain glyph. */
    private static final Set<Integer> PLAIN_SCRIPTS = Set.of(
            UScript.COMMON,
            UScript.INHERITED,
            UScript.UNKNOWN,
            UScript.LATIN,
            UScript.GREEK,
            UScript.CYRILLIC,
            UScript.HEBREW,
            UScript.HAN,
            UScript.HIRAGANA,
            UScript.KATAKANA,
            UScript.HANGUL,
            UScript.ARMENIAN,
            UScript.GEORGIAN);

    private record Cluster(FontRequest request, String characters) {}

    private record Word(Face face, String text, int start, int end, boolean rightToLeft) {}

    private final InstalledFonts installed = new InstalledFonts();
    private final Losses losses;
    private final Map<FontFile, Optional<Face>> opened = new HashMap<>();
    private final Map<FontRequest, Face> primaries = new HashMap<>();
    private final Map<Face, Shaper> shapers = new HashMap<>();
    private final RecentValues<Cluster, Face> choices = new RecentValues<>(20_000);
    private final RecentValues<Word, Glyphs> words = new RecentValues<>(20_000);
    private @Nullable Face builtIn;

    public Fonts(Losses losses) {
        this.losses = losses;
    }

    /** Whether the character only steers others, as a joiner or a mark of direction does. */
    public static boolean isInvisible(int character) {
        return character >= '\u00ad' && UCharacter.hasBinaryProperty(character, UProperty.DEFAULT_IGNORABLE_CODE_POINT);
    }

    /** The font for the Latin letters of the request. */
    public Face primary(FontRequest request) {
        return primaries.computeIfAbsent(
                request,
                unknown -> first(Families.requested(request), request, List.of((int) 'a', (int) ' ', (int) '1'))
                        .orElseGet(this::builtIn));
    }

    private Face builtIn() {
        Face face = builtIn;
        if (face == null) {
            face = TrueTypeFace.builtIn();
            builtIn = face;
        }
        return face;
    }

    /** The font for what a reader sees as one character. If none has it, the primary font shows its sign for that. */
    public Face choose(FontRequest request, String cluster) {
        return choices.get(new Cluster(request, cluster), () -> {
            List<Integer> visible = cluster.codePoints()
                    .filter(each -> !isInvisible(each))
                    .boxed()
                    .toList();
            if (visible.isEmpty()) {
                return primary(request);
            }
            boolean emoji = cluster.indexOf(AS_EMOJI) >= 0
                    || cluster.indexOf(AS_TEXT) < 0
                            && visible.stream()
                                    .anyMatch(each -> UCharacter.hasBinaryProperty(each, UProperty.EMOJI_PRESENTATION));
            return first(emoji ? Families.EMOJI.stream() : Stream.empty(), request, visible)
                    .or(() -> search(request, visible))
                    .or(() -> search(request, visible.subList(0, 1)))
                    .orElseGet(() -> primary(request));
        });
    }

    private Optional<Face> search(FontRequest request, List<Integer> characters) {
        Stream<String> families =
                Stream.concat(Families.fallbacks(characters.get(0), request), installed.families().stream());
        return Optional.of(primary(request))
                .filter(face -> characters.stream().allMatch(face::has))
                .or(() -> first(families, request, characters))
                .or(() -> Optional.of(builtIn())
                        .filter(face -> characters.stream().allMatch(face::has)));
    }

    private Optional<Face> first(Stream<String> families, FontRequest request, List<Integer> characters) {
        return families.flatMap(family -> installed.members(family, request.bold(), request.italic()))
                .filter(file -> characters.stream().allMatch(character -> file.glyph(character) != 0))
                .flatMap(file -> opened.computeIfAbsent(file, Face::open).stream())
                .filter(face -> characters.stream().allMatch(face::has))
                .findFirst();
    }

    public Glyphs shape(Face face, String text) {
        return shape(face, text, 0, text.length(), false);
    }

    /** Shapes the text from start to end. What stands around that only decides how its first and last letter join. */
    public Glyphs shape(Face face, String text, int start, int end, boolean rightToLeft) {
        Shaper shaper = shapers.computeIfAbsent(face, Shaper::new);
        Glyphs glyphs = words.get(
                new Word(face, text, start, end, rightToLeft), () -> shaper.shape(text, start, end, rightToLeft));
        for (Glyphs.Glyph glyph : glyphs.all()) {
            if (glyph.id() == 0) {
                glyph.text()
                        .codePoints()
                        .filter(each -> !isInvisible(each) && !face.has(each))
                        .forEach(losses::missing);
            } else if (!shaper.isComplete()
                    && !PLAIN_SCRIPTS.contains(UScript.getScript(glyph.text().codePointAt(0)))) {
                losses.report("unshaped");
            }
        }
        return glyphs;
    }

    @Override
    public void close() throws IOException {
        for (Face face : opened.values().stream().flatMap(Optional::stream).toList()) {
            face.close();
        }
    }
}
