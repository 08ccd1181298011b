package org.blocksmith.tools;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.blocksmith.model.InputException;
import org.blocksmith.model.TextFile;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.tools.internal.ConfigSchema;
import org.eclipse.jdt.annotation.Nullable;

/**
 * How an editor is set up. It wraps the JSON form, and the modifiers return a changed copy.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @since 1.0
 */
public final class EditorConfig {
    /** Every installed tool under its own name, with all inline tools and tunes. */
    public static final EditorConfig DEFAULT = new EditorConfig(JsonObject.EMPTY);

    private static final int MIN_HEIGHT = 300;
    private static final int AUTO_MIN_HEIGHT = 6;
    private static final int MAX_HEIGHT = 2000;
    private static final int LEAST_MAX_HEIGHT = 40;
    /** Windows and GTK cannot show a control that is much higher. */
    private static final int GREATEST_MAX_HEIGHT = 30_000;

    private final JsonObject json;

    private EditorConfig(JsonObject json) {
        this.json = json;
    }

    /**
     * Reads the JSON form of a configuration.
     *
     * @throws InputException if the JSON is broken, or has a key or value that a configuration cannot have
     */
    public static EditorConfig fromJson(String text) throws InputException {
        return new EditorConfig(ConfigSchema.check(Json.parse(text)));
    }

    /** Reads a configuration file, as {@link #fromJson} reads its text. */
    public static EditorConfig read(Path file) throws IOException {
        return fromJson(TextFile.read(file).text());
    }

    static JsonArray strings(String... values) {
        return JsonArray.of(Stream.of(values).map(JsonString::new).toList());
    }

    public JsonObject json() {
        return json;
    }

    /** The type of the blocks that Enter makes. Without it, the tool that declares itself the default is used. */
    public EditorConfig withDefaultBlock(String type) {
        return new EditorConfig(json.with("defaultBlock", type));
    }

    /** The hint in an empty document. */
    public EditorConfig withPlaceholder(String text) {
        return new EditorConfig(json.with("placeholder", text));
    }

    /** Whether an embedded editor takes the keyboard when it is created. */
    public EditorConfig withAutofocus(boolean on) {
        return new EditorConfig(json.with("autofocus", on));
    }

    public EditorConfig withReadOnly(boolean on) {
        return new EditorConfig(json.with("readOnly", on));
    }

    /** Mirrors the page. Each paragraph still takes the direction of its own letters. */
    public EditorConfig withRightToLeft(boolean on) {
        return new EditorConfig(json.with("direction", on ? "rtl" : "ltr"));
    }

    /** The clickable space under the last block, in pixels. */
    public EditorConfig withMinHeight(int pixels) {
        return new EditorConfig(json.with("minHeight", pixels));
    }

    /**
     * Whether an embedded editor asks its parent's layout for the height of its content, up to {@link #maxHeight()}.
     *
     * @since 1.1
     */
    public EditorConfig withAutoHeight(boolean on) {
        return new EditorConfig(json.with("autoHeight", on));
    }

    /**
     * The height in pixels at which an editor with {@link #autoHeight()} stops growing and scrolls instead.
     *
     * @since 1.1
     */
    public EditorConfig withMaxHeight(int pixels) {
        return new EditorConfig(json.with("maxHeight", pixels));
    }

    /**
     * The name under which comments are written.
     *
     * @since 1.1
     */
    public EditorConfig withAuthor(String name) {
        return new EditorConfig(json.with("author", name));
    }

    /**
     * Whether the user can write and change comments. Those that a document has are shown and kept either way.
     *
     * @since 1.1
     */
    public EditorConfig withCommenting(boolean on) {
        return new EditorConfig(json.with("commenting", on));
    }

    /** The inline tools of every block whose tool has no list of its own, in this order. */
    public EditorConfig withInlineToolbar(String... names) {
        return new EditorConfig(json.with("inlineToolbar", strings(names)));
    }

    /** The tunes of every block whose tool has no list of its own. */
    public EditorConfig withTunes(String... names) {
        return new EditorConfig(json.with("tunes", strings(names)));
    }

    /** Sets a tool up under a name, which for a block tool is the type of its blocks. */
    public EditorConfig withTool(String name, ToolConfig tool) {
        return new EditorConfig(json.with("tools", json.object("tools").with(name, tool.json())));
    }

    /** The hint in an empty document. An absent value means the built-in hint, and an empty text means none. */
    public Optional<String> placeholder() {
        return json.has("placeholder")
                ? Optional.of(json.get("placeholder") instanceof JsonString text ? text.value() : "")
                : Optional.empty();
    }

    public boolean autofocus() {
        return json.flag("autofocus");
    }

    public boolean readOnly() {
        return json.flag("readOnly");
    }

    /**
     * The name under which comments are written. By default it is the user's name on the system.
     *
     * @since 1.1
     */
    public String author() {
        return json.text("author").isBlank()
                ? System.getProperty("user.name", "")
                : json.text("author").strip();
    }

    /**
     * Whether the user can write and change comments, as is the default.
     *
     * @since 1.1
     */
    public boolean commenting() {
        return !json.has("commenting") || json.flag("commenting");
    }

    public boolean rightToLeft() {
        return json.text("direction").equals("rtl");
    }

    public int minHeight() {
        return (int) Math.max(
                0, Math.min(Short.MAX_VALUE, json.number("minHeight", autoHeight() ? AUTO_MIN_HEIGHT : MIN_HEIGHT)));
    }

    /**
     * Whether an embedded editor asks for the height of its content. By default it does not.
     *
     * @since 1.1
     */
    public boolean autoHeight() {
        return json.flag("autoHeight");
    }

    /**
     * The greatest height that content gives an editor with {@link #autoHeight()}. It is 2,000 pixels by default, and is
     * kept between 40 and 30,000.
     *
     * @since 1.1
     */
    public int maxHeight() {
        return (int) Math.max(LEAST_MAX_HEIGHT, Math.min(GREATEST_MAX_HEIGHT, json.number("maxHeight", MAX_HEIGHT)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof EditorConfig config && json.equals(config.json);
    }

    @Override
    public int hashCode() {
        return json.hashCode();
    }
}
