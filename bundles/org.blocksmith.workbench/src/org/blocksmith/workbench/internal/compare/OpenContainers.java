package org.blocksmith.workbench.internal.compare;

import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.editing.internal.state.StateChange;

/** Opens and closes a toggle in one pane when the user does so in the other, so that the two stay level. */
final class OpenContainers {
    private OpenContainers() {}

    static void mirror(Pane pane, Pane other, StateChange change, ScrollLink link) {
        Map<String, Boolean> before = change.before().opened();
        Map<String, Boolean> after = change.after().opened();
        if (before.equals(after) || pane.marks().isEmpty() || other.marks().isEmpty()) {
            return;
        }
        PaneMarks marks = pane.marks().orElseThrow();
        Stream.concat(before.keySet().stream(), after.keySet().stream())
                .filter(id -> !Objects.equals(before.get(id), after.get(id)))
                .distinct()
                .mapToInt(marks.tree().document()::indexOf)
                .filter(head -> head >= 0 && marks.comparedBlock(head) >= 0)
                .forEach(head -> {
                    int partner = marks.differences().comparison().partner(pane.version(), marks.comparedBlock(head));
                    IntStream heads = IntStream.of(partner)
                            .filter(block -> block >= 0)
                            .map(other.marks().orElseThrow()::presentBlock);
                    link.aside(() ->
                            other.setOpen(heads, pane.engine().visibility().isOpen(head)));
                });
    }
}
