package org.blocksmith.tests.room;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/** Writes messages and updates by hand, as a stranger might. It shares no code with the product. */
final class Wire {
    private static final int BINARY_AT_KEY = 0x23;

    private Wire() {}

    /** Numbers become Yjs's numbers of variable length, strings get their length, and arrays stay as they are. */
    static byte[] of(Object... parts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (Object part : parts) {
            if (part instanceof Number number) {
                long rest = number.longValue();
                for (; rest > 127; rest >>>= 7) {
                    out.write((int) (rest & 127) | 128);
                }
                out.write((int) rest);
            } else if (part instanceof String text) {
                out.writeBytes(counted(text.getBytes(StandardCharsets.UTF_8)));
            } else {
                out.writeBytes((byte[]) part);
            }
        }
        return out.toByteArray();
    }

    static byte[] counted(byte[] bytes) {
        return of(bytes.length, bytes);
    }

    static byte[] repeated(byte[] bytes, int times) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        IntStream.range(0, times).forEach(i -> out.writeBytes(bytes));
        return out.toByteArray();
    }

    /** The item that sets a file. */
    static byte[] fileItem(String address, byte[] content) {
        return of(BINARY_AT_KEY, 1, "files", address, counted(content));
    }

    /** An update with a client's first items, and no deletions. */
    static byte[] update(long client, byte[]... items) {
        return of(1, items.length, client, 0, of((Object[]) items), 0);
    }

    /** An update that sets one file, which holds one byte. */
    static byte[] file(long client, String address) {
        return update(client, fileItem(address, new byte[] {7}));
    }
}
