package org.blocksmith.export.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blocksmith.model.internal.OrderedTasks;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.eclipse.core.runtime.SubMonitor;
import org.jsoup.nodes.Element;

/**
 * Takes a document through one {@link ExportPass}, in three stages:
 *
 * <ol>
 *   <li>The tools write stretches of blocks.
 *   <li>The caller's thread puts their elements together in order, and numbers the footnotes.
 *   <li>Batches of outermost elements are brought into the wanted format.
 * </ol>
 *
 * For a large document, the first and the last stage use all cores. The monitor and the report are used only on the caller's thread.
 */
final class ExportPipeline<R> {
    /** How many blocks a stretch has, and how many elements a batch has at least. */
    static final int STRETCH = 64;

    private final ExportPass pass;
    private final Output<R> output;
    private List<Outermost> batch = new ArrayList<>();

    /** An outermost element, with the index of its first block in the unfolded document. That is -1 for the footnotes. */
    record Outermost(Element element, int index) {}

    /** The last stage, for one format. */
    interface Output<R> {
        /** Is called for each element in order, before its footnotes get their numbers. */
        void prepare(Element element);

        /** Whether the element's result is the same whatever comes before it, so that it can begin a batch. */
        boolean standsAlone(Element element);

        /** Converts a batch, on any thread. */
        R convert(List<Outermost> elements, boolean isLast);

        /** Takes the results in order. */
        void accept(R converted);

        /** Whether the pass is in vain, so that it may end early. */
        default boolean isAbandoned() {
            return false;
        }
    }

    private record Stretch(List<BlockHtml.Placed> elements, ReportDraft report, int blocks) {}

    ExportPipeline(ExportPass pass, Output<R> output) {
        this.pass = pass;
        this.output = output;
    }

    /** @param progress has a tick for each block */
    void run(ExportReport report, ToolStyles styles, SubMonitor progress) {
        BlockTree tree = pass.tree();
        try (OrderedTasks<R> batches = new OrderedTasks<>(pass.isLarge(), output::accept)) {
            HtmlAssembly assembly = new HtmlAssembly(
                    (element, index) -> add(element, index, batches),
                    pass.markdown().isPresent());
            try (OrderedTasks<Stretch> stretches = new OrderedTasks<>(pass.sharesTools(), stretch -> {
                stretch.report().passOn(report, styles);
                for (BlockHtml.Placed element : stretch.elements()) {
                    assembly.add(element);
                }
                progress.split(stretch.blocks());
            })) {
                int next = 0;
                while (next < tree.document().size() && !output.isAbandoned()) {
                    int from = next;
                    while (next < tree.document().size() && next < from + STRETCH) {
                        next = tree.after(next);
                    }
                    int to = next;
                    stretches.add(() -> write(from, to, stretches, progress));
                }
                if (output.isAbandoned()) {
                    return;
                }
                stretches.finish();
            }
            assembly.finish();
            Optional<Element> notes = pass.footnotes().section();
            if (notes.isPresent()) {
                add(notes.get(), -1, batches);
            }
            send(batches, true);
            batches.finish();
        }
    }

    private Stretch write(int from, int to, OrderedTasks<?> tasks, SubMonitor progress) {
        ReportDraft report = new ReportDraft(pass.tools());
        BlockHtml html = new BlockHtml(pass, report);
        List<BlockHtml.Placed> elements = new ArrayList<>(STRETCH);
        Runnable checkCanceled = progress::checkCanceled;
        for (int index = from; index < to; index = pass.tree().after(index)) {
            tasks.checkpoint(checkCanceled);
            html.write(index, elements);
        }
        return new Stretch(elements, report, to - from);
    }

    private void add(Element element, int index, OrderedTasks<R> batches) {
        output.prepare(element);
        pass.footnotes().number(element);
        if (batch.size() >= STRETCH && output.standsAlone(element)) {
            send(batches, false);
        }
        batch.add(new Outermost(element, index));
    }

    private void send(OrderedTasks<R> batches, boolean isLast) {
        List<Outermost> elements = batch;
        batch = new ArrayList<>();
        batches.add(() -> output.convert(elements, isLast));
    }
}
