package org.blocksmith.model.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.blocksmith.model.Mark;
import org.blocksmith.model.RichText;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.select.NodeFilter;
import org.jsoup.select.NodeTraversor;

/** Reads inline HTML as text and marks. What could run script is left out; unknown harmless markup is kept. */
public final class InlineReader implements NodeFilter {
    private static final Set<String> DROPPED = Set.of(
            "script",
            "style",
            "template",
            "iframe",
            "object",
            "embed",
            "applet",
            "meta",
            "link",
            "base",
            "frame",
            "frameset",
            "noembed",
            "noframes");
    /** Their content is not parsed as HTML is, so written back as a mark they could change its meaning. */
    private static final Set<String> UNWRAPPED =
            Set.of("svg", "textarea", "title", "xmp", "plaintext", "noscript", "select", "option", "optgroup");

    private static final Set<String> BLOCKS = Set.of(
            "p",
            "div",
            "li",
            "ul",
            "ol",
            "dl",
            "dt",
            "dd",
            "pre",
            "blockquote",
            "h1",
            "h2",
            "h3",
            "h4",
            "h5",
            "h6",
            "table",
            "thead",
            "tbody",
            "tfoot",
            "caption",
            "colgroup",
            "col",
            "tr",
            "td",
            "th",
            "section",
            "article",
            "aside",
            "details",
            "summary",
            "main",
            "nav",
            "fieldset",
            "legend",
            "hgroup",
            "header",
            "footer",
            "figure",
            "figcaption",
            "form",
            "hr",
            "center",
            "address",
            "listing");

    private static final Pattern SOURCE_LINE_END = Pattern.compile("\n[ \t\n]*");

    private final boolean newlineBreaks;
    private final List<RichText.Run> runs = new ArrayList<>();
    private final Deque<Set<Mark>> open = new ArrayDeque<>(4);
    private boolean lineEnded;
    private boolean withinAtom;

    private InlineReader(boolean newlineBreaks) {
        this.newlineBreaks = newlineBreaks;
        open.push(Set.of());
    }

    public static RichText read(String html, boolean newlineBreaks) {
        InlineReader reader = new InlineReader(newlineBreaks);
        if (html.indexOf('<') < 0 && html.indexOf('&') < 0) {
            reader.text(html);
        } else if (!SimpleMarkup.scan(html, reader.new Simple())) {
            reader = new InlineReader(newlineBreaks);
            for (Node node : UntrustedHtml.parse(html).childNodes()) {
                NodeTraversor.filter(reader, node);
            }
        }
        return RichText.of(reader.runs);
    }

    /** Reads the content of an element that is already parsed. */
    public static RichText read(Element parent) {
        InlineReader reader = new InlineReader(false);
        parent.childNodes().forEach(node -> NodeTraversor.filter(reader, node));
        return RichText.of(reader.runs);
    }

    @Override
    @NonNullByDefault({})
    public FilterResult head(Node node, int depth) {
        if (node instanceof TextNode text) {
            text(text.getWholeText());
        } else if (node instanceof DataNode data) {
            text(data.getWholeData());
        } else if (node instanceof Element element) {
            return enter(element);
        }
        return FilterResult.CONTINUE;
    }

    @Override
    @NonNullByDefault({})
    public FilterResult tail(Node node, int depth) {
        if (node instanceof Element element) {
            open.pop();
            lineEnded |= BLOCKS.contains(element.normalName());
        }
        return FilterResult.CONTINUE;
    }

    private FilterResult enter(Element element) {
        String tag = element.normalName();
        if (DROPPED.contains(tag)) {
            return FilterResult.SKIP_ENTIRELY;
        }
        Set<Mark> marks = open.element();
        if (tag.equals("br")) {
            add("\n", marks);
        } else if (BLOCKS.contains(tag)) {
            lineEnded = true;
        } else if (isMark(element)) {
            Mark mark = mark(element);
            if (!mark.isVoid() && isAtom(element)) {
                add(RichText.OBJECT, plus(marks, mark.withContent(contentOf(element))));
                return FilterResult.SKIP_ENTIRELY;
            }
            if (element.childNodeSize() > 0) {
                marks = plus(marks, mark);
            } else if (mark.isVoid() || !mark.attributes().isEmpty()) {
                add(RichText.OBJECT, plus(marks, mark));
            }
        }
        open.push(marks);
        return FilterResult.CONTINUE;
    }

