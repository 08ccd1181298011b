package org.blocksmith.app.internal;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.blocksmith.model.Document;
import org.blocksmith.model.Labels;
import org.blocksmith.model.TextFile;
import org.blocksmith.workbench.Documents;
import org.blocksmith.workbench.internal.DocumentEditor;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.osgi.framework.FrameworkUtil;

/** Opens the document that shows every tool. */
@NonNullByDefault({})
public final class Welcome extends AbstractHandler {

    static void open(IWorkbenchPage page) {
        try {
            Path folder = new File(FileLocator.toFileURL(
                                    FrameworkUtil.getBundle(Welcome.class).getEntry("welcome/"))
                            .getPath())
                    .toPath();
            Document document = Document.fromJson(
                    TextFile.read(folder.resolve("welcome.json")).text());
            ((DocumentEditor) Documents.create(page, Labels.of(Welcome.class).get("welcome"), document))
                    .borrowFrom(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Object execute(ExecutionEvent event) {
        open(HandlerUtil.getActiveWorkbenchWindow(event).getActivePage());
        return null;
    }
}
