package org.blocksmith.workbench.internal.views;

import java.util.Optional;
import org.blocksmith.tools.api.Events;
import org.blocksmith.workbench.internal.DocumentEditor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;

/** A view that shows something of the active document editor. */
@NonNullByDefault({})
abstract class EditorView extends ViewPart implements IPartListener2 {
    private Events.Subscription subscription = () -> {};
    private Optional<DocumentEditor> shown = Optional.empty();
    private Control control;

    abstract Control create(Composite parent);

    /** Starts to show the editor, and returns how to stop. */
    abstract Events.Subscription attach(DocumentEditor part);

    abstract void clear();

    @Override
    public final void createPartControl(Composite parent) {
        control = create(parent);
        getSite().getPage().addPartListener(this);
        show(getSite().getPage().getActiveEditor());
    }

    private void show(IWorkbenchPart editor) {
        Optional<DocumentEditor> next = editor instanceof DocumentEditor part ? Optional.of(part) : Optional.empty();
        if (!next.equals(shown) && !control.isDisposed()) {
            subscription.cancel();
            clear();
            shown = next;
            subscription = next.map(this::attach).orElse(() -> {});
        }
    }

    @Override
    public final void partActivated(IWorkbenchPartReference reference) {
        show(getSite().getPage().getActiveEditor());
    }

    @Override
    public final void partBroughtToTop(IWorkbenchPartReference reference) {
        if (reference instanceof IEditorReference) {
            show(reference.getPart(false));
        }
    }

    @Override
    public final void partClosed(IWorkbenchPartReference reference) {
        if (shown.isPresent() && shown.get() == reference.getPart(false)) {
            show(null);
        }
    }

    @Override
    public final void setFocus() {
        control.setFocus();
    }

    @Override
    public final void dispose() {
        subscription.cancel();
        getSite().getPage().removePartListener(this);
        super.dispose();
    }
}
