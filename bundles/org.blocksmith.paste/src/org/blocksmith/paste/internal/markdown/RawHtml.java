package org.blocksmith.paste.internal.markdown;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.blocksmith.model.Limits;
import org.blocksmith.model.internal.UntrustedHtml;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/** Judges the HTML that Markdown holds as source. A piece may be no more than an opening tag, a closing tag or a comment. */
public final class RawHtml {
    /** The attribute of an empty element that stands for such a piece, on its way from a tool to the Markdown writer. */
    public static final String ATTRIBUTE = "data-html";

    private static final Pattern ACTIVE = Pattern.compile(
            "(?i)<(script|iframe|frame|frameset|object|embed|applet|base|link|meta|form|template|noscript|noembed|noframes"
                    + "|xmp|plaintext|html|body|set|animate\\w*)(?![\\w-])");

    /** With these, an attribute or a comment could end an element that an earlier piece has opened, and go on as markup. */
    private static final Pattern BREAKS_OUT = Pattern.compile("(?i)</(textarea|title|style)|]]>");

    private static final Pattern OUTWARD_CSS = Pattern.compile("(?i)url\\(|@import|image-set|expression|\\\\|<");
    private static final String PROBE = "blocksmith-end";

    private RawHtml() {}

    /** Whether a browser that gets the source runs no script and loads nothing but pictures and media. */
    public static boolean isInert(String source) {
        // The parser drops a tag that is cut off, and the parts of a table that stand outside one.
        String visible =
                source.replaceAll("(?i)<(?=(?:t[dhr]|tbody|thead|tfoot|caption|col|colgroup|head)(?![\\w-]))", "<x-");
        Element parsed = UntrustedHtml.parse(source);
        return !isTooDeep(parsed)
                && Stream.of(parsed, UntrustedHtml.parse(visible + "\"'>"))
                        .flatMap(html -> html.nodeStream().skip(1))
                        .allMatch(RawHtml::isInert)
                && !ACTIVE.matcher(afterLeadingComments(source)).find();
    }

    private static boolean isTooDeep(Element parsed) {
        int[] deepest = new int[1];
        parsed.traverse((node, depth) -> deepest[0] = Math.max(deepest[0], depth));
        return deepest[0] > Limits.HTML_DEPTH;
    }

    /** Only at the start, where no tag can hold it, is a comment sure to be one. */
    private static String afterLeadingComments(String source) {
        int from = 0;
        while (source.startsWith("<!--", from) && source.indexOf("-->", from + 2) > 0) {
            int end = source.indexOf("-->", from + 2) + "-->".length();
            if (source.substring(from, end).contains("--!>")) {
                break;
            }
            from = end;
        }
        return source.substring(from);
    }

    private static boolean isInert(Node node) {
        if (node instanceof Comment comment) {
            return !BREAKS_OUT.matcher(comment.getData()).find();
        }
        if (!(node instanceof Element element)) {
            return true;
        }
        String rawText =
                element.normalName().matches("style|textarea|title") ? element.data() + element.wholeText() : "";
        return !(element.nameIs("style") ? OUTWARD_CSS.matcher(rawText).find() : rawText.contains("<"))
                && element.attributes().asList().stream().allMatch(attribute -> isInert(element, attribute));
    }

    private static boolean isInert(Element element, Attribute attribute) {
        String key = attribute.getKey().toLowerCase(Locale.ROOT);
        return !key.startsWith("on")
                && !UntrustedHtml.hasScriptAddress(element, attribute)
                && !BREAKS_OUT.matcher(attribute.getValue()).find()
                && !(key.equals("style")
                        && OUTWARD_CSS.matcher(attribute.getValue()).find());
    }

    /** Whether text after the source is still text, rather than a part of a tag, a comment or a style sheet that is open. */
    public static boolean isClosed(String source) {
        return UntrustedHtml.parse(source.replace(PROBE, "x") + "\n<" + PROBE + ">")
                        .selectFirst(PROBE)
                != null;
    }
}
