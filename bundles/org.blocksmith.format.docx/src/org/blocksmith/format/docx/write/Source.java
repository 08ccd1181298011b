package org.blocksmith.format.docx.write;

import java.util.Optional;
import org.blocksmith.formats.Loss;
import org.blocksmith.formats.WriteContext;
import org.blocksmith.model.Labels;
import org.eclipse.core.runtime.OperationCanceledException;

/** The document that is being exported. It knows the block whose turn it is, and so where a loss belongs. */
final class Source {
    private static final Labels LABELS = Labels.of(Source.class);

    private final WriteContext context;
    private final StyleSheet styles;
    private final CommentRanges comments;
    private int block = -1;

    Source(WriteContext context, StyleSheet styles, CommentRanges comments) {
        this.comments = comments;
        this.context = context;
        this.styles = styles;
    }

    void enter(int index) {
        block = index;
    }

    CommentRanges comments() {
        return comments;
    }

    StyleSheet styles() {
        return styles;
    }

    Optional<byte[]> file(String address) {
        return context.file(block, address);
    }

    void report(String label, Object... arguments) {
        context.report(Loss.inBlock(block, LABELS.get(label, arguments)));
    }

    void checkCancelled() {
        if (context.monitor().isCanceled()) {
            throw new OperationCanceledException();
        }
    }
}
