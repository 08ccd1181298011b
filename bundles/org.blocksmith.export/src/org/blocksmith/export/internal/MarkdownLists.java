package org.blocksmith.export.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jsoup.nodes.Element;

/** Writes a list as Markdown. It is tight unless it was read as loose, or its blocks need blank lines between them. */
final class MarkdownLists {
    /** The text of an item that cannot stand empty. */
    private static final MarkdownBlock FILLER = new MarkdownBlock(MarkdownBlock.Kind.PARAGRAPH, "&nbsp;");

    private static final int LARGEST_NUMBER = 999_999_999;

    private MarkdownLists() {}

    /** @param blocks writes the blocks of an item */
    static MarkdownBlock write(
            Element list, MarkdownStyle.Marker marker, int depth, Function<Element, List<MarkdownBlock>> blocks) {
        List<Element> items = list.children();
        List<List<MarkdownBlock>> contents = new ArrayList<>();
        for (Element item : items) {
            contents.add(withText(item, blocks.apply(item), depth > 0 && contents.isEmpty()));
        }
        boolean tight = !list.hasAttr(MarkdownFacts.LOOSE) && contents.stream().allMatch(MarkdownLists::touch);
        String separator = tight ? "\n" : "\n\n";
        int start = HtmlStructure.start(list);
        List<String> written = new ArrayList<>();
        for (List<MarkdownBlock> parts : contents) {
            String number = list.nameIs("ol")
                    ? Integer.toString(Math.min(LARGEST_NUMBER, start + (marker.counts() ? written.size() : 0)))
                    : "";
            String sign = " ".repeat(marker.indent()) + number + marker.sign();
            String first = sign + " ".repeat(marker.gap());
            written.add(
                    parts.isEmpty()
                            ? sign
                            : HtmlStructure.indent(
                                    MarkdownBlock.join(parts, separator), first, " ".repeat(first.length())));
        }
        return new MarkdownBlock(
                list.nameIs("ol") && start != 1 ? MarkdownBlock.Kind.LATE_LIST : MarkdownBlock.Kind.LIST,
                String.join(separator, written));
    }

    private static boolean touch(List<MarkdownBlock> parts) {
        for (int i = 1; i < parts.size(); i++) {
            if (!parts.get(i - 1).touches(parts.get(i))) {
                return false;
            }
        }
        return true;
    }

    /**
     * The item's blocks, of which the first has its box. An item needs a text if it has a box, if a paragraph would
     * otherwise become its text, or if its bare marker could underline the line above.
     */
    private static List<MarkdownBlock> withText(Element item, List<MarkdownBlock> blocks, boolean beginsSublist) {
        List<MarkdownBlock> parts = new ArrayList<>(blocks);
        String box = HtmlStructure.box(item);
        boolean beginsWithParagraph = !parts.isEmpty() && parts.get(0).kind() == MarkdownBlock.Kind.PARAGRAPH;
        boolean isIndentedBlock = beginsWithParagraph
                && item.childNodeSize() > 0
                && item.childNode(box.isEmpty() ? 0 : 1) instanceof Element first
                && first.hasAttr(MarkdownFacts.BLOCK);
        if (isIndentedBlock || !beginsWithParagraph && !box.isEmpty() || parts.isEmpty() && beginsSublist) {
            parts.add(0, FILLER);
        }
        if (!parts.isEmpty() && parts.get(0).kind() == MarkdownBlock.Kind.PARAGRAPH) {
            String text = parts.get(0).text();
            parts.set(
                    0,
                    new MarkdownBlock(MarkdownBlock.Kind.PARAGRAPH, box.isEmpty() ? withBoxForSign(text) : box + text));
        }
        return parts;
    }

    private static String withBoxForSign(String text) {
        return text.startsWith("\u2610 ")
                ? "[ ]" + text.substring(1)
                : text.startsWith("\u2611 ") ? "[x]" + text.substring(1) : text;
    }
}
