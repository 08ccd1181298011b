package org.blocksmith.export.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.blocksmith.model.Mark;
import org.blocksmith.model.internal.InlineReader;
import org.blocksmith.model.internal.Trees;
import org.blocksmith.tools.Atom;
import org.blocksmith.tools.ExportContext;
import org.blocksmith.tools.internal.shared.BlockAtoms;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/** Has the atoms in a block's element written by their tools. For Markdown, the markers of footnotes get their labels. */
record AtomHtml(ConfiguredTools tools, ExportContext context, Optional<NoteLabels> labels) {
    /**
     * The atoms within the element, in reading order.
     *
     * @param done the elements of other blocks, which are left alone
     */
    static List<Element> find(Element root, Set<Element> done) {
        List<Element> found = new ArrayList<>(0);
        Node node = root;
        while (node != null) {
            boolean skips = !done.isEmpty() && done.contains(node);
            if (!skips
                    && node != root
                    && node instanceof Element element
                    && element.attributesSize() > 0
                    && InlineReader.isAtom(element.normalName(), element::hasAttr)) {
                found.add(element);
                skips = true;
            }
            node = skips ? Trees.after(node, root) : Trees.next(node, root);
        }
        return found;
    }

    /** @param known the block's atoms that have entries */
    void replaceIn(List<Element> atoms, List<BlockAtoms.Placed> known) {
        Map<Mark, Deque<Atom>> byMark = new HashMap<>();
        known.forEach(placed -> byMark.computeIfAbsent(placed.atom().mark(), mark -> new ArrayDeque<>())
                .add(placed.atom()));
        for (Element element : atoms) {
            Mark mark = InlineReader.markOf(element);
            Deque<Atom> equal = byMark.getOrDefault(mark, new ArrayDeque<>());
            Atom atom = equal.isEmpty() ? Atom.of(mark) : equal.size() > 1 ? equal.remove() : equal.element();
            tools.askAtom(mark, tool -> tool.toHtml(atom, context), Optional.<Element>empty())
                    .ifPresent(written -> {
                        labels.filter(any -> !atom.entry().isEmpty())
                                .ifPresent(all -> written.attr(MarkdownFacts.LABEL, all.of(atom.entry())));
                        element.replaceWith(written);
                    });
        }
    }
}
