package org.blocksmith.live.internal.yjs;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;

/** Reads the numbers, strings and byte arrays of which Yjs builds its messages. No length is believed beyond the end. */
public final class WireReader {
    private static final Labels LABELS = Labels.of(WireReader.class);

    /** JavaScript's numbers have 53 bits, and each byte holds seven. */
    private static final int LONGEST_NUMBER = 8;

    private final byte[] bytes;
    private int position;

    public WireReader(byte[] bytes) {
        this.bytes = bytes;
    }

    /** The error for data that is not as Yjs writes it. The key names the reason among the labels. */
    public static InputException malformed(String reason, Object... arguments) {
        return new InputException(LABELS.get("data.malformed", LABELS.get(reason, arguments)), 0);
    }

    public boolean isAtEnd() {
        return position == bytes.length;
    }

    int octet() throws InputException {
        skip(1);
        return bytes[position - 1] & 0xff;
    }

    public long number() throws InputException {
        long number = 0;
        for (int i = 0; i < LONGEST_NUMBER; i++) {
            int octet = octet();
            number |= (long) (octet & 0x7f) << (7 * i);
            if (octet < 0x80 && number < 1L << 53) {
                return number;
            }
        }
        throw malformed("data.number");
    }

    /** A number of things that follow, each of at least one byte. */
    int count() throws InputException {
        long count = number();
        if (count > bytes.length - position) {
            throw malformed("data.cut");
        }
        return (int) count;
    }

    void skip(int length) throws InputException {
        if (length > bytes.length - position) {
            throw malformed("data.cut");
        }
        position += length;
    }

    public byte[] bytes() throws InputException {
        int length = count();
        skip(length);
        return Arrays.copyOfRange(bytes, position - length, position);
    }

    public String text() throws InputException {
        int length = count();
        skip(length);
        String text = new String(bytes, position - length, length, StandardCharsets.UTF_8);
        if (text.indexOf('\ufffd') >= 0) {
            try {
                StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, position - length, length));
            } catch (CharacterCodingException e) {
                throw malformed("data.text");
            }
        }
        return text;
    }
}
