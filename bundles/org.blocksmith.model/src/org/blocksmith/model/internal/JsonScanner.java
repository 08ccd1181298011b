package org.blocksmith.model.internal;

import org.blocksmith.model.Limits;

/**
 * Checks that bytes are strict JSON in UTF-8, without building anything. Each method takes the offset at which something
 * begins, and returns the offset after it. It does not say what is wrong with other bytes; {@link GsonParser} does.
 */
final class JsonScanner {
    /** For each byte, whether it is an ASCII character that needs no escape in a string. */
    private static final boolean[] PLAIN = new boolean[256];

    static {
        for (int c = ' '; c < 0x80; c++) {
            PLAIN[c] = c != '"' && c != '\\';
        }
    }

    private JsonScanner() {}

    /** The bytes are not strict JSON in UTF-8. */
    static final class Broken extends Exception {
        Broken() {
            super(null, null, false, false);
        }
    }

    /** The byte at the offset, or 0 past the end, which is valid nowhere. */
    static int peek(byte[] text, int at) {
        return at < text.length ? text[at] : 0;
    }

    static int expect(byte[] text, int at, char wanted) throws Broken {
        if (peek(text, at) != wanted) {
            throw new Broken();
        }
        return at + 1;
    }

    static int space(byte[] text, int from) {
        int at = from;
        while (at < text.length) {
            byte c = text[at];
            if (c > ' ' || c != ' ' && c != '\n' && c != '\r' && c != '\t') {
                break;
            }
            at++;
        }
        return at;
    }

    /** Passes the colon after a key, with the white space around it. */
    static int colon(byte[] text, int from) throws Broken {
        return space(text, expect(text, peek(text, from) == ':' ? from : space(text, from), ':'));
    }

    /** Checks that only white space follows. */
    static void end(byte[] text, int from) throws Broken {
        if (space(text, from) < text.length) {
            throw new Broken();
        }
    }

    /** @param depth how many objects and arrays lie around the value */
    static int value(byte[] text, int from, int depth) throws Broken {
        return switch (peek(text, from)) {
            case '"' -> string(text, from);
            case '{' -> container(text, from, depth + 1, '}');
            case '[' -> container(text, from, depth + 1, ']');
            case 't' -> word(text, from, "true");
            case 'f' -> word(text, from, "false");
            case 'n' -> word(text, from, "null");
            default -> number(text, from);
        };
    }

    private static int container(byte[] text, int from, int depth, char closing) throws Broken {
        if (depth > Limits.JSON_DEPTH) {
            throw new Broken();
        }
        int at = space(text, from + 1);
        if (peek(text, at) == closing) {
            return at + 1;
        }
        while (true) {
            at = space(text, value(text, closing == '}' ? colon(text, string(text, at)) : at, depth));
            if (peek(text, at) != ',') {
                return expect(text, at, closing);
            }
            at = space(text, at + 1);
        }
    }

    static int string(byte[] text, int from) throws Broken {
        int at = expect(text, from, '"');
        while (true) {
            at = plain(text, at);
            int c = peek(text, at);
            if (c == '"') {
                return at + 1;
            }
            at = c == '\\' ? escape(text, at) : sequence(text, at);
        }
    }

    /** Passes the ASCII characters that stand for themselves in a string. */
    static int plain(byte[] text, int from) {
        int at = from;
        while (at < text.length && PLAIN[text[at] & 0xff]) {
            at++;
        }
        return at;
    }

    private static int escape(byte[] text, int from) throws Broken {
        int kind = peek(text, from + 1);
        if (kind == 'u') {
            for (int at = from + 2; at < from + 6; at++) {
                if (Character.digit(peek(text, at), 16) < 0) {
                    throw new Broken();
                }
            }
            return from + 6;
        }
        if (kind != '"' && "n\\/bfrt".indexOf(kind) < 0) {
            throw new Broken();
        }
        return from + 2;
    }

    /** Passes a character of several bytes. It must be spelled as briefly as it can, and be neither a surrogate nor past U+10FFFF. */
    private static int sequence(byte[] text, int from) throws Broken {
        int first = peek(text, from) & 0xff;
        int second = peek(text, from + 1) & 0xff;
        if (first < 0xc2
                || first > 0xf4
                || second < (first == 0xe0 ? 0xa0 : first == 0xf0 ? 0x90 : 0x80)
                || second > (first == 0xed ? 0x9f : first == 0xf4 ? 0x8f : 0xbf)
                || first >= 0xe0 && (peek(text, from + 2) & 0xc0) != 0x80
                || first >= 0xf0 && (peek(text, from + 3) & 0xc0) != 0x80) {
            throw new Broken();
        }
        return from + (first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4);
    }

    private static int word(byte[] text, int from, String word) throws Broken {
        int at = from;
        for (int i = 0; i < word.length(); i++) {
            at = expect(text, at, word.charAt(i));
        }
        return at;
    }

    static int number(byte[] text, int from) throws Broken {
        int at = peek(text, from) == '-' ? from + 1 : from;
        at = peek(text, at) == '0' ? at + 1 : digits(text, at);
        if (peek(text, at) == '.') {
            at = digits(text, at + 1);
        }
        if (peek(text, at) == 'e' || peek(text, at) == 'E') {
            at = digits(text, peek(text, at + 1) == '+' || peek(text, at + 1) == '-' ? at + 2 : at + 1);
        }
        return at;
    }

    private static int digits(byte[] text, int from) throws Broken {
        int at = from;
        while (peek(text, at) >= '0' && peek(text, at) <= '9') {
            at++;
        }
        if (at == from) {
            throw new Broken();
        }
        return at;
    }
}
