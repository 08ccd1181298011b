package org.blocksmith.workbench.internal.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.blocksmith.editing.internal.DocumentConverter;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.FileFormat;
import org.blocksmith.export.Export;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.Labels;
import org.blocksmith.model.TextFile;
import org.blocksmith.workbench.internal.DocumentEditor;
import org.blocksmith.workbench.internal.FileDialogs;
import org.blocksmith.workbench.internal.FileHost;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.handlers.HandlerUtil;

/** Exports the active document in the format that the command's parameter names. */
@NonNullByDefault({})
public final class ExportHandler extends AbstractHandler {
    private static final Labels LABELS = Labels.of(ExportHandler.class);

    @Override
    public Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof DocumentEditor part) {
            FileFormat format = FileFormat.valueOf(event.getParameter("format").toUpperCase(Locale.ROOT));
            Optional.ofNullable(event.getParameter(FileHandler.FILE))
                    .map(name -> Path.of(name).toAbsolutePath())
                    .or(() -> FileDialogs.save(part, format))
                    .ifPresent(file -> export(part, format, file));
        }
        return null;
    }

    private static void export(DocumentEditor part, FileFormat format, Path file) {
        DocumentConverter converter = part.getSite().getService(DocumentConverter.class);
        EditorSession editor = part.session();
        Document document = editor.engine().stored();
        editor.background()
                .run(
                        LABELS.get("export.running", file.getFileName()),
                        monitor -> {
                            Set<String> stripped = new LinkedHashSet<>();
                            Export.Result result = converter.write(
                                    format,
                                    document,
                                    editor.tools(),
                                    monitor,
                                    omission -> stripped.add(omission.block().type() + ": " + omission.what()));
                            List<String> problems = new ArrayList<>(
                                    format == FileFormat.TEXT
                                            ? List.of()
                                            : editor.folder()
                                                    .copyTo(file.getParent(), document.blocks(), editor.tools()));
                            FileHost.CURRENT.write(file, TextFile.of(result.text()));
                            FileHost.CURRENT.refresh(file.getParent());
                            if (!result.skipped().isEmpty()) {
                                List<Block> skipped = result.skipped().stream()
                                        .flatMap(index ->
                                                converter
                                                        .skippedWithin(document.block(index), format, editor.tools())
                                                        .stream())
                                        .toList();
                                problems.add(LABELS.get(
                                        "export.skipped",
                                        skipped.size(),
                                        skipped.stream()
                                                .map(Block::type)
                                                .distinct()
                                                .limit(10)
                                                .collect(Collectors.joining(", "))));
                            }
                            if (!stripped.isEmpty()) {
                                problems.add(LABELS.get(
                                        "export.stripped",
                                        stripped.stream().limit(10).collect(Collectors.joining(", "))
                                                + (stripped.size() > 10 ? ", \u2026" : "")));
                            }
                            return problems;
                        },
                        problems -> {
                            if (problems.isEmpty()) {
                                editor.notifier().show(LABELS.get("export.done", file.getFileName()));
                            } else {
                                editor.notifier().error(String.join("\n", problems));
                            }
                        });
    }
}
