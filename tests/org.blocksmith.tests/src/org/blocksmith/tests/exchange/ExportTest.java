package org.blocksmith.tests.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.blocksmith.editing.Editor;
import org.blocksmith.export.Export;
import org.blocksmith.fixtures.Cases;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Prose;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Mark;
import org.blocksmith.model.RichText;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.Item;
import org.blocksmith.tools.ToolSet;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** HTML, Markdown and text out, and back in. */
class ExportTest {
    private final ConfiguredTools tools = ToolSet.open(EditorConfig.DEFAULT).configured();

    @AfterEach
    void close() {
        tools.close();
    }

    private String write(Document document, FileFormat format) {
        return format.write(document, tools);
    }

    private static Document sketch(String sketch) {
        try (Editor editor = Sketch.open(sketch)) {
            return editor.document();
        }
    }

    @Test
    void markdownIsWhatAPersonWouldWrite() {
        assertThat(write(
                        sketch(
                                "h1:T / a <b>b </b><i>c</i> <code>d</code> <a href='/e'>f</a> / ol:g;-h / todo:[x]i / quote:j;k / code:l / hr / table:m,n"),
                        FileFormat.MARKDOWN))
                .isEqualTo("""
                # T

                a **b** *c* `d` [f](/e)

                1. g
                   1. h

                - [x] i

                > j
                >
                > — k

                ```
                l
                ```

                ---

                |  |  |
                | --- | --- |
                | m | n |
                """);
    }

    @Test
    void everyShippedToolExportsAndAStubIsReported() throws IOException {
        Document document = Fixtures.everyTool().replace(1, 1, List.of(Block.of("chart", JsonObject.EMPTY)));
        for (FileFormat format : List.of(FileFormat.HTML, FileFormat.MARKDOWN, FileFormat.TEXT)) {
            Export.Result result = Fixtures.service(Export.class)
                    .write(document, Export.Format.valueOf(format.name()), tools, new NullProgressMonitor());
            assertThat(result.skipped()).containsExactly(1);
            assertThat(result.text())
                    .contains(
                            "Welcome to Blocksmith",
                            "An attached file",
                            "never run",
                            "youtube.com",
                            "older documents",
                            "Paste or drop");
        }
    }

    @Test
    void cardsComeBackFromHtmlAndNestedBlocksStayApart() throws IOException {
        List<Block> cards = Fixtures.everyTool().blocks().stream()
                .filter(block -> block.type().matches("embed|linkTool|attaches"))
                .toList();
        List<Block> back = FileFormat.HTML
                .read(write(Document.of(cards), FileFormat.HTML).getBytes(StandardCharsets.UTF_8), tools)
                .blocks();
        assertThat(back)
                .extracting(Block::data)
                .containsExactly(
                        cards.get(0).data(),
                        cards.get(1).data(),
                        Fixtures.json("{'file': {'url': 'assets/notes.txt'}, 'title': 'An attached file'}"));
        assertThat(write(
                        Document.of(List.of(Block.of("raw", JsonObject.of("html", "<div><p>a</p><p>b</p></div>")))),
                        FileFormat.MARKDOWN))
                .isEqualTo("a\n\nb\n");
    }

    @Test
    void noScriptLeaves() {
        Document document = Fixtures.documentOf(Fixtures.json("""
                {'blocks': [{'type': 'raw', 'data': {'html': '<script>go()</script><img src=x onerror=go()><iframe srcdoc=go()></iframe><svg onload=go()><a href=javascript:go()>a</a></svg>'}},
                 {'type': 'paragraph', 'data': {'text': '<a href=javascript:go()>b</a><b onclick=go()>c</b>'}},
                 {'type': 'image', 'data': {'url': 'javascript:go()'}}, {'type': 'linkTool', 'data': {'link': 'javascript:go()', 'meta': {'title': 'd'}}},
                 {'type': 'attaches', 'data': {'file': {'url': 'data:text/html,go()'}, 'title': 'e'}}]}""").get("blocks"));
        assertThat(write(document, FileFormat.HTML) + write(document, FileFormat.MARKDOWN))
                .doesNotContain("go()", "<script", "<iframe", "<svg");
        assertThat(write(sketch("h1:&lt;/title&gt;&lt;script&gt;"), FileFormat.HTML))
                .doesNotContain("<script")
                .contains("<title>&lt;/title&gt;&lt;script&gt;</title>");
    }

