package org.blocksmith.export.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.blocksmith.model.Mark;
import org.blocksmith.model.RichText;
import org.blocksmith.model.internal.InlineReader;
import org.blocksmith.model.internal.Trees;
import org.blocksmith.paste.internal.markdown.InlineText;
import org.blocksmith.paste.internal.markdown.MarkdownSyntax;
import org.blocksmith.paste.internal.markdown.RawHtml;
import org.commonmark.node.HtmlInline;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Reads the inline content of exported HTML as an {@link InlineText}, which has only what Markdown can say. */
final class MarkdownMarks {
    private static final Set<String> UNSAID = Set.of(InlineText.AS_TAG, MarkdownFacts.BLOCK);

    /** Editor.js's tools give these classes to tags that mean the same without. */
    private static final Pattern TOOL_CLASS = Pattern.compile("inline-code|cdx-[\\w-]+");

    private static final Set<String> NEED_ATTRIBUTES = Set.of("a", "span", "font");
    private static final List<Mark> EMPHASES = List.of(Mark.of("b"), Mark.of("i"));

    private final MarkdownLosses losses;
    private final boolean inPlace;

    MarkdownMarks(MarkdownLosses losses, boolean inPlace) {
        this.losses = losses;
        this.inPlace = inPlace;
    }

    /** @param place the element for whose block losses are reported */
    RichText read(Element element, Element place) {
        return simplify(InlineReader.read(withAtoms(element, place)), tag -> losses.add(place, "markup", tag));
    }

    private Element withAtoms(Element element, Element place) {
        if (!hasAtoms(element)) {
            return element;
        }
        Element copy = element.clone();
        for (Element part : copy.getAllElements()) {
            if (part != copy && isAtom(part)) {
                part.replaceWith(atom(part, place));
            }
        }
        return copy;
    }

