package org.blocksmith.workbench.internal;

import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;

/** What the two inputs of the editor share: each can hand it a document that was already read. */
@NonNullByDefault({})
public abstract class PreloadedInput implements IEditorInput {
    private LoadedDocument ready;

    final void offer(LoadedDocument loaded) {
        ready = loaded;
    }

    /**
     * The document that was offered, which is handed out only once. The workbench keeps inputs in its history, and must
     * not keep their documents with them.
     */
    final Optional<LoadedDocument> take() {
        Optional<LoadedDocument> taken = Optional.ofNullable(ready);
        ready = null;
        return taken;
    }

    @Override
    public final ImageDescriptor getImageDescriptor() {
        return ImageDescriptor.getMissingImageDescriptor();
    }

    @Override
    public final <T> T getAdapter(Class<T> type) {
        return Platform.getAdapterManager().getAdapter(this, type);
    }
}
