package org.blocksmith.export.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;

/**
 * Writes a tree that is <i>stable</i>: it has only what {@link PageMarkup} allows, and every HTML parser reads its text back as the very
 * same tree. Such text is safe without being parsed again.
 *
 * <p>The test is a short list of what may stand where, and anything else fails it. So it fails for all that a parser moves, closes or
 * reads in another way: a block in a paragraph, a link in a link, text in a table outside the cells, MathML, comments, raw text and
 * control characters. Those trees are left to the sanitizer.
 */
public final class StableHtml {
    /** Parsers limit the depth of a tree and the number of attributes, at several times this. */
    private static final int LIMIT = 100;

    // The kinds of node, as bits, so that a number can say which may stand within an element.
    private static final int INLINE = 1;
    private static final int BLOCK = 1 << 1;
    private static final int ITEM = 1 << 2;
    private static final int DEFINITION = 1 << 3;
    private static final int TABLE_PART = 1 << 4;
    private static final int COLUMN = 1 << 5;
    private static final int ROW = 1 << 6;
    private static final int CELL = 1 << 7;
    private static final int FLOW = INLINE | BLOCK;
    private static final int NOTHING = 0;

    /** A parser keeps a list of these while they are open, and treats one within another of the same name specially. */
    private static final List<String> FORMATTING =
            List.of("a", "b", "code", "em", "font", "i", "s", "small", "strike", "strong", "u");

    private static final Map<String, Shape> SHAPES = new HashMap<>();

    /**
     * What an element is, and what it may hold.
     *
     * @param formatting the element's own bit if it is one of {@link #FORMATTING}, and else 0
     */
    private record Shape(int kind, int content, int formatting, String start, String end) {}

    static {
        define(
                INLINE,
                INLINE,
                "a abbr b bdi bdo cite code data del dfn em font i ins kbd label mark meter progress q s samp small span strike"
                        + " strong sub sup time u var");
        define(INLINE, NOTHING, "br img input wbr");
        define(BLOCK, NOTHING, "hr");
        define(BLOCK, INLINE, "p h1 h2 h3 h4 h5 h6 pre");
        define(
                BLOCK,
                FLOW,
                "article aside blockquote details div figcaption figure footer header main nav section summary");
        define(BLOCK, ITEM, "ul ol");
        define(ITEM, FLOW, "li");
        define(BLOCK, DEFINITION, "dl");
        define(DEFINITION, FLOW, "dt dd");
        define(BLOCK, TABLE_PART, "table");
        define(TABLE_PART, INLINE, "caption");
        define(TABLE_PART, COLUMN, "colgroup");
        define(COLUMN, NOTHING, "col");
        define(TABLE_PART, ROW, "thead tbody tfoot");
        define(ROW, CELL, "tr");
        define(CELL, FLOW, "td th");
    }

    private final StringBuilder out = new StringBuilder(1024);

    private static void define(int kind, int content, String names) {
        for (String name : names.split(" ")) {
            int formatting = FORMATTING.contains(name) ? 1 << FORMATTING.indexOf(name) : 0;
            SHAPES.put(name, new Shape(kind, content, formatting, "<" + name, "</" + name + ">"));
        }
    }

    /** The element's HTML, spelled as the sanitizer spells it, if the tree is stable. */
    public Optional<String> write(Element element) {
        out.setLength(0);
        return element(element, FLOW, 0, 0) ? Optional.of(out.toString()) : Optional.empty();
    }

    /**
     * @param wanted the kinds that may stand here
     * @param formatting the formatting elements that are open
     */
    private boolean element(Element element, int wanted, int formatting, int depth) {
        Shape shape = SHAPES.get(element.tagName());
        if (shape == null
                || (shape.kind() & wanted) == 0
                || (shape.formatting() & formatting) != 0
                || depth > LIMIT
                || !element.tag().namespace().equals(Parser.NamespaceHtml)
                || !PageMarkup.allows(element)) {
            return false;
        }
        out.append(shape.start());
        if (element.attributesSize() > 0 && !attributes(element)) {
            return false;
        }
        out.append('>');
        if (shape.content() == NOTHING) {
            return element.childNodeSize() == 0;
        }
        int start = out.length();
        if (!children(element, shape.content(), formatting | shape.formatting(), depth + 1)) {
            return false;
        }
        out.append(shape.end());
        // A parser drops a line end at the very start of a listing.
        return out.charAt(start) != '\n' || !element.nameIs("pre");
    }

