package org.blocksmith.model.internal;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Where the members of one object or array stand in JSON text that is known to be valid.
 *
 * @param text in UTF-8
 * @param start the offset of the opening bracket
 * @param end the offset after the closing bracket
 */
record MemberOffsets(byte[] text, int start, int end, List<Member> members) {

    /** One member. In an array the key is empty and {@code start} equals {@code valueStart}. */
    record Member(String key, int start, int valueStart, int end) {}

    /** Scans the container that opens at the offset. */
    static MemberOffsets scan(byte[] text, int start) {
        boolean keyed = text[start] == '{';
        List<Member> members = new ArrayList<>();
        int at = JsonScanner.space(text, start + 1);
        try {
            while (text[at] != '}' && text[at] != ']') {
                int valueStart = keyed ? JsonScanner.colon(text, JsonScanner.string(text, at)) : at;
                int end = JsonScanner.value(text, valueStart, 0);
                members.add(new Member(keyed ? JsonBuilder.valueAt(text, at).asText() : "", at, valueStart, end));
                at = JsonScanner.space(text, end);
                at = text[at] == ',' ? JsonScanner.space(text, at + 1) : at;
            }
        } catch (JsonScanner.Broken broken) {
            throw new IllegalStateException("The text has changed since it was checked", broken);
        }
        return new MemberOffsets(text, start, at + 1, members);
    }

    /** The member that counts for a key: the last, as in JavaScript. */
    Optional<Member> member(String key) {
        for (int i = members.size() - 1; i >= 0; i--) {
            if (members.get(i).key().equals(key)) {
                return Optional.of(members.get(i));
            }
        }
        return Optional.empty();
    }

    String between(int from, int to) {
        return new String(text, from, to - from, StandardCharsets.UTF_8);
    }
}
