package org.blocksmith.model.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Where the members of one object or array stand in JSON text that is known to be valid. Gson's reader does not tell.
 *
 * @param start the offset of the opening bracket
 * @param end the offset after the closing bracket
 */
public record MemberOffsets(String text, int start, int end, List<Member> members) {

    /** One member. In an array the key is empty and {@code start} equals {@code valueStart}. */
    public record Member(String key, int start, int valueStart, int end) {}

    /** Scans the container that opens at {@code from}, after any white space. */
    public static MemberOffsets scan(String text, int from) {
        int start = skipSpace(text, from);
        boolean keyed = text.charAt(start) == '{';
        List<Member> members = new ArrayList<>();
        int at = skipSpace(text, start + 1);
        while (text.charAt(at) != '}' && text.charAt(at) != ']') {
            int keyEnd = keyed ? skipString(text, at) : at;
            int valueStart = keyed ? skipSpace(text, skipSpace(text, keyEnd) + 1) : at;
            int end = skipValue(text, valueStart);
            members.add(new Member(keyed ? key(text.substring(at, keyEnd)) : "", at, valueStart, end));
            at = skipSpace(text, end);
            if (text.charAt(at) == ',') {
                at = skipSpace(text, at + 1);
            }
        }
        return new MemberOffsets(text, start, at + 1, members);
    }

    /** The member that counts for a key: the last, as in JavaScript. */
    public Optional<Member> member(String key) {
        return members.stream().filter(member -> member.key().equals(key)).reduce((first, second) -> second);
    }

    /** The white space after the opening bracket. The container must have members. */
    String lead() {
        return text.substring(start + 1, members.get(0).start());
    }

    /** The white space before the closing bracket. The container must have members. */
    String trail() {
        return text.substring(members.get(members.size() - 1).end(), end - 1);
    }

    /**
     * The comma and the white space before a member. For an index that has none in the text, that of the nearest member
     * is used.
     */
    String separator(int index) {
        if (members.size() == 1) {
            return "," + lead();
        }
        int at = Math.max(1, Math.min(index, members.size() - 1));
        return text.substring(members.get(at - 1).end(), members.get(at).start());
    }

    private static String key(String quoted) {
        return quoted.indexOf('\\') < 0
                ? quoted.substring(1, quoted.length() - 1)
                : com.google.gson.JsonParser.parseString(quoted).getAsString();
    }

    private static int skipSpace(String text, int from) {
        int at = from;
        while (text.charAt(at) <= ' ') {
            at++;
        }
        return at;
    }

    private static int skipString(String text, int from) {
        int at = from + 1;
        for (char c = text.charAt(at); c != '"'; c = text.charAt(at)) {
            at += c == '\\' ? 2 : 1;
        }
        return at + 1;
    }

    private static int skipValue(String text, int from) {
        int depth = 0;
        int at = from;
        while (true) {
            char c = text.charAt(at);
            if (depth == 0 && (c == ',' || c == '}' || c == ']' || c <= ' ')) {
                return at;
            }
            if (c == '{' || c == '[') {
                depth++;
            } else if (c == '}' || c == ']') {
                depth--;
            }
            at = c == '"' ? skipString(text, at) : at + 1;
        }
    }
}
