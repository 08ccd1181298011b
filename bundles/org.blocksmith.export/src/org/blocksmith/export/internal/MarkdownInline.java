package org.blocksmith.export.internal;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blocksmith.model.Mark;
import org.blocksmith.model.RichText;
import org.blocksmith.model.internal.InlineReader;
import org.blocksmith.paste.internal.markdown.InlineText;
import org.blocksmith.paste.internal.markdown.MarkdownSyntax;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.internal.shared.BlockAtoms;
import org.commonmark.node.Paragraph;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/**
 * Writes an {@link InlineText} as Markdown. Whether a delimiter takes effect depends on the characters around it, so the
 * result is read back, and where it would come out differently a more careful spelling is tried.
 */
final class MarkdownInline {
    private static final Pattern SPECIAL = Pattern.compile("((?:https?://|www\\.)[\\w./?=%#:@+,;~-]*[\\w/])"
            + "|[\\\\`*\\[\\]<~$]|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])|&(?=#?\\w*(;|$))|!$");
    private static final Pattern BLOCK_START = Pattern.compile("(?md)^(\\d{1,9}(?=[.)])|(?=[#>+=:|-]|\\$\\$\\s*$))");
    private static final Pattern AUTOLINK = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]{1,31}:[^\\x00-\\x20<>\\x7f]*");

    /** From the plainest spelling to the one that always holds. */
    private enum Care {
        /** Dollar signs and web addresses are left as they are. */
        PLAIN,
        /** All is escaped, and emphasis has stars, which also work within a word. */
        ESCAPED,
        /** Formulas have backticks too. */
        FENCED,
        /** Marks are tags of HTML. */
        TAGS
    }

    private final MarkdownStyle style;
    private final boolean oneLine;
    private final Care care;

    private MarkdownInline(MarkdownStyle style, boolean oneLine, Care care) {
        this.style = style;
        this.oneLine = oneLine;
        this.care = care;
    }

    /** Writes the text. In a heading or a cell, the result must stay on one line. */
    static String write(RichText text, MarkdownStyle style, boolean oneLine) {
        Element tree = Field.element("span", text);
        if (isUnambiguous(text, style)) {
            return new MarkdownInline(style, oneLine, Care.PLAIN).line(tree);
        }
        for (Care care : List.of(Care.PLAIN, Care.ESCAPED, Care.FENCED)) {
            String markdown = new MarkdownInline(style, oneLine, care).line(tree);
            if (readsBackAs(markdown, text, oneLine)) {
                return markdown;
            }
        }
        return new MarkdownInline(style, oneLine, Care.TAGS).line(tree);
    }

    private static boolean readsBackAs(String markdown, RichText text, boolean oneLine) {
        StringBuilder source = new StringBuilder(oneLine ? "# " + markdown + " #" : markdown);
        for (Mark atom : BlockAtoms.in(text).values()) {
            if (atom.tag().equals(InlineText.NOTE)) {
                source.append("\n\n[^").append(atom.attribute(InlineText.VALUE)).append("]: x");
            }
        }
        List<org.commonmark.node.Node> blocks = MarkdownSyntax.blocksOf(source.toString());
        return !blocks.isEmpty()
                && (oneLine || blocks.get(0) instanceof Paragraph)
                && text.equals(
                        MarkdownMarks.simplify(InlineText.read(MarkdownSyntax.children(blocks.get(0))), tag -> {}));
    }

    /** Single marks that stand apart, and begin and end with a letter or digit, need not be read back. */
    private static boolean isUnambiguous(RichText text, MarkdownStyle style) {
        boolean afterMark = false;
        for (RichText.Run run : text.runs()) {
            String part = run.text();
            boolean marked = !run.marks().isEmpty();
            if (part.indexOf('$') >= 0
                    || (part.contains("://") || part.contains("www.")) && (part.contains("_") || part.contains("~"))
                    || marked
                            && (afterMark
                                    || style.emphasis() != '*'
                                    || style.strong() != '*'
                                    || run.marks().size() > 1
                                    || part.indexOf('\n') >= 0
                                    || !Character.isLetterOrDigit(part.charAt(0))
                                    || !Character.isLetterOrDigit(part.charAt(part.length() - 1)))) {
                return false;
            }
            afterMark = marked;
        }
        return true;
    }

    private String line(Element tree) {
        String markdown = children(tree);
        markdown =
                markdown.isBlank() || markdown.charAt(0) == '\u00a0' ? markdown.replace("\u00a0", "&nbsp;") : markdown;
        return oneLine || markdown.isEmpty() || markdown.indexOf('\n') < 0 && Character.isLetter(markdown.charAt(0))
                ? markdown
                : BLOCK_START
                        .matcher(markdown)
                        .replaceAll("$1\\\\")
                        .replace("\n ", "\n&#32;")
                        .replace("\n\t", "\n&#9;");
    }

    private String children(Element parent) {
        StringBuilder markdown = new StringBuilder();
        for (Node node = parent.firstChild(); node != null; node = node.nextSibling()) {
            markdown.append(
                    node instanceof Element element
                            ? element(element)
                            : node instanceof TextNode text ? escape(text.getWholeText()) : "");
        }
        return markdown.toString();
    }

    private String element(Element element) {
        String value = element.attr(InlineText.VALUE);
        return switch (element.normalName()) {
            case "br" -> oneLine || care == Care.TAGS ? "<br>" : "\\\n";
            case InlineText.SOURCE -> oneLine ? value.replace('\n', ' ') : value;
            case InlineText.FORMULA -> formula(value, element.hasAttr(InlineText.DISPLAY));
            // A bracket or colon after a marker would make a link or a definition of it.
            case InlineText.NOTE ->
                "[^" + value + "]"
                        + (element.nextSibling() instanceof TextNode next
                                        && next.getWholeText().matches("(?s)[(:].*")
                                ? "\\"
                                : "");
            case "img" ->
                element.hasAttr("alt") && hasOnly(element, "src", "alt", "title")
                        ? "![" + escape(element.attr("alt")) + "]" + target(element.attr("src"), element.attr("title"))
                        : InlineText.openingTag(InlineReader.markOf(element));
            case "a" -> element.hasAttr("href") && hasOnly(element, "href", "title") ? link(element) : tagged(element);
            case "code" ->
                care != Care.TAGS && element.firstElementChild() == null && hasOnly(element)
                        ? codeSpan(HtmlStructure.wholeText(element))
                        : tagged(element);
            case "b" -> delimited(element, care == Care.PLAIN && style.strong() == '_' ? "__" : "**");
            case "i" -> delimited(element, care == Care.PLAIN && style.emphasis() == '_' ? "_" : "*");
            case "s" -> delimited(element, "~~");
            default -> tagged(element);
        };
    }

    private static boolean hasOnly(Element element, String... names) {
        int found = 0;
        for (String name : names) {
            found += element.attributes().hasKey(name) ? 1 : 0;
        }
        return found == element.attributesSize();
    }

    private String delimited(Element element, String delimiter) {
        return care == Care.TAGS || !hasOnly(element) ? tagged(element) : delimiter + children(element) + delimiter;
    }

    private String tagged(Element element) {
        return InlineText.openingTag(InlineReader.markOf(element)) + children(element) + "</" + element.normalName()
                + ">";
    }

    private String formula(String latex, boolean display) {
        if (care.compareTo(Care.FENCED) >= 0 || !Formulas.isPlain(latex) || latex.endsWith("\\")) {
            return "$" + codeSpan(latex) + "$";
        }
        return display ? "$$" + latex + "$$" : "$" + latex + "$";
    }

    private String link(Element link) {
        String address = link.attr("href");
        return care == Care.PLAIN
                        && link.firstElementChild() == null
                        && !link.hasAttr("title")
                        && HtmlStructure.wholeText(link).equals(address)
                        && AUTOLINK.matcher(address).matches()
                ? "<" + address + ">"
                : "[" + children(link) + "]" + target(address, link.attr("title"));
    }

    private static String codeSpan(String code) {
        String ticks = "`".repeat(longestRun('`', code) + 1);
        String pad = !code.isBlank()
                        && (code.startsWith("`") || code.startsWith(" ") || code.endsWith("`") || code.endsWith(" "))
                ? " "
                : "";
        return ticks + pad + code + pad + ticks;
    }

    private static String target(String address, String title) {
        if (title.isEmpty() && isPlainAddress(address)) {
            return "(" + address + ")";
        }
        String escaped = address.replaceAll("[\\\\<>()]|&(?=#?\\w+;)", "\\\\$0");
        boolean needsBrackets = escaped.chars().anyMatch(c -> c <= ' ') || escaped.isEmpty() && !title.isEmpty();
        return "(" + (needsBrackets ? "<" + escaped + ">" : escaped)
                + (title.isEmpty() ? "" : " \"" + title.replaceAll("[\\\\\"<]|&(?=#?\\w+;)", "\\\\$0") + "\"") + ")";
    }

    private static boolean isPlainAddress(String address) {
        for (int i = 0; i < address.length(); i++) {
            char c = address.charAt(i);
            if (c <= ' ' || c == '\\' || c == '<' || c == '>' || c == '(' || c == ')' || c == '&') {
                return false;
            }
        }
        return true;
    }

    /** Whether {@link #SPECIAL} could find anything to change. */
    private static boolean hasSigns(String text) {
        int length = text.length();
        for (int i = 0; i < length; i++) {
            switch (text.charAt(i)) {
                case '\\', '`', '*', '[', ']', '<', '~', '$', '_', '&', '!':
                    return true;
                default:
            }
        }
        return false;
    }

    private String escape(String text) {
        if (!hasSigns(text)) {
            return text;
        }
        return SPECIAL.matcher(text).replaceAll(found -> {
            String sign = found.group();
            if (sign.length() > 1) {
                return care == Care.PLAIN ? "$0" : Matcher.quoteReplacement(sign.replaceAll("[_~]", "\\\\$0"));
            }
            return sign.equals("<") ? "&lt;" : sign.equals("$") && care == Care.PLAIN ? "$0" : "\\\\$0";
        });
    }

    static int longestRun(char sign, String text) {
        int longest = 0;
        int run = 0;
        for (int i = 0; i < text.length(); i++) {
            run = text.charAt(i) == sign ? run + 1 : 0;
            longest = Math.max(longest, run);
        }
        return longest;
    }
}
