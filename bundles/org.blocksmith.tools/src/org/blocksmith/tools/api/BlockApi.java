package org.blocksmith.tools.api;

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

    /** The editor that the block is in. */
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
