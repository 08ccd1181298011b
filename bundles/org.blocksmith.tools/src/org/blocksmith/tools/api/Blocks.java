package org.blocksmith.tools.api;

import java.util.List;
import java.util.Optional;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.json.JsonObject;

/**
 * The blocks of an editor. An index outside the document throws {@link IndexOutOfBoundsException}, and a change in
 * read-only mode {@link IllegalStateException}. A document always has at least one block.
 *
 * <p>Use it on the editor's thread.
 *
 * @noimplement Only Blocksmith implements this interface.
 * @since 1.0
 */
public interface Blocks {

    int count();

    /** A handle on the block at the index, counted from 0. */
    BlockApi at(int index);

    /** A handle on the block with the id, if the document has one. It may lie within a container. */
    Optional<BlockApi> byId(String id);

    /** The block with the caret, or with the head of the selection. If that lies in the data of a container, it is the container. */
    BlockApi current();

    /** The data that a new block of the type starts with. Empty data if the tool is missing. */
    JsonObject defaults(String type);

    /** Inserts a block below the current one, and puts the caret into it. */
    BlockApi insert(String type, JsonObject data);

    /** Inserts blocks with their tunes, so that the first has the index. An id that is taken is replaced. */
    void insert(int index, List<Block> blocks);

    /** Moves a block so that it has the index {@code to}. */
    void move(int from, int to);

    /** Removes a block. If it was the only one, an empty default block takes its place. */
    void delete(int index);

    /** Leaves one empty default block. */
    void clear();

    /**
     * Shows another document, as if it had been opened: it is not sanitized, not dirty, and has no history. It causes
     * no block events, but {@link Events#onDocumentChange} announces it, and anchors find their text in it if it is
     * another version of the same document.
     */
    void render(Document document);

    /** Replaces all blocks by those that the paste service makes of the HTML. */
    void renderHtml(String html);
}
