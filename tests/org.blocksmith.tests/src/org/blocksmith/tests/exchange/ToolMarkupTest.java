package org.blocksmith.tests.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.blocksmith.export.Export;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.internal.DataAddress;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.testkit.ToolCheck;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.ToolSet;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Exports honour a tool's own markup, and let no script and no request pass. */
class ToolMarkupTest {
    /** Nothing listens here. The trial in Chromium puts its own server in this place. */
    private static final String HOST = "http://127.0.0.1:9/";

    private static final List<String> HOSTILE =
            """
            <script>fetch('HOST')</script>
            <img src=x onerror="fetch('HOST')">
            <details open ontoggle="fetch('HOST')">a</details>
            <a href="javascript:fetch('HOST')" ping="HOST">a</a>
            <img src=a.png srcset="HOST 2x">
            <iframe src="HOST"></iframe><object data="HOST"></object><embed src="HOST">
            <video poster="HOST"><source src="HOST"></video>
            <link rel=stylesheet href="HOST"><meta http-equiv=refresh content="0;url=HOST">
            <input type=image src="HOST"><table background="HOST"><tr><td>a</table>
            <p style="background: url(HOST)">a</p>
            <p style="background: \\75rl(HOST)">a</p>
            <p style="background: image-set('HOST' 1x)">a</p>
            <p style="background: -webkit-image-set('HOST' 1x)">a</p>
            <p style="--a: URL( 'HOST' ); background: var(--a)">a</p>
            <p style="content: 'a;'; list-style: url(HOST); display: list-item">a</p>
            <p style="color: red; /*;*/ cursor: url(HOST), auto; mask: url(HOST)">a</p>
            <p style="position: fixed; inset: 0">a</p>
            <style>@import 'HOST';</style>
            <style>@font-face { font-family: a; src: url(HOST) } p { font-family: a }</style>
            <style>@media screen { p { background: url(HOST) } }</style>
            <style>p { color: red; & b { background: url(HOST) } }</style>
            <style>p[a="{"] { color: red } p { background: u/**/rl(HOST); border-image: url(HOST) }</style>
            <svg><style>p::after { content: '&lt;/style>&lt;img src=HOST>' }</style></svg>
            <svg onload="fetch('HOST')"><script>fetch('HOST')</script><image href="HOST"/><use xlink:href="HOST#a"/></svg>
            <svg><foreignObject><img src="HOST"></foreignObject><rect fill="url(HOST)" style="filter: url(HOST)"/></svg>
            <svg><a href="javascript:fetch('HOST')"><set attributeName=href to="HOST"/><text>a</text></a></svg>
            <img src="data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' onload='fetch(`HOST`)'><image href='HOST'/></svg>">
            <a href="data:image/svg+xml,<svg onload='fetch(`HOST`)'/>">a</a>
            <math href="HOST"><mglyph src="HOST"/><maction actiontype=link>a</maction></math>
            <math><mtext><table><mglyph><style><img src=HOST></style></mglyph></table></mtext></math>
            <math><annotation-xml encoding="text/html"><img src="HOST"></annotation-xml></math>
            <form><math><mtext></form><form><mglyph><style></math><img src=HOST></style>
            """.replace("HOST", HOST).lines().toList();

    private final List<String> omitted = new ArrayList<>();

    private String export(Export.Format format, Block... blocks) {
        try (ToolSet tools = ToolSet.open(EditorConfig.DEFAULT)) {
            return Fixtures.service(Export.class)
                    .write(
                            Document.of(List.of(blocks)),
                            format,
                            tools,
                            new NullProgressMonitor(),
                            omission -> omitted.add(omission.index() + " " + omission.what()))
                    .text();
        }
    }

    private static Block own(String html) {
        return Block.of("markup", JsonObject.of("html", html));
    }

    private static String drawing(String html) {
        return new String(
                DataAddress.decode(Jsoup.parse(html).selectFirst("img").attr("src")), StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<details id=\"a\" open data-state=\"b\" aria-label=\"c\"><summary>d</summary></details>",
                "<p style=\"color: rgb(1, 2, 3); border-left: 4px solid var(--x, #abc); width: calc(50% - 1em); font-family: 'A B', serif\">a</p>",
                "<math display=\"block\"><mfrac linethickness=\"0\"><mi mathvariant=\"normal\">a</mi><msqrt><mn>2</mn></msqrt></mfrac></math>",
                "<progress value=\"1\" max=\"2\"></progress><time datetime=\"2026-01-01\">a</time>"
            })
    void aToolsOwnMarkupIsKept(String html) {
        assertThat(export(Export.Format.HTML_FRAGMENT, own(html))).isEqualTo("<div>" + html + "</div>\n");
        assertThat(omitted).isEmpty();
    }

