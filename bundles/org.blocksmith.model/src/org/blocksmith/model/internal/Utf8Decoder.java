package org.blocksmith.model.internal;

import java.nio.charset.StandardCharsets;

/** Decodes UTF-8 as the constructor of {@link String} does. In Java 17 that is three times slower once a text has a letter outside ASCII. */
public final class Utf8Decoder {
    private Utf8Decoder() {}

    public static String decode(byte[] bytes, int start, int end) {
        char[] letters = new char[end - start];
        int count = 0;
        int at = start;
        while (at < end) {
            int ascii = copyAscii(bytes, at, end, letters, count);
            at += ascii;
            count += ascii;
            while (at < end && bytes[at] < 0) {
                int letter = letterAt(bytes, at, end);
                if (letter < 0) {
                    return new String(bytes, start, end - start, StandardCharsets.UTF_8);
                }
                letters[count++] = (char) letter;
                at += letter < 0x800 ? 2 : 3;
            }
        }
        return new String(letters, 0, count);
    }

    private static int copyAscii(byte[] bytes, int start, int end, char[] letters, int count) {
        int at = start;
        for (int to = count; at < end && bytes[at] >= 0; at++, to++) {
            letters[to] = (char) bytes[at];
        }
        return at - start;
    }

    /** The letter of two or three bytes that begins here. For a longer one and for broken bytes, it is -1. */
    private static int letterAt(byte[] bytes, int at, int end) {
        int first = bytes[at] & 0xff;
        if (first < 0xc2 || first > 0xef || !continues(bytes, at + 1, end)) {
            return -1;
        }
        if (first < 0xe0) {
            return (first & 0x1f) << 6 | bytes[at + 1] & 0x3f;
        }
        int letter = continues(bytes, at + 2, end)
                ? (first & 0x0f) << 12 | (bytes[at + 1] & 0x3f) << 6 | bytes[at + 2] & 0x3f
                : -1;
        return letter < 0x800 || Character.isSurrogate((char) letter) ? -1 : letter;
    }

    private static boolean continues(byte[] bytes, int at, int end) {
        return at < end && (bytes[at] & 0xc0) == 0x80;
    }
}
