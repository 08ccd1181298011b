package org.blocksmith.core;

import java.util.Optional;
import org.blocksmith.editing.Editor;
import org.blocksmith.model.Document;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.api.BlockApi;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/**
 * The OSGi service from which a {@link BlockEditor} gets the control that fills it. Through it, this package does not
 * depend on the packages that implement its interfaces. Use it on the UI thread.
 *
 * @noreference This interface is not API, and may change in any release.
 * @noimplement Only Blocksmith implements this interface.
 * @since 1.1
 */
public interface PageProvider {
    /** Creates the one child of the parent. */
    EditorPage createPage(Composite parent, Document document, EditorConfig config);

    /** Does the work of the {@link BlockEditor} methods of the same names. */
    interface EditorPage {
        Editor editor();

        Appearance appearance();

        void setAppearance(Appearance appearance);

        void allowRemoteImages();

        void perform(BlockEditor.Action action);

        Optional<BlockApi> blockOf(Control control);

        boolean setFocus();
    }
}
