package org.blocksmith.model.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.blocksmith.model.Block;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonObject;

/**
 * Writes JSON text that consists of ranges of an earlier text and of printed values. Ranges that follow each other reach the stream
 * in one write, straight from the array of the earlier text.
 */
public class JsonOutput {
    private final byte[] source;
    private final JsonPrinter printer;
    private final OutputStream out;
    private int pendingStart;
    private int pendingEnd;
    /** The indentation of the last line that has reached the stream. */
    private String margin = "";

    private boolean begun;

    JsonOutput(byte[] source, JsonPrinter printer, OutputStream out) {
        this.source = source;
        this.printer = printer;
        this.out = out;
    }

    /** Writes a document that has no earlier text. The blocks take the place of the value of {@code blocks} in the frame. */
    public static void printDocument(JsonObject frame, List<Block> blocks, OutputStream out) throws IOException {
        JsonOutput output = new JsonOutput(new byte[0], JsonPrinter.PRETTY, out);
        String before = "{";
        for (String key : frame.keys()) {
            output.write(before + "\n" + JsonPrinter.PRETTY.indent());
            output.printKey(key);
            if (key.equals("blocks")) {
                output.printBlocks(blocks);
            } else {
                output.print(frame.get(key));
            }
            before = ",";
        }
        output.write("\n}\n");
    }

    final void copy(int start, int end) throws IOException {
        if (start != pendingEnd) {
            finish();
            pendingStart = start;
        }
        pendingEnd = end;
    }

    final void write(String text) throws IOException {
        finish();
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        send(bytes, 0, bytes.length);
    }

    /** Writes a value that has no text yet. */
    final void print(Json value) throws IOException {
        finish();
        StringBuilder printed = new StringBuilder();
        printer.print(value, margin, printed);
        write(printed.toString());
    }

    /** Writes a key and the colon after it. */
    final void printKey(String key) throws IOException {
        StringBuilder printed = new StringBuilder();
        JsonPrinter.quote(key, printed);
        write(printed.append(printer.colon()).toString());
    }

    /** Prints an array of blocks one by one, since the text of all may be too long to hold. */
    final void printBlocks(List<Block> blocks) throws IOException {
        write("[");
        String outer = margin;
        String inner = printer.newline().isEmpty() ? "" : outer + printer.indent();
        StringBuilder printed = new StringBuilder();
        String comma = "";
        for (Block block : blocks) {
            printed.setLength(0);
            printed.append(comma).append(printer.newline()).append(inner);
            printer.print(block.forOnePass().toJson(), inner, printed);
            write(printed.toString());
            comma = ",";
        }
        write(blocks.isEmpty() ? "]" : printer.newline() + outer + "]");
    }

    /** Writes the range that is still held back. */
    final void finish() throws IOException {
        send(source, pendingStart, pendingEnd);
        pendingStart = pendingEnd;
    }

    private void send(byte[] bytes, int start, int end) throws IOException {
        if (start == end) {
            return;
        }
        out.write(bytes, start, end - start);
        if (!printer.newline().isEmpty()) {
            int lineStart = end;
            while (lineStart > start && bytes[lineStart - 1] != '\n') {
                lineStart--;
            }
            margin = lineStart > start || !begun ? indentAt(bytes, lineStart, end) : margin;
        }
        begun = true;
    }

    static String indentAt(byte[] text, int lineStart, int limit) {
        int end = lineStart;
        while (end < limit && (text[end] == ' ' || text[end] == '\t')) {
            end++;
        }
        return new String(text, lineStart, end - lineStart, StandardCharsets.ISO_8859_1);
    }
}
