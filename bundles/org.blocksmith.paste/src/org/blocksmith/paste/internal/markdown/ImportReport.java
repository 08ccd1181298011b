package org.blocksmith.paste.internal.markdown;

import java.util.function.ObjIntConsumer;
import org.blocksmith.model.Labels;

/** Passes on what the reading of Markdown loses, each time with the line of the block that is being read. */
final class ImportReport {
    private static final Labels LABELS = Labels.of(ImportReport.class);

    private final ObjIntConsumer<String> losses;
    private int line;

    ImportReport(ObjIntConsumer<String> losses) {
        this.losses = losses;
    }

    /** The losses from now on are on this line. */
    void at(int present) {
        line = present;
    }

    /** @param kind the end of the message's key */
    void add(String kind, Object... arguments) {
        losses.accept(LABELS.get("markdown." + kind, arguments), line);
    }

    /** A loss that is already in words. */
    void pass(String message) {
        losses.accept(message, line);
    }
}
