package org.blocksmith.workbench.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPathEditorInput;
import org.eclipse.ui.IPersistableElement;

/** A file outside any workspace. */
@NonNullByDefault({})
public final class FileInput extends PreloadedInput implements IPathEditorInput, IPersistableElement {
    private static final String FACTORY = "org.blocksmith.workbench.fileInput";
    private static final String PATH = "path";

    private final Path file;

    FileInput(Path file) {
        this.file = file.toAbsolutePath().normalize();
    }

    /** The input for a file, which is the workspace's own if the file lies there. */
    static IEditorInput of(Path file) {
        return FileHost.CURRENT.workspaceInput(file).orElseGet(() -> new FileInput(file));
    }

    /** The file behind any editor input that has one. */
    static Optional<Path> fileOf(IEditorInput input) {
        return Optional.ofNullable(Adapters.adapt(input, IPathEditorInput.class))
                .map(FileInput::pathOf)
                .map(IPath::toPath);
    }

    /** A workspace's input throws if its project is gone, or lies on no local disk. */
    private static IPath pathOf(IPathEditorInput input) {
        try {
            return input.getPath();
        } catch (IllegalArgumentException nowhere) {
            return null;
        }
    }

    @Override
    public IPath getPath() {
        return IPath.fromPath(file);
    }

    @Override
    public boolean exists() {
        return Files.exists(file);
    }

    @Override
    public String getName() {
        return String.valueOf(file.getFileName());
    }

    @Override
    public String getToolTipText() {
        return file.toString();
    }

    @Override
    public IPersistableElement getPersistable() {
        return exists() ? this : null;
    }

    @Override
    public String getFactoryId() {
        return FACTORY;
    }

    @Override
    public void saveState(IMemento memento) {
        memento.putString(PATH, file.toString());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof FileInput input && file.equals(input.file);
    }

    @Override
    public int hashCode() {
        return file.hashCode();
    }

    /** Restores the editors of the last run. */
    public static final class Factory implements IElementFactory {
        @Override
        public IAdaptable createElement(IMemento memento) {
            return new FileInput(Path.of(memento.getString(PATH)));
        }
    }
}
