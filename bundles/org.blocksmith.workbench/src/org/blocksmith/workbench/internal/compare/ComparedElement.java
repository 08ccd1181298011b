package org.blocksmith.workbench.internal.compare;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blocksmith.core.BlockEditor;
import org.blocksmith.core.internal.widgets.ControlNames;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.model.Document;
import org.blocksmith.model.Labels;
import org.blocksmith.model.TextFile;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.workbench.internal.FileHost;
import org.blocksmith.workbench.internal.Settings;
import org.eclipse.compare.IEncodedStreamContentAccessor;
import org.eclipse.compare.IResourceProvider;
import org.eclipse.compare.IStreamContentAccessor;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/**
 * One side of the input of an IDE's compare editor, as it was read.
 *
 * @param bytes are empty for a side that has no file
 * @param encoding an empty text in the encoding of the bytes, which saving keeps
 * @param folder where the file lies, if it is one of the workspace
 */
record ComparedElement(Optional<ByteBuffer> bytes, Document document, TextFile encoding, Optional<Path> folder) {
    /**
     * Reads an element, which is null for a file that was added or deleted. That and an empty file are a document without blocks.
     *
     * @throws IOException if the content cannot be read, or is no document
     */
    static ComparedElement read(@Nullable Object element) throws IOException {
        Optional<Path> folder = element instanceof IResourceProvider provider
                ? Optional.ofNullable(provider.getResource())
                        .map(IResource::getLocation)
                        .map(file -> file.removeLastSegments(1).toPath())
                : Optional.empty();
        try (InputStream in = element instanceof IStreamContentAccessor content ? content.getContents() : null) {
            if (in == null) {
                return new ComparedElement(Optional.empty(), Document.of(List.of()), TextFile.of(""), folder);
            }
            byte[] bytes = TextFile.bytes(in);
            TextFile text = TextFile.decode(bytes, declaredCharset(element));
            Document document = text.text().isBlank() ? Document.of(List.of()) : Document.fromJson(text.text());
            return new ComparedElement(Optional.of(ByteBuffer.wrap(bytes)), document, text.withText(""), folder);
        } catch (CoreException e) {
            throw new IOException(e.getStatus().getMessage(), e);
        }
    }

    /** UTF-8 is only the default of our content type, so the bytes decide then, as they do in the editor. */
    private static Optional<Charset> declaredCharset(@Nullable Object element) throws CoreException {
        try {
            return Optional.ofNullable(
                            element instanceof IEncodedStreamContentAccessor encoded ? encoded.getCharset() : null)
                    .map(Charset::forName)
                    .filter(charset -> !charset.equals(StandardCharsets.UTF_8));
        } catch (IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }

    /** The same with the bytes that were just saved. */
    ComparedElement savedAs(byte[] saved) {
        return new ComparedElement(Optional.of(ByteBuffer.wrap(saved)), document, encoding, folder);
    }

    /** An editor for the document in the user's settings. A revision has no folder, and shows the pictures of the file that it is compared with. */
    BlockEditor createEditor(Composite parent, boolean editable, Optional<Path> otherFolder) {
        List<String> problems = new ArrayList<>();
        EditorConfig config = Settings.config(problems::add).withAutofocus(false);
        BlockEditor editor = new BlockEditor(parent, SWT.NONE, document, editable ? config : config.withReadOnly(true));
        Settings.style(editor);
        folder.or(() -> otherFolder).ifPresent(editor.editor()::setFolder);
        ((EditorSession) editor.editor()).folder().onAdded(FileHost.CURRENT::refresh);
        problems.forEach(editor.editor().notifier()::error);
        if (bytes.isEmpty()) {
            editor.editor().notifier().show(Labels.of(ComparedElement.class).get("compare.absent"));
        }
        return editor;
    }

    /** A label that says why something is not shown. */
    static Label createMessage(Composite parent, String text) {
        Label label = new Label(parent, SWT.WRAP);
        label.setData(ControlNames.KEY, "blocksmith.compare.problem");
        label.setText(LegacyActionTools.escapeMnemonics(text));
        return label;
    }
}
