package org.blocksmith.paste.internal.markdown;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blocksmith.model.Limits;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Node;

/**
 * A {@code details} element that holds Markdown: HTML with the opening tag and the summary, then blocks, and then HTML
 * with nothing but the closing tag.
 *
 * @param first the index of the first node within it
 * @param end the index of the node with its closing tag
 */
record Details(boolean open, String summary, int first, int end) {
    private static final Pattern OPENING =
            Pattern.compile("(?is)\\s*+<details(\\s++open(?:=\"(?:open)?\")?)?\\s*+>\\s*+(.*)");
    private static final Pattern SUMMARY = Pattern.compile("(?is)\\s*+<summary>(.*?)</summary>\\s*+");
    private static final Pattern CLOSING = Pattern.compile("(?i)\\s*+</details>\\s*+");
    private static final Pattern TAG = Pattern.compile("(?i)</?details[\\s>]");
    private static final Pattern INNER_TAG = Pattern.compile("</?([a-zA-Z][\\w-]*)|<!");

    /** The elements among the nodes, by the index of their first node. */
    static Map<Integer, Details> among(List<Node> nodes) {
        Map<Integer, Details> found = new HashMap<>();
        Deque<Integer> open = new ArrayDeque<>();
        for (int index = 0; index < nodes.size(); index++) {
            String html = html(nodes.get(index));
            if (html.isEmpty()) {
                continue;
            }
            for (Matcher tag = TAG.matcher(html); tag.find(); ) {
                if (tag.group().charAt(1) != '/') {
                    open.push(index);
                } else if (!open.isEmpty()) {
                    int start = open.pop();
                    if (CLOSING.matcher(html).matches() && open.size() < Limits.CONTAINER_DEPTH) {
                        read(nodes, start, index).ifPresent(details -> found.put(start, details));
                    }
                }
            }
        }
        return found;
    }

    private static String html(Node node) {
        return node instanceof HtmlBlock block ? block.getLiteral() : "";
    }

    private static Optional<Details> read(List<Node> nodes, int start, int end) {
        Matcher opening = OPENING.matcher(html(nodes.get(start)));
        if (!opening.matches()) {
            return Optional.empty();
        }
        boolean standsAlone = "".equals(opening.group(2));
        Matcher summary = SUMMARY.matcher(standsAlone ? html(nodes.get(start + 1)) : opening.group(2));
        return summary.matches() && isText(String.valueOf(summary.group(1)))
                ? Optional.of(new Details(
                        opening.group(1) != null,
                        String.valueOf(summary.group(1)).strip(),
                        start + (standsAlone ? 2 : 1),
                        end))
                : Optional.empty();
    }

    /** A summary with a heading or a comment in it cannot be the title of a block. */
    private static boolean isText(String html) {
        return INNER_TAG
                        .matcher(html)
                        .results()
                        .map(tag -> String.valueOf(tag.group(1)).toLowerCase(Locale.ROOT))
                        .allMatch(name -> InlineText.TAGS.contains(name) || name.equals("br") || name.equals("img"))
                && RawHtml.isInert(html);
    }
}
