package org.blocksmith.export.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.blocksmith.model.Addresses;
import org.blocksmith.model.internal.Trees;
import org.blocksmith.tools.internal.shared.BlockAtoms;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Brings the element that a tool has written within what {@link PageMarkup} allows, and says what that has cost. */
final class MarkupFilter {
    /** Their content is no text for readers. */
    private static final Set<String> CODE = Set.of("script", "style", "template", "annotation-xml");

    /** These mean nothing to a reader, so they go without a report. */
    private static final Set<String> FOR_EDITING = Set.of("contenteditable", "spellcheck", "data-atom");

    private final Consumer<String> removed;
    private final Optional<Consumer<String>> sheets;

    /**
     * @param removed is told of each element, attribute or style property that is taken out
     * @param sheets gets the text of each {@code style} element; without it, those are taken out like scripts
     */
    MarkupFilter(Consumer<String> removed, Optional<Consumer<String>> sheets) {
        this.removed = removed;
        this.sheets = sheets;
    }

    /** Whether filtering would leave the element just as it is. Finding that out is much quicker. */
    static boolean passes(Element root, Set<Element> done) {
        Node node = root;
        while (node != null) {
            boolean isDone = !done.isEmpty() && done.contains(node);
            if (!isDone && node instanceof Element element && !passes(element)) {
                return false;
            }
            node = isDone ? Trees.after(node, root) : Trees.next(node, root);
        }
        return root.parent() == null;
    }

    private static boolean passes(Element element) {
        if (element.attributesSize() > 0) {
            for (Attribute attribute : element.attributes()) {
                if (servesEditing(element, attribute) || !PageMarkup.allows(element, attribute)) {
                    return false;
                }
            }
        }
        return PageMarkup.allows(element) && !hasInlineSvg(element);
    }

    private static boolean servesEditing(Element element, Attribute attribute) {
        String key = attribute.getKey();
        return FOR_EDITING.contains(key)
                || element.nameIs("sup") && key.equals(BlockAtoms.TUNE)
                || key.equals("style") && attribute.getValue().isBlank();
    }

    private static boolean hasInlineSvg(Element element) {
        return element.nameIs("img") && Addresses.isInlineSvg(element.attr("src"));
    }

    /** The element itself, or what has taken its place. The elements in {@code done} have been filtered already. */
    Element apply(Element root, Set<Element> done) {
        Element holder = new Element("div").appendChild(root);
        Deque<Element> waiting = new ArrayDeque<>(List.of(root));
        while (!waiting.isEmpty()) {
            Element element = waiting.remove();
            if (!done.contains(element)) {
                waiting.addAll(filter(element));
            }
        }
        if (holder.childNodeSize() != 1 || holder.childrenSize() != 1) {
            return holder;
        }
        Element only = holder.child(0);
        only.remove();
        return only;
    }

    /** Returns the elements that are still to be looked at. */
    private List<Element> filter(Element element) {
        List<Element> children = element.children();
        if (element.nameIs("svg")) {
            element.replaceWith(picture(element));
            return List.of();
        }
        if (PageMarkup.allows(element)) {
            attributes(element);
            return children;
        }
        if (element.nameIs("style") && sheets.isPresent()) {
            sheets.get().accept(element.data().isEmpty() ? element.wholeText() : element.data());
        } else {
            removed.accept("<" + element.normalName() + ">");
        }
        if (CODE.contains(element.normalName())) {
            element.remove();
            return List.of();
        }
        element.dataNodes().forEach(raw -> raw.replaceWith(new TextNode(raw.getWholeData())));
        element.unwrap();
        return children;
    }

    private void attributes(Element element) {
        if (element.attributesSize() == 0) {
            return;
        }
        if (element.hasAttr("style")) {
            SafeCss css = new SafeCss(false, property -> removed.accept("style: " + property));
            element.attr("style", css.attribute(element.attr("style")));
        }
        if (hasInlineSvg(element)) {
            element.attr("src", SafeSvg.address(element.attr("src"), removed).orElse("data:"));
        }
        for (Attribute attribute : element.attributes().asList()) {
            String key = attribute.getKey();
            boolean servesEditing = servesEditing(element, attribute);
            if (servesEditing || !PageMarkup.allows(element, attribute)) {
                element.removeAttr(key);
                if (!servesEditing) {
                    removed.accept("<" + element.normalName() + " " + key + ">");
                }
            }
        }
    }

    /** What says how the drawing stands in the page goes to the image. */
    private Element picture(Element svg) {
        Element image = new Element("img");
        for (Attribute attribute : svg.attributes().asList()) {
            if (attribute.getKey().matches("id|class|style|role|data-.*")) {
                image.attr(attribute.getKey(), attribute.getValue());
            }
        }
        svg.removeAttr("style");
        attributes(image);
        return image.attr("src", SafeSvg.address(svg, removed))
                .attr(
                        "alt",
                        svg.hasAttr("aria-label")
                                ? svg.attr("aria-label")
                                : svg.select("> title").text());
    }
}
