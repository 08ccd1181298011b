package org.blocksmith.tests.markdown;

import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.commonmark.Extension;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.task.list.items.TaskListItemsExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** What a reader sees of Markdown, by a renderer that knows nothing of blocks. */
final class Rendering {
    private static final List<Extension> GITHUB = List.of(
            TablesExtension.create(),
            StrikethroughExtension.create(),
            TaskListItemsExtension.create(),
            FootnotesExtension.create());
    private static final Map<String, String> MARKS =
            Map.of("em", "i", "i", "i", "strong", "b", "b", "b", "del", "s", "s", "s", "code", "code", "a", "a");

    private Rendering() {}

    static String commonMark(String markdown) {
        return HtmlRenderer.builder()
                .percentEncodeUrls(true)
                .build()
                .render(Parser.builder().build().parse(markdown));
    }

    static String gitHub(String markdown) {
        return HtmlRenderer.builder()
                .extensions(GITHUB)
                .build()
                .render(Parser.builder().extensions(GITHUB).build().parse(markdown));
    }

    /**
     * The tree of elements with their attributes, the comments, and each word with the set of its marks. Two pages that
     * differ only in white space outside code, or in the order and repetition of marks, have the same structure.
     */
    static String structure(String html) {
        StringBuilder out = new StringBuilder();
        Jsoup.parseBodyFragment(html).body().childNodes().forEach(node -> describe(node, new TreeSet<>(), out));
        return out.toString()
                .replaceAll("\\s+", " ")
                .replaceAll(" ?(<[^>]*>) ?", "$1")
                .strip();
    }

    private static void describe(Node node, TreeSet<String> marks, StringBuilder out) {
        if (node instanceof TextNode text) {
            text.getWholeText()
                    .codePoints()
                    .forEach(c ->
                            out.appendCodePoint(c).append(Character.isWhitespace(c) || marks.isEmpty() ? "" : marks));
        } else if (node instanceof Comment comment) {
            out.append("<!").append(comment.getData()).append('>');
        } else if (node instanceof DataNode data) {
            out.append(data.getWholeData());
        } else if (node instanceof Element element) {
            String attributes = element.attributes().asList().stream()
                    .map(Object::toString)
                    .sorted()
                    .collect(Collectors.joining(" "));
            TreeSet<String> inner = new TreeSet<>(marks);
            boolean isMark = MARKS.containsKey(element.normalName())
                    && element.childNodeSize() > 0
                    && element.closest("pre") == null;
            if (isMark) {
                inner.add(MARKS.get(element.normalName()) + attributes);
            } else {
                out.append('<')
                        .append(element.normalName())
                        .append(' ')
                        .append(attributes)
                        .append(marks.isEmpty() ? "" : marks)
                        .append('>');
                out.append(
                        element.nameIs("pre")
                                ? element.wholeText()
                                        .replace(' ', '·')
                                        .replace('\n', '¶')
                                        .replace('\t', '→')
                                : "");
            }
            element.childNodes().forEach(child -> describe(child, inner, out));
            out.append(isMark ? "" : "</>");
        }
    }
}
