package org.blocksmith.paste.internal.html;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/**
 * Takes footnotes out of the page, and puts a marker in the place of each link to one. It works in two steps, because
 * the passes between them dissolve the links, and must also give the notes their marks.
 */
final class Footnotes {
    /** Each further link to a note gets a copy of it. The copies in one page may have this many characters of HTML. */
    private static final int COPIED_CHARACTERS = 1_000_000;

    private final List<Reference> references = new ArrayList<>();
    private final Set<Element> notes = Dom.newSet();

    private record Reference(Element link, Element note) {}

    /** Pairs the links with their notes. A note that nothing links to stays where it is. */
    void find(Element body) {
        List<Element> links = body.select("a[href]").stream()
                .filter(link -> NoteLinks.isReference(link) && link.closest("pre") == null)
                .toList();
        if (links.isEmpty()) {
            return;
        }
        Map<String, Element> targets = new HashMap<>();
        body.select("[id], a[name]").forEach(target -> {
            targets.putIfAbsent(target.id(), target);
            targets.putIfAbsent(target.attr("name"), target);
        });
        targets.remove("");
        for (Element link : links) {
            Optional.ofNullable(targets.get(NoteLinks.fragment(link)))
                    .flatMap(NoteLinks::noteAt)
                    .filter(note -> note.closest("pre") == null)
                    .ifPresent(note -> references.add(new Reference(link, note)));
        }
        // A footnote cannot have footnotes of its own.
        Set<Element> linked = Dom.newSet();
        references.forEach(reference -> linked.add(reference.note()));
        references.removeIf(reference -> reference.link().parents().stream().anyMatch(linked::contains));
        for (Reference reference : references) {
            reference.link().clearAttributes().tagName("span");
            if (notes.add(reference.note())) {
                reference.note().select("a").stream()
                        .filter(NoteLinks::isBacklink)
                        .forEach(Element::empty);
            }
        }
    }

    /** Removes the notes that were found, and replaces their links by what the function gives for each note. */
    void takeOut(Element body, Function<Element, Element> marker, Set<Loss> losses) {
        Set<Element> holders = Dom.newSet();
        for (Element note : notes) {
            Element above = note.parent();
            while (above != null && holders.add(above)) {
                above = above.parent();
            }
        }
        if (!holders.isEmpty()) {
            prune(body, holders);
        }
        Map<Element, Integer> sizes = new IdentityHashMap<>();
        long copied = 0;
        for (Reference reference : references) {
            Element note = reference.note();
            if (sizes.containsKey(note)) {
                copied += sizes.getOrDefault(note, 0);
                if (copied > COPIED_CHARACTERS) {
                    losses.add(Loss.NOTE);
                    continue;
                }
            } else {
                if (Flattening.apply(note)) {
                    losses.add(Loss.BLOCKS_IN_NOTE);
                }
                sizes.put(note, note.html().length());
            }
            reference.link().replaceWith(marker.apply(note));
        }
    }

    /** Removes the notes, the sections that held nothing else, and the rule that set them off from the text. */
    private void prune(Element parent, Set<Element> holders) {
        int number = Dom.number(parent, "start", 1);
        List<Node> kept = new ArrayList<>();
        for (Node node : Dom.takeChildren(parent)) {
            if (node instanceof Element item && item.nameIs("li") && parent.nameIs("ol")) {
                // The notes that stay keep their numbers.
                number = Dom.number(item, "value", number);
                item.attr("value", Integer.toString(number++));
            }
            if (node instanceof Element element && isGone(element, holders)) {
                if (!kept.isEmpty() && kept.get(kept.size() - 1).nameIs("hr")) {
                    kept.remove(kept.size() - 1);
                }
                // An empty block keeps the text on either side on lines of its own.
                kept.add(new Element("div"));
            } else {
                kept.add(node);
            }
        }
        parent.appendChildren(kept);
    }

    private boolean isGone(Element element, Set<Element> holders) {
        if (!holders.contains(element)) {
            return notes.contains(element);
        }
        prune(element, holders);
        return notes.contains(element)
                || !Dom.shows(element) && !element.normalName().matches("td|th|tr");
    }
}
