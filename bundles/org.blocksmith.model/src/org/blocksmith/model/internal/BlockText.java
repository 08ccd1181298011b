package org.blocksmith.model.internal;

import java.util.Arrays;
import org.blocksmith.model.json.JsonObject;

/** Where a block stands in the text that it was read from. The text is known to be valid, and never changes. */
public final class BlockText {
    static final int NOWHERE = -1;

    private final byte[] text;
    private final String type;
    private final int previousEnd;
    private final int start;
    private final int end;
    private final int tunes;

    /**
     * @param previousEnd the end of the entry before this one, or {@link #NOWHERE}
     * @param tunes the start of the tunes, or {@link #NOWHERE}
     */
    BlockText(byte[] text, String type, int previousEnd, int start, int end, int tunes) {
        this.text = text;
        this.type = type;
        this.previousEnd = previousEnd;
        this.start = start;
        this.end = end;
        this.tunes = tunes;
    }

    public String type() {
        return type;
    }

    public JsonObject parse() {
        return JsonBuilder.valueAt(text, start).asObject();
    }

    public JsonObject parseTunes() {
        return tunes == NOWHERE
                ? JsonObject.EMPTY
                : JsonBuilder.valueAt(text, tunes).asObject();
    }

    public boolean isSpelledLike(BlockText other) {
        return this == other || Arrays.equals(text, start, end, other.text, other.start, other.end);
    }

    /** A question about UTF-8, which must leave the bytes as they are. */
    public interface BytesTest {
        boolean test(byte[] json, int start, int end);
    }

    public boolean passes(BytesTest question) {
        return question.test(text, start, end);
    }

    boolean liesIn(byte[] source) {
        return text == source;
    }

    int previousEnd() {
        return previousEnd;
    }

    int start() {
        return start;
    }

    int end() {
        return end;
    }
}
