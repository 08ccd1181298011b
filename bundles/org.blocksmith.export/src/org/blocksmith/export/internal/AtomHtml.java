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
import org.blocksmith.tools.Atom;
import org.blocksmith.tools.ExportContext;
import org.blocksmith.tools.internal.shared.BlockAtoms;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.jsoup.nodes.Element;
import org.jsoup.select.NodeFilter;

/** Has the atoms in a block's element written by their tools. For Markdown, the markers of footnotes get their labels. */
record AtomHtml(ConfiguredTools tools, ExportContext context, Optional<NoteLabels> labels) {
    /**
     * @param known the block's atoms that have entries
     * @param done the elements of other blocks, which are left alone
     */
    void replaceIn(Element root, List<BlockAtoms.Placed> known, Set<Element> done) {
        Map<Mark, Deque<Atom>> byMark = new HashMap<>();
        known.forEach(placed -> byMark.computeIfAbsent(placed.atom().mark(), mark -> new ArrayDeque<>())
                .add(placed.atom()));
        List<Element> found = new ArrayList<>();
        root.filter((node, depth) -> {
            boolean isAtom = node != root
                    && node instanceof Element element
                    && element.attributesSize() > 0
                    && InlineReader.isAtom(element.normalName(), element::hasAttr);
            if (isAtom && !done.contains(node)) {
                found.add((Element) node);
            }
            return isAtom || done.contains(node)
                    ? NodeFilter.FilterResult.SKIP_ENTIRELY
                    : NodeFilter.FilterResult.CONTINUE;
        });
        for (Element element : found) {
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
