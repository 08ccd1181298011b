package org.blocksmith.workbench.internal.compare;

import java.io.IOException;
import java.util.Optional;
import java.util.stream.Stream;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.eclipse.compare.CompareConfiguration;
import org.eclipse.compare.IViewerCreator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Shows one document read-only where the IDE previews a file, as in Restore from Local History. */
@NonNullByDefault({})
public final class DocumentViewer extends Viewer {
    private final Composite control;
    private Object input;

    /** Is named in {@code plugin.xml}. */
    public static final class Creator implements IViewerCreator {
        @Override
        public Viewer createViewer(Composite parent, CompareConfiguration configuration) {
            return new DocumentViewer(parent);
        }
    }

    private DocumentViewer(Composite parent) {
        control = new Composite(parent, SWT.NONE);
        control.setLayout(new FillLayout());
    }

    @Override
    public Control getControl() {
        return control;
    }

    @Override
    public Object getInput() {
        return input;
    }

    @Override
    public void setInput(Object newInput) {
        input = newInput;
        refresh();
    }

    @Override
    public void refresh() {
        Stream.of(control.getChildren()).forEach(Control::dispose);
        try {
            ComparedElement.read(input).createEditor(control, false, Optional.empty());
        } catch (IOException e) {
            ComparedElement.createMessage(
                    control, Labels.of(DocumentViewer.class).get("compare.noDocument", InputException.cause(e)));
        }
        control.layout();
    }

    @Override
    public ISelection getSelection() {
        return StructuredSelection.EMPTY;
    }

    @Override
    public void setSelection(ISelection selection, boolean reveal) {
        // Blocks are no selection of the workbench.
    }
}
