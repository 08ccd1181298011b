package org.blocksmith.workbench.internal.commands;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.formats.Format;
import org.blocksmith.formats.Formats;
import org.blocksmith.formats.Loss;
import org.blocksmith.formats.Transfer;
import org.blocksmith.model.Document;
import org.blocksmith.model.Labels;
import org.blocksmith.workbench.internal.DocumentEditor;
import org.blocksmith.workbench.internal.FileDialogs;
import org.blocksmith.workbench.internal.FileHost;
import org.blocksmith.workbench.internal.LossNotice;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.handlers.HandlerUtil;

/** Exports the active document in the format that the command's parameter names. */
@NonNullByDefault({})
public final class ExportHandler extends AbstractHandler {
    static final String COMMAND = "org.blocksmith.workbench.export";
    static final String FORMAT = "format";

    private static final Labels LABELS = Labels.of(ExportHandler.class);

    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        if (HandlerUtil.getActiveEditor(event) instanceof DocumentEditor part) {
            String name = event.getParameter(FORMAT);
            Format format =
                    part.formats().named(name).orElseThrow(() -> new ExecutionException("No format is named " + name));
            String file = event.getParameter(FileHandler.FILE);
            if (file != null) {
                export(part, format, Path.of(file).toAbsolutePath());
            } else if (ExportOptionsDialog.ask(part.getSite().getShell(), format)) {
                FileDialogs.export(part, format).ifPresent(chosen -> export(part, format, chosen));
            }
        }
        return null;
    }

    private static void export(DocumentEditor part, Format format, Path file) {
        Formats formats = part.formats();
        EditorSession editor = part.session();
        Document document = editor.engine().stored();
        Map<String, String> options = ExportOptionsDialog.remembered(format);
        editor.background()
                .run(
                        LABELS.get("export.running", file.getFileName()),
                        monitor -> {
                            List<Loss> losses = new ArrayList<>();
                            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                            formats.write(
                                    format,
                                    document,
                                    bytes,
                                    new Transfer(editor.tools(), editor.folder().folders(), options, losses::add),
                                    monitor);
                            if (format.linksFiles()) {
                                editor.folder()
                                        .copyTo(file.getParent(), document.blocks(), editor.tools())
                                        .forEach(problem -> losses.add(Loss.of(problem)));
                            }
                            FileHost.CURRENT.write(file, bytes::writeTo);
                            FileHost.CURRENT.refresh(file.getParent());
                            return losses;
                        },
                        losses -> {
                            if (losses.isEmpty()) {
                                editor.notifier().show(LABELS.get("export.done", file.getFileName()));
                            } else {
                                editor.notifier()
                                        .error(LossNotice.of(LABELS.get("export.losses", file.getFileName()), losses));
                            }
                        });
    }
}
