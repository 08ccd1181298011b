package org.blocksmith.model.internal;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Makes a string of the UTF-8 that is written to it. It decodes small slices, so that a long text needs no buffers of its own size. */
@NonNullByDefault({})
public final class TextCollector extends OutputStream {
    private static final int SLICE = 4096;

    private final byte[] slice = new byte[SLICE];
    private final List<String> parts = new ArrayList<>();
    private int filled;

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int start, int length) {
        for (int done = 0; done < length; ) {
            int count = Math.min(length - done, SLICE - filled);
            System.arraycopy(bytes, start + done, slice, filled, count);
            filled += count;
            done += count;
            if (filled == SLICE) {
                decode(lastCharacter());
            }
        }
    }

    /** Where the slice's last character begins, which may go on in the next slice. It has at most three further bytes. */
    private int lastCharacter() {
        int at = SLICE - 1;
        while (at > SLICE - 4 && (slice[at] & 0xc0) == 0x80) {
            at--;
        }
        return at;
    }

    private void decode(int end) {
        parts.add(Utf8Decoder.decode(slice, 0, end));
        filled -= end;
        System.arraycopy(slice, end, slice, 0, filled);
    }

    /** All that was written. */
    public String text() {
        decode(filled);
        return String.join("", parts);
    }
}
