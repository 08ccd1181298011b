package org.blocksmith.export.internal;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import org.jsoup.nodes.Element;

/**
 * Puts the elements of neighbouring blocks together as their tunes ask. Blocks share the elements that enclose them, and an indented
 * block goes into the last item of the list before it.
 */
final class HtmlAssembly {
    private final ObjIntConsumer<Element> out;
    private final Element body = new Element("body");
    private final Set<Element> enclosures = Collections.newSetFromMap(new IdentityHashMap<>());
    private Optional<Element> list = Optional.empty();
    private List<String> aroundList = List.of();
    private int firstIndex;

    /** The consumer gets each outermost element once nothing more can go into it. */
    HtmlAssembly(ObjIntConsumer<Element> out) {
        this.out = out;
    }

    void add(Element element, int index, List<String> enclosing, int indentation) {
        boolean staysWithList = enclosing.size() >= aroundList.size()
                && enclosing.subList(0, aroundList.size()).equals(aroundList);
        Optional<Element> item =
                list.filter(known -> indentation > 0 && staysWithList).flatMap(known -> lastItem(known, indentation));
        if (item.isPresent()) {
            enclose(item.get(), enclosing.subList(aroundList.size(), enclosing.size()))
                    .appendChild(element);
            return;
        }
        if (indentation > 0) {
            element.addClass("indent-" + indentation);
        }
        firstIndex = body.childrenSize() == 0 ? index : firstIndex;
        enclose(body, enclosing).appendChild(element);
        list = Optional.of(element).filter(HtmlStructure::isList);
        aroundList = enclosing;
        if (body.childrenSize() > 1) {
            passOnFirst();
            firstIndex = index;
        }
    }

    /** The last item at the level, or at the deepest level that the list's end has. */
    private static Optional<Element> lastItem(Element list, int level) {
        Optional<Element> item = lastChild(list);
        return item.filter(last -> level > 1)
                .flatMap(HtmlAssembly::lastChild)
                .filter(HtmlStructure::isList)
                .flatMap(sublist -> lastItem(sublist, level - 1))
                .or(() -> item);
    }

    private static Optional<Element> lastChild(Element parent) {
        return parent.childrenSize() == 0 ? Optional.empty() : Optional.of(parent.child(parent.childrenSize() - 1));
    }

    private Element enclose(Element parent, List<String> tags) {
        Element inner = parent;
        for (String tag : tags) {
            Element outer = inner;
            inner = lastChild(outer)
                    .filter(last -> enclosures.contains(last) && last.nameIs(tag))
                    .orElseGet(() -> outer.appendElement(tag));
            enclosures.add(inner);
        }
        return inner;
    }

    private void passOnFirst() {
        Element first = body.child(0);
        first.remove();
        out.accept(first, firstIndex);
    }

    void finish() {
        if (body.childrenSize() > 0) {
            passOnFirst();
        }
    }
}
