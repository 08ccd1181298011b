package org.blocksmith.editing.internal.scan;

import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.blocksmith.model.Block;
import org.blocksmith.model.internal.BlockText;

/**
 * Tells from the JSON that a block was read from that a string is not in its text, so that a search need not parse the block. It looks
 * for the string's longest word, whatever its case. Wherever the text may differ from its spelling, as at a tag within a word, an entity,
 * an escape or an atom, it lets the block through.
 */
public final class BlockSieve implements BlockText.BytesTest {
    /** The elements that are neither atoms, whose text is up to their tools, nor make the parser move text about. */
    private static final List<String> PLAIN_TAGS =
            List.of("b", "i", "a", "u", "s", "br", "em", "sub", "sup", "code", "mark", "span", "strong");

    /** The entities that stand for no letter or digit. */
    private static final List<String> PLAIN_ENTITIES = List.of("amp", "lt", "gt", "nbsp", "quot");

    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}&&[\\x{0}-\\x{ffff}]]+");
    private static final int BYTES = 256;
    private static final int ASCII = 0x80;
    private static final int FIRST_OF_TWO = 0xc0;
    private static final int FIRST_OF_THREE = 0xe0;
    private static final int FIRST_OF_FOUR = 0xf0;

    private final char[] word;

    /** The bytes that are worth a closer look. */
    private final boolean[] notable = new boolean[BYTES];

    private BlockSieve(String sought) {
        word = sought.toCharArray();
        for (int i = 0; i < word.length; i++) {
            word[i] = LiteralFinder.fold(word[i]);
        }
        for (char c = 0; c < BYTES; c++) {
            notable[c] = c < ASCII
                    ? LiteralFinder.fold(c) == word[0] || "<&\\-".indexOf(c) >= 0
                    : c >= FIRST_OF_TWO && c < FIRST_OF_FOUR;
        }
    }

    /** There is no sieve for a string without a letter or digit. */
    public static Optional<BlockSieve> of(String literal) {
        return WORD.matcher(literal)
                .results()
                .map(MatchResult::group)
                .max(Comparator.comparingInt(String::length))
                .map(BlockSieve::new);
    }

    /** False only if the string is nowhere in the block's text. A block that was edited has no spelling to look at. */
    public boolean mayBeIn(Block block) {
        BlockText text = block.text();
        return text == null || text.passes(this);
    }

    /** The bytes are those of a whole object, which ends in a brace. So looking ahead from within a string stays among them. */
    @Override
    public boolean test(byte[] json, int start, int end) {
        for (int at = start; at < end; at++) {
            if (notable[json[at] & BYTES - 1] && mayMatchAt(json, at)) {
                return true;
            }
        }
        return false;
    }

    private boolean mayMatchAt(byte[] json, int at) {
        return switch (json[at]) {
            case '<' -> !isNameAmong(PLAIN_TAGS, json, at + 1);
            case '&' -> json[at + 1] == '#' || !isNameAmong(PLAIN_ENTITIES, json, at + 1);
            case '\\' -> json[at + 1] == 'u';
            // An attribute that begins with "data-" may make an atom of any element.
            case '-' ->
                at >= 2 && Character.toLowerCase(json[at - 1]) == 'a' && Character.toLowerCase(json[at - 2]) == 't';
            default -> mayStandAt(json, at);
        };
    }

    /** Whether one of the names stands here, or none at all. */
    private static boolean isNameAmong(List<String> names, byte[] json, int start) {
        int end = start;
        while (json[end] > 0 && Character.isLetterOrDigit(json[end])) {
            end++;
        }
        return end == start || names.contains(new String(json, start, end - start, StandardCharsets.ISO_8859_1));
    }

    private boolean mayStandAt(byte[] json, int start) {
        int at = start;
        for (char wanted : word) {
            int c = json[at++] & BYTES - 1;
            if (c == '<' || c == '&' || c == '\\') {
                return true;
            } else if (c >= FIRST_OF_THREE) {
                c = (c & 0x0f) << 12 | (json[at++] & 0x3f) << 6 | json[at++] & 0x3f;
            } else if (c >= FIRST_OF_TWO) {
                c = (c & 0x1f) << 6 | json[at++] & 0x3f;
            }
            if (LiteralFinder.fold((char) c) != wanted) {
                return false;
            }
        }
        return true;
    }
}
