package org.blocksmith.paste.internal.html;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Highlighters lay code out as a table, with its line numbers in the first column. This makes it code again. It also notes the language of each listing as {@code data-language}. */
final class CodeListings {
    private static final Pattern GUTTER = Pattern.compile("(?i)gutter|linenos|line-?num|blob-num");
    private static final Pattern NUMBERS = Pattern.compile("[\\d\\s]*+");

    private CodeListings() {}

    static void apply(Element body) {
        for (Element pre : body.select("pre")) {
            Stream.concat(Stream.of(pre), pre.children().stream().filter(child -> child.nameIs("code")))
                    .flatMap(element -> element.classNames().stream())
                    .filter(name -> name.matches("lang(uage)?-[\\w+#.-]{1,40}"))
                    .findFirst()
                    .ifPresent(name -> pre.attr("data-language", name.substring(name.indexOf('-') + 1)));
        }
        for (Element table : body.select("table")) {
            List<Element> rows = table.select("> tr, > * > tr");
            if (!rows.isEmpty()
                    && table.selectFirst("> caption") == null
                    && rows.stream().allMatch(CodeListings::isCode)) {
                List<Element> lines = rows.stream()
                        .map(row ->
                                Objects.requireNonNull(row.lastElementChild()).tagName("div"))
                        .toList();
                lines.stream().filter(line -> !line.hasText()).forEach(line -> line.text("\n"));
                lines.forEach(CodeListings::dropIndentation);
                table.empty().tagName("pre").appendChildren(lines);
            }
        }
    }

    private static boolean isCode(Element row) {
        if (row.selectFirst("table, img") != null) {
            return false;
        }
        if (row.childrenSize() == 1) {
            return row.child(0).hasClass("code") && row.selectFirst("div > code") != null;
        }
        return row.childrenSize() == 2
                && GUTTER.matcher(row.child(0).className()).find()
                && NUMBERS.matcher(row.child(0).text()).matches();
    }

    /** White space between the blocks of a cell only indents the page's source. */
    private static void dropIndentation(Element cell) {
        cell.nodeStream(TextNode.class)
                .filter(text ->
                        text.isBlank() && (Dom.isBlock(text.previousSibling()) || Dom.isBlock(text.nextSibling())))
                .toList()
                .forEach(Node::remove);
    }
}
