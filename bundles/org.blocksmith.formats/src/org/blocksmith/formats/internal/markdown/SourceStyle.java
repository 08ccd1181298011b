package org.blocksmith.formats.internal.markdown;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blocksmith.export.internal.MarkdownStyle;
import org.blocksmith.paste.internal.markdown.MarkdownSyntax;
import org.commonmark.node.BulletList;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.StrongEmphasis;

/** Finds how a Markdown text spells its lists, emphasis and fences, so that what is added looks like the rest. */
final class SourceStyle {
    private static final Pattern NUMBER = Pattern.compile("\\s*+(\\d{1,9})");
    private static final int MOST_INDENT = 3;
    private static final int MOST_GAP = 4;

    private final String source;
    private final Map<Integer, MarkdownStyle.Marker> bullets = new HashMap<>();
    private final Map<Integer, MarkdownStyle.Marker> numbers = new HashMap<>();
    private final Map<Class<?>, Character> signs = new HashMap<>();

    private SourceStyle(String source) {
        this.source = source;
    }

    /** The first spelling of each kind among the nodes. For a kind that they lack, it is that of the other style. */
    static MarkdownStyle of(List<Node> nodes, String source, MarkdownStyle other) {
        SourceStyle found = new SourceStyle(source);
        nodes.forEach(node -> found.visit(node, 0));
        return new MarkdownStyle(
                found.bullets.isEmpty() ? other.bullets() : found.bullets,
                found.numbers.isEmpty() ? other.numbers() : found.numbers,
                found.signs.getOrDefault(Emphasis.class, other.emphasis()),
                found.signs.getOrDefault(StrongEmphasis.class, other.strong()),
                found.signs.getOrDefault(FencedCodeBlock.class, other.fence()));
    }

    private void visit(Node node, int depth) {
        if (node instanceof BulletList list) {
            bullets.computeIfAbsent(depth, key -> marker(list, list.getMarker().charAt(0), 1, true));
        } else if (node instanceof OrderedList list) {
            numbers.computeIfAbsent(depth, key -> {
                String first = number(list.getFirstChild());
                Node second = list.getFirstChild().getNext();
                return marker(
                        list,
                        list.getMarkerDelimiter().charAt(0),
                        first.length() + 1,
                        second == null || !number(second).equals(first));
            });
        } else if (node instanceof Emphasis emphasis) {
            signs.putIfAbsent(Emphasis.class, emphasis.getOpeningDelimiter().charAt(0));
        } else if (node instanceof StrongEmphasis strong) {
            signs.putIfAbsent(StrongEmphasis.class, strong.getOpeningDelimiter().charAt(0));
        } else if (node instanceof FencedCodeBlock code) {
            signs.putIfAbsent(FencedCodeBlock.class, code.getFenceCharacter().charAt(0));
        }
        for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
            visit(child, node instanceof ListBlock ? depth + 1 : depth);
        }
    }

    private String number(Node item) {
        Matcher number = NUMBER.matcher(source).region(MarkdownSyntax.start(item), source.length());
        return number.lookingAt() ? String.valueOf(number.group(1)) : "";
    }

    private static MarkdownStyle.Marker marker(ListBlock list, char sign, int width, boolean counts) {
        ListItem first = (ListItem) list.getFirstChild();
        int gap = first.getContentIndent() - first.getMarkerIndent() - width;
        return new MarkdownStyle.Marker(
                sign, Math.min(MOST_INDENT, first.getMarkerIndent()), Math.max(1, Math.min(MOST_GAP, gap)), counts);
    }
}
