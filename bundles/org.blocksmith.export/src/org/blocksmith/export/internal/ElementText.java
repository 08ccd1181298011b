package org.blocksmith.export.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.blocksmith.model.RichText;
import org.blocksmith.model.internal.InlineReader;
import org.blocksmith.tools.internal.comments.TracedText;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;

/** The characters that a block's element shows. A line break, a picture and an atom count as one each. */
final class ElementText {
    private final List<Node> leaves = new ArrayList<>();

    /** @param others the elements of other blocks within it, which do not count */
    ElementText(Element root, Set<Element> others) {
        root.filter((node, depth) -> {
            if (others.contains(node)) {
                return NodeFilter.FilterResult.SKIP_ENTIRELY;
            } else if (node instanceof TextNode || node != root && isOneCharacter(node)) {
                leaves.add(node);
                return NodeFilter.FilterResult.SKIP_ENTIRELY;
            }
            return NodeFilter.FilterResult.CONTINUE;
        });
    }

    private static boolean isOneCharacter(Node node) {
        return node.nameIs("br") || node.nameIs("img") || InlineReader.isAtom(node.normalName(), node::hasAttr);
    }

    private static String textOf(Node leaf) {
        return leaf instanceof TextNode text ? text.getWholeText() : RichText.OBJECT;
    }

    /** All the characters. No-break spaces are plain ones here, since a space is written as one or the other by its neighbours. */
    String text() {
        return leaves.stream()
                .map(ElementText::textOf)
                .collect(Collectors.joining())
                .replace('\u00a0', ' ');
    }

    /**
     * Puts a {@code span} around each piece of text that lies in any of the extents, none of which may be empty. The consumer gets
     * the span and the numbers of those extents.
     */
    void wrap(Map<Integer, TracedText.Extent> extents, BiConsumer<Element, Set<Integer>> wrapped) {
        NavigableMap<Integer, List<Integer>> edges = new TreeMap<>();
        extents.forEach((number, extent) -> {
            edges.computeIfAbsent(extent.from(), offset -> new ArrayList<>()).add(number);
            edges.computeIfAbsent(extent.to(), offset -> new ArrayList<>()).add(number);
        });
        Set<Integer> open = new TreeSet<>();
        Deque<Node> waiting = new ArrayDeque<>(leaves);
        int offset = 0;
        while (!waiting.isEmpty() && !edges.isEmpty()) {
            if (edges.firstKey() == offset) {
                for (int number : edges.pollFirstEntry().getValue()) {
                    if (!open.remove(number)) {
                        open.add(number);
                    }
                }
                continue;
            }
            Node leaf = waiting.remove();
            if (leaf instanceof TextNode text && offset + textOf(text).length() > edges.firstKey()) {
                waiting.push(text.splitText(edges.firstKey() - offset));
            }
            offset += textOf(leaf).length();
            if (!open.isEmpty() && !isBetweenBlocks(leaf)) {
                Element span = new Element("span");
                leaf.replaceWith(span);
                wrapped.accept(span.appendChild(leaf), Set.copyOf(open));
            }
        }
    }

    /** Such white space only lays out the source, and would become a line of its own within a span. */
    private static boolean isBetweenBlocks(Node leaf) {
        return leaf instanceof TextNode text
                && text.isBlank()
                && (leaf.previousSibling() instanceof Element before && before.isBlock()
                        || leaf.nextSibling() instanceof Element after && after.isBlock());
    }
}
