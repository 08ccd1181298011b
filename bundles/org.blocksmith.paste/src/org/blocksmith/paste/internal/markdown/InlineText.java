package org.blocksmith.paste.internal.markdown;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.blocksmith.model.Limits;
import org.blocksmith.model.Mark;
import org.blocksmith.model.RichText;
import org.blocksmith.model.internal.InlineReader;
import org.blocksmith.model.internal.Trees;
import org.blocksmith.model.internal.UntrustedHtml;
import org.commonmark.ext.footnotes.FootnoteReference;
import org.commonmark.ext.gfm.strikethrough.Strikethrough;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.Block;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.eclipse.jdt.annotation.Nullable;
import org.jsoup.nodes.Attribute;

/**
 * Reads Markdown's inline nodes as text with marks, in a spelling that needs no tool. Formulas, the markers of footnotes,
 * and HTML that is no pair of tags around text become atoms with the tags below. The reader turns them into the tools'
 * atoms, and the writer uses them to check what it has written.
 */
public final class InlineText {
    public static final String FORMULA = "x-formula";
    public static final String NOTE = "x-note";
    public static final String SOURCE = "x-source";

    /** The attribute of those atoms that has the LaTeX, the label or the HTML. */
    public static final String VALUE = "value";

    /** The attribute of a formula that stands between double dollar signs. */
    public static final String DISPLAY = "display";

    /** The attribute of a link whose {@code target} or {@code rel} an author has written, and no editor has added. */
    public static final String AS_TAG = "data-as-tag";

    /** The elements of HTML that can be marks. */
    public static final Set<String> TAGS = Set.of(
            "a", "abbr", "b", "bdi", "bdo", "cite", "code", "data", "del", "dfn", "em", "font", "i", "ins", "kbd",
            "mark", "q", "s", "samp", "small", "span", "strike", "strong", "sub", "sup", "time", "u", "var");

    private static final Map<String, String> SYNONYMS = Map.of("strong", "b", "em", "i", "strike", "s");
    private static final Pattern TAG = Pattern.compile("<(/?)([a-zA-Z]+)(?=[\\s/>])");

    private final List<RichText.Run> runs = new ArrayList<>();

    private InlineText() {}

    public static RichText read(List<Node> nodes) {
        InlineText reader = new InlineText();
        reader.all(nodes, Set.of());
        return RichText.of(reader.runs);
    }

    public static Mark atom(String tag, String value) {
        return Mark.of(tag).with(VALUE, value).withContent(RichText.EMPTY);
    }

    /** The mark under the shortest of its tag's names. */
    public static Mark plain(Mark mark) {
        String shorter = SYNONYMS.get(mark.tag());
        return shorter == null ? mark : new Mark(shorter, mark.attributes());
    }

    /** The opening tag of a mark, on one line. */
    public static String openingTag(Mark mark) {
        if (mark.attributes().isEmpty()) {
            return "<" + mark.tag() + ">";
        }
        return mark.attributes().entrySet().stream()
                .map(attribute -> " " + attribute.getKey() + "=\""
                        + RichText.of(attribute.getValue().replaceAll("[\r\n]", " "))
                                .toHtml()
                                .replace("\"", "&quot;") + "\"")
                .collect(Collectors.joining("", "<" + mark.tag(), ">"));
    }

    private void all(List<Node> nodes, Set<Mark> marks) {
        if (!hasHtml(nodes)) {
            for (Node node : nodes) {
                one(node, marks);
            }
            return;
        }
        Map<Integer, Integer> closers = pairs(nodes);
        Deque<Set<Mark>> outer = new ArrayDeque<>();
        Deque<Integer> ends = new ArrayDeque<>();
        Set<Mark> present = marks;
        for (int i = 0; i < nodes.size(); i++) {
            Optional<Mark> opened = closers.containsKey(i) ? markOf((HtmlInline) nodes.get(i)) : Optional.empty();
            if (opened.isPresent()) {
                outer.push(present);
                ends.push(closers.getOrDefault(i, 0));
                present = plus(present, opened.get());
            } else if (!ends.isEmpty() && ends.element() == i) {
                ends.pop();
                present = outer.pop();
            } else {
                one(nodes.get(i), present);
            }
        }
    }

