package org.blocksmith.format.docx.read;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.blocksmith.formats.Loss;
import org.blocksmith.formats.ReadContext;
import org.blocksmith.model.Labels;

/** The file that is being imported, with the memory that it may take and the way to report its losses. */
final class Input {
    private static final Labels LABELS = Labels.of(Input.class);

    /** A loss that names a picture or the like is told for this many of them. */
    private static final int MOST_LOSSES = 500;

    private final Archive archive;
    private final ReadContext context;
    private final HeapBudget budget = new HeapBudget();
    private final Set<List<String>> told = new HashSet<>();

    Input(Archive archive, ReadContext context) {
        this.archive = archive;
        this.context = context;
    }

    Archive archive() {
        return archive;
    }

    ReadContext context() {
        return context;
    }

    HeapBudget budget() {
        return budget;
    }

    XmlStream open(String part) {
        return new XmlStream(part, archive.open(part), budget);
    }

    /** Passes on the children of a part's outermost element. A part that is missing has none. */
    void read(String part, Consumer<Xml> each) {
        if (archive.has(part)) {
            try (XmlStream stream = open(part)) {
                stream.root().stream(each);
            }
        }
    }

    void report(String label) {
        report(label, "");
    }

    void report(String label, String subject) {
        String shown = subject.length() > 100 || told.size() >= MOST_LOSSES && !subject.isEmpty()
                ? subject.substring(0, told.size() >= MOST_LOSSES ? 0 : 100) + "…"
                : subject;
        if (told.add(List.of(label, shown))) {
            context.report(Loss.of(LABELS.get(label, shown)));
        }
    }
}
