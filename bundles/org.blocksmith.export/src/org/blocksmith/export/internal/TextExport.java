package org.blocksmith.export.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.blocksmith.model.Labels;
import org.blocksmith.model.internal.OrderedTasks;
import org.blocksmith.sanitize.Sanitizer;
import org.blocksmith.tools.internal.shared.BlockAtoms;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.eclipse.core.runtime.SubMonitor;
import org.jsoup.nodes.Element;

/** Writes a document as plain text. That has no nesting, so each block is written on its own, and those of a large document on all cores. */
final class TextExport {
    private static final Labels LABELS = Labels.of(TextExport.class);

    private final ExportPass pass;
    private final Sanitizer sanitizer;
    private final ExportReport report;
    private final ContainerText containers = new ContainerText();
    private final List<String> texts = new ArrayList<>();
    private final Set<String> reported = new HashSet<>();

    /** The text of a block, and the keys of the messages for what it has lost. */
    private record Written(String text, List<String> losses) {}

    /** The text of a block with footnotes is written only when it is asked for, since they are numbered in order. */
    private record Stretch(List<Supplier<Written>> blocks, ReportDraft report, int size) {}

    TextExport(ExportPass pass, Sanitizer sanitizer, ExportReport report) {
        this.pass = pass;
        this.sanitizer = sanitizer;
        this.report = report;
    }

    /** The text of each block, and last that of the footnotes. */
    List<String> texts(SubMonitor progress) {
        int size = pass.tree().document().size();
        ToolStyles unused = new ToolStyles();
        try (OrderedTasks<Stretch> stretches = new OrderedTasks<>(pass.sharesTools(), stretch -> {
            stretch.report().passOn(report, unused);
            stretch.blocks().forEach(block -> add(block.get()));
            progress.split(stretch.size());
        })) {
            for (int next = 0; next < size; next += ExportPipeline.STRETCH) {
                int from = next;
                int to = Math.min(size, from + ExportPipeline.STRETCH);
                stretches.add(() -> write(from, to, () -> stretches.checkpoint(progress::checkCanceled)));
            }
            stretches.finish();
        }
        pass.footnotes().section().ifPresent(section -> add(written(section, new PageCleaner(sanitizer))));
        return texts;
    }

    private Stretch write(int from, int to, Runnable checkpoint) {
        ReportDraft draft = new ReportDraft(pass.tools());
        BlockHtml html = new BlockHtml(pass, draft);
        PageCleaner cleaner = new PageCleaner(sanitizer);
        List<Supplier<Written>> blocks = new ArrayList<>();
        for (int index = from; index < to; index++) {
            checkpoint.run();
            int at = index;
            if (pass.tree().isMarker(at)) {
                blocks.add(() -> new Written(containers.partAt(at), List.of()));
            } else {
                write(at, html, cleaner)
                        .ifPresent(
                                block -> blocks.add(pass.tree().isHead(at) ? () -> opening(at, block.get()) : block));
            }
        }
        return new Stretch(blocks, draft, to - from);
    }

    private Written opening(int head, Written whole) {
        return new Written(containers.divide(whole.text(), pass.tree().after(head) - 1), whole.losses());
    }

    private Optional<Supplier<Written>> write(int index, BlockHtml html, PageCleaner cleaner) {
        BlockContent content =
                pass.tools().readOnce(pass.tree().document().block(index).forOnePass());
        Optional<String> own = content.ask(tool -> tool.toText(content.data()), Optional.<String>empty());
        // A tool's own text knows nothing of footnotes.
        if (own.isPresent()
                && (!BlockAtoms.mayHaveEntries(content.block())
                        || BlockAtoms.withEntries(content).isEmpty())) {
            return Optional.of(() -> new Written(own.get(), List.of()));
        }
        return html.alone(index, content, containers::standIn).map(element -> {
            if (pass.footnotes().hasMarkers(element)) {
                return () -> {
                    pass.footnotes().number(element);
                    return written(element, cleaner);
                };
            }
            Written written = written(element, cleaner);
            return () -> written;
        });
    }

    private static Written written(Element element, PageCleaner cleaner) {
        return cleaner.body(element)
                .map(body -> {
                    List<String> losses = TextWriter.losses(body);
                    return new Written(TextWriter.write(body), losses);
                })
                .orElse(new Written("", List.of()));
    }

    private void add(Written written) {
        for (String key : written.losses()) {
            if (reported.add(key)) {
                report.flattened(-1, LABELS.get(key));
            }
        }
        texts.add(written.text());
    }
}
