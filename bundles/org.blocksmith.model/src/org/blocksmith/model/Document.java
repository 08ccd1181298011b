package org.blocksmith.model;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.blocksmith.model.internal.ChunkedList;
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

    private final ChunkedList<Block> blocks;
    private final @Nullable SourceText source;

    Document(ChunkedList<Block> blocks, @Nullable SourceText source) {
        this.blocks = blocks;
        this.source = source;
    }

    /** A new document. A block whose id is taken by an earlier one gets a new id. */
    public static Document of(List<Block> blocks) {
        Set<String> ids = new HashSet<>();
        return new Document(
                ChunkedList.of(blocks.stream()
                        .map(block -> ids.add(block.id()) ? block : block.copy())
                        .toList()),
                null);
    }

    /**
     * Reads Editor.js's JSON. A bare array of blocks is accepted, and null entries are passed over.
     *
     * @throws InputException with line and cause, if the text is broken or is some other JSON
     */
    public static Document fromJson(String text) throws InputException {
        SourceText source = SourceText.read(text);
        return new Document(source.blocks(), source);
    }

    /** The JSON text. What was not edited is written as it was read, and {@code time} is renewed after any edit. */
    public String toJson() {
        SourceText origin = source;
        long now = System.currentTimeMillis();
        if (origin != null) {
            return origin.write(blocks, now);
        }
        return JsonObject.EMPTY
                        .with("time", now)
                        .with("blocks", storedBlocks())
                        .with("version", FORMAT_VERSION)
                        .toPrettyJson()
                + "\n";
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
        SourceText origin = source;
        return origin == null
                ? properties.with("blocks", storedBlocks()).toPrettyJson() + "\n"
                : origin.write(blocks, properties);
    }

    private JsonArray storedBlocks() {
        return JsonArray.of(blocks.stream().map(Block::toJson).toList());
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
        for (int i = 0; i < blocks.size(); i++) {
            if (blocks.get(i).id().equals(id)) {
                return i;
            }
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
