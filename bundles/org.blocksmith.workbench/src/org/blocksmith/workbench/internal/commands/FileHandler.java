package org.blocksmith.workbench.internal.commands;

import java.nio.file.Path;
import java.util.List;
import org.blocksmith.formats.Format;
import org.blocksmith.formats.Formats;
import org.blocksmith.model.Labels;
import org.blocksmith.workbench.internal.DocumentOpener;
import org.blocksmith.workbench.internal.FileDialogs;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** New, Open and Import. Open takes the file as a parameter, or asks for it. */
@NonNullByDefault({})
public final class FileHandler extends AbstractHandler {
    static final String OPEN = "org.blocksmith.workbench.open";
    static final String FILE = "file";

    private static final Labels LABELS = Labels.of(FileHandler.class);

    @Override
    public Object execute(ExecutionEvent event) {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindow(event);
        String command = event.getCommand().getId();
        if (command.endsWith(".new")) {
            DocumentOpener.createUntitled(window.getActivePage());
            return null;
        }
        String named = event.getParameter(FILE);
        boolean opens = command.equals(OPEN);
        List<Format> formats = window.getService(Formats.class).installed().stream()
                .filter(format -> format.canRead() && (opens || !format.name().equals("json")))
                .toList();
        List<Path> files = named != null
                ? List.of(Path.of(named))
                : FileDialogs.open(window.getShell(), LABELS.get(opens ? "open" : "import"), formats);
        for (Path file : files) {
            if (opens) {
                DocumentOpener.openOrReport(window.getActivePage(), file, false);
            } else {
                DocumentOpener.importOrReport(window.getActivePage(), file);
            }
        }
        return null;
    }
}
