package org.blocksmith.core.internal.access;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.model.Labels;
import org.blocksmith.tools.Item;
import org.blocksmith.tools.ToolboxEntry;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.CellRange;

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
}
