package org.blocksmith.export.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.blocksmith.model.Mark;
import org.blocksmith.model.RichText;
import org.blocksmith.model.internal.InlineReader;
import org.blocksmith.model.internal.UntrustedHtml;
import org.blocksmith.tools.Field;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/**
 * Writes text with marks as Markdown. Whether a delimiter takes effect depends on the characters around it, so the
 * result is read back, and where it would come out differently the marks are written as HTML tags.
 */
final class MarkdownInline {
    private static final Map<String, String> DELIMITERS = Map.of("b", "**", "i", "*", "s", "~~");
    private static final Map<String, String> SPELLINGS = Map.of("strong", "b", "em", "i", "del", "s", "strike", "s");
    private static final Set<String> KEPT = Set.of("a", "img", "b", "i", "s", "u", "code", "mark", "sup", "sub", "kbd");

    /** Colours have no Markdown, so the tags that carry them are written as HTML with these attributes. */
    private static final Set<String> COLOURED = Set.of("font", "span", "mark");

    private static final Pattern COLOURS =
            Pattern.compile("(?i)(\\s*+(background-|background|)(color)?:[\\w\\s#(),.%/]++;?){1,2}\\s*+|#?\\w+");

    /** The tag of an atom whose content is finished Markdown. No sanitized HTML has it. */
    private static final String VERBATIM = "x-markdown";

    private static final Pattern SPECIAL =
            Pattern.compile("[\\\\`*\\[\\]<~|]|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])|&(?=#?\\w*(;|$))|!$");
    private static final Pattern BLOCK_START = Pattern.compile("(?m)^(\\d{1,9}(?=[.)])|(?=[#>+=:-]))");
    private static final Pattern BACKTICKS = Pattern.compile("`+");
    private static final List<Extension> EXTENSIONS = List.of(StrikethroughExtension.create());
    private static final Parser PARSER = Parser.builder().extensions(EXTENSIONS).build();
    private static final HtmlRenderer RENDERER =
            HtmlRenderer.builder().extensions(EXTENSIONS).build();

    private final boolean oneLine;
    private final boolean useTags;

    private MarkdownInline(boolean oneLine, boolean useTags) {
        this.oneLine = oneLine;
        this.useTags = useTags;
    }

    /** Writes the text. In a heading or a cell, the result must stay on one line. */
    static String write(Element element, boolean oneLine) {
        RichText text = withoutEdgeSpaces(
                simplify(InlineReader.read(withVerbatim(element)).strip()));
        Element tree = Field.element("span", text);
        String markdown = new MarkdownInline(oneLine, false).line(tree);
        if (isUnambiguous(text.runs())
                || (hasVerbatim(text)
                        ? isSpelledRight(text, oneLine)
                        : readBack(markdown).equals(text))) {
            return markdown;
        }
        return new MarkdownInline(oneLine, true).line(tree);
    }

    /** A copy in which the markers of footnotes and the formulas are atoms that hold their Markdown, if the element has any. */
    private static Element withVerbatim(Element element) {
        if (element.childrenSize() == 0
                || element.stream().noneMatch(part -> verbatim(part).isPresent())) {
            return element;
        }
        Element copy = element.clone();
        for (Element part : copy.getAllElements()) {
            verbatim(part)
                    .filter(markdown -> part != copy)
                    .ifPresent(markdown -> part.replaceWith(
                            new Element(VERBATIM).attr("data-atom", "").text(markdown)));
        }
        return copy;
    }

    private static Optional<String> verbatim(Element element) {
        if (element.nameIs("sup")
                && element.childrenSize() == 1
                && element.child(0).attr("role").equals(Footnotes.MARKER_ROLE)
                && element.text().matches("\\d+")) {
            return Optional.of("[^" + element.text() + "]");
        }
        return Formulas.source(element)
                .map(source -> source.replace('\n', ' ').strip())
                .map(source ->
                        "$" + (Formulas.isPlain(source) && !source.endsWith("\\") ? source : codeSpan(source)) + "$");
    }

    private static boolean hasVerbatim(RichText text) {
        return text.runs().stream()
                .anyMatch(
                        run -> run.marks().stream().anyMatch(mark -> mark.tag().equals(VERBATIM)));
    }

    /** Our parser knows neither footnotes nor formulas, so for reading back, a sign that is punctuation as theirs are stands in for each. */
    private static boolean isSpelledRight(RichText text, boolean oneLine) {
        RichText plain = RichText.of(text.runs().stream()
                .map(run -> run.marks().stream().anyMatch(mark -> mark.tag().equals(VERBATIM))
                        ? new RichText.Run(
                                "$".repeat(run.text().length()),
                                run.marks().stream()
                                        .filter(mark -> !mark.isAtom())
                                        .collect(Collectors.toCollection(LinkedHashSet::new)))
                        : run)
                .toList());
        return readBack(new MarkdownInline(oneLine, false).line(Field.element("span", plain)))
                .equals(plain);
    }

    private static RichText readBack(String markdown) {
        return simplify(InlineReader.read(
                UntrustedHtml.parse(RENDERER.render(PARSER.parse(markdown)).replace("<br />\n", "<br>"))));
    }

    /** Single marks that stand apart, and begin and end with a letter or digit, need not be read back. */
    private static boolean isUnambiguous(List<RichText.Run> runs) {
        boolean afterMark = false;
        for (RichText.Run run : runs) {
            String text = run.text();
            boolean marked = !run.marks().isEmpty();
            if (marked
                    && (afterMark
                            || run.marks().size() > 1
                            || text.indexOf('\n') >= 0
                            || !Character.isLetterOrDigit(text.charAt(0))
                            || !Character.isLetterOrDigit(text.charAt(text.length() - 1)))) {
                return false;
            }
            afterMark = marked;
        }
        return true;
    }

