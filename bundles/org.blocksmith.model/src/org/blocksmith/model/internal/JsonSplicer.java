package org.blocksmith.model.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;

/** Writes a changed value by copying the text of everything in it that did not change. */
public final class JsonSplicer {
    private final String text;
    private final JsonPrinter printer;
    private final StringBuilder out;

    /** Starts to rewrite the text of {@code root}, an object with members, in that text's own layout. */
    public JsonSplicer(MemberOffsets root) {
        text = root.text();
        printer = layoutOf(root);
        out = new StringBuilder(text.length() + 1024);
    }

    private static JsonPrinter layoutOf(MemberOffsets root) {
        String text = root.text();
        MemberOffsets.Member first = root.members().get(0);
        String key = text.substring(first.start(), first.valueStart());
        String colon = key.substring(key.lastIndexOf('"') + 1);
        int lineEnd = text.indexOf('\n', root.start());
        if (lineEnd < 0 || lineEnd >= root.end()) {
            return new JsonPrinter("", "", colon);
        }
        return new JsonPrinter(text.charAt(lineEnd - 1) == '\r' ? "\r\n" : "\n", indentAt(text, lineEnd + 1), colon);
    }

    private static String indentAt(CharSequence text, int lineStart) {
        int end = lineStart;
        while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
            end++;
        }
        return text.subSequence(lineStart, end).toString();
    }

    public void copy(int start, int end) {
        // Appending a whole string copies it in bulk, while appending a range would copy each character.
        out.append(text.substring(start, end));
    }

    /** Writes a value that has no text yet. */
    public void print(Json value) {
        printer.print(value, printer.newline().isEmpty() ? "" : indentAt(out, out.lastIndexOf("\n") + 1), out);
    }

    /** Writes a further member after the last one of the object. */
    public void append(MemberOffsets object, String key, Json value) {
        out.append(object.separator(object.members().size()));
        JsonPrinter.quote(key, out);
        out.append(printer.colon());
        print(value);
    }

    /** Writes {@code now} in the place of {@code member}'s value, which was {@code was}. */
    public void rewrite(MemberOffsets.Member member, Json was, Json now) {
        if (was.equals(now)) {
            copy(member.valueStart(), member.end());
        } else if (!was.asObject().isEmpty() && !now.asObject().isEmpty()) {
            object(MemberOffsets.scan(text, member.valueStart()), was.asObject(), now.asObject());
        } else if (!was.asArray().isEmpty() && !now.asArray().isEmpty()) {
            array(MemberOffsets.scan(text, member.valueStart()), was.asArray(), now.asArray());
        } else {
            print(now);
        }
    }

    /**
     * Writes an array in the place of one that had members.
     *
     * @param origin for each new index, the index of the member that it replaces, or -1
     * @param was the old value at an old index
     */
    public void array(MemberOffsets old, List<? extends Json> now, IntUnaryOperator origin, IntFunction<Json> was) {
        out.append('[');
        for (int i = 0; i < now.size(); i++) {
            int from = origin.applyAsInt(i);
            out.append(i == 0 ? old.lead() : old.separator(from < 0 ? i : from));
            if (from < 0) {
                print(now.get(i));
            } else {
                rewrite(old.members().get(from), was.apply(from), now.get(i));
            }
        }
        out.append(now.isEmpty() ? "" : old.trail()).append(']');
    }

    private void array(MemberOffsets old, JsonArray was, JsonArray now) {
        int sameTail = 0;
        while (sameTail < Math.min(was.size(), now.size())
                && was.get(was.size() - 1 - sameTail).equals(now.get(now.size() - 1 - sameTail))) {
            sameTail++;
        }
        int oldHead = was.size() - sameTail;
        int newHead = now.size() - sameTail;
        array(old, now.items(), i -> i >= newHead ? i - newHead + oldHead : i < oldHead ? i : -1, was::get);
    }

    private void object(MemberOffsets old, JsonObject was, JsonObject now) {
        Map<String, Integer> places = new HashMap<>();
        for (int i = 0; i < old.members().size(); i++) {
            places.put(old.members().get(i).key(), i);
        }
        out.append('{');
        for (int i = 0; i < now.keys().size(); i++) {
            String key = now.keys().get(i);
            int from = places.getOrDefault(key, -1);
            out.append(i == 0 ? old.lead() : old.separator(from < 0 ? i : from));
            if (from < 0) {
                JsonPrinter.quote(key, out);
                out.append(printer.colon());
                print(now.values().get(i));
            } else {
                MemberOffsets.Member member = old.members().get(from);
                copy(member.start(), member.valueStart());
                rewrite(member, was.get(key), now.values().get(i));
            }
        }
        out.append(old.trail()).append('}');
    }

    public String result() {
        return out.toString();
    }
}
