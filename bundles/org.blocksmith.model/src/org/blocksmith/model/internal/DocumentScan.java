package org.blocksmith.model.internal;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.model.internal.JsonScanner.Broken;
import org.blocksmith.model.internal.MemberOffsets.Member;
import org.eclipse.jdt.annotation.Nullable;

/** Checks the whole text of a document in one pass, and finds its blocks. */
final class DocumentScan {
    private static final String AROUND_BARE = "{\"blocks\": ";

    private final byte[] text;
    private final boolean bare;
    private final List<Member> members = new ArrayList<>();
    private @Nullable EntryScan found;
    private boolean mayGuess;

    private DocumentScan(byte[] text, boolean bare) {
        this.text = text;
        this.bare = bare;
        mayGuess = text.length >= ParallelScan.LEAST_BYTES;
    }

    static SourceText read(byte[] text) throws InputException {
        try {
            return scan(text);
        } catch (Broken broken) {
            return readLeniently(text);
        }
    }

    /** This nearly always ends in Gson's error. The little that only Gson accepts is read from a correct spelling of it. */
    private static SourceText readLeniently(byte[] text) throws InputException {
        GsonParser.check(text);
        String correct =
                GsonParser.parse(new String(text, StandardCharsets.UTF_8)).toPrettyJson() + "\n";
        try {
            return scan(correct.getBytes(StandardCharsets.UTF_8));
        } catch (Broken broken) {
            throw new IllegalStateException("JSON was printed that cannot be read", broken);
        }
    }

    private static SourceText scan(byte[] text) throws Broken, InputException {
        int start = JsonScanner.space(text, 0);
        if (JsonScanner.peek(text, start) == '[') {
            return new DocumentScan(wrapped(text), true).root(0);
        }
        if (JsonScanner.peek(text, start) == '{') {
            return new DocumentScan(text, false).root(start);
        }
        JsonScanner.end(text, JsonScanner.value(text, start, 0));
        throw refusal("document.foreign", 1);
    }

    /** A bare array of blocks as a proper document. */
    private static byte[] wrapped(byte[] array) {
        int end = array.length;
        while (JsonScanner.space(array, end - 1) >= end) {
            end--;
        }
        byte[] head = AROUND_BARE.getBytes(StandardCharsets.UTF_8);
        byte[] text = new byte[head.length + array.length + 1];
        System.arraycopy(head, 0, text, 0, head.length);
        System.arraycopy(array, 0, text, head.length, end);
        text[head.length + end] = '}';
        System.arraycopy(array, end, text, head.length + end + 1, array.length - end);
        return text;
    }

    private SourceText root(int start) throws Broken, InputException {
        int at = JsonScanner.space(text, start + 1);
        boolean more = JsonScanner.peek(text, at) != '}';
        while (more) {
            at = JsonScanner.space(text, member(at));
            more = !bare && JsonScanner.peek(text, at) == ',';
            at = more ? JsonScanner.space(text, at + 1) : at;
        }
        int end = JsonScanner.expect(text, at, '}');
        JsonScanner.end(text, end);
        EntryScan entries = found;
        if (entries == null) {
            throw refusal("document.foreign", 1);
        }
        check(entries);
        return new SourceText(new MemberOffsets(text, start, end, members), entries);
    }

    private int member(int start) throws Broken {
        int value = JsonScanner.colon(text, JsonScanner.string(text, start));
        String key = JsonBuilder.valueAt(text, start).asText();
        if (key.equals("blocks")) {
            found = null;
        }
        int end = key.equals("blocks") && JsonScanner.peek(text, value) == '['
                ? entries(value)
                : JsonScanner.value(text, value, 1);
        members.add(new Member(key, start, value, end));
        return end;
    }

    private int entries(int start) throws Broken {
        int depth = bare ? 1 : 2;
        EntryScan scan = new EntryScan(text, depth, BlockText.NOWHERE);
        found = scan;
        int at = JsonScanner.space(text, start + 1);
        if (JsonScanner.peek(text, at) != ']') {
            scan.first(at);
            if (mayGuess) {
                mayGuess = false;
                ParallelScan.extend(scan, text, depth);
            }
            scan.upTo(text.length);
            at = JsonScanner.space(text, scan.end());
        }
        return JsonScanner.expect(text, at, ']');
    }

    private void check(EntryScan entries) throws InputException {
        boolean stray = entries.strayEntry() >= 0;
        if (stray && !bare) {
            throw refusal("document.entry", 1 + lineEnds(text, 0, entries.strayStart()), entries.strayEntry() + 1);
        }
        if (bare && (stray || entries.anyWithoutTypeKey()) || !entries.blocks().isEmpty() && !entries.anyTyped()) {
            throw refusal("document.untyped", 1);
        }
    }

    static int lineEnds(byte[] text, int from, int to) {
        int count = 0;
        for (int at = from; at < to; at++) {
            count += text[at] == '\n' ? 1 : 0;
        }
        return count;
    }

    private static InputException refusal(String key, int line, Object... arguments) {
        return new InputException(Labels.of(DocumentScan.class).get(key, arguments), line);
    }
}
