package org.blocksmith.workbench.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blocksmith.assets.internal.FolderUploader;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.model.TextFile;
import org.blocksmith.model.internal.AtomicFile;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceRuleFactory;
import org.eclipse.core.resources.IStorage;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.MultiRule;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IStorageEditorInput;
import org.eclipse.ui.dialogs.SaveAsDialog;
import org.eclipse.ui.part.FileEditorInput;

/** Makes the editor a member of an Eclipse IDE's workspace. Files outside its projects are treated as anywhere else. */
final class WorkspaceHost implements FileHost {
    private static final Labels LABELS = Labels.of(WorkspaceHost.class);

    private final IWorkspace workspace = ResourcesPlugin.getWorkspace();

    /** With nested projects a file has several resources, and the one in the innermost project is taken. */
    private Optional<IFile> resourceAt(Path file) {
        return Stream.of(workspace.getRoot().findFilesForLocationURI(file.toUri()))
                .filter(found -> found.getProject().isOpen())
                .min(Comparator.comparingInt(found -> found.getFullPath().segmentCount()));
    }

    static Optional<IFile> resourceOf(IEditorInput input) {
        return input instanceof IFileEditorInput own ? Optional.of(own.getFile()) : Optional.empty();
    }

    @Override
    public Optional<IEditorInput> workspaceInput(Path file) {
        return resourceAt(file).filter(IFile::exists).map(FileEditorInput::new);
    }

    @Override
    public boolean manages(IEditorInput input) {
        return resourceOf(input).isPresent();
    }

    @Override
    public Watch watch(IEditorPart part, Watcher watcher) {
        return new ResourceWatch(workspace, part, watcher);
    }

    private static Optional<IStorage> storageOf(IEditorInput input) throws CoreException {
        return Optional.ofNullable(
                input instanceof IStorageEditorInput stored
                        ? stored.getStorage()
                        : Adapters.adapt(input, IStorage.class));
    }

    @Override
    public byte[] readRevision(IEditorInput input) throws IOException {
        try (InputStream in = storageOf(input)
                .orElseThrow(() -> new NoSuchFileException(input.getName()))
                .getContents()) {
            return TextFile.bytes(in);
        } catch (CoreException e) {
            throw failure(e.getStatus());
        }
    }

    /** The file that the input is, or is a revision of. */
    private Optional<IFile> origin(IEditorInput input) {
        try {
            return storageOf(input)
                    .map(IStorage::getFullPath)
                    .filter(path -> path.segmentCount() > 1)
                    .map(workspace.getRoot()::getFile)
                    .filter(file -> file.getProject().isOpen());
        } catch (CoreException unreadable) {
            return Optional.empty();
        }
    }

    @Override
    public Optional<Path> folderOfRevision(IEditorInput input) {
        return origin(input).map(file -> file.getParent().getLocation()).map(IPath::toPath);
    }

    @Override
    public void validateEdit(Path file, Shell shell) throws IOException {
        IFile[] files = resourceAt(file).filter(IFile::exists).stream().toArray(IFile[]::new);
        IStatus status = files.length == 0 ? Status.OK_STATUS : workspace.validateEdit(files, shell);
        if (status.matches(IStatus.ERROR | IStatus.CANCEL)) {
            throw failure(status);
        }
    }

    /**
     * The workspace's own way to write would empty the file first, so that a crash could leave half a document. Appending
     * nothing only makes it copy the old content into Local History. The file is then replaced in one step, as everywhere.
     */
    @Override
    public void write(Path file, AtomicFile.Content content) throws IOException {
        Optional<IFile> found = resourceAt(file);
        if (found.isEmpty()) {
            AtomicFile.write(file, content);
            return;
        }
        IFile resource = found.get();
        ICoreRunnable save = monitor -> {
            resource.refreshLocal(IResource.DEPTH_ZERO, null);
            if (resource.exists()) {
                resource.appendContents(InputStream.nullInputStream(), IResource.KEEP_HISTORY | IResource.FORCE, null);
            }
            try {
                AtomicFile.write(file, content);
            } catch (IOException e) {
                throw new CoreException(Status.error(InputException.cause(e), e));
            }
            resource.refreshLocal(IResource.DEPTH_ZERO, null);
        };
        try {
            IResourceRuleFactory rules = workspace.getRuleFactory();
            workspace.run(
                    save,
                    MultiRule.combine(rules.modifyRule(resource), rules.refreshRule(resource)),
                    IWorkspace.AVOID_UPDATE,
                    null);
        } catch (CoreException e) {
            throw failure(e.getStatus());
        }
    }

    private static IOException failure(IStatus status) {
        String causes = Stream.concat(Stream.of(status), Stream.of(status.getChildren()))
                .map(IStatus::getMessage)
                .filter(message -> !message.isBlank())
                .collect(Collectors.joining(" "));
        return new IOException(causes.isEmpty() ? LABELS.get("edit.declined") : causes, status.getException());
    }

    @Override
    public void refresh(Path folder) {
        Job.createSystem("Refresh " + folder, (ICoreRunnable) monitor -> {
                    for (IContainer container : workspace.getRoot().findContainersForLocationURI(folder.toUri())) {
                        if (container.getProject() != null
                                && container.getProject().isOpen()) {
                            container.refreshLocal(IResource.DEPTH_ONE, null);
                            container
                                    .getFolder(IPath.fromOSString(FolderUploader.FOLDER))
                                    .refreshLocal(IResource.DEPTH_INFINITE, null);
                        }
                    }
                })
                .schedule();
    }

    /** A document from the workspace stays in it. */
    @Override
    public Optional<Path> askForFile(DocumentEditor part) {
        Optional<IFile> origin = origin(part.getEditorInput());
        if (origin.isEmpty() && !manages(part.getEditorInput())) {
            return FileHost.super.askForFile(part);
        }
        SaveAsDialog dialog = new SaveAsDialog(part.getSite().getShell());
        origin.ifPresentOrElse(
                dialog::setOriginalFile,
                () -> dialog.setOriginalName(part.getEditorInput().getName()));
        dialog.open();
        return Optional.ofNullable(dialog.getResult())
                .map(path -> workspace.getRoot().getFile(path).getLocation())
                .map(IPath::toPath);
    }
}