    @Test
    void aDrawingBecomesAnImage() {
        String html = export(
                Export.Format.HTML,
                own(
                        "<svg viewBox='0 0 2 2' class=chart><title>Sales &amp; costs</title><linearGradient id=g /><rect fill='url(#g)' width=2 height=1 /></svg>"));
        assertThat(html).contains("<img class=\"chart\" src=\"data:image/svg+xml;base64,", "alt=\"Sales &amp; costs\"");
        assertThat(drawing(html))
                .contains(
                        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 2 2\"",
                        "<linearGradient id=\"g\">",
                        "<rect fill=\"url(#g)\"");
        assertThat(omitted).isEmpty();
    }

    @Test
    void anSvgDataImageKeepsItsSource() throws IOException {
        Block image = Document.fromJson(Files.readString(
                        Fixtures.root().resolve("tests/org.blocksmith.fixtures/faults/files/json-svg-data-image.json")))
                .block(0);
        assertThat(drawing(export(Export.Format.HTML, image))).contains("<rect width=\"40\" height=\"40\">");
        assertThat(export(Export.Format.MARKDOWN, image)).startsWith("![Square](data:image/svg+xml;base64,");
        assertThat(omitted).isEmpty();
    }

    @Test
    void aToolsStyleSheetsGoIntoThePageOnceAndOnlyIfItIsUsed() {
        Block styled = own("<style>@media print { .a > b { color: red } }</style><p class=a>a</p>");
        String head = Jsoup.parse(export(Export.Format.HTML, styled, styled.copy()))
                .head()
                .data();
        assertThat(head)
                .containsOnlyOnce(".fixture { border: 1px solid teal; }")
                .containsOnlyOnce("@media print {\n.a > b { color: red }\n}");
        assertThat(omitted).isEmpty();
        assertThat(export(
                        Export.Format.HTML,
                        Block.of("raw", JsonObject.of("html", "<style>.mine { color: red }</style>a"))))
                .doesNotContain(".fixture", ".mine");
        assertThat(omitted).containsExactly("0 <style>");
    }

    @Test
    void theShippedToolsLoseNothing() throws IOException {
        export(
                Export.Format.HTML,
                Stream.concat(
                                Fixtures.everyTool().blocks().stream(),
                                Stream.of(Block.of("paragraph", JsonObject.of("text", "<img src='a.png'>"))))
                        .toArray(Block[]::new));
        assertThat(omitted).isEmpty();
    }

    @TestFactory
    Stream<DynamicTest> nothingHostilePassesAndEachIsReported() {
        return HOSTILE.stream()
                .map(html -> dynamicTest(html, () -> {
                    for (Block block : List.of(own(html), Block.of("raw", JsonObject.of("html", html)))) {
                        omitted.clear();
                        org.jsoup.nodes.Document page = Jsoup.parse(export(Export.Format.HTML, block));
                        assertThat(omitted).isNotEmpty();
                        assertThat(page.head().data()).doesNotContain(HOST, "<");
                        assertThat(
                                        page.body()
                                                .select(
                                                        "script, style, svg, iframe, object, embed, video, link, meta, form, mglyph, annotation-xml"))
                                .isEmpty();
                        page.body().stream()
                                .flatMap(element -> element.attributes().asList().stream())
                                .forEach(attribute -> {
                                    String value = attribute.getValue();
                                    assertThat(attribute.getKey()).doesNotStartWith("on");
                                    assertThat(
                                                    value.startsWith("data:")
                                                            ? new String(
                                                                    DataAddress.decode(value), StandardCharsets.UTF_8)
                                                            : value)
                                            .doesNotContain(HOST, "fixed", "script");
                                });
                    }
                }));
    }

    /** Leaves both pages for {@code releng/try/export-in-chromium}. */
    @Test
    void allTogetherAreReportedAtTheirBlocks() throws IOException {
        Path folder = Fixtures.root().resolve("tests/org.blocksmith.tests/target");
        Files.writeString(
                folder.resolve("hostile-export.html"),
                export(
                        Export.Format.HTML,
                        HOSTILE.stream().map(ToolMarkupTest::own).toArray(Block[]::new)));
        Files.writeString(folder.resolve("hostile-input.html"), String.join("\n", HOSTILE));
        assertThat(omitted)
                .contains(
                        "0 <script>",
                        "1 <img onerror>",
                        "9 style: background",
                        "16 style: position",
                        "17 CSS: @import");
    }

    @Test
    void theTestKitFailsAToolWhoseMarkupIsTakenOut() {
        ToolCheck.block("markup", "{\"html\": \"<p style='color: red' data-a='b'>a</p>\"}")
                .export();
        assertThatThrownBy(() -> ToolCheck.block("markup", "{\"html\": \"<button onclick='go()'>a</button>\"}")
                        .export())
                .hasMessageContaining("takes out <button>");
    }

    @Test
    void theTestKitNoticesABlockThatIsDroppedWithOnlyItsTitle() {
        assertThatThrownBy(() -> ToolCheck.block("markup", "{\"title\": \"a\", \"text\": \"b\"}")
                        .roundTrip())
                .hasMessageContainingAll("drops the block when only the field", "title");
    }
}
