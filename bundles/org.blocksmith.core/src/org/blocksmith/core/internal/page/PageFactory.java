package org.blocksmith.core.internal.page;

import org.blocksmith.core.Appearance;
import org.blocksmith.core.BlockEditor;
import org.blocksmith.core.PageProvider;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.editing.internal.EditorFactory;
import org.blocksmith.model.Document;
import org.blocksmith.tools.EditorConfig;
import org.eclipse.swt.widgets.Composite;

/** Makes the page of each {@link BlockEditor}, in the theme that suits the editor's surroundings. */
public final class PageFactory implements PageProvider {
    private final EditorFactory editors;

    /** Called by Declarative Services. */
    public PageFactory(EditorFactory editors) {
        this.editors = editors;
    }

    @Override
    public EditorPage createPage(Composite parent, Document document, EditorConfig config) {
        return new Page(
                parent,
                editors.create(document, config, new UiThread(parent)),
                Appearance.DEFAULT.withDark(Palette.isDark(parent.getParent().getBackground())));
    }
}
