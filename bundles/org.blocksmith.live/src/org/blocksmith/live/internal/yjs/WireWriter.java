package org.blocksmith.live.internal.yjs;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Writes what {@link WireReader} reads. */
public final class WireWriter {
    private static final Pattern LONE_SURROGATE = Pattern.compile("\\p{Cs}");

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    public WireWriter number(long number) {
        long rest = number;
        for (; rest >= 0x80; rest >>>= 7) {
            out.write((int) (rest & 0x7f) | 0x80);
        }
        out.write((int) rest);
        return this;
    }

    public WireWriter bytes(byte[] bytes) {
        number(bytes.length);
        out.writeBytes(bytes);
        return this;
    }

    /** Half a surrogate pair becomes U+FFFD, as it does in browsers. Java would write a question mark. */
    public WireWriter text(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isSurrogate(text.charAt(i))) {
                return bytes(LONE_SURROGATE.matcher(text).replaceAll("\ufffd").getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes(text.getBytes(StandardCharsets.UTF_8));
    }

    public byte[] toBytes() {
        return out.toByteArray();
    }
}
