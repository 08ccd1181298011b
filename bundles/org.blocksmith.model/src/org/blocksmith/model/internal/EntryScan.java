package org.blocksmith.model.internal;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.blocksmith.model.Block;
import org.blocksmith.model.internal.JsonScanner.Broken;

/** Checks a run of the entries of {@code blocks}, and makes a block of each object without parsing its data. */
final class EntryScan {
    private static final int KNOWN_TYPES = 32;

    private final byte[] text;
    private final int depth;
    private final int from;
    private final List<Block> blocks = new ArrayList<>();
    private final String[] types = new String[KNOWN_TYPES];
    private int end;
    private int entries;
    private int strayEntry = -1;
    private int strayStart;
    private boolean anyTyped;
    private boolean anyWithoutTypeKey;

    /**
     * @param depth how many objects and arrays lie around each entry
     * @param from the end of the entry before the run, or {@link BlockText#NOWHERE} for a run that begins with {@link #first}
     */
    EntryScan(byte[] text, int depth, int from) {
        this.text = text;
        this.depth = depth;
        this.from = from;
        end = from;
    }

    void first(int start) throws Broken {
        entry(start);
    }

    /** Goes on until an entry ends at the offset or past it. Returns false if the array ends before that. */
    boolean upTo(int offset) throws Broken {
        while (end < offset) {
            int at = JsonScanner.space(text, end);
            if (JsonScanner.peek(text, at) != ',') {
                return false;
            }
            entry(JsonScanner.space(text, at + 1));
        }
        return true;
    }

    private void entry(int start) throws Broken {
        if (JsonScanner.peek(text, start) == '{') {
            block(start);
        } else {
            end = JsonScanner.value(text, start, depth);
            if (text[start] != 'n' && strayEntry < 0) {
                strayEntry = entries;
                strayStart = start;
            }
        }
        entries++;
    }

    private void block(int start) throws Broken {
        String id = "";
        String type = null;
        int tunes = BlockText.NOWHERE;
        int at = JsonScanner.space(text, start + 1);
        boolean more = JsonScanner.peek(text, at) != '}';
        while (more) {
            int keyEnd = JsonScanner.string(text, at);
            int value = JsonScanner.colon(text, keyEnd);
            int valueEnd = JsonScanner.value(text, value, depth + 1);
            String key = key(at, keyEnd);
            if (key.equals("id")) {
                id = asText(value, valueEnd);
            } else if (key.equals("type")) {
                type = type(value, valueEnd);
            } else if (key.equals("tunes")) {
                tunes = value;
            } else if (key.equals("data")) {
                anyTyped = true;
            }
            at = JsonScanner.space(text, valueEnd);
            more = JsonScanner.peek(text, at) == ',';
            at = more ? JsonScanner.space(text, at + 1) : at;
        }
        int previousEnd = end;
        end = JsonScanner.expect(text, at, '}');
        anyWithoutTypeKey |= type == null;
        anyTyped |= type != null && !type.isEmpty();
        blocks.add(Block.unparsed(id, new BlockText(text, type == null ? "" : type, previousEnd, start, end, tunes)));
    }

    private String key(int start, int keyEnd) {
        String usual = switch (text[start + 2]) {
            case 'd' -> "id";
            case 'y' -> "type";
            case 'u' -> "tunes";
            default -> "data";
        };
        return spells(start, keyEnd, usual) ? usual : asText(start, keyEnd);
    }

    /** All blocks of a type get the same string. */
    private String type(int start, int valueEnd) {
        int slot = (text[valueEnd - 2] + 7 * (valueEnd - start)) & (KNOWN_TYPES - 1);
        String known = types[slot];
        if (known == null || !spells(start, valueEnd, known)) {
            known = asText(start, valueEnd);
            types[slot] = known;
        }
        return known;
    }

    /** Whether the value is this word as a string, in ASCII and without escapes. */
    private boolean spells(int start, int valueEnd, String word) {
        if (valueEnd - start != word.length() + 2 || text[start] != '"') {
            return false;
        }
        for (int i = 0; i < word.length(); i++) {
            byte c = text[start + 1 + i];
            if (c != word.charAt(i) || c == '\\') {
                return false;
            }
        }
        return true;
    }

    private String asText(int start, int valueEnd) {
        return switch (text[start]) {
            case '"' ->
                JsonScanner.plain(text, start + 1) == valueEnd - 1
                        ? new String(text, start + 1, valueEnd - start - 2, StandardCharsets.ISO_8859_1)
                        : JsonBuilder.valueAt(text, start).asText();
            case '{', '[', 'n' -> "";
            default -> new String(text, start, valueEnd - start, StandardCharsets.ISO_8859_1);
        };
    }

    /** Takes over the findings of another run, if that begins where this one ends. */
    void join(EntryScan next) {
        if (next.from == end) {
            blocks.addAll(next.blocks);
            if (strayEntry < 0 && next.strayEntry >= 0) {
                strayEntry = entries + next.strayEntry;
                strayStart = next.strayStart;
            }
            entries += next.entries;
            anyTyped |= next.anyTyped;
            anyWithoutTypeKey |= next.anyWithoutTypeKey;
            end = next.end;
        }
    }

    int from() {
        return from;
    }

    /** The end of the last entry. */
    int end() {
        return end;
    }

    List<Block> blocks() {
        return blocks;
    }

    /** How many entries there are, with the nulls. */
    int entries() {
        return entries;
    }

    /** The index of the first entry that is neither an object nor null, or -1. */
    int strayEntry() {
        return strayEntry;
    }

    int strayStart() {
        return strayStart;
    }

    /** Whether any block has a type or data. */
    boolean anyTyped() {
        return anyTyped;
    }

    boolean anyWithoutTypeKey() {
        return anyWithoutTypeKey;
    }
}