    /** Whether an element with content counts as one character, given its tag and a test for its attributes. */
    public static boolean isAtom(String tag, Predicate<String> hasAttribute) {
        return hasAttribute.test("data-atom") || tag.equals("sup") && hasAttribute.test("data-tune");
    }

    private boolean isAtom(Element element) {
        return !withinAtom && isAtom(element.normalName(), element::hasAttr);
    }

    /** Atoms do not nest, so the reader's depth is bounded. One within another is read as its content. */
    private static RichText contentOf(Element atom) {
        InlineReader reader = new InlineReader(false);
        reader.withinAtom = true;
        atom.childNodes().forEach(node -> NodeTraversor.filter(reader, node));
        return RichText.of(reader.runs)
                .editMarks(marks -> marks.removeIf(mark -> isAtom(mark.tag(), mark.attributes()::containsKey)));
    }

    /** The element as a mark, which has the element's content if it is an atom. */
    public static Mark markOf(Element element) {
        Mark mark = mark(element);
        return !mark.isVoid() && isAtom(element.normalName(), element::hasAttr)
                ? mark.withContent(contentOf(element))
                : mark;
    }

    private static boolean isMark(Element element) {
        return !UNWRAPPED.contains(element.normalName())
                && element.tag().namespace().equals(Parser.NamespaceHtml)
                && isName(element.normalName());
    }

    /** Whether the text is a Latin letter, followed by such letters, digits and the signs {@code _:.-}. */
    private static boolean isName(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean isLetter = c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z';
            if (!isLetter && (i == 0 || "0123456789_:.-".indexOf(c) < 0)) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    private static Set<Mark> plus(Set<Mark> marks, Mark mark) {
        if (marks.isEmpty()) {
            return Set.of(mark);
        }
        Set<Mark> more = new LinkedHashSet<>(marks);
        more.add(mark);
        return more;
    }

    private static Mark mark(Element element) {
        if (element.attributesSize() == 0) {
            return Mark.of(element.normalName());
        }
        Map<String, String> attributes = new LinkedHashMap<>();
        for (Attribute attribute : element.attributes()) {
            String name = attribute.getKey();
            if (isName(name) && !name.startsWith("on") && !UntrustedHtml.hasScriptAddress(element, attribute)) {
                attributes.put(name, attribute.getValue());
            }
        }
        return new Mark(element.normalName(), attributes);
    }

    private void text(String source) {
        String text = source.replace("\r\n", "\n").replace('\r', '\n').replace("\0", "");
        if (lineEnded && text.isBlank()) {
            return;
        }
        add(
                newlineBreaks || text.indexOf('\n') < 0
                        ? text
                        : SOURCE_LINE_END.matcher(text).replaceAll(" "),
                open.element());
    }

    private void add(String text, Set<Mark> marks) {
        if (lineEnded && !runs.isEmpty() && !runs.get(runs.size() - 1).text().endsWith("\n")) {
            runs.add(new RichText.Run("\n", Set.of()));
        }
        lineEnded = false;
        runs.add(new RichText.Run(text, marks));
    }

    private final class Simple implements SimpleMarkup.Visitor {
        @Override
        public boolean open(Mark mark) {
            open.push(plus(open.element(), mark));
            return true;
        }

        @Override
        public void close() {
            open.pop();
        }

        @Override
        public boolean lineBreak() {
            add("\n", open.element());
            return true;
        }

        @Override
        public void text(String source, int start, int end) {
            add(source.substring(start, end), open.element());
        }
    }
}
