package org.blocksmith.editing.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.blocksmith.export.Export;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.TextFile;
import org.blocksmith.paste.Paste;
import org.blocksmith.tools.ToolSet;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;

/** Reads and writes whole documents in each {@link FileFormat}. It is an OSGi service, and safe for any thread. */
public final class DocumentConverter {
    private final Paste paste;
    private final Export export;

    /** Called by Declarative Services. */
    public DocumentConverter(Paste paste, Export export) {
        this.paste = paste;
        this.export = export;
    }

    public Document read(FileFormat format, byte[] bytes, ToolSet tools, IProgressMonitor monitor)
            throws InputException {
        String text = format == FileFormat.HTML
                ? paste.decodeHtml(bytes)
                : TextFile.decode(bytes, Optional.empty()).text();
        return switch (format) {
            case JSON -> Document.fromJson(text);
            case HTML -> Document.of(paste.fromHtml(text, tools, monitor));
            case MARKDOWN -> Document.of(paste.fromMarkdown(text, tools, monitor));
            case TEXT -> Document.of(paste.fromText(text.isBlank() ? "" : text, tools, monitor));
        };
    }

    /** The blocks that an export has left out under one of its indexes: the block itself, or those within it that have no export. */
    public List<Block> skippedWithin(Block named, FileFormat format, ConfiguredTools tools) {
        BlockTree tree = BlockTree.unfold(Document.of(List.of(named)), tools);
        List<Block> inside = IntStream.range(1, tree.document().size())
                .filter(index -> !tree.isMarker(index))
                .mapToObj(tree.document()::block)
                .filter(block -> !write(format, Document.of(List.of(block)), tools, new NullProgressMonitor())
                        .skipped()
                        .isEmpty())
                .toList();
        return inside.isEmpty() ? List.of(named) : inside;
    }

    public Export.Result write(FileFormat format, Document document, ToolSet tools, IProgressMonitor monitor) {
        return write(format, document, tools, monitor, omission -> {});
    }

    public Export.Result write(
            FileFormat format,
            Document document,
            ToolSet tools,
            IProgressMonitor monitor,
            Consumer<Export.Omission> omissions) {
        return format == FileFormat.JSON
                ? new Export.Result(document.toJson(), List.of())
                : export.write(document, Export.Format.valueOf(format.name()), tools, monitor, omissions);
    }
}
