package org.blocksmith.tools.api;

import java.util.List;
import java.util.Optional;
import org.blocksmith.model.Block;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.ToolboxEntry;

/**
 * A handle on one block, which follows it through edits and moves. Once the block is removed, the handle reads its last
 * known state and changes through it do nothing.
 *
 * <p>Use it on the editor's thread.
 *
 * @noimplement Only Blocksmith implements this interface.
 * @since 1.0
 */
public interface BlockApi {

    /**
     * The editor that the block is in. For a block in a container's data, it is the {@linkplain #slots editor of its slot}, so that
     * {@link #index()} always names the block in this editor's blocks, positions and document.
     */
    EditorApi editor();

    /** The block's id, type, data and tunes as they are now. */
    Block block();

    default JsonObject data() {
        return block().data();
    }

    /** The index, or -1 once the block is removed. */
    int index();

    /** The {@code config} of the block's tool. */
    JsonObject config();

    /** The block's tool; empty for a stub. */
    Optional<BlockTool> tool();

    /** Whether nothing would be lost by removing the block, as its tool judges. A stub is never empty. */
    boolean isEmpty();

    /** Whether the block is selected as a whole. A caret or selected text in it does not count. */
    boolean isSelected();

    /** Whether the block has text fields. */
    boolean isFocusable();

    /** Whether a clean save would keep the block. A stub is valid. */
    boolean isValid();

    /** The block as a clean save writes it; empty if it is invalid. */
    Optional<Block> save();

    /** The toolbox entry whose preset data the block has. */
    Optional<ToolboxEntry> toolboxEntry();

    /**
     * The container that holds the block, if it is in one.
     *
     * @since 1.1
     */
    default Optional<BlockApi> container() {
        return Optional.empty();
    }

    /**
     * An editor for each slot of a container, and none for any other block. Its document, blocks, caret, selection and anchors are those
     * of the slot's list of blocks. All else, with the events and the history, is shared with the whole editor.
     *
     * @since 1.1
     */
    default List<EditorApi> slots() {
        return List.of();
    }

    /**
     * Whether a container shows its blocks. This can differ from {@link BlockTool#isOpen}, since a find or a reader opens it only on the
     * screen.
     *
     * @since 1.1
     */
    default boolean isOpen() {
        return true;
    }

    /**
     * Opens or closes a container. That is stored through {@link BlockTool#withOpen}; in read-only mode, it changes only the screen.
     *
     * @since 1.1
     */
    default void setOpen(boolean open) {
        throw new UnsupportedOperationException("This is not a block of a Blocksmith editor");
    }

    /**
     * Removes a container with its own text, and leaves the blocks that it held in its place. For any other block, it does nothing.
     *
     * @since 1.1
     */
    default void dissolve() {
        throw new UnsupportedOperationException("This is not a block of a Blocksmith editor");
    }

    /** Merges the keys into the data. */
    default void update(JsonObject changes) {
        setData(data().withAll(changes));
    }

    /**
     * Replaces the data. Text that the block did not have before is sanitized. The selection and anchors stay on the
     * text that is still there.
     */
    void setData(JsonObject data);

    /** Stores the value of a tune in the block. {@link JsonNull#NULL} removes it. */
    void setTune(String name, Json value);

    /** Turns the block into another type, keeping its id and tunes. False if either tool does not convert. */
    boolean convert(String type, JsonObject overrides);

    /** Reports that the view's own controls changed: the editor asks the view to save, and records the step. */
    void dispatchChange();

    /** Shows a short text at the block, until the next key or click. An empty text hides it. */
    void showTooltip(String text);
}