    private static boolean hasAtoms(Element root) {
        for (Node node = Trees.next(root, root); node != null; node = Trees.next(node, root)) {
            if (node instanceof Element element && element.attributesSize() > 0 && isAtom(element)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isAtom(Element element) {
        return element.hasAttr(RawHtml.ATTRIBUTE) && element.childNodeSize() == 0
                || element.nameIs("sup") && element.hasAttr(MarkdownFacts.LABEL)
                || Formulas.source(element).isPresent();
    }

    private Node atom(Element element, Element place) {
        Optional<String> formula = Formulas.source(element);
        if (formula.isPresent()) {
            Element atom =
                    atom(InlineText.FORMULA, formula.get().replace('\n', ' ').strip());
            return element.hasClass("display") ? atom.attr(InlineText.DISPLAY, "") : atom;
        }
        String label = element.attr(MarkdownFacts.LABEL);
        if (element.nameIs("sup") && label.matches(inPlace ? "[^\\s\\[\\]]+" : "[^\\s\\[\\]<]+")) {
            return atom(InlineText.NOTE, label);
        }
        // A line that begins with a letter begins no block.
        String source = element.attr(RawHtml.ATTRIBUTE).replace('\r', ' ').replaceAll("\n(?!_?\\p{L})", " ");
        if (inPlace || isSafe(source)) {
            return source.isEmpty() ? new TextNode("") : atom(InlineText.SOURCE, source);
        }
        losses.add(place, "script");
        return new TextNode("");
    }

    private static Element atom(String tag, String value) {
        return new Element(tag).attr(InlineText.VALUE, value).attr("data-atom", "");
    }

    /** Whether Markdown reads the source as nothing but tags and comments, and those run no script. */
    private static boolean isSafe(String source) {
        return RawHtml.isInert(source)
                && RawHtml.isClosed(source)
                && MarkdownSyntax.blocksOf("x" + source).stream()
                        .flatMap(paragraph ->
                                MarkdownSyntax.children(paragraph).stream().skip(1))
                        .map(node -> node instanceof HtmlInline html ? html.getLiteral() : "\0")
                        .collect(Collectors.joining())
                        .equals(source);
    }

    /** The text with each mark in its one spelling. The consumer gets the tags of those that cannot stay. */
    static RichText simplify(RichText text, Consumer<String> dropped) {
        List<RichText.Run> runs = new ArrayList<>();
        for (RichText.Run run : text.runs()) {
            if (run.marks().isEmpty() && !run.text().contains(RichText.OBJECT)) {
                runs.add(run);
                continue;
            }
            Set<Mark> marks = new LinkedHashSet<>();
            for (Mark mark : run.marks()) {
                Mark plain = plain(mark);
                if (mark.tag().startsWith("x-") && mark.isAtom()) {
                    marks.add(mark);
                } else if (!InlineText.TAGS.contains(mark.tag()) && !mark.tag().equals("img")) {
                    dropped.accept(mark.tag());
                } else if (mark.isVoid() ? !mark.attribute("src").isEmpty() : !isBare(plain)) {
                    marks.add(plain);
                }
            }
            runs.add(new RichText.Run(
                    !run.text().contains(RichText.OBJECT) || marks.stream().anyMatch(Mark::isAtom)
                            ? run.text()
                            : run.text().replace(RichText.OBJECT, ""),
                    marks));
        }
        return withoutEdgeSpaces(trimmed(RichText.of(runs)));
    }

    private static boolean isBare(Mark mark) {
        return mark.attributes().isEmpty() && NEED_ATTRIBUTES.contains(mark.tag());
    }

    private static Mark plain(Mark mark) {
        if (mark.attributes().isEmpty()) {
            return InlineText.plain(mark);
        }
        Map<String, String> attributes = new LinkedHashMap<>();
        mark.attributes().forEach((name, value) -> {
            boolean isEditorsOwn = (name.equals("target") || name.equals("rel"))
                    && !mark.attributes().containsKey(InlineText.AS_TAG);
            if (!isEditorsOwn
                    && !UNSAID.contains(name)
                    && !(name.equals("class") && TOOL_CLASS.matcher(value).matches())
                    && !(name.equals("title") && value.isEmpty())) {
                String space = name.equals("href") || name.equals("src") ? "" : " ";
                attributes.put(
                        name, value.replace("\t", space).replace("\n", space).replace("\r", space));
            }
        });
        return InlineText.plain(new Mark(mark.tag(), attributes));
    }

    /** A no-break space at the end is what a browser leaves behind. One at the start, or alone, is meant to take room. */
    private static RichText trimmed(RichText text) {
        String all = text.text();
        int start = all.length() - all.stripLeading().length();
        int end = (text.marksAt(all.length() - 1).contains(Mark.of("code")) ? all : all.replace('\u00a0', ' '))
                .stripTrailing()
                .length();
        return start == 0 && end == all.length()
                ? text
                : text.slice(
                        start,
                        end > start ? end : Math.max(start, all.stripTrailing().length()));
    }

    /** Emphasis cannot begin or end with a space, and on a space it cannot be seen. */
    private static RichText withoutEdgeSpaces(RichText text) {
        RichText result = text;
        for (Mark mark : EMPHASES) {
            int start = 0;
            List<RichText.Run> runs = text.runs();
            for (int i = 0; i < runs.size(); i++) {
                String part = runs.get(i).text();
                int end = start + part.length();
                if (runs.get(i).marks().contains(mark)) {
                    int lead = i > 0 && runs.get(i - 1).marks().contains(mark)
                            ? 0
                            : part.length() - part.stripLeading().length();
                    int trail = i + 1 < runs.size() && runs.get(i + 1).marks().contains(mark)
                            ? 0
                            : part.length() - part.stripTrailing().length();
                    result = lead == 0 ? result : result.editMarks(start, start + lead, marks -> marks.remove(mark));
                    result = trail == 0 ? result : result.editMarks(end - trail, end, marks -> marks.remove(mark));
                }
                start = end;
            }
        }
        return result;
    }
}
