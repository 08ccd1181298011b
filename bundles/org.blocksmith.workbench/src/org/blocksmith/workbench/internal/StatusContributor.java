package org.blocksmith.workbench.internal;

import java.text.NumberFormat;
import org.blocksmith.editing.internal.DocumentSummary;
import org.blocksmith.model.Labels;
import org.blocksmith.tools.api.Events;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.StatusLineContributionItem;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.part.EditorActionBarContributor;

/** Shows the counts of words and characters in the status line. */
@NonNullByDefault({})
public final class StatusContributor extends EditorActionBarContributor {
    private static final Labels LABELS = Labels.of(StatusContributor.class);

    private final StatusLineContributionItem counts =
            new StatusLineContributionItem("org.blocksmith.workbench.counts", 44);
    private Events.Subscription subscription = () -> {};

    /** The inherited method also asks for the editor's tool bar, which the workbench then creates although it stays empty. */
    @Override
    public void init(IActionBars bars) {
        bars.getStatusLineManager().add(counts);
    }

    /**
     * A new editor becomes the active one before its controls are made, so following it waits for the next turn of the
     * event loop.
     */
    @Override
    public void setActiveEditor(IEditorPart editor) {
        Display.getCurrent().asyncExec(() -> follow(editor));
    }

    private void follow(IEditorPart editor) {
        subscription.cancel();
        if (editor instanceof DocumentEditor part && part.summaryUpdater() != null) {
            subscription = part.summaryUpdater().listen(() -> {
                DocumentSummary summary = part.summaryUpdater().summary();
                NumberFormat format = NumberFormat.getIntegerInstance();
                counts.setText(
                        summary == DocumentSummary.EMPTY
                                ? ""
                                : LABELS.get(
                                        "counts", format.format(summary.words()), format.format(summary.characters())));
            });
        }
    }
}
