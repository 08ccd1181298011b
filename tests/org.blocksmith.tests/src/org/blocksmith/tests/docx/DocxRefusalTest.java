package org.blocksmith.tests.docx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.blocksmith.tests.docx.WordFile.paragraph;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Server;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;

/** Files that cannot be read are refused with their cause, and long work can be cancelled. */
class DocxRefusalTest extends DocxCase {

    private void assertRefused(byte[] file, String cause) {
        assertThatThrownBy(() -> docx.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
        assertThat(folder).isEmptyDirectory();
    }

    private static byte[] withDocument(String xml) throws IOException {
        return new WordFile("").raw("word/document.xml", xml).bytes();
    }

    /** The file with another unpacked size in the directory entry of its last part. */
    private static byte[] claiming(byte[] file, int size) {
        int entry = new String(file, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
        return ByteBuffer.wrap(file)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(entry + 24, size)
                .array();
    }

    @Test
    void otherKindsOfFilesAreNamed() throws IOException {
        String compound = "\u00d0\u00cf\u0011\u00e0" + "\0".repeat(100_000);
        assertRefused(new byte[0], "empty");
        assertRefused("<html>".getBytes(StandardCharsets.UTF_8), "not a DOCX");
        assertRefused("{\\rtf1 a}".getBytes(StandardCharsets.UTF_8), "RTF");
        assertRefused(compound.getBytes(StandardCharsets.ISO_8859_1), "Word 97");
        assertRefused(
                (compound + "EncryptedPackage".replaceAll(".", "$0\0")).getBytes(StandardCharsets.ISO_8859_1),
                "encrypted");
        assertRefused(WordFile.zip(Map.of("content.xml", new byte[1])), "OpenDocument");
        assertRefused(withDocument("<workbook/>"), "no Word document");
    }

    @Test
    void damageIsFound() throws IOException {
        byte[] file = new WordFile(paragraph("a")).bytes();
        assertRefused(Arrays.copyOf(file, file.length / 2), "damaged or incomplete");
        assertRefused(withDocument("<document>\n<body></document>"), "word/document.xml is damaged at line 2");
        assertRefused(
                new WordFile("")
                        .raw("word/document.xml", new byte[] {'<', 'a', '>', (byte) 0xc3, '<'})
                        .bytes(),
                "word/document.xml is damaged");
    }

    @Test
    void aBombIsRefusedWhetherOrNotItStatesItsSize() throws IOException {
        assertRefused(claiming(new WordFile(paragraph("a")).bytes(), 2_000_000_000), "would unpack to more than 64 MB");
        assertRefused(claiming(new WordFile(paragraph("a".repeat(100_000))).bytes(), 1000), "damaged");
    }

    @Test
    void documentTypesAndEntitiesAreRefusedUnread() throws IOException {
        try (Server server = new Server()) {
            String address = server.on("/a.dtd", 200, "");
            assertRefused(withDocument("<!DOCTYPE document SYSTEM '" + address + "'><document/>"), "DOCTYPE");
            assertRefused(
                    withDocument("<!DOCTYPE document [<!ENTITY % a SYSTEM '" + address
                            + "'>%a;<!ENTITY b 'c'>]><document>&b;</document>"),
                    "DOCTYPE");
            assertThat(server.requests()).isEmpty();
        }
    }

    @Test
    void whatWouldFillTheStackOrTheHeapIsRefused() throws IOException {
        assertRefused(
                new WordFile("<tbl><tr><tc>".repeat(100) + "</tc></tr></tbl>".repeat(100)).bytes(),
                "nested more than 200");
        assertRefused(withDocument("<document a='" + "x".repeat(9 << 20) + "'/>"), "too long");
        assertRefused(
                withDocument(IntStream.range(0, 11_000)
                        .mapToObj(i -> "<a" + i + "/>")
                        .collect(Collectors.joining("", "<document>", "</document>"))),
                "too many kinds");
        assertRefused(
                new WordFile("<tbl><tr>" + "<tc><tcPr><gridSpan val='1000'/></tcPr></tc>".repeat(1001) + "</tr></tbl>")
                        .bytes(),
                "1000000 cells");
    }

    @Test
    void aFileWithNonsenseInItsAttributesKeepsItsText() throws IOException {
        Map<String, byte[]> parts = Docx.parts(docx.write(Fixtures.everyTool()));
        Random random = new Random(16);
        List<String> values = List.of("", "-1", "0", "99999999999", "x", "restart", "Heading1", "end");
        for (int round = 0; round < 25; round++) {
            Map<String, byte[]> changed = new HashMap<>(parts);
            changed.replaceAll((name, content) -> !name.matches("word/\\w+\\.xml")
                    ? content
                    : Pattern.compile("( w:\\w+=\")[^\"]*")
                            .matcher(new String(content, StandardCharsets.UTF_8))
                            .replaceAll(found ->
                                    random.nextInt(8) > 0 ? "$0" : "$1" + values.get(random.nextInt(values.size())))
                            .getBytes(StandardCharsets.UTF_8));
            assertThat(docx.read(WordFile.zip(changed)).toJson())
                    .contains("Welcome to Blocksmith", "Tunes set a block apart");
        }
    }

    @Test
    void bothDirectionsShowProgressAndCanBeCancelled() throws IOException {
        byte[] file = new WordFile(paragraph("word ".repeat(20)).repeat(2000)).bytes();
        Document document = docx.read(file);
        assertThat(document.size()).isEqualTo(2000);
        docx.monitor = cancellingAt(0.3);
        assertThatThrownBy(() -> docx.read(file)).isInstanceOf(OperationCanceledException.class);
        docx.monitor = cancellingAt(0.7);
        assertThatThrownBy(() -> docx.write(document)).isInstanceOf(OperationCanceledException.class);
    }

    private static NullProgressMonitor cancellingAt(double share) {
        return new NullProgressMonitor() {
            private double left;

            @Override
            public void beginTask(String name, int total) {
                left = total * share;
            }

            @Override
            public void worked(int work) {
                left -= work;
                setCanceled(left < 0);
            }
        };
    }
}