    private Block random(Random random, boolean markdown) {
        Supplier<String> html = () -> Prose.rich(random).toHtml();
        return switch (random.nextInt(markdown ? 8 : 10)) {
            case 0 -> tools.create("header", JsonObject.of("text", html.get()).with("level", 1 + random.nextInt(6)));
            case 1 ->
                tools.create(
                        "quote",
                        JsonObject.of("text", html.get()).with("caption", random.nextBoolean() ? html.get() : ""));
            case 2 -> tools.create("code", JsonObject.of("code", Prose.plain(random) + "x" + Prose.plain(random)));
            case 3 -> tools.create("delimiter", JsonObject.EMPTY);
            case 4 ->
                tools.create(
                        "table",
                        JsonObject.EMPTY
                                .with("withHeadings", random.nextBoolean())
                                .with(
                                        "content",
                                        JsonArray.of(Stream.generate(() -> JsonArray.of(
                                                        new JsonString(html.get()),
                                                        new JsonString(random.nextBoolean() ? html.get() : "")))
                                                .limit(1 + random.nextInt(3))
                                                .toList())));
            case 5 -> list(random);
            case 6 ->
                tools.create(
                        "image",
                        JsonObject.of("url", "assets/a (1).png")
                                .with("withBorder", !markdown && random.nextBoolean())
                                .with(
                                        "caption",
                                        markdown
                                                ? RichText.of(Prose.rich(random)
                                                                .text()
                                                                .replaceAll("\\s+", " "))
                                                        .toHtml()
                                                : html.get()));
            case 8 -> tools.create("warning", JsonObject.of("title", html.get()).with("message", html.get()));
            case 9 ->
                tools.createDefault(Prose.rich(random))
                        .withTunes(Fixtures.json("{'textVariant': 'details', 'alignment': {'alignment': 'right'}}"));
            default -> tools.createDefault(Prose.rich(random));
        };
    }

    private Block list(Random random) {
        String style = Prose.pick(random, List.of("unordered", "ordered", "checklist"));
        JsonObject meta = style.equals("ordered") && random.nextBoolean()
                ? JsonObject.EMPTY.with("start", 2 + random.nextInt(20))
                : JsonObject.EMPTY;
        return tools.content(tools.create("list", JsonObject.of("style", style).with("meta", meta)))
                .withItems(Stream.generate(() -> Item.of(
                                        random.nextInt(9) == 0 ? RichText.EMPTY : Prose.rich(random), random.nextInt(3))
                                .withChecked(random.nextBoolean()))
                        .limit(1 + random.nextInt(4))
                        .toList());
    }

    /** Markdown cannot put bold or italic on the white space at a mark's edge, where neither can be seen. */
    private JsonObject visible(Block block) {
        BlockContent content = tools.content(block);
        JsonObject data = block.data();
        for (Field field : content.fields()) {
            RichText text = field.read(data);
            for (int at = 0; at < text.length(); at++) {
                text = Character.isWhitespace(text.text().charAt(at))
                        ? text.editMarks(at, at + 1, marks -> marks.removeAll(Set.of(Mark.of("b"), Mark.of("i"))))
                        : text;
            }
            data = field.write(data, text);
        }
        return block.withData(data).toJson();
    }

    @ParameterizedTest
    @EnumSource(names = {"HTML", "MARKDOWN"})
    void theWayThereAndBackKeepsAllThatTheFormatCanSay(FileFormat format) throws InputException {
        Random random = new Random(7);
        for (int round = 0; round < 600; round++) {
            Document document = Document.of(Stream.generate(() -> random(random, format == FileFormat.MARKDOWN))
                    .limit(3)
                    .toList());
            String text = write(document, format);
            List<Block> back =
                    format.read(text.getBytes(StandardCharsets.UTF_8), tools).blocks();
            Function<Block, JsonObject> seen = format == FileFormat.MARKDOWN ? this::visible : Block::toJson;
            try {
                Cases.assertSame(
                        back.stream().map(seen).map(Block::fromJson).toList(),
                        JsonArray.of(document.blocks().stream().map(seen).toList()),
                        false);
            } catch (AssertionError e) {
                throw new AssertionError(text.replaceFirst("(?s).*<main>", "") + e.getMessage());
            }
        }
    }
}
