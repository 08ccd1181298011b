package org.blocksmith.tools;

import org.blocksmith.model.RichText;
import org.blocksmith.model.internal.InlineTree;
import org.blocksmith.model.internal.Trees;
import org.blocksmith.model.json.JsonObject;
import org.jsoup.nodes.Element;

/**
 * One item of an {@link ItemList}.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @param stored its text as it is stored, in {@code format}
 * @param rest the object that it was read from, so that unknown keys can be written back; empty for a new item
 * @since 1.0
 */
public record Item(String stored, Field.Format format, int depth, boolean checked, JsonObject rest) {

    private static final String STYLE = "sublistStyle";

    /** A new, unchecked item. */
    public static Item of(RichText text, int depth) {
        return new Item(text.toHtml(), Field.Format.HTML, depth, false, JsonObject.EMPTY);
    }

    public RichText text() {
        return format.read(stored);
    }

    /** The text as a string of the wanted format, untouched if it already is one. */
    public String stored(Field.Format wanted) {
        return wanted == format ? stored : wanted.write(text());
    }

    /** A copy with other text, and with the same depth, check mark and unknown keys. */
    public Item withText(RichText text) {
        return new Item(format.write(text), format, depth, checked, rest);
    }

    public Item withDepth(int newDepth) {
        return newDepth == depth ? this : new Item(stored, format, newDepth, checked, rest);
    }

    public Item withChecked(boolean nowChecked) {
        return new Item(stored, format, depth, nowChecked, rest);
    }

    /**
     * The {@linkplain ItemList#style style} of a nested item that differs from its list's. It is empty for any other item.
     * It lies in {@code rest}, under {@code meta.sublistStyle}.
     *
     * @since 1.1
     */
    public String style() {
        return rest.object("meta").text(STYLE);
    }

    /**
     * A copy with a style of its own, or with that of its list if the style is empty.
     *
     * @since 1.1
     */
    public Item withStyle(String style) {
        if (style.equals(style())) {
            return this;
        }
        JsonObject meta = rest.object("meta");
        return new Item(
                stored,
                format,
                depth,
                checked,
                rest.with("meta", style.isEmpty() ? meta.without(STYLE) : meta.with(STYLE, style)));
    }

    /** The item as an {@code li}, for an export. */
    public Element toElement(boolean withBox) {
        Element item = format == Field.Format.PLAIN
                ? Field.element("li", text())
                : InlineTree.ofStored("li", stored, format == Field.Format.HTML_LINES);
        return withBox
                ? item.prependChild(Trees.element("input")
                        .attr("type", "checkbox")
                        .attr("disabled", true)
                        .attr("checked", checked))
                : item;
    }
}
