package org.blocksmith.format.pdf.internal.layout;

import java.util.List;
import org.blocksmith.format.pdf.internal.picture.Pictures;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Rewrites the few things in HTML that paper shows in another way, before they are set. */
final class Preparation {
    private static final int LEVELS_IN_A_NUMBER = 4;

    private Preparation() {}

    static void apply(Element root, Setting setting) {
        List<Element> special = root.stream()
                .filter(element -> switch (element.normalName()) {
                    case "ol", "ul", "input", "img", "math", "ruby", "bdo" -> true;
                    case "code" -> element.attr("role").equals("math");
                    default -> false;
                })
                .toList();
        for (Element element : special) {
            setting.checkCancel().run();
            switch (element.normalName()) {
                case "ol", "ul" -> number(element);
                case "input" -> makeMarker(element);
                case "code" -> setting.losses().report("formula", element.text());
                case "img" -> replaceIfMissing(element, setting);
                default -> setting.losses().report("element", element.normalName());
            }
        }
        setting.cascade().expect(root);
    }

    private static void number(Element list) {
        long step = list.hasAttr("reversed") ? -1 : 1;
        long next = whole(list.attr("start"), step < 0 ? list.childrenSize() : 1);
        String prefix = prefix(list);
        for (Element item : list.children()) {
            if (!prefix.isEmpty()) {
                item.attr(Markers.PREFIX, prefix);
            }
            next = whole(item.attr(Markers.NUMBER), next);
            item.attr(Markers.NUMBER, Long.toString(next));
            next += step;
        }
    }

    /** As in the editor, items count on from their parent's number, as in 2.1, if they count in the same way. */
    private static String prefix(Element list) {
        Element item = list.parent();
        Element outer = item == null ? null : item.parent();
        if (item == null
                || outer == null
                || !list.nameIs("ol")
                || !outer.nameIs("ol")
                || !outer.attr("type").equals(list.attr("type"))) {
            return "";
        }
        boolean shallow =
                list.parents().stream().filter(each -> each.nameIs("li")).count() <= LEVELS_IN_A_NUMBER;
        return shallow ? item.attr(Markers.PREFIX) + item.attr(Markers.NUMBER) + " " : "";
    }

    private static long whole(String text, long otherwise) {
        return text.matches("-?\\d{1,12}") ? Long.parseLong(text) : otherwise;
    }

    /** A box at the start of an item takes the place of its bullet, so that wrapped lines do not run under it. */
    private static void makeMarker(Element box) {
        Element item = box.parent();
        if (item != null && item.nameIs("li") && item.firstChild() == box) {
            item.attr(Markers.TICKED, Boolean.toString(box.hasAttr("checked")));
            box.remove();
        }
    }

    /** A frame with its description or its address stands for a picture that cannot be shown. */
    private static void replaceIfMissing(Element image, Setting setting) {
        if (setting.pictures().at(image.attr("src")).isEmpty()) {
            boolean captioned = image.attr("alt").equals(captionOf(image));
            String text =
                    image.attr("alt").isBlank() || captioned ? Pictures.nameOf(image.attr("src")) : image.attr("alt");
            image.replaceWith(new Element("span")
                    .addClass("missing-picture")
                    .attr("id", image.id())
                    .appendChild(new TextNode(text)));
        }
    }

    private static String captionOf(Element image) {
        Element next = image.nextElementSibling();
        return next != null && next.nameIs("figcaption") ? next.text() : "";
    }
}
