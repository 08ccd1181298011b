package org.blocksmith.model.internal;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;

/** Reads the bytes that a {@code data:} address holds. */
public final class DataAddress {
    private DataAddress() {}

    /** @throws IllegalArgumentException if the address says that it is in Base64, and is not */
    public static byte[] decode(String address) {
        int comma = address.indexOf(',');
        byte[] escaped = address.substring(comma + 1).getBytes(StandardCharsets.UTF_8);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(escaped.length);
        for (int i = 0; i < escaped.length; i++) {
            boolean isEscape = escaped[i] == '%'
                    && i + 2 < escaped.length
                    && digit(escaped[i + 1]) >= 0
                    && digit(escaped[i + 2]) >= 0;
            bytes.write(isEscape ? digit(escaped[++i]) * 16 + digit(escaped[++i]) : escaped[i]);
        }
        return address.regionMatches(true, comma - ";base64".length(), ";base64", 0, ";base64".length())
                ? Base64.getMimeDecoder().decode(bytes.toByteArray())
                : bytes.toByteArray();
    }

    private static int digit(byte character) {
        return Character.digit(character, 16);
    }
}
