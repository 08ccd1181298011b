package org.blocksmith.workbench.internal.views;

import java.util.Optional;
import java.util.stream.Stream;
import org.blocksmith.tools.api.Events;
import org.blocksmith.workbench.internal.DocumentEditor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;

/** The headings of a document, with the one over the caret selected. */
@NonNullByDefault({})
public final class OutlinePage extends Page implements IContentOutlinePage {
    private final DocumentEditor part;
    private EntryTable headings;

    public OutlinePage(DocumentEditor part) {
        this.part = part;
    }

    @Override
    public void createControl(Composite parent) {
        headings = new EntryTable(parent, "outline", heading -> "\u2003".repeat(heading.level() - 1) + heading.title());
        Runnable follow =
                () -> headings.follow(part.engine().state().selection().currentBlock());
        Events.Subscription caret = part.session().onStateChange(follow);
        Events.Subscription summaryUpdater = part.summaryUpdater().listen(() -> {
            headings.show(Optional.of(part), part.summaryUpdater().summary().headings());
            follow.run();
        });
        headings.table()
                .addListener(
                        SWT.Dispose, event -> Stream.of(caret, summaryUpdater).forEach(Events.Subscription::cancel));
    }

    @Override
    public Control getControl() {
        return headings == null ? null : headings.table();
    }

    @Override
    public void setFocus() {
        headings.table().setFocus();
    }

    /** Other views have no use for a heading, so the outline offers them no selection. */
    @Override
    public ISelection getSelection() {
        return StructuredSelection.EMPTY;
    }

    @Override
    public void setSelection(ISelection selection) {}

    @Override
    public void addSelectionChangedListener(ISelectionChangedListener listener) {}

    @Override
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {}
}