    /** The text with only those marks and attributes that Markdown can express. */
    private static RichText simplify(RichText text) {
        List<RichText.Run> runs = new ArrayList<>();
        for (RichText.Run run : text.runs()) {
            Set<Mark> marks = new LinkedHashSet<>();
            for (Mark mark : run.marks()) {
                Mark plain = Mark.of(SPELLINGS.getOrDefault(mark.tag(), mark.tag()));
                if (plain.tag().equals("a") || plain.isVoid()) {
                    String key = plain.isVoid() ? "src" : "href";
                    plain = mark.attribute(key).isEmpty() ? Mark.of("span") : plain.with(key, mark.attribute(key));
                }
                for (String key : COLOURED.contains(plain.tag()) ? List.of("style", "color") : List.<String>of()) {
                    plain = COLOURS.matcher(mark.attribute(key)).matches()
                            ? plain.with(key, mark.attribute(key).replaceAll("\\s+", " "))
                            : plain;
                }
                if (mark.tag().equals(VERBATIM)) {
                    marks.add(mark);
                } else if (KEPT.contains(plain.tag())
                        || COLOURED.contains(plain.tag()) && !plain.attributes().isEmpty()) {
                    marks.add(plain.isVoid() ? plain.with("alt", mark.attribute("alt")) : plain);
                }
            }
            runs.add(new RichText.Run(
                    marks.stream().anyMatch(Mark::isAtom)
                            ? run.text()
                            : run.text().replace(RichText.OBJECT, ""),
                    marks));
        }
        return RichText.of(runs);
    }

    /** Emphasis cannot begin or end with a space, and on a space it cannot be seen. */
    private static RichText withoutEdgeSpaces(RichText text) {
        RichText result = text;
        for (Mark mark : List.of(Mark.of("b"), Mark.of("i"))) {
            int start = 0;
            for (RichText.Run run : text.runs()) {
                int end = start + run.text().length();
                if (run.marks().contains(mark)) {
                    int lead = text.marksAt(start - 1).contains(mark)
                            ? 0
                            : run.text().length() - run.text().stripLeading().length();
                    int trail = text.marksAt(end).contains(mark)
                            ? 0
                            : run.text().length() - run.text().stripTrailing().length();
                    result = lead == 0 ? result : result.editMarks(start, start + lead, marks -> marks.remove(mark));
                    result = trail == 0 ? result : result.editMarks(end - trail, end, marks -> marks.remove(mark));
                }
                start = end;
            }
        }
        return result;
    }

    private String line(Element tree) {
        String markdown = children(tree);
        return oneLine
                ? markdown
                : BLOCK_START
                        .matcher(markdown)
                        .replaceAll("$1\\\\")
                        .replace("\n ", "\n&#32;")
                        .replace("\n\t", "\n&#9;");
    }

    private String children(Element parent) {
        return parent.childNodes().stream()
                .map(node ->
                        node instanceof Element element ? element(element) : escape(((TextNode) node).getWholeText()))
                .collect(Collectors.joining());
    }

    private String element(Element element) {
        String tag = element.normalName();
        if (tag.equals("br")) {
            return oneLine || useTags ? "<br>" : "\\\n";
        }
        if (tag.equals(VERBATIM)) {
            // A bar would end a cell. A bracket or colon after a marker would make a link or a definition of it.
            boolean isFollowed = element.nextSibling() instanceof TextNode next
                    && next.getWholeText().matches("(?s)[(:].*")
                    && element.text().endsWith("]");
            return (oneLine ? element.wholeText().replace("|", "\\|") : element.wholeText()) + (isFollowed ? "\\" : "");
        }
        if (tag.equals("img")) {
            return "![" + escape(element.attr("alt").replace('\n', ' ')) + "](" + address(element.attr("src")) + ")";
        }
        if (tag.equals("a")) {
            return "[" + children(element) + "](" + address(element.attr("href")) + ")";
        }
        String code = element.wholeText();
        if (!useTags && tag.equals("code") && element.childrenSize() == 0 && !(oneLine && code.contains("|"))) {
            return codeSpan(code);
        }
        String delimiter = useTags ? null : DELIMITERS.get(tag);
        return delimiter == null
                ? "<" + tag + element.attributes().html() + ">" + children(element) + "</" + tag + ">"
                : delimiter + children(element) + delimiter;
    }

    private static String codeSpan(String code) {
        String ticks = "`".repeat(longestBackticks(code) + 1);
        String pad = code.matches("(?s)[` ].*|.*[` ]") && !code.isBlank() ? " " : "";
        return ticks + pad + code + pad + ticks;
    }

    private static String address(String address) {
        String escaped = address.replaceAll("[\\t\\n\\r]", "").replaceAll("[\\\\<>()|]|&(?=#?\\w+;)", "\\\\$0");
        return escaped.chars().anyMatch(c -> c <= ' ') ? "<" + escaped + ">" : escaped;
    }

    private static String escape(String text) {
        return SPECIAL.matcher(text).replaceAll(found -> found.group().equals("<") ? "&lt;" : "\\\\$0");
    }

    static int longestBackticks(String text) {
        return BACKTICKS
                .matcher(text)
                .results()
                .mapToInt(run -> run.group().length())
                .max()
                .orElse(0);
    }
}
