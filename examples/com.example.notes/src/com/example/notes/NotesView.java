package com.example.notes;

import java.util.List;
import org.blocksmith.core.BlockEditor;
import org.blocksmith.model.Document;
import org.blocksmith.tools.EditorConfig;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;

/** The editor in a view of another application. */
public final class NotesView extends ViewPart {
    private BlockEditor notes;

    @Override
    public void createPartControl(Composite parent) {
        EditorConfig config = EditorConfig.DEFAULT.withPlaceholder("Notes on this order");
        notes = new BlockEditor(parent, SWT.NONE, Document.of(List.of()), config);
        notes.editor()
                .events()
                .onChange(events -> System.out.println(notes.editor().document().toJson()));
    }

    @Override
    public void setFocus() {
        notes.setFocus();
    }
}
