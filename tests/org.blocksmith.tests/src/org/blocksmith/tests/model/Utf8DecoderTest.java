package org.blocksmith.tests.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.blocksmith.model.internal.TextCollector;
import org.blocksmith.model.internal.Utf8Decoder;
import org.junit.jupiter.api.Test;

class Utf8DecoderTest {
    private final Random random = new Random(1);

    @Test
    void anyBytesAreDecodedAsJavaDecodesThem() {
        int[] edges = {0, 0x41, 0x7f, 0x80, 0x9f, 0xa0, 0xbf, 0xc1, 0xc2, 0xdf, 0xe0, 0xe1, 0xed, 0xef, 0xf0, 0xf4};
        for (int round = 0; round < 100_000; round++) {
            byte[] bytes = new byte[2 + random.nextInt(7)];
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = (byte) edges[random.nextInt(edges.length)];
            }
            assertThat(Utf8Decoder.decode(bytes, 1, bytes.length - 1))
                    .isEqualTo(new String(bytes, 1, bytes.length - 2, StandardCharsets.UTF_8));
        }
    }

    @Test
    void aLetterStaysWholeWhereverTheWritesAndTheSlicesEnd() {
        for (int shift = 0; shift < 10; shift++) {
            String text = "x".repeat(shift) + "aß語😀".repeat(2000) + "é語".repeat(3000);
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            TextCollector collector = new TextCollector();
            collector.write(bytes[0]);
            for (int at = 1; at < bytes.length; ) {
                int length = Math.min(bytes.length - at, random.nextInt(9000));
                collector.write(bytes, at, length);
                at += length;
            }
            assertThat(collector.text()).isEqualTo(text);
        }
    }
}
