package org.blocksmith.core.internal.access;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Mark;
import org.blocksmith.model.RichText;
import org.blocksmith.tools.Atom;
import org.blocksmith.tools.Item;
import org.blocksmith.tools.ToolboxEntry;
import org.blocksmith.tools.internal.shared.BlockAtoms;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.CellRange;
import org.blocksmith.tools.internal.shared.ConfiguredTools;

/** Words the names by which screen readers announce blocks and fields. */
final class SpokenNames {
    private static final Labels LABELS = Labels.of(SpokenNames.class);

    private SpokenNames() {}

    static int headingLevel(BlockContent content) {
        return content.ask(tool -> tool.headingLevel(content.data()), 0);
    }

    static String block(BlockFrame frame) {
        BlockContent content = frame.content();
        int level = headingLevel(content);
        String name = level > 0
                ? LABELS.get("access.heading", level)
                : content.toolboxEntry().map(ToolboxEntry::title).orElse(content.title());
        List<String> texts =
                new ArrayList<>(content.hasText() ? List.of() : frame.scene().notes());
        if (content.isStub()) {
            frame.scene()
                    .layouts()
                    .values()
                    .forEach(layout -> texts.add(layout.text().text()));
        }
        return texts.isEmpty() ? name : name + ": " + String.join(", ", texts);
    }

    /** A name with the place of its block: whether that is a closed container, and the slot or container that it lies in. */
    static String within(BlockFrame frame, String name) {
        String own = frame.isContainer() && !frame.handle().isOpen() ? LABELS.get("access.closed", name) : name;
        return frame.lane()
                .map(lane -> LABELS.get(
                        "access.within",
                        own,
                        lane.container().scene().slots().size() > 1
                                        && !lane.label().isEmpty()
                                ? lane.label()
                                : lane.container().content().title()))
                .orElse(own);
    }

    static String field(BlockFrame frame, int field) {
        BlockContent content = frame.content();
        String own = content.ask(tool -> frame.view().fieldName(content.data(), field), "");
        if (!own.isEmpty()) {
            return own;
        }
        Optional<CellRange> cell = content.table().map(layout -> layout.cellOf(field));
        if (cell.isPresent()) {
            String name =
                    LABELS.get("access.cell", cell.get().top() + 1, cell.get().left() + 1);
            return cell.get().isMultiple()
                    ? LABELS.get(
                            "access.merged", name, cell.get().rows(), cell.get().columns())
                    : name;
        }
        Optional<Item> item = content.item(field);
        if (item.isPresent()) {
            boolean checks = content.hasBox(item.get());
            String name = LABELS.get(
                    "access.item",
                    field + 1,
                    content.fields().size(),
                    item.get().depth() + 1);
            return checks
                    ? name + ", " + LABELS.get(item.get().checked() ? "access.checked" : "access.unchecked")
                    : name;
        }
        return content.fields().size() == 1 || frame.scene().label(field).isEmpty()
                ? block(frame)
                : frame.scene().label(field);
    }

    /** The text of a field for reading out, with each atom by its name. */
    static String text(BlockFrame frame, int field, RichText text, ConfiguredTools tools) {
        StringBuilder spoken = new StringBuilder();
        int copied = 0;
        for (Map.Entry<Integer, Mark> found : BlockAtoms.in(text).entrySet()) {
            Optional<Atom> stored = frame.isBound() && field <= frame.content().lastField()
                    ? BlockAtoms.at(frame.content(), field, found.getKey())
                    : Optional.empty();
            spoken.append(text.text(), copied, found.getKey())
                    .append(" [")
                    .append(BlockAtoms.name(stored.orElse(Atom.of(found.getValue())), tools))
                    .append("] ");
            copied = found.getKey() + 1;
        }
        return spoken.append(text.text(), copied, text.length()).toString();
    }
}