    private static boolean hasHtml(List<Node> nodes) {
        for (Node node : nodes) {
            if (node instanceof HtmlInline) {
                return true;
            }
        }
        return false;
    }

    /** For each opening tag that has content and is closed in order, the index of its closing tag. */
    private static Map<Integer, Integer> pairs(List<Node> nodes) {
        Map<Integer, Integer> closers = new HashMap<>();
        Deque<Map.Entry<String, Integer>> open = new ArrayDeque<>();
        for (int i = 0; i < nodes.size(); i++) {
            if (!(nodes.get(i) instanceof HtmlInline html)) {
                continue;
            }
            Matcher tag = TAG.matcher(html.getLiteral());
            String name = tag.lookingAt() ? String.valueOf(tag.group(2)).toLowerCase(Locale.ROOT) : "";
            if (!TAGS.contains(name)) {
                continue;
            }
            if ("".equals(tag.group(1)) && open.size() < Limits.HTML_DEPTH) {
                open.push(Map.entry(name, i));
            } else if (!open.isEmpty() && open.element().getKey().equals(name) && "/".equals(tag.group(1))) {
                int opener = open.pop().getValue();
                if (opener < i - 1) {
                    closers.put(opener, i);
                }
            }
        }
        return closers;
    }

    /** The mark for a tag, unless it would lose an attribute or pass for an atom. */
    private static Optional<Mark> markOf(HtmlInline tag) {
        String bare = tag.getLiteral().substring(1, tag.getLiteral().length() - 1);
        if (TAGS.contains(bare)) {
            return Optional.of(plain(Mark.of(bare)));
        }
        return Optional.ofNullable(UntrustedHtml.parse(tag.getLiteral()).firstElementChild())
                .filter(element -> !element.hasAttr(RawHtml.ATTRIBUTE)
                        && !InlineReader.isAtom(element.normalName(), element::hasAttr))
                .flatMap(element -> Optional.of(InlineReader.markOf(element))
                        .filter(mark -> mark.attributes().size() == element.attributesSize()))
                .filter(mark -> !mark.attributes().containsKey("style") || RawHtml.isInert(tag.getLiteral()))
                .map(mark -> mark.attributes().containsKey("target")
                                || mark.attributes().containsKey("rel")
                        ? mark.with(AS_TAG, "")
                        : mark)
                .map(InlineText::plain);
    }

    private void one(Node node, Set<Mark> marks) {
        if (node instanceof Text text) {
            add(text.getLiteral().replace('\n', ' ').replace('\r', ' '), marks);
        } else if (node instanceof SoftLineBreak) {
            add(" ", marks);
        } else if (node instanceof HardLineBreak) {
            add("\n", marks);
        } else if (node instanceof Code code) {
            add(code.getLiteral(), plus(marks, Mark.of("code")));
        } else if (node instanceof HtmlInline html) {
            html(html, marks);
        } else if (node instanceof Link link) {
            link(link, marks);
        } else if (node instanceof Image image) {
            Mark picture = picture(image);
            addAtom(
                    isSafe(picture) && !image.getDestination().isEmpty() ? picture : atom(SOURCE, openingTag(picture)),
                    marks);
        } else if (node instanceof FootnoteReference note) {
            addAtom(atom(NOTE, note.getLabel()), marks);
        } else if (node instanceof InlineFormula formula) {
            Mark mark = atom(FORMULA, formula.latex());
            addAtom(formula.isDisplay() ? mark.with(DISPLAY, "") : mark, marks);
        } else {
            String tag = node instanceof Emphasis
                    ? "i"
                    : node instanceof StrongEmphasis ? "b" : node instanceof Strikethrough ? "s" : "";
            all(MarkdownSyntax.children(node), tag.isEmpty() ? marks : plus(marks, Mark.of(tag)));
        }
    }

