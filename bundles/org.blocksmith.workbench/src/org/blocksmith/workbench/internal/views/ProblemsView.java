package org.blocksmith.workbench.internal.views;

import java.util.List;
import java.util.Optional;
import org.blocksmith.editing.internal.DocumentSummary;
import org.blocksmith.model.Labels;
import org.blocksmith.review.internal.merge.Conflict;
import org.blocksmith.tools.api.Events;
import org.blocksmith.workbench.internal.DocumentEditor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The merge conflicts of the active document, and its invalid blocks: those that Editor.js, or a clean save, would leave out. */
@NonNullByDefault({})
public final class ProblemsView extends EditorView {
    private static final Labels LABELS = Labels.of(ProblemsView.class);

    private EntryTable problems;

    @Override
    Control create(Composite parent) {
        problems = new EntryTable(
                parent,
                "problems",
                problem -> LABELS.get(
                        problem.type().equals(Conflict.TYPE) ? "problem.conflict" : "problem",
                        problem.number(),
                        problem.title()));
        return problems.table();
    }

    @Override
    Events.Subscription attach(DocumentEditor part) {
        return part.summaryUpdater().listen(() -> {
            List<DocumentSummary.Entry> found = part.summaryUpdater().summary().problems();
            problems.show(Optional.of(part), found);
            setContentDescription(found.isEmpty() ? LABELS.get("problems.none") : "");
        });
    }

    @Override
    void clear() {
        problems.show(Optional.empty(), List.of());
    }
}
