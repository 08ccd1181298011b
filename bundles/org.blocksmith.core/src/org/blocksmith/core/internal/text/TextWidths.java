package org.blocksmith.core.internal.text;

import java.util.HashMap;
import java.util.Map;
import org.blocksmith.model.Mark;
import org.blocksmith.model.RichText;
import org.blocksmith.tools.TextLook;

/**
 * Tells how wide a text is by adding up its characters, each of which is measured only once. That is far quicker than
 * typesetting. It is nearly exact, and kerning and joined letters make the real text narrower rather than wider.
 */
public final class TextWidths {
    /** Below this, a character has the same shape wherever it stands in a word. */
    private static final int SIMPLE_SCRIPTS = 0x590;

    /** A width is a whole number of pixels, so a character is measured in a row of this many. */
    private static final int REPEATS = 16;

    private final Typesetter typesetter;
    private final Map<TextLook, float[]> simple = new HashMap<>();
    private final Map<TextLook, Map<Integer, Float>> others = new HashMap<>();

    /** The widths of a text's longest word and of its longest line, in pixels. */
    public record Extent(int word, int line) {}

    TextWidths(Typesetter typesetter) {
        this.typesetter = typesetter;
    }

    public Extent of(RichText text, TextLook look) {
        float word = 0;
        float line = 0;
        float widestWord = 0;
        float widestLine = 0;
        for (RichText.Run run : text.runs()) {
            TextLook shown = typesetter.look(run.marks(), look);
            float[] known = simple.computeIfAbsent(shown, key -> new float[SIMPLE_SCRIPTS]);
            for (int i = 0; i < run.text().length(); ) {
                int character = run.text().codePointAt(i);
                i += Character.charCount(character);
                float width = character == '\n'
                        ? 0
                        : character == RichText.OBJECT.charAt(0)
                                ? atom(run, shown)
                                : character < SIMPLE_SCRIPTS
                                        ? simple(character, shown, known)
                                        : other(character, shown);
                line = character == '\n' ? 0 : line + width;
                word = Character.isWhitespace(character) ? 0 : breaksAnywhere(character) ? width : word + width;
                widestWord = Math.max(widestWord, word);
                widestLine = Math.max(widestLine, line);
            }
        }
        return new Extent((int) Math.ceil(widestWord), (int) Math.ceil(widestLine));
    }

    private float atom(RichText.Run run, TextLook look) {
        return run.marks().stream()
                .filter(Mark::isAtom)
                .findFirst()
                .map(mark -> (float) typesetter.atom(mark, look, -1).width())
                .orElseGet(() -> measure(RichText.OBJECT, look));
    }

    /** Whether the character is of a script that puts no spaces between its words. */
    private static boolean breaksAnywhere(int character) {
        return character >= SIMPLE_SCRIPTS
                && switch (Character.UnicodeScript.of(character)) {
                    case HAN, HIRAGANA, KATAKANA, THAI, LAO, KHMER, MYANMAR -> true;
                    default -> false;
                };
    }

    private float simple(int character, TextLook look, float[] known) {
        if (known[character] == 0) {
            known[character] = Math.max(
                    Float.MIN_VALUE, measure(Character.toString(character).repeat(REPEATS), look) / REPEATS);
        }
        return known[character];
    }

    /** All ideographs are equally wide, so one stands for the thousands. */
    private float other(int character, TextLook look) {
        return others.computeIfAbsent(look, key -> new HashMap<>())
                .computeIfAbsent(
                        Character.isIdeographic(character) ? 0x4e00 : character,
                        key -> measure(Character.toString(key), look));
    }

    private float measure(String text, TextLook look) {
        return typesetter
                .line(new Typesetter.Spec(RichText.of(text), look.with(TextLook.Align.START), -1, false))
                .width();
    }
}
