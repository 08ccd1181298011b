package org.blocksmith.tools;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.blocksmith.model.TextSelection;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonPath;
import org.blocksmith.tools.api.BlockApi;
import org.jsoup.nodes.Element;

/**
 * The data half of a kind of block. Every method takes data as it was stored, which may be of an older shape or lack
 * keys, and returns new data. Keep the keys that you do not know. A method that throws turns its block into a stub.
 *
 * <p>A tool that declares {@code children} in its {@code plugin.xml} is a container. The editor looks after the blocks in it, so these
 * methods get the data with empty slots, and {@link #fields} lists only the container's own text, which is read before its blocks.
 *
 * <p>Unless a method says otherwise, it may be called on any thread, also on several at once.
 *
 * @since 1.0
 */
public interface BlockTool extends Tool {

    /**
     * The block's text fields in reading order. They give the tool typing, selection, formatting, undo, find and
     * counting. The list must not depend on the text in the fields: typing into a field, or emptying it, leaves the
     * list as it is.
     */
    default List<Field> fields(JsonObject data) {
        return List.of();
    }

    /**
     * Whether the tool can show this data at all. If not, the block is a stub and is saved as it is. By default, the
     * data is accepted unless a field holds an object or an array.
     */
    default boolean accepts(JsonObject data) {
        return Field.areText(fields(data), data);
    }

    /**
     * Whether the data is plainly of this tool's kind. It is asked when a block's type is not the tool's name, but that name in another
     * letter case or one of the tool's {@code aliases}. If the answer is no, the block is a stub. By default, the data must be empty, or
     * have a value for one of the fields, or, if there are no fields, have a key that a new block has.
     *
     * @since 1.1
     */
    default boolean recognizes(JsonObject data) {
        List<Field> fields = fields(data);
        return data.isEmpty()
                || (fields.isEmpty()
                        ? create(JsonObject.EMPTY).keys().stream().anyMatch(data::has)
                        : fields.stream().anyMatch(field -> field.path().get(data) != JsonNull.NULL));
    }

    /** The data in its current shape, with defaults filled in. Applied to what enters and in clean saves. */
    default JsonObject normalize(JsonObject data) {
        return Field.fill(fields(data), data);
    }

    /** The data of a new block, from the preset of a toolbox entry or from nothing. */
    default JsonObject create(JsonObject preset) {
        return normalize(preset);
    }

    /** Whether normalized data is worth saving. A clean save leaves invalid blocks out. */
    default boolean validate(JsonObject data) {
        return true;
    }

    /** Whether nothing is lost by removing the block. By default that is so if it has text fields and all are empty. */
    default boolean isEmpty(JsonObject data) {
        List<Field> fields = fields(data);
        return !fields.isEmpty()
                && fields.stream().allMatch(field -> field.read(data).isEmpty());
    }

    /**
     * Whether this kind of block never has content, as a rule has none. Backspace next to such a block removes it at
     * once, and a clean save need not keep its data.
     */
    default boolean isContentless() {
        return false;
    }

    /** Whether a choice from the toolbox replaces an empty block of this kind, instead of going below it. */
    default boolean isReplaceable() {
        return true;
    }

    /** Whether the block takes the page's width instead of the column's. */
    default boolean isStretched(JsonObject data) {
        return data.flag("stretched");
    }

    /** Whether Enter makes a line break instead of a new block. */
    default boolean enableLineBreaks() {
        return false;
    }

    /** Takes in the following block, whose data is already of this tool's kind. Empty if the tool does not merge. */
    default Optional<JsonObject> merge(JsonObject data, JsonObject following) {
        return Optional.empty();
    }

    /** How a block of this tool becomes one of another type, and the other way round. By default it does not. */
    default Conversion conversion() {
        return Conversion.NONE;
    }

    /** For a tool whose fields are a run of items: gives it the keys, merging, paste and conversion of a list. */
    default Optional<ItemList> items() {
        return Optional.empty();
    }

    /**
     * For a tool whose fields are rows of cells: gives it the keys, selection, paste and commands of a table.
     *
     * @since 1.1
     */
    default Optional<CellGrid> grid() {
        return Optional.empty();
    }

