package org.blocksmith.workbench.internal.compare;

import java.nio.file.Path;
import org.blocksmith.formats.Format;
import org.blocksmith.model.Labels;
import org.blocksmith.workbench.internal.DocumentEditor;
import org.blocksmith.workbench.internal.FileDialogs;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.handlers.HandlerUtil;

/** File > Compare With. Another File takes the file as a parameter, or asks for it. */
@NonNullByDefault({})
public final class CompareHandler extends AbstractHandler {
    private static final Labels LABELS = Labels.of(CompareHandler.class);

    @Override
    public Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof DocumentEditor part) {
            String named = event.getParameter("file");
            if (named != null) {
                FileComparison.open(part, Path.of(named));
            } else if (event.getCommand().getId().endsWith("WithFile")) {
                FileDialogs.openOne(
                                part.getSite().getShell(),
                                LABELS.get("compare.choose"),
                                part.formats().installed().stream()
                                        .filter(Format::canRead)
                                        .toList())
                        .ifPresent(file -> FileComparison.open(part, file));
            } else {
                part.file()
                        .ifPresentOrElse(
                                file -> FileComparison.open(part, file),
                                () -> part.session().notifier().show(LABELS.get("compare.neverSaved")));
            }
        }
        return null;
    }
}
