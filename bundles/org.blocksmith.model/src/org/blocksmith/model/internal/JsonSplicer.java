package org.blocksmith.model.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import org.blocksmith.model.internal.MemberOffsets.Member;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;

/** Writes a changed value by copying the text of everything in it that did not change. */
final class JsonSplicer extends JsonOutput {
    private final byte[] text;

    /** Starts to rewrite the text of {@code root}, an object with members, in that text's own layout. */
    JsonSplicer(MemberOffsets root, OutputStream out) {
        super(root.text(), layoutOf(root), out);
        text = root.text();
    }

    private static JsonPrinter layoutOf(MemberOffsets root) {
        byte[] text = root.text();
        Member first = root.members().get(0);
        String key = root.between(first.start(), first.valueStart());
        String colon = key.substring(key.lastIndexOf('"') + 1);
        for (int at = root.start(); at < root.end(); at++) {
            if (text[at] == '\n') {
                return new JsonPrinter(text[at - 1] == '\r' ? "\r\n" : "\n", indentAt(text, at + 1, root.end()), colon);
            }
        }
        return new JsonPrinter("", "", colon);
    }

    /** Writes a further member after the last one of the object. */
    void append(MemberOffsets object, String key, Json value) throws IOException {
        separate(object, object.members().size());
        printKey(key);
        print(value);
    }

    /** Writes {@code now} in the place of the value between the offsets, which was {@code was}. */
    void rewrite(int start, int end, Json was, Json now) throws IOException {
        if (was.equals(now)) {
            copy(start, end);
        } else if (!was.asObject().isEmpty() && !now.asObject().isEmpty()) {
            object(MemberOffsets.scan(text, start), was.asObject(), now.asObject());
        } else if (!was.asArray().isEmpty() && !now.asArray().isEmpty()) {
            array(MemberOffsets.scan(text, start), was.asArray(), now.asArray());
        } else {
            print(now);
        }
    }

    private void array(MemberOffsets old, JsonArray was, JsonArray now) throws IOException {
        int sameTail = 0;
        while (sameTail < Math.min(was.size(), now.size())
                && was.get(was.size() - 1 - sameTail).equals(now.get(now.size() - 1 - sameTail))) {
            sameTail++;
        }
        int oldHead = was.size() - sameTail;
        int newHead = now.size() - sameTail;
        for (int i = 0; i < now.size(); i++) {
            int from = i >= newHead ? i - newHead + oldHead : i < oldHead ? i : -1;
            begin(old, i, from);
            if (from < 0) {
                print(now.get(i));
            } else {
                Member member = old.members().get(from);
                rewrite(member.valueStart(), member.end(), was.get(from), now.get(i));
            }
        }
        close(old);
    }

    private void object(MemberOffsets old, JsonObject was, JsonObject now) throws IOException {
        Map<String, Integer> places = new HashMap<>();
        for (int i = 0; i < old.members().size(); i++) {
            places.put(old.members().get(i).key(), i);
        }
        for (int i = 0; i < now.keys().size(); i++) {
            String key = now.keys().get(i);
            int from = places.getOrDefault(key, -1);
            begin(old, i, from);
            if (from < 0) {
                printKey(key);
                print(now.values().get(i));
            } else {
                Member member = old.members().get(from);
                copy(member.start(), member.valueStart());
                rewrite(
                        member.valueStart(),
                        member.end(),
                        was.get(key),
                        now.values().get(i));
            }
        }
        close(old);
    }

    /** Writes what precedes the member at an index, which takes the place of the old member at {@code from}, or of none if that is -1. */
    private void begin(MemberOffsets old, int index, int from) throws IOException {
        if (index == 0) {
            copy(old.start(), old.members().get(0).start());
        } else {
            separate(old, from < 0 ? index : from);
        }
    }

    /** Writes the comma and the white space before a member. For an index that has none in the text, that of the nearest member is used. */
    private void separate(MemberOffsets old, int index) throws IOException {
        int count = old.members().size();
        if (count == 1) {
            write(",");
            copy(old.start() + 1, old.members().get(0).start());
        } else {
            int at = Math.max(1, Math.min(index, count - 1));
            copy(old.members().get(at - 1).end(), old.members().get(at).start());
        }
    }

    private void close(MemberOffsets old) throws IOException {
        copy(old.members().get(old.members().size() - 1).end(), old.end());
    }
}
