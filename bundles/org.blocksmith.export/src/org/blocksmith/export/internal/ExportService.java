package org.blocksmith.export.internal;

import java.util.function.Consumer;
import org.blocksmith.export.Export;
import org.blocksmith.model.Document;
import org.blocksmith.sanitize.Sanitizer;
import org.blocksmith.tools.ToolSet;
import org.eclipse.core.runtime.IProgressMonitor;

/** The service that runs a {@link DocumentExport} for each call. */
public final class ExportService implements Export {
    private final Sanitizer sanitizer;

    /** Called by Declarative Services. */
    public ExportService(Sanitizer sanitizer) {
        this.sanitizer = sanitizer;
    }

    @Override
    public Export.Result write(Document document, Export.Format format, ToolSet tools, IProgressMonitor monitor) {
        return write(document, format, tools, monitor, omission -> {});
    }

    @Override
    public Export.Result write(
            Document document,
            Export.Format format,
            ToolSet tools,
            IProgressMonitor monitor,
            Consumer<Export.Omission> omissions) {
        DocumentExport export = new DocumentExport(document, tools.configured(), sanitizer);
        String text = export.text(format, monitor);
        export.omissions().forEach(omissions);
        return new Export.Result(text, export.skipped());
    }
}
