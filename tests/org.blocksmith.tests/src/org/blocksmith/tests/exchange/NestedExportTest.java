package org.blocksmith.tests.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.blocksmith.editing.Editor;
import org.blocksmith.export.Export;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.formats.Loss;
import org.blocksmith.model.Block;
import org.blocksmith.model.json.JsonObject;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

/** Exports of containers, of the tunes that nest, and of a table of contents. */
class NestedExportTest {
    private static Export.Result export(Editor editor, Export.Format format) {
        return Fixtures.service(Export.class)
                .write(editor.document(), format, editor.tools(), new NullProgressMonitor());
    }

    private static String html(Editor editor) {
        return export(editor, Export.Format.HTML_FRAGMENT).text().strip();
    }

    private static String markdown(Editor editor) {
        return export(editor, Export.Format.MARKDOWN).text().strip();
    }

    @Test
    void containersHoldTheirBlocks() {
        try (Editor editor = Sketch.open("toggle:t[ / cols[ / h2:a / ‖ / ul:b / shut:u[ / c / ] / ] / ] / d")) {
            assertThat(html(editor))
                    .isEqualTo(
                            "<details open><summary>t</summary><div class=\"columns\"><div><h2>a</h2></div><div><ul><li>b</li></ul>"
                                    + "<details><summary>u</summary><p>c</p></details></div></div></details>\n<p>d</p>");
            assertThat(markdown(editor))
                    .isEqualTo("<details open>\n<summary>t</summary>\n\n## a\n\n- b\n\n"
                            + "<details>\n<summary>u</summary>\n\nc\n\n</details>\n\n</details>\n\nd");
            assertThat(export(editor, Export.Format.TEXT).text()).isEqualTo("t\n\na\n\n- b\n\nu\n\nc\n\nd\n");
        }
    }

    @Test
    void aNestedStubIsLeftOutAndNamed() {
        try (Editor editor = Sketch.open("toggle:t[ / stub / ] / cols[ / a / ‖ / stub / ]")) {
            assertThat(export(editor, Export.Format.MARKDOWN))
                    .isEqualTo(new Export.Result(
                            "<details open>\n<summary>t</summary>\n\n</details>\n\na\n", List.of(1, 2)));
            assertThat(FileFormat.MARKDOWN.losses(editor.document(), editor.tools()))
                    .contains(
                            new Loss(1, "stub", 0, "no tool can export it, left out"),
                            new Loss(2, "stub", 0, "no tool can export it, left out"));
        }
    }

    @Test
    void indentedBlocksGoUnderTheirListItem() {
        try (Editor editor = Sketch.open("ol:a;b;-c / ⇥⇥deep / ⇥code:x / after / ⇥alone")) {
            assertThat(markdown(editor))
                    .isEqualTo("1. a\n2. b\n   1. c\n\n      deep\n   ```\n   x\n   ```\n\nafter\n\nalone");
            assertThat(html(editor)).endsWith("<p class=\"indent-1\">alone</p>");
        }
    }

    @Test
    void neighboursShareTheirQuotation() {
        try (Editor editor = Sketch.open("a / ul:b / c / d")) {
            List.of(0, 1, 2)
                    .forEach(index -> editor.blocks()
                            .at(index)
                            .setTune("quoteDepth", JsonObject.EMPTY.with("depth", index / 2 + 1)));
            assertThat(markdown(editor)).isEqualTo("> a\n>\n> - b\n>\n> > c\n\nd");
        }
    }

    @Test
    void anAnchorBecomesAnIdAndStaysText() {
        try (Editor editor = Sketch.open("a")) {
            editor.blocks().at(0).setTune("anchorTune", JsonObject.of("anchor", "x\"><script>\n\ny"));
            assertThat(Stream.of(html(editor), markdown(editor)).map(text -> new Element("body").append(text)))
                    .allSatisfy(page -> {
                        assertThat(page.select("script")).isEmpty();
                        assertThat(page.select("[id^=x]")).hasSize(1);
                    });
        }
    }

    @Test
    void theTableOfContentsLinksToEveryHeading() {
        try (Editor editor = Sketch.open("h1:One / cols[ / h3:Two &lt;b&gt; / ‖ / h2:One / ] / h1:Three")) {
            editor.blocks().at(2).setTune("anchorTune", JsonObject.of("anchor", "end"));
            assertThat(html(editor)).startsWith("<h1>One</h1>");
            editor.blocks().insert(1, List.of(Block.of("toc", JsonObject.EMPTY)));
            Element page = new Element("body").append(html(editor));
            assertThat(page.select("nav a").eachAttr("href")).containsExactly("#one", "#two-b", "#one-1", "#end");
            assertThat(page.select("[id]").eachAttr("id")).containsExactly("one", "two-b", "one-1", "end");
            assertThat(page.select("nav li li").eachText()).containsExactly("Two <b>", "One");
        }
    }

    @Test
    void aFenceNamesItsLanguage() {
        try (Editor editor = Sketch.open("code:x")) {
            editor.blocks().at(0).update(JsonObject.of("language", "Java"));
            assertThat(markdown(editor)).isEqualTo("```java\nx\n```");
        }
    }
}
