package com.example.notes;

import java.util.List;
import org.blocksmith.core.BlockEditor;
import org.blocksmith.model.Document;
import org.blocksmith.tools.EditorConfig;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;

/** A form in a view of another application, with two editors that are as high as their text. */
public final class NotesView extends ViewPart {
    private BlockEditor notes;

    @Override
    public void createPartControl(Composite parent) {
        ScrolledComposite scrolled = new ScrolledComposite(parent, SWT.V_SCROLL);
        Composite form = new Composite(scrolled, SWT.NONE);
        form.setLayout(new GridLayout());
        notes = addField(form, "Notes", "Notes on this order");
        addField(form, "Delivery", "What the driver should know");
        scrolled.setContent(form);
        scrolled.setExpandHorizontal(true);
        scrolled.setExpandVertical(true);
    }

    private static BlockEditor addField(Composite form, String title, String hint) {
        new Label(form, SWT.NONE).setText(title);
        EditorConfig config = EditorConfig.DEFAULT.withPlaceholder(hint).withAutoHeight(true);
        BlockEditor field = new BlockEditor(form, SWT.BORDER, Document.of(List.of()), config);
        field.setLayoutData(new GridData(SWT.FILL, SWT.TOP, true, false));
        field.editor()
                .events()
                .onChange(events -> System.out.println(field.editor().document().toJson()));
        return field;
    }

    @Override
    public void setFocus() {
        notes.setFocus();
    }
}
