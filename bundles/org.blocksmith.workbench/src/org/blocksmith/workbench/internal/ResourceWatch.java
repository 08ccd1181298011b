package org.blocksmith.workbench.internal;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.part.FileEditorInput;

/**
 * Follows an editor's file through the workspace, when it or a folder around it is renamed, moved or deleted. The workspace
 * reports on any thread, and several moves may come before the UI thread hears of the first.
 */
@NonNullByDefault({})
final class ResourceWatch implements FileHost.Watch, IResourceChangeListener {
    private final IWorkspace workspace;
    private final IEditorPart part;
    private final FileHost.Watcher watcher;
    private final Display display;
    private final IPropertyListener inputChanged = this::propertyChanged;

    /** Where the file is now, which the editor may not know yet. */
    private volatile Optional<IFile> file;

    private volatile boolean removed;
    private boolean reporting;
    private boolean closed;

    ResourceWatch(IWorkspace workspace, IEditorPart part, FileHost.Watcher watcher) {
        this.workspace = workspace;
        this.part = part;
        this.watcher = watcher;
        display = part.getSite().getShell().getDisplay();
        file = WorkspaceHost.resourceOf(part.getEditorInput());
        part.addPropertyListener(inputChanged);
        workspace.addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
    }

    /** Save As gives the editor another file. A move that it has just been told of must not undo a later one. */
    private void propertyChanged(Object source, int property) {
        if (property == IEditorPart.PROP_INPUT && !reporting) {
            file = WorkspaceHost.resourceOf(part.getEditorInput());
        }
    }

    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        file.map(watched -> event.getDelta().findMember(watched.getFullPath()))
                .filter(delta -> delta.getKind() == IResourceDelta.REMOVED)
                .ifPresent(delta -> {
                    if ((delta.getFlags() & IResourceDelta.MOVED_TO) != 0) {
                        file = Optional.of(workspace.getRoot().getFile(delta.getMovedToPath()));
                    } else {
                        removed = true;
                    }
                    if (!display.isDisposed()) {
                        display.asyncExec(this::catchUp);
                    }
                });
    }

    @Override
    public void catchUp() {
        IFile present = file.orElse(null);
        if (closed || present == null) {
            return;
        }
        if (present.exists() && !WorkspaceHost.resourceOf(part.getEditorInput()).equals(Optional.of(present))) {
            reporting = true;
            try {
                watcher.moved(new FileEditorInput(present));
            } finally {
                reporting = false;
            }
        }
        if (removed) {
            removed = false;
            // Version control often deletes a file only to write it anew.
            if (!present.exists()) {
                watcher.deleted();
            }
        }
    }

    @Override
    public void close() {
        closed = true;
        workspace.removeResourceChangeListener(this);
        part.removePropertyListener(inputChanged);
    }
}
