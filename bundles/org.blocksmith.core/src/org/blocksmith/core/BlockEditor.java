package org.blocksmith.core;

import java.util.Optional;
import org.blocksmith.editing.Editor;
import org.blocksmith.model.Document;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.api.BlockApi;
import org.blocksmith.tools.internal.shared.RequiredService;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/**
 * The block editor. It handles its own keys, mouse, clipboard and undo, so it works in any SWT program that runs on
 * Equinox. Disposing it closes its {@link #editor()}.
 *
 * <p>With {@link EditorConfig#withAutoHeight}, {@code computeSize} gives the height of the content for the width. When that
 * changes, the editor lays out the composites around it, and sets the content's height in a {@code ScrolledComposite}.
 *
 * <p>Use it on the UI thread.
 *
 * @since 1.0
 */
public final class BlockEditor extends Composite {
    private static final RequiredService<PageProvider> PAGES =
            new RequiredService<>(BlockEditor.class, PageProvider.class);

    private final PageProvider.EditorPage page;

    /** What menus and key bindings outside the editor can ask of it. */
    public enum Action {
        CUT,
        COPY,
        PASTE,
        PASTE_PLAIN,
        PASTE_MARKDOWN,
        DELETE,
        SELECT_ALL,
        FIND,
        FIND_NEXT,
        FIND_PREVIOUS,
        ZOOM_IN,
        ZOOM_OUT,
        ZOOM_RESET,
        /**
         * Starts a comment on the selection, or opens the one at the caret.
         *
         * @since 1.1
         */
        ADD_COMMENT,
        /**
         * Opens the next comment that is not resolved.
         *
         * @since 1.1
         */
        NEXT_COMMENT,
        /**
         * Opens the previous comment that is not resolved.
         *
         * @since 1.1
         */
        PREVIOUS_COMMENT,
        /**
         * Removes all comments, as one undo step.
         *
         * @since 1.1
         */
        REMOVE_COMMENTS
    }

    /** An editor for the document, with the caret at the start of its first text. */
    public BlockEditor(Composite parent, int style, Document document, EditorConfig config) {
        super(parent, style | SWT.LEFT_TO_RIGHT);
        setLayout(new FillLayout());
        page = PAGES.get().createPage(this, document, config);
        if (config.autofocus() && !config.readOnly()) {
            setFocus();
        }
    }

    /** The document, the API, undo and the dirty state. */
    public Editor editor() {
        return page.editor();
    }

    public Appearance appearance() {
        return page.appearance();
    }

    /**
     * Changes the theme, font, column width or zoom. Listeners for {@code SWT.Settings} hear of it, also when the user
     * zooms.
     */
    public void setAppearance(Appearance appearance) {
        checkWidget();
        page.setAppearance(appearance);
    }

    /** Lets this editor load pictures from the web. Until then, it makes no request for them. */
    public void allowRemoteImages() {
        checkWidget();
        page.allowRemoteImages();
    }

    /** Does the action; in one of the editor's small text boxes, to that box. */
    public void perform(Action action) {
        checkWidget();
        page.perform(action);
    }

    /** The block that a control of a tool's view belongs to. */
    public Optional<BlockApi> blockOf(Control control) {
        return page.blockOf(control);
    }

    @Override
    public boolean setFocus() {
        return page.setFocus();
    }
}