    /** A line break at either end of a text stays source, as the writer leaves out any other there. */
    private void html(HtmlInline html, Set<Mark> marks) {
        String source = html.getLiteral();
        if (source.matches("(?i)<br\\s*/?>") && !runs.isEmpty() && !isLast(html)) {
            add("\n", marks);
        } else if (source.matches("(?is)<img\\s.*")) {
            addAtom(
                    markOf(html)
                            .filter(mark -> !mark.attribute("src").isEmpty())
                            .orElse(atom(SOURCE, source)),
                    marks);
        } else if (source.startsWith("</")
                && html.getPrevious() instanceof HtmlInline before
                && isEmptyPair(before, source)) {
            runs.remove(runs.size() - 1);
            addAtom(atom(SOURCE, before.getLiteral() + source), marks);
        } else {
            addAtom(atom(SOURCE, source), marks);
        }
    }

    private static boolean isLast(Node node) {
        return node.getNext() == null && (node.getParent() instanceof Block || node.getParent() instanceof TableCell);
    }

    private boolean isEmptyPair(HtmlInline before, String closing) {
        return !runs.isEmpty()
                && runs.get(runs.size() - 1).marks().contains(atom(SOURCE, before.getLiteral()))
                && before.getLiteral().startsWith("<" + closing.substring(2, closing.length() - 1));
    }

    /** A link that no mark can hold, as one without text or one that runs script, is kept as two tags. */
    private void link(Link link, Set<Mark> marks) {
        Mark mark = titled(Mark.of("a").with("href", link.getDestination()), link.getTitle());
        if (link.getFirstChild() == null) {
            addAtom(atom(SOURCE, openingTag(mark) + "</a>"), marks);
        } else if (isSafe(mark)) {
            all(MarkdownSyntax.children(link), plus(marks, mark));
        } else {
            addAtom(atom(SOURCE, openingTag(mark)), marks);
            all(MarkdownSyntax.children(link), marks);
            addAtom(atom(SOURCE, "</a>"), marks);
        }
    }

    private static Mark picture(Image image) {
        String description = read(MarkdownSyntax.children(image)).runs().stream()
                .map(run -> run.text()
                        .replace(
                                RichText.OBJECT,
                                run.marks().stream()
                                        .filter(Mark::isAtom)
                                        .map(InlineText::spelledOut)
                                        .collect(Collectors.joining())))
                .collect(Collectors.joining());
        return titled(
                Mark.of("img").with("src", image.getDestination()).with("alt", description.replace('\n', ' ')),
                image.getTitle());
    }

    /** The text that stands for an atom where there can be none. */
    public static String spelledOut(Mark atom) {
        return switch (atom.tag()) {
            case FORMULA -> "$" + atom.attribute(VALUE) + "$";
            case NOTE -> "[^" + atom.attribute(VALUE) + "]";
            case SOURCE -> atom.attribute(VALUE);
            default -> atom.attribute("alt");
        };
    }

    private static Mark titled(Mark mark, @Nullable String title) {
        return title == null || title.isEmpty() ? mark : mark.with("title", title.replace('\n', ' '));
    }

    private static boolean isSafe(Mark mark) {
        String key = mark.isVoid() ? "src" : "href";
        return !UntrustedHtml.hasScriptAddress(Trees.element(mark.tag()), new Attribute(key, mark.attribute(key)));
    }

    private void addAtom(Mark atom, Set<Mark> marks) {
        add(RichText.OBJECT, plus(marks, atom));
    }

    private void add(String text, Set<Mark> marks) {
        runs.add(new RichText.Run(text, marks));
    }

    private static Set<Mark> plus(Set<Mark> marks, Mark mark) {
        if (marks.isEmpty()) {
            return Set.of(mark);
        }
        Set<Mark> more = new LinkedHashSet<>(marks);
        more.add(mark);
        return more;
    }
}
