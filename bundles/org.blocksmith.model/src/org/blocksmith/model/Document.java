package org.blocksmith.model;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.blocksmith.model.internal.BlockList;
import org.blocksmith.model.internal.JsonOutput;
import org.blocksmith.model.internal.JsonParser;
import org.blocksmith.model.internal.SourceText;
import org.blocksmith.model.internal.TextCollector;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A list of blocks with distinct ids. A document that was read remembers its text, and {@link #toJson()} changes only
 * the parts of it that were edited.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @since 1.0
 */
public final class Document {
    /** The Editor.js release whose format new documents have. */
    public static final String FORMAT_VERSION = "2.31.7";

    private final BlockList blocks;
    private final @Nullable SourceText source;

    Document(BlockList blocks, @Nullable SourceText source) {
        this.blocks = blocks;
        this.source = source;
    }

    /** A new document. A block whose id is taken by an earlier one gets a new id. */
    public static Document of(List<Block> blocks) {
        Set<String> ids = new HashSet<>(blocks.size() * 2);
        List<Block> distinct = new ArrayList<>(blocks.size());
        for (Block block : blocks) {
            distinct.add(ids.add(block.id()) ? block : block.copy());
        }
        return new Document(BlockList.of(distinct), null);
    }

    /**
     * Reads Editor.js's JSON. A bare array of blocks is accepted, and null entries are passed over.
     *
     * @throws InputException with line and cause, if the text is broken or is some other JSON
     */
    public static Document fromJson(String text) throws InputException {
        return fromUtf8(JsonParser.toUtf8(text.startsWith("\ufeff") ? text.substring(1) : text));
    }

    /**
     * Like {@link #fromJson}. The document keeps the array, so the caller must not change it.
     *
     * @noreference This method is not API, and may change in any release.
     * @since 1.1
     */
    public static Document fromUtf8(byte[] text) throws InputException {
        SourceText source = SourceText.read(text);
        return new Document(source.blocks(), source);
    }

    /** The JSON text. What was not edited is written as it was read, and {@code time} is renewed after any edit. */
    public String toJson() {
        return text(Optional.empty());
    }

    /**
     * Writes what {@link #toJson()} gives, in UTF-8. The stream gets long unchanged ranges of {@link #sourceBytes()}, and many short
     * pieces between them.
     *
     * @noreference This method is not API, and may change in any release.
     * @since 1.1
     */
    public void writeJson(OutputStream out) throws IOException {
        SourceText origin = source;
        long now = System.currentTimeMillis();
        if (origin != null) {
            origin.write(blocks, now, out);
        } else {
            JsonObject frame = JsonObject.EMPTY.with("time", now).with("blocks", JsonArray.EMPTY);
            JsonOutput.printDocument(frame.with("version", FORMAT_VERSION), blocks, out);
        }
    }

    /**
     * The text that the document was read from, in UTF-8, which must not be changed. It is empty for a new document.
     *
     * @noreference This method is not API, and may change in any release.
     * @since 1.1
     */
    public byte[] sourceBytes() {
        SourceText origin = source;
        return origin == null ? new byte[0] : origin.bytes();
    }

    /**
     * The keys that stood beside {@code blocks} in the text that was read, such as {@code time} and {@code version}.
     *
     * @noreference This method is not API, and may change in any release.
     * @since 1.1
     */
    public JsonObject properties() {
        SourceText origin = source;
        return origin == null ? JsonObject.EMPTY : origin.properties();
    }

    /**
     * Like {@link #toJson()}, with exactly these keys beside {@code blocks}.
     *
     * @noreference This method is not API, and may change in any release.
     * @since 1.1
     */
    public String toJson(JsonObject properties) {
        return text(Optional.of(properties));
    }

    private String text(Optional<JsonObject> properties) {
        SourceText origin = source;
        TextCollector out = new TextCollector();
        try {
            if (properties.isEmpty()) {
                writeJson(out);
            } else if (origin != null) {
                origin.write(blocks, properties.get(), out);
            } else {
                JsonOutput.printDocument(properties.get().with("blocks", JsonArray.EMPTY), blocks, out);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.text();
    }

    /** The blocks in reading order. The list cannot be changed. */
    public List<Block> blocks() {
        return blocks;
    }

    public int size() {
        return blocks.size();
    }

    /**
     * The block at an index, counted from 0.
     *
     * @throws IndexOutOfBoundsException if there is no such block
     */
    public Block block(int index) {
        return blocks.get(index);
    }

    /** The index of the block with the id, or -1. */
    public int indexOf(String id) {
        int index = 0;
        for (Block block : blocks) {
            if (block.id().equals(id)) {
                return index;
            }
            index++;
        }
        return -1;
    }

    /** A copy with the blocks from {@code from} up to {@code to} replaced. The caller keeps the ids distinct. */
    public Document replace(int from, int to, List<Block> inserted) {
        return new Document(blocks.splice(from, to, inserted), source);
    }

    /** For each block, the line on which it began in the text that was read; 0 for a block that was not read. */
    public int[] lines() {
        SourceText origin = source;
        return origin == null ? new int[size()] : origin.lines(blocks);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || other instanceof Document document && blocks.equals(document.blocks);
    }

    @Override
    public int hashCode() {
        return blocks.hashCode();
    }

    @Override
    public String toString() {
        return blocks.toString();
    }
}
