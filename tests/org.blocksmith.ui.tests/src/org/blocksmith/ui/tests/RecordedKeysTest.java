package org.blocksmith.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blocksmith.fixtures.Cases;
import org.blocksmith.fixtures.Driver;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Block;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Selection;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The recorded key cases, with real keys. */
class RecordedKeysTest extends UiTest {
    private static final Map<String, String> NAMES =
            Map.of("Enter", "Return", "Backspace", "BackSpace", "Control", "ctrl", "Shift", "shift", "/", "slash");

    private record Result(List<Block> saved, List<String> screen, Selection selection, boolean menu, String sketch) {}

    private Result run(JsonObject input) {
        closeAll();
        open(Fixtures.documentOf(input.get("blocks")));
        Driver.run(() -> editor.engine().select(Cases.selection(input.object("caret"))));
        for (Json key : input.array("keys")) {
            if (key instanceof JsonObject typed) {
                Driver.type(typed.text("type"));
            } else {
                Driver.press(Stream.of(key.asText().split("\\+"))
                        .map(name -> NAMES.getOrDefault(name, name.replace("Arrow", "")))
                        .collect(Collectors.joining("+")));
            }
        }
        return Driver.get(() -> new Result(
                editor.save().document().blocks(),
                page.viewport().shown().stream()
                        .map(frame -> frame.content().block().type()
                                + frame.scene().layouts().values().stream()
                                        .map(layout -> layout.text().text())
                                        .toList())
                        .toList(),
                editor.engine().state().selection(),
                !Driver.named("menu").isEmpty(),
                Sketch.of(editor)));
    }

    private static Consumer<Result> gives(String sketch) {
        return result -> assertThat(result.sketch()).isEqualTo(sketch);
    }

    @TestFactory
    Stream<DynamicTest> recorded() throws IOException {
        Map<String, Consumer<Result>> own = Map.of(
                "Backspace merges a paragraph into a header", gives("h2:Title|<i>text</i>"),
                "Delete at the end before a list", gives("one|a / ul:b"),
                "Enter in a quote",
                        result -> assertThat(result.saved().get(0).data().text("text"))
                                .isEqualTo("one<br>two"),
                "Shift+ArrowDown selects blocks and Backspace removes them", gives("|three"),
                "Ctrl+Z after a split", gives("one|two"),
                // The recorded caret is at the start of the next field. Ours keeps its column.
                "ArrowDown at the end moves to the next input", gives("quote:text;who|"));
        return Cases.of("keys", this::run, own, (result, expected) -> {
            Cases.assertSame(result.saved(), expected.array("blocks"), true);
            assertThat(result.screen())
                    .isEqualTo(expected.array("screen").items().stream()
                            .map(Json::asObject)
                            .map(block -> block.text("type")
                                    + block.array("inputs").items().stream()
                                            .map(Json::asText)
                                            .toList())
                            .toList());
            assertThat(result.menu()).isEqualTo(expected.has("open"));
            JsonArray blocks = expected.array("selectedBlocks");
            if (!blocks.isEmpty()) {
                assertThat(result.selection())
                        .isEqualTo(new BlockSelection(
                                Integer.parseInt(blocks.get(0).asText()),
                                Integer.parseInt(blocks.get(blocks.size() - 1).asText())));
            } else if (!result.menu()) {
                assertThat(result.selection()).isEqualTo(Cases.selection(expected.object("caret")));
            }
        });
    }
}
