package org.blocksmith.paste.internal.html;

import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Finds the many ways to say that a list item has a box, and leaves one: {@code data-checked} on the item. */
final class TaskItems {
    static final String CHECKED = "data-checked";

    private TaskItems() {}

    /** A box as text, with a space after it. */
    static String box(boolean checked) {
        return checked ? "\u2611 " : "\u2610 ";
    }

    static void apply(Element body) {
        for (Element box : body.select("input")) {
            Element item = box.closest("li");
            if (item != null && !item.hasAttr(CHECKED)) {
                item.attr(CHECKED, Boolean.toString(box.hasAttr("checked")));
                box.remove();
            } else {
                box.replaceWith(new TextNode(box(box.hasAttr("checked"))));
            }
        }
        for (Element item : body.select("li:not([" + CHECKED + "])")) {
            Element list = item.parent();
            if (item.hasAttr("aria-checked")) {
                item.attr(CHECKED, item.attr("aria-checked"));
                // This is only a picture of the box.
                item.select("> img").remove();
            } else if (item.hasAttr("data-inline-task-id")
                    || list != null && list.className().matches("(?s).*(inline-task-list|checklist).*")) {
                item.attr(CHECKED, Boolean.toString(item.hasClass("checked")));
            }
        }
    }
}
