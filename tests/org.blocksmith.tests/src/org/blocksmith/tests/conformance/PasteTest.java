package org.blocksmith.tests.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blocksmith.editing.Editor;
import org.blocksmith.fixtures.Cases;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Block;
import org.blocksmith.model.json.JsonNumber;
import org.blocksmith.model.json.JsonObject;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The recorded cases of pasting. */
class PasteTest {

    private record Result(List<Block> blocks, String sketch, List<Block> afterUndo) {}

    private static Result run(JsonObject input) {
        try (Editor editor = Editor.create(Fixtures.documentOf(input.array("blocks")), Cases.config(input))) {
            editor.selection().set(Cases.selection(input.object("caret")));
            editor.paste(input.text("html"), input.text("text"));
            List<Block> blocks = editor.save().document().blocks();
            editor.undo();
            return new Result(
                    blocks,
                    Sketch.of(blocks, editor.tools()),
                    editor.save().document().blocks());
        }
    }

    private static Map.Entry<String, Consumer<Result>> gives(String name, String sketch) {
        return Map.entry(name, result -> assertThat(result.sketch()).isEqualTo(sketch));
    }

    /** An address that Editor.js leaves as text is linked here, and undo gives the recorded text. */
    private static Map.Entry<String, Consumer<Result>> links(String name, String textAfterUndo) {
        return Map.entry("url: " + name, result -> {
            assertThat(result.sketch()).contains("<a href=\"https://");
            assertThat(result.afterUndo().stream()
                            .map(block -> block.data().text("text"))
                            .collect(Collectors.joining(" / ")))
                    .matches(textAfterUndo);
        });
    }

    @TestFactory
    Stream<DynamicTest> recorded() throws IOException {
        Map<String, Consumer<Result>> own = Map.ofEntries(
                gives("text: two lines into the middle of a paragraph", "Hello one / twoworld"),
                links("ordinary address stays text", "https://example.com/docs\\?a=1&amp;b=2"),
                links("pattern must match the whole text", "see https://vimeo.com/123456789"),
                links(
                        "patterns are not tried on several lines",
                        "https://vimeo.com/123456789 / https://vimeo.com/987654321"),
                links("pattern in a heading stays text", "At:https://vimeo.com/123456789"),
                links("450 characters stays text", "https://example.com/a+\\.\\w+"),
                gives("text: two lines into a list item", "ul:firstone;two;last"),
                Map.entry(
                        "html: marks without the tool classes",
                        result -> assertThat(result.blocks().get(0).data().text("text"))
                                .isEqualTo(
                                        "<u class=\"cdx-underline\">u</u> <mark class=\"cdx-marker\">m</mark> <code class=\"inline-code\">c</code>")),
                gives("html: strong and em", "A <b>strong</b> and <i>stressed</i> word / end"),
                gives("html: sub, sup and strikethrough", "H<sub>2</sub>O, 10<sup>3</sup>, <s>wrong</s> / end"),
                gives("html: divs with a mark", "First <b>line</b> / Second line"),
                gives("html: line break in a paragraph", "line one<br>line two / end"),
                gives("html: javascript link", "click / end"),
                gives("html: blockquote", "She wrote: / quote:Measure twice.;"),
                Map.entry(
                        "html: ordered list with a start number",
                        result -> assertThat(result.blocks()
                                        .get(0)
                                        .data()
                                        .object("meta")
                                        .get("start"))
                                .isEqualTo(new JsonNumber(5))),
                gives("html: nested list", "ul:fruit;-apple;-pear;bread"),
                gives("html: ordered list inside an unordered one", "ul:steps;-ol:open;-ol:close"),
                gives("html: list items without a list", "ul:one;two"),
                gives("html: table whose first row spans columns", "table:Totals,←;left,right"),
                gives("html: pre with escaped characters", "code:if (a < b && c) {}"),
                Map.entry(
                        "html: pre with a code child",
                        result -> assertThat(result.blocks())
                                .singleElement()
                                .returns("code", Block::type)
                                .returns(
                                        JsonObject.of("code", "int x = 1;\nx++;")
                                                .with("language", "java"),
                                        Block::data)),
                gives("google docs: part of one paragraph", "Plain words and <b>one bold</b>"),
                gives(
                        "google docs: heading and styled paragraphs",
                        "h1:Site visit / Plain, <b>bold</b> and <i>italic</i>. / Second paragraph."),
                gives("google docs: nested list", "ul:Tools;-Wrench;-Gauge;Parts"),
                gives("word: bulleted list", "ul:Check oil;Check belts"),
                gives("github: task list", "todo:[x]Write tests;Ship"),
                gives(
                        "confluence: panel and table",
                        "Owned by the field team. / table:Step,Notes;Drain,Open the valve.<br>Wait an hour."),
                // As recorded, but for what two of the sentences above ask for: the superscript, and the class of code.
                gives(
                        "wikipedia: section with links and a reference",
                        "h2:History / The <b>Alder Weir</b> is a low <a href=\"https://wiki.example.org/wiki/Dam\">dam</a>"
                                + " built in 1871.<sup><a href=\"https://wiki.example.org/wiki/Alder_Weir#cite_note-1\">[1]</a></sup>"),
                gives(
                        "github: readme with highlighted code",
                        "h2:Install / Run <code>make</code> first. / code:cd gauge\nmake install"));
        return Cases.of(
                "paste",
                PasteTest::run,
                own,
                (result, expected) -> Cases.assertSame(result.blocks(), expected.array("blocks"), true));
    }
}