    /**
     * For a container that can be closed: whether it is stored as open. The editor opens a closed one on the screen, without changing
     * the data, when the caret has to go in.
     *
     * @since 1.1
     */
    default boolean isOpen(JsonObject data) {
        return true;
    }

    /**
     * For a container that can be closed: the data for which {@link #isOpen} gives this answer.
     *
     * @since 1.1
     */
    default JsonObject withOpen(JsonObject data, boolean open) {
        return data;
    }

    /**
     * The data for a pasted or duplicated copy of a container, if it has something that must be unique in a document. A key
     * that gets another value at each call counts as an id: a comparison ignores it, and it never causes a merge conflict.
     *
     * @since 1.1
     */
    default JsonObject forCopy(JsonObject data) {
        return data;
    }

    /**
     * Handles a key before the editor does. The selection lies in one field, and calls the block 0, wherever it stands.
     * An empty result leaves the key to the editor. Called on the editor's thread.
     */
    default Optional<Edit> onKey(Key key, JsonObject data, TextSelection selection) {
        return Optional.empty();
    }

    /**
     * The tool's own entries at the top of the block menu. They are asked for again after each entry that keeps the
     * menu open. This method and the entries' actions run on the editor's thread.
     */
    default List<MenuEntry> settings(BlockApi block) {
        return List.of();
    }

    /**
     * The programming language in which the block's text is written, in lower case as after a Markdown fence, or an empty string. Text with
     * a language is coloured, and its spelling is not checked.
     *
     * @since 1.1
     */
    default String sourceLanguage(JsonObject data) {
        return "";
    }

    /**
     * Is asked when Enter follows a single word in a block that one of the tool's {@code typing} rules has just begun, as with a language
     * after three backticks. The data no longer has the word. If the result is empty, the word stays text.
     *
     * @since 1.1
     */
    default Optional<JsonObject> withTypedOption(JsonObject data, String word) {
        return Optional.empty();
    }

    /** The block's level in the outline, from 1; 0 if it is no heading. Its first field is the title. */
    default int headingLevel(JsonObject data) {
        return 0;
    }

    /** Where the data holds addresses of files. Save As and exports take the relative ones along. */
    default List<JsonPath> assets(JsonObject data) {
        return List.of();
    }

    /** The pasted tags, patterns and files that the tool wants to be offered in {@link #onPaste}. */
    default PasteConfig pasteConfig() {
        return PasteConfig.NONE;
    }

    /**
     * The data of a block for content that {@link #pasteConfig()} claimed. Empty declines it, and its text is pasted
     * instead. Runs off the UI thread for files and large pastes.
     */
    default Optional<JsonObject> onPaste(PasteEvent event) throws IOException {
        return Optional.empty();
    }

    /**
     * Is told of a block with {@link #assets} that the user has just pasted from another program. This is the place to send
     * its addresses to a server, in the background. Called on the editor's thread.
     *
     * @since 1.1
     */
    default void adoptAssets(BlockApi block) {}

    /**
     * The block as semantic HTML, from which Markdown and text are derived. It may have ids, data attributes, styles, MathML and SVG. What
     * could run script or make a request is taken out and reported to the user, as is a block without an export.
     */
    default Optional<Element> toHtml(JsonObject data) {
        return Optional.empty();
    }

    /**
     * The same, for a tool that keeps a setting of its own among the block's tunes, where Editor.js does not drop it.
     *
     * @since 1.1
     */
    default Optional<Element> toHtml(JsonObject data, JsonObject tunes) {
        return toHtml(data);
    }

    /**
     * The same, for a container and for a block that shows something about the whole document. Exports call this method.
     *
     * @since 1.1
     */
    default Optional<Element> toHtml(JsonObject data, JsonObject tunes, ExportContext context) {
        return toHtml(data, tunes);
    }

    /** The block as plain text, where the text of its HTML would not do. */
    default Optional<String> toText(JsonObject data) {
        return Optional.empty();
    }
}
