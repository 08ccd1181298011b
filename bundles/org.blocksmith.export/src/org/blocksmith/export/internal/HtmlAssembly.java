package org.blocksmith.export.internal;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.blocksmith.model.internal.Trees;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.internal.shared.MarkdownTune;
import org.jsoup.nodes.Element;

/**
 * Puts the elements of neighbouring blocks together as their tunes ask. Blocks share the elements that enclose them. An
 * indented block goes into the last item of the list before it, and a list after such a block goes on with that list.
 */
final class HtmlAssembly {
    private final ObjIntConsumer<Element> out;
    private final boolean renumbers;
    private final Element body = Trees.element("body");

    /** The elements that later blocks can share, each with the tag that it stands for. */
    private final Map<Element, String> enclosures = new IdentityHashMap<>();

    /** The lists in whose items the last block stands. */
    private final List<Element> around = new ArrayList<>();

    private int firstIndex;

    /**
     * Where a block stands.
     *
     * @param enclosing the tags of the elements around it, outermost first
     * @param facts the block's {@link MarkdownTune}
     */
    record Place(List<String> enclosing, int indentation, JsonObject facts) {
        static final Place PLAIN = new Place(List.of(), 0, JsonObject.EMPTY);
    }

    /**
     * @param out gets each outermost element, with the index of its first block, once nothing more can go into it
     * @param renumbers whether a list that does not start at 1 goes on with the one before it, whatever its number
     */
    HtmlAssembly(ObjIntConsumer<Element> out, boolean renumbers) {
        this.out = out;
        this.renumbers = renumbers;
    }

    void add(BlockHtml.Placed block) {
        Element element = block.element();
        int index = block.index();
        Place place = block.place();
        List<Element> interrupted = around.isEmpty() ? List.of() : List.copyOf(around);
        around.clear();
        Element parent = body;
        int entered = 0;
        while (around.size() < place.indentation()) {
            Element inner = parent;
            int depth = entered;
            for (Optional<Element> next = shared(inner, depth, place);
                    next.isPresent();
                    next = shared(inner, ++depth, place)) {
                inner = next.get();
            }
            Element list = inner.lastElementChild();
            Element item = list != null && HtmlStructure.isList(list) ? list.lastElementChild() : null;
            if (list == null || item == null) {
                break;
            }
            around.add(list);
            parent = item;
            entered = depth;
        }
        if (around.isEmpty() && place.indentation() > 0) {
            element.addClass("indent-" + place.indentation());
        }
        firstIndex = body.childNodeSize() == 0 ? index : firstIndex;
        append(enclose(parent, entered, place), element, place, interrupted);
        if (body.childNodeSize() > 1) {
            passOnFirst();
            firstIndex = index;
        }
    }

    /** The element that the block shares at this depth with the one before it, counted from 0. */
    private Optional<Element> shared(Element parent, int depth, Place place) {
        return Optional.ofNullable(parent.lastElementChild())
                .filter(last -> depth < place.enclosing().size()
                        && place.enclosing().get(depth).equals(enclosures.get(last))
                        && place.facts().number(MarkdownTune.NEW_QUOTE, 0) != depth + 1);
    }

    private Element enclose(Element parent, int entered, Place place) {
        Element inner = parent;
        for (int depth = entered; depth < place.enclosing().size(); depth++) {
            String tag = place.enclosing().get(depth);
            Element outer = inner;
            inner = shared(outer, depth, place)
                    .orElseGet(() -> Trees.element(tag.toLowerCase(Locale.ROOT)).appendTo(outer));
            enclosures.put(inner, tag);
        }
        return inner;
    }

    private void append(Element parent, Element element, Place place, List<Element> interrupted) {
        Element last = parent.lastElementChild();
        if (last != null
                && interrupted.contains(last)
                && !place.facts().flag(MarkdownTune.NEW_LIST)
                && continues(last, element)) {
            last.attr(MarkdownFacts.LOOSE, last.hasAttr(MarkdownFacts.LOOSE) || element.hasAttr(MarkdownFacts.LOOSE));
            if (element.hasAttr(MarkdownFacts.BLOCK)) {
                element.children().attr(MarkdownFacts.BLOCK, element.attr(MarkdownFacts.BLOCK));
            }
            last.appendChildren(element.childNodes());
            return;
        }
        parent.appendChild(element);
        if (place.facts().flag(MarkdownTune.HOLDS_MORE) && element.nameIs("aside")) {
            enclosures.put(element, "blockquote");
        }
    }

    private boolean continues(Element list, Element next) {
        return next.nameIs(list.normalName())
                && next.id().isEmpty()
                && Stream.of("class", "type", "style")
                        .allMatch(key -> next.attr(key).equals(list.attr(key)))
                && (!list.nameIs("ol")
                        || renumbers && HtmlStructure.start(next) > 1
                        || HtmlStructure.start(next) == HtmlStructure.start(list) + list.childNodeSize());
    }

    private void passOnFirst() {
        Element first = (Element) body.childNode(0);
        first.remove();
        out.accept(first, firstIndex);
    }

    void finish() {
        if (body.childNodeSize() > 0) {
            passOnFirst();
        }
    }
}
