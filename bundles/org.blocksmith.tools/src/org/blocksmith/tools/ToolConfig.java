package org.blocksmith.tools;

import java.util.stream.Stream;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;

/**
 * How one tool is set up in an editor. It wraps the JSON form, and the modifiers return a changed copy.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @since 1.0
 */
public record ToolConfig(JsonObject json) {
    public static final ToolConfig DEFAULT = new ToolConfig(JsonObject.EMPTY);

    /** Names the installed tool, where the editor uses it under another name. */
    public ToolConfig withTool(String installedName) {
        return new ToolConfig(json.with("tool", installedName));
    }

    /** Further type names whose blocks this tool opens. They keep their type. */
    public ToolConfig withAliases(String... names) {
        return new ToolConfig(json.with("aliases", EditorConfig.strings(names)));
    }

    /** What the tool's {@link Tool#prepare} receives. */
    public ToolConfig withConfig(JsonObject config) {
        return new ToolConfig(json.with("config", config));
    }

    /** Whether this tool's blocks offer the editor's inline tools, or none. */
    public ToolConfig withInlineToolbar(boolean on) {
        return new ToolConfig(json.with("inlineToolbar", on));
    }

    /** The inline tools for this tool's blocks, in this order. */
    public ToolConfig withInlineToolbar(String... names) {
        return new ToolConfig(json.with("inlineToolbar", EditorConfig.strings(names)));
    }

    /** The tunes for this tool's blocks, instead of the editor's. */
    public ToolConfig withTunes(String... names) {
        return new ToolConfig(json.with("tunes", EditorConfig.strings(names)));
    }

    /** Replaces the tool's shortcut by one such as {@code CMD+SHIFT+H}. */
    public ToolConfig withShortcut(String shortcut) {
        return new ToolConfig(json.with("shortcut", shortcut));
    }

    /** Replaces the toolbox entries; none hides the tool. An entry without an icon gets the tool's. */
    public ToolConfig withToolbox(ToolboxEntry... entries) {
        return new ToolConfig(json.with(
                "toolbox",
                JsonArray.of(Stream.of(entries)
                        .map(entry -> {
                            JsonObject stored =
                                    JsonObject.of("title", entry.title()).with("data", entry.data());
                            return entry.icon()
                                    .map(icon ->
                                            stored.with("icon", icon.location().toString()))
                                    .orElse(stored);
                        })
                        .toList())));
    }

    /** A tool that is not enabled is treated as not installed. */
    public ToolConfig withEnabled(boolean on) {
        return new ToolConfig(json.with("enabled", on));
    }
}
