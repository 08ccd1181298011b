package org.blocksmith.workbench.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.assets.internal.FileNames;
import org.blocksmith.formats.Format;
import org.blocksmith.formats.Formats;
import org.blocksmith.formats.Loss;
import org.blocksmith.formats.Transfer;
import org.blocksmith.formats.internal.markdown.MarkdownFile;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.model.TextFile;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.ToolSet;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;

/** Opens, imports and creates documents. */
public final class DocumentOpener {
    private static final Labels LABELS = Labels.of(DocumentOpener.class);

    private DocumentOpener() {}

    /** Opens JSON and Markdown in place, and imports a file in any other installed format. */
    public static IEditorPart open(IWorkbenchPage page, Path file) throws IOException {
        FileInput input = new FileInput(file);
        IEditorPart existing = page.findEditor(FileInput.of(file));
        if (existing != null) {
            page.activate(existing);
            return existing;
        }
        Optional<Format> foreign =
                isEditedInPlace(file) ? Optional.empty() : formats(page).forFile(input.getName());
        if (foreign.isPresent()) {
            return importFile(page, file, foreign.get());
        }
        DocumentReader reader = DocumentReader.forFile(file);
        DocumentEditor editor =
                show(page, input, BlockingWork.run(input.getName(), monitor -> reader.read(file, monitor)));
        Settings.addRecent(file);
        return editor;
    }

    /** As {@link #open}, but tells the user of a failure. A JSON or Markdown file that does not exist yet is started empty. */
    public static void openOrReport(IWorkbenchPage page, Path file, boolean create) {
        reporting(page, file, () -> {
            if (create
                    && Files.notExists(file)
                    && isEditedInPlace(file)
                    && Files.isDirectory(file.toAbsolutePath().getParent())) {
                show(page, new FileInput(file), DocumentReader.forFile(file).empty());
            } else {
                open(page, file);
            }
        });
    }

    /** The same, but Markdown becomes a new document, as any other foreign format does. */
    public static void importOrReport(IWorkbenchPage page, Path file) {
        reporting(page, file, () -> {
            if (DocumentReader.isMarkdown(file)) {
                importFile(page, file, formats(page).named(MarkdownFile.FORMAT).orElseThrow());
            } else {
                open(page, file);
            }
        });
    }

    private interface Opening {
        void run() throws IOException;
    }

    private static void reporting(IWorkbenchPage page, Path file, Opening opening) {
        try {
            opening.run();
        } catch (IOException e) {
            MessageDialog.openError(
                    page.getWorkbenchWindow().getShell(),
                    LABELS.get("open.failed"),
                    InputException.describe(file.toString(), e));
        } catch (OperationCanceledException cancelled) {
            page.getWorkbenchWindow().getShell().setActive();
        }
    }

    public static boolean isEditedInPlace(Path file) {
        return FileNames.extension(file.toString()).equals("json") || DocumentReader.isMarkdown(file);
    }

    private static Formats formats(IWorkbenchPage page) {
        return page.getWorkbenchWindow().getService(Formats.class);
    }

    private static IEditorPart importFile(IWorkbenchPage page, Path file, Format format) throws IOException {
        EditorConfig config = Settings.config(problem -> {});
        Formats formats = formats(page);
        String id = UUID.randomUUID().toString();
        Path unpacked = RecoveryFile.folder().resolve(id);
        List<Loss> losses = new ArrayList<>();
        try {
            Document document = BlockingWork.run(LABELS.get("import.running", file.getFileName()), monitor -> {
                try (ToolSet tools = ToolSet.open(config);
                        InputStream in = TextFile.open(file)) {
                    return formats.read(
                            format, in, new Transfer(tools, List.of(unpacked), Map.of(), losses::add), monitor);
                }
            });
            DocumentEditor editor =
                    create(page, FileNames.base(file.getFileName().toString()), document);
            editor.borrowFrom(file.toAbsolutePath().getParent());
            if (Files.exists(unpacked)) {
                editor.adopt(unpacked);
            }
            editor.engine().markUnsaved();
            if (!losses.isEmpty()) {
                editor.session()
                        .notifier()
                        .error(LossNotice.of(LABELS.get("import.losses", file.getFileName()), losses));
            }
            return editor;
        } finally {
            RecoveryFile.delete(id);
        }
    }

    public static void createUntitled(IWorkbenchPage page) {
        Set<String> taken = Stream.of(page.getEditorReferences())
                .map(IEditorReference::getName)
                .collect(Collectors.toSet());
        String title = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> LABELS.get("untitled") + (number == 1 ? "" : " " + number))
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
        create(page, title, Document.of(List.of()));
    }

    /** Opens a document that has no file yet. */
    public static DocumentEditor create(IWorkbenchPage page, String title, Document document) {
        return show(page, new DraftInput(title), LoadedDocument.unsaved(document));
    }

    static DocumentEditor show(IWorkbenchPage page, PreloadedInput input, LoadedDocument loaded) {
        input.offer(loaded);
        try {
            return (DocumentEditor) page.openEditor(input, DocumentEditor.ID);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }
}
