package org.blocksmith.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blocksmith.fixtures.Driver;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonObject;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The cases of {@code faults/editing.json}, with real keys and the real clipboard. */
class EditingFaultsTest extends UiTest {
    /** The right result of each case. One without a caret leaves open where that is. */
    private static final String RESULTS = """
            Deleting a ticked item ticks the next one => todo:a;c
            Deleting an unticked item unticks the next one => todo:a;[x]c
            Moving a ticked item by cut and paste leaves its tick on another item => todo:[x]b;a;c
            Enter then Backspace before a ticked item unticks it => todo:a;[x]b
            Deleting a nested line pulls the next item down a level => ul:a;c;-d
            Deleting the last list line turns the next heading into an item => ul:a / h2:c
            Clearing a column also clears other columns => table:,b;,d
            Spreadsheet range pasted into a cell makes a second table => table:a,b,c;d,1,2;g,3,4
            Tab-separated range lands in one cell => table:1,2;3,4
            Range pasted over selected cells empties them and makes a second table => table:1,2;3,4
            One spreadsheet cell pasted into a cell makes a second table => table:a1,b;c,d
            Cells copied within a table make a second table => table:a,b;a,b
            Copied cells keep the whole empty grid => table:a,b,c;d,e,f;g,h,i / table:e,f
            Heading text pasted into a cell lands below the table => table:ax,b;c,d
            Delete row ignores all but one selected row => table:c
            Backspace runs into the previous cell => table:ab,|cd
            Backspace skips an image and deletes the text above => ab
            Removing the gap between two lists does not join them => ol:a;b
            Delete between two lists joins the texts of two items => ul:a;b
            Backspace cannot join two lists => ul:a;b;c;d
            Typing the next number below a list starts a separate list => ol:a;b
            Right does not leave inline code at the end of a block => <code>c</code>x
            A typed address does not become a link => <a href="https://example.com" target="_blank" rel="nofollow">https://example.com</a> x
            A pasted address does not become a link => see <a href="https://example.com/x" target="_blank" rel="nofollow">https://example.com/x</a>
            Ctrl+Enter ticks only one of the selected items => todo:[x]a;[x]b
            Alt+Down moves the whole list, not the item => ul:b;a / p
            Ctrl+D duplicates the whole list, not the item => ul:a;a;b
            Converting one item converts the whole list => h2:a / ul:b
            Dashed lines pasted into a list keep their dashes => ul:x;y
            Tab in the first item jumps to the next item => ul:x|a;b
            Down drops the block selection => a / c
            """;

    /** This case allows one press or two. The lists join at the first, so the second would be an ordinary Backspace. */
    private static final String ONE_PRESS_LESS = "Backspace cannot join two lists";

    static Stream<Arguments> cases() throws Exception {
        Map<String, String> results = RESULTS.lines()
                .map(line -> line.split(" => "))
                .collect(Collectors.toMap(parts -> parts[0], parts -> parts[1]));
        Path file = Fixtures.root().resolve("tests/org.blocksmith.fixtures/faults/editing.json");
        List<JsonObject> cases = Json.parse(Files.readString(file)).asArray().items().stream()
                .map(Json::asObject)
                .toList();
        assertThat(cases).extracting(fault -> fault.text("name")).containsExactlyInAnyOrderElementsOf(results.keySet());
        return cases.stream().map(fault -> Arguments.of(fault.text("name"), fault, results.get(fault.text("name"))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void isMended(String name, JsonObject fault, String result) throws Exception {
        open(Fixtures.read(fault.get("document").toJson()));
        if (fault.has("clipboard")) {
            JsonObject clipboard = fault.object("clipboard");
            OtherProgram.offer(
                    folder,
                    clipboard.text("type").replace("text/plain", "UTF8_STRING"),
                    clipboard.text("data").getBytes(StandardCharsets.UTF_8));
        }
        List<Json> steps = fault.array("steps").items();
        for (Json step : steps.subList(0, steps.size() - (name.equals(ONE_PRESS_LESS) ? 1 : 0))) {
            if (step.asArray().get(0).asText().equals("type")) {
                Driver.type(step.asArray().get(1).asText());
            } else {
                Driver.press(step.asArray().get(1).asText());
            }
        }
        Driver.await(() -> assertThat(
                        result.contains("|")
                                ? Sketch.of(editor)
                                : Sketch.of(editor.document().blocks(), editor.tools()))
                .isEqualTo(result));
    }
}
