package org.blocksmith.tools;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.tools.api.BlockApi;
import org.jsoup.nodes.Element;

/**
 * A setting that any block can have. Its value is stored in the block's {@code tunes}, under the tune's name.
 *
 * <p>{@link #menu} and its entries' actions run on the editor's thread. The other methods may be called on any.
 *
 * @since 1.0
 */
public interface Tune extends Tool {

    /**
     * The tune's entries in the block menu.
     *
     * @param value {@link JsonNull#NULL} if the block has none
     * @param set stores a value in every selected block, as one undo step; {@link JsonNull#NULL} removes it
     */
    List<MenuEntry> menu(BlockApi block, Json value, Consumer<Json> set);

    /** What a clean save writes for a block without a value, where the configuration lists this tune. */
    default Json defaultValue() {
        return JsonNull.NULL;
    }

    /** How the text of a block with this value looks. To draw around the block, declare a view. */
    default TextLook restyle(Json value, TextLook look) {
        return look;
    }

    /** Adds the value's meaning to the block's exported HTML. */
    default void export(Json value, Element block) {}

    /**
     * The tags of the elements that enclose the block in an export, outermost first. Neighbouring blocks share those that they have in
     * common, as the paragraphs of one quotation do.
     *
     * @since 1.1
     */
    default List<String> enclosingTags(Json value) {
        return List.of();
    }

    /**
     * The name that this value gives its block, or an empty string. A link to {@code #name} leads to the block, and exports give it that
     * id.
     *
     * @since 1.1
     */
    default String anchor(Json value) {
        return "";
    }

    /**
     * By how many levels this value indents its block. In an export, an indented block that follows a list goes into the list's last
     * item of that level.
     *
     * @since 1.1
     */
    default int indentation(Json value) {
        return 0;
    }

    /**
     * For a tune that indents: the value for another level, which Tab and Shift+Tab ask for. The result is empty for a level that the tune
     * does not have, and {@link JsonNull#NULL} removes the value.
     *
     * @since 1.1
     */
    default Optional<Json> withIndentation(Json value, int level) {
        return Optional.empty();
    }

    /** The value for a block that was made from this pasted element; {@link JsonNull#NULL} for none. */
    default Json onPaste(Element block) {
        return JsonNull.NULL;
    }
}
