package org.blocksmith.tune.anchor;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Selection;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Icon;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.Tune;
import org.blocksmith.tools.api.BlockApi;
import org.blocksmith.tools.api.EditorApi;

/** Names a block, so that a link to {@code #name} leads to it. Its value is {@code {anchor}}. */
public final class AnchorTune implements Tune {
    static final Icon ICON = Icon.of(AnchorTune.class, "icons/anchor.svg");
    private static final Labels LABELS = Labels.of(AnchorTune.class);
    private static final String KEY = "anchor";
    private static final int LONGEST_SUGGESTION = 40;

    static String name(Json value) {
        return (value instanceof JsonObject object ? object.text(KEY) : value.asText()).strip();
    }

    @Override
    public String anchor(Json value) {
        return name(value);
    }

    @Override
    public List<MenuEntry> menu(BlockApi block, Json value, Consumer<Json> set) {
        Selection selection = block.editor().selection().get();
        if (selection.firstBlock() != selection.lastBlock() && block.slots().isEmpty()) {
            return List.of();
        }
        String name = name(value);
        MenuEntry ask = MenuEntry.of(LABELS.get(name.isEmpty() ? "add" : "change"), () -> ask(block, value, set))
                .icon(ICON);
        return List.of(
                name.isEmpty()
                        ? ask
                        : MenuEntry.submenu(
                                        "#" + name,
                                        List.of(
                                                ask,
                                                MenuEntry.of(LABELS.get("remove"), () -> set.accept(JsonNull.NULL))
                                                        .icon(ICON)))
                                .icon(ICON));
    }

    private static void ask(BlockApi block, Json value, Consumer<Json> set) {
        EditorApi editor = block.editor();
        editor.notifier()
                .prompt(LABELS.get("question"), name(value).isEmpty() ? suggestion(block) : name(value), answer -> {
                    String name = spelled(answer);
                    if (answer.isBlank()) {
                        set.accept(JsonNull.NULL);
                    } else if (name.isEmpty()) {
                        editor.notifier().error(LABELS.get("invalid"));
                    } else if (!name.equals(name(value)) && isTaken(name, block)) {
                        editor.notifier().error(LABELS.get("taken", name));
                    } else {
                        set.accept(value.asObject().with(KEY, name));
                    }
                });
    }

    private static boolean isTaken(String name, BlockApi block) {
        return block.container()
                .map(container -> isTaken(name, container))
                .orElseGet(() ->
                        block.editor().document().blocks().stream().anyMatch(other -> holds(other.toJson(), name)));
    }

    /** Whether a block, or any within it, has the anchor. */
    private static boolean holds(Json value, String name) {
        return value.asObject().object("tunes").values().stream()
                        .anyMatch(tune -> tune.asObject().text(KEY).equals(name))
                || Stream.concat(value.asObject().values().stream(), value.asArray().items().stream())
                        .anyMatch(inner -> holds(inner, name));
    }

    private static String suggestion(BlockApi block) {
        String text = block.tool().stream()
                .flatMap(tool -> tool.fields(block.data()).stream())
                .findFirst()
                .map(field -> spelled(field.read(block.data()).text().toLowerCase(Locale.ROOT)))
                .orElse("");
        return text.length() <= LONGEST_SUGGESTION
                ? text
                : text.substring(0, LONGEST_SUGGESTION).replaceFirst("-[^-]*$", "");
    }

    /** The community's tune removes any other character at its next edit, so a name has only these. */
    private static String spelled(String text) {
        return Normalizer.normalize(text.replace("\u00df", "ss"), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9_]+", "-")
                .replaceAll("^-|-$", "");
    }
}
