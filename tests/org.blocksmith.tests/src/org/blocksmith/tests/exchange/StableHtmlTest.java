package org.blocksmith.tests.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.blocksmith.export.Export;
import org.blocksmith.export.internal.DocumentExport;
import org.blocksmith.export.internal.PageCleaner;
import org.blocksmith.export.internal.StableHtml;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Nodes;
import org.blocksmith.fixtures.Prose;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.internal.UntrustedHtml;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.sanitize.Sanitizer;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.ToolSet;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.jsoup.nodes.CDataNode;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A tree that is exported without being parsed again gives just what the sanitizer, which does parse it, would give. */
class StableHtmlTest {
    private static final List<String> ORDINARY = List.of(
            "p",
            "div",
            "span",
            "b",
            "i",
            "a",
            "code",
            "pre",
            "h2",
            "h3",
            "ul",
            "li",
            "blockquote",
            "br",
            "sup",
            "font");
    private static final List<String> OTHERS =
            List.of(("abbr address article aside bdi bdo caption center cite col colgroup data dd del details dfn dl dt"
                            + " em fieldset figcaption figure footer header hgroup hr img input ins kbd label legend main mark meter nav ol progress q"
                            + " rp rt ruby s samp section small strike strong sub summary table tbody td tfoot th thead time tr u var wbr"
                            + " math mi mtext mglyph svg foreignObject style script xmp textarea title noscript template select option form button"
                            + " iframe plaintext listing image nobr body html frameset P x-y")
                    .split(" "));

    /** The children that lead deep into lists and tables. */
    private static final Map<String, List<String>> USUAL = Map.of(
            "ul", List.of("li"),
            "dl", List.of("dt", "dd"),
            "table", List.of("caption", "colgroup", "thead", "tbody", "tfoot"),
            "colgroup", List.of("col"),
            "thead", List.of("tr"),
            "tbody", List.of("tr"),
            "tr", List.of("td", "th"),
            "td", List.of("table", "ul", "a", "p"),
            "div", List.of("table", "dl", "p"));

    private static final List<String> TEXTS = List.of(
            "",
            " ",
            "\n",
            "\t",
            "word",
            "two words",
            "é",
            "&",
            "&amp;",
            "<",
            ">",
            "\"",
            "'",
            "\u00a0",
            "</p><img src=x onerror=go()>",
            "-->",
            "]]>",
            "\ud83d\ude00",
            "\u2028",
            "\ufeff",
            "\ufffd",
            "checkbox",
            "hidden",
            "color: red",
            "javascript:go()",
            "#a");
    private static final List<String> CONTROLS =
            List.of("\0", "\r", "\r\n", "\f", "\u0001", "\u007f", "\u0085", "\ud83d", "\ude00", "\ufffe", "\uffff");
    private static final List<String> KEYS = List.of(
            "id", "class", "title", "href", "src", "alt", "hidden", "open", "checked", "type", "style", "data-x",
            "data-", "onclick", "ID");

    private final PageCleaner cleaner = new PageCleaner(Fixtures.service(Sanitizer.class));
    private final Random random = new Random(19);

    private String text() {
        return Prose.pick(random, random.nextInt(30) == 0 ? CONTROLS : TEXTS);
    }

    /** A tool can build any tree, also one that no parser would. */
    private Element tree(String tag, int depth) {
        Element element = new Element(tag);
        while (random.nextInt(7) == 0) {
            element.attributes().put(Prose.pick(random, KEYS), random.nextInt(5) == 0 ? null : text());
        }
        for (int left = element.tag().isEmpty() && random.nextInt(9) > 0 ? 0 : random.nextInt(4); left > 0; left--) {
            int kind = random.nextInt(100);
            if (USUAL.containsKey(tag) && kind < 90 && depth < 7) {
                element.appendChild(tree(Prose.pick(random, USUAL.get(tag)), depth + 1));
            } else if (kind < 55 || depth > 4) {
                element.appendChild(new TextNode(text()));
            } else if (kind < 98) {
                element.appendChild(tree(tag(), depth + 1));
            } else {
                element.appendChild(
                        Prose.pick(random, List.of(new Comment(text()), new DataNode(text()), new CDataNode(text()))));
            }
        }
        return element;
    }

    private String tag() {
        return Prose.pick(random, random.nextInt(3) == 0 ? OTHERS : ORDINARY);
    }

    @Test
    void aStableTreeIsWhatTheParserReadsBack() {
        int rounds = 20_000;
        int stable = 0;
        for (int round = 0; round < rounds; round++) {
            Element tree = round % 20 == 0 ? new Element("div").append(Prose.soup(random)) : tree(tag(), 0);
            Optional<String> html = new StableHtml().write(tree);
            if (html.isPresent()) {
                stable++;
                assertThat(html.get()).isEqualTo(cleaner.sanitized(tree.clone()));
                assertThat(Nodes.describe(cleaner.body(tree).orElseThrow()))
                        .as(html.get())
                        .isEqualTo(Nodes.describe(UntrustedHtml.parse(html.get())));
            }
        }
        assertThat(stable).isBetween(rounds / 5, rounds * 4 / 5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "p div",
                "p span div",
                "h2 h3",
                "a a",
                "a span a",
                "b i b",
                "li",
                "ul li li",
                "ul li div li",
                "td",
                "table tr",
                "table p",
                "div math",
                "div svg",
                "div style",
                "div noscript",
                "div textarea",
                "br b",
                "div input"
            })
    void whatOnlyAParserCanJudgeIsNotStable(String path) {
        Element inner = null;
        for (String tag : path.split(" ")) {
            inner = inner == null ? new Element(tag) : inner.appendElement(tag);
        }
        assertThat(new StableHtml().write(inner.root())).isEmpty();
    }

    @Test
    void ordinaryBlocksAreNotParsedAgain() {
        Sanitizer refusing = (Sanitizer) Proxy.newProxyInstance(
                Sanitizer.class.getClassLoader(), new Class<?>[] {Sanitizer.class}, (proxy, method, arguments) -> {
                    throw new AssertionError(arguments[0]);
                });
        try (ToolSet tools = ToolSet.open(EditorConfig.DEFAULT)) {
            for (Export.Format format : Export.Format.values()) {
                assertThat(new DocumentExport(Fixtures.nested(), tools.configured(), refusing)
                                .text(format, new NullProgressMonitor()))
                        .contains("deep text");
            }
        }
    }

    @Test
    void sourceIsJudgedBeyondTheCharacterThatTheParserTakesForTheEnd() {
        Block source = Block.of("raw", JsonObject.of("html", "<div>\uffff<img src=x onerror=go()>rest</div>"))
                .withTunes(Fixtures.json("{\"markdown\": {\"verbatim\": true}}"));
        try (ToolSet tools = ToolSet.open(EditorConfig.DEFAULT)) {
            for (Export.Format format : Export.Format.values()) {
                assertThat(Fixtures.service(Export.class)
                                .write(Document.of(List.of(source)), format, tools, new NullProgressMonitor())
                                .text())
                        .contains("rest")
                        .doesNotContain("onerror");
            }
        }
    }
}
