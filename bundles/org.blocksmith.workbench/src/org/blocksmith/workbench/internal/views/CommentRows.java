package org.blocksmith.workbench.internal.views;

import java.util.List;
import java.util.function.Consumer;
import org.blocksmith.core.internal.comments.CommentWords;
import org.blocksmith.editing.internal.state.EditorThread;
import org.blocksmith.model.Document;
import org.blocksmith.model.Labels;
import org.blocksmith.tools.internal.comments.CommentMessage;
import org.blocksmith.tools.internal.comments.CommentThread;
import org.blocksmith.tools.internal.comments.DocumentComments;
import org.blocksmith.tools.internal.comments.PlacedThread;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.workbench.internal.DocumentEditor;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;

/** Makes the rows of the Comments view. Each thread must be placed in its text for that, so a job does it where there are many. */
final class CommentRows {
    private static final Labels LABELS = Labels.of(CommentRows.class);
    private static final int FEW_THREADS = 100;

    private final DocumentEditor editor;
    private final Consumer<List<Row>> show;
    private @Nullable Job running;

    record Row(CommentThread thread, String subject) {
        String[] cells() {
            CommentMessage first = thread.messages().get(0);
            int replies = thread.messages().size() - 1;
            return new String[] {
                CommentWords.line(first.text()),
                subject,
                CommentWords.author(first),
                CommentWords.time(first),
                replies == 0 ? "" : Integer.toString(replies),
                LABELS.get(thread.isResolved() ? "comments.resolved" : "comments.open")
            };
        }
    }

    /** The consumer gets the rows on the UI thread. */
    CommentRows(DocumentEditor editor, Consumer<List<Row>> show) {
        this.editor = editor;
        this.show = show;
    }

    /** Has the rows of the present document shown, at once or soon. */
    void refresh() {
        stop();
        Document document = editor.engine().document();
        ConfiguredTools tools = editor.engine().tools();
        if (editor.comments().count() <= FEW_THREADS) {
            show.accept(rows(editor.comments().all(), document, tools));
            return;
        }
        EditorThread thread = editor.engine().thread();
        Job job = Job.createSystem("List the comments", (ICoreRunnable) monitor -> {
            Job self = Job.getJobManager().currentJob();
            List<Row> rows = rows(DocumentComments.in(document, tools), document, tools);
            thread.post(() -> {
                if (running == self) {
                    show.accept(rows);
                }
            });
        });
        running = job;
        job.schedule();
    }

    private static List<Row> rows(List<PlacedThread> threads, Document document, ConfiguredTools tools) {
        return threads.stream()
                .map(placed -> new Row(placed.thread(), CommentWords.subject(placed, document, tools)))
                .toList();
    }

    /** Drops the rows that are still to come. */
    void stop() {
        Job job = running;
        running = null;
        if (job != null) {
            job.cancel();
        }
    }
}