    private boolean children(Element parent, int wanted, int formatting, int depth) {
        boolean afterBlock = false;
        int textStart = out.length();
        for (int i = 0, size = parent.childNodeSize(); i < size; i++) {
            Node node = parent.childNode(i);
            if (node instanceof Element child) {
                boolean isBlock = wanted == FLOW && !isInline(child);
                if ((isBlock || afterBlock) && isBlankFrom(textStart) || !element(child, wanted, formatting, depth)) {
                    return false;
                }
                afterBlock = isBlock;
                textStart = out.length();
            } else if (node.getClass() != TextNode.class
                    || (wanted & INLINE) == 0
                    || !escape(((TextNode) node).getWholeText(), false)) {
                return false;
            }
        }
        return !(afterBlock && isBlankFrom(textStart));
    }

    private static boolean isInline(Element element) {
        Shape shape = SHAPES.get(element.tagName());
        return shape != null && shape.kind() == INLINE;
    }

    /** Whether white space and nothing else has been written since an offset. The sanitizer drops that beside a block. */
    private boolean isBlankFrom(int start) {
        int at = start;
        while (at < out.length() && out.charAt(at) <= ' ') {
            at++;
        }
        return at > start && at == out.length();
    }

    private boolean attributes(Element element) {
        for (Attribute attribute : element.attributes()) {
            String key = attribute.getKey();
            String value = attribute.getValue();
            // Such a value of a boolean attribute is not written, and so does not come back.
            if (!PageMarkup.allows(element, attribute) || value.equalsIgnoreCase(key)) {
                return false;
            }
            out.append(' ').append(key);
            if (!value.isEmpty() || attribute.hasDeclaredValue() && !Attribute.isBooleanAttribute(key)) {
                out.append("=\"");
                if (!escape(value, true)) {
                    return false;
                }
                out.append('"');
            }
        }
        return element.attributesSize() <= LIMIT;
    }

    /** Returns false for a character that a parser drops or replaces, or that the sanitizer writes as a number. */
    private boolean escape(String text, boolean inAttribute) {
        int copied = 0;
        for (int at = nextSpecial(text, 0); at < text.length(); at = nextSpecial(text, at + 1)) {
            char c = text.charAt(at);
            String entity = switch (c) {
                case '&' -> "&amp;";
                case '<' -> "&lt;";
                case '>' -> "&gt;";
                case '\u00a0' -> "&nbsp;";
                case '"' -> inAttribute ? "&quot;" : "";
                default -> "";
            };
            if (!entity.isEmpty()) {
                out.append(text, copied, at).append(entity);
                copied = at + 1;
            } else if (!isLiteral(text, at)) {
                return false;
            }
        }
        out.append(text.substring(copied));
        return true;
    }

    private static int nextSpecial(String text, int from) {
        int length = text.length();
        for (int i = from; i < length; i++) {
            char c = text.charAt(i);
            if (c > '>'
                    ? c >= '\u007f' && (c <= '\u00a0' || c >= Character.MIN_SURROGATE)
                    : c != ' ' && (c < ' ' || c == '&' || c == '<' || c == '>' || c == '"')) {
                return i;
            }
        }
        return length;
    }

    private static boolean isLiteral(String text, int at) {
        char c = text.charAt(at);
        if (Character.isHighSurrogate(c)) {
            return at + 1 < text.length() && Character.isLowSurrogate(text.charAt(at + 1));
        } else if (Character.isLowSurrogate(c)) {
            return at > 0 && Character.isHighSurrogate(text.charAt(at - 1));
        }
        return c == '"' || c == '\n' || c == '\t' || c > Character.MAX_SURROGATE && c <= '\ufffd';
    }
}
