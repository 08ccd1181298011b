package org.blocksmith.tests.markdown;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blocksmith.export.Export;
import org.blocksmith.export.internal.DocumentExport;
import org.blocksmith.fixtures.FaultyTool;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Log;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.paste.Paste;
import org.blocksmith.sanitize.Sanitizer;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.ToolConfig;
import org.blocksmith.tools.ToolSet;
import org.blocksmith.tools.internal.shared.ToolThreads;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A large document is converted on all cores, with the result, the losses and the progress that one thread gives. */
class LargeConversionTest {
    private static final ToolSet SHARED = ToolSet.open(Fixtures.shippedOnly());

    /** An in-house decorator, which adds nothing to an export, keeps all calls of tools on the caller's thread. */
    private static final ToolSet ONE_THREAD =
            ToolSet.open(Fixtures.shippedOnly().withTool("scripted", ToolConfig.DEFAULT));

    private static final String MARKDOWN = IntStream.range(0, 130)
            .mapToObj(seed -> new RandomMarkdown(seed).file())
            .collect(Collectors.joining("\n\n<div onclick=go()>lost</div>\n\n"));

    private final List<String> losses = new ArrayList<>();

    /** Counts the progress, and cancels after some of it. Only the thread that made it may call it. */
    private static final class Monitor extends NullProgressMonitor {
        private final Thread owner = Thread.currentThread();
        private final int cancelAt;
        int steps;

        Monitor(int cancelAt) {
            this.cancelAt = cancelAt;
        }

        @Override
        public void worked(int work) {
            assertThat(Thread.currentThread()).isSameAs(owner);
            steps++;
        }

        @Override
        public boolean isCanceled() {
            assertThat(Thread.currentThread()).isSameAs(owner);
            return steps >= cancelAt;
        }
    }

    @AfterAll
    static void closeTools() {
        SHARED.close();
        ONE_THREAD.close();
    }

    private Document read(ToolSet tools, Monitor monitor) throws InputException {
        return Document.of(Fixtures.service(Paste.class)
                .fromMarkdown(MARKDOWN, tools, monitor, (message, line) -> losses.add(line + " " + message)));
    }

    private static String withoutIds(Document document) {
        return document.blocks().toString().replaceAll("(\"(id|fk)\": ?\"|data-id=\\\\\")[\\w-]+", "$1");
    }

    private static List<Object> export(Document document, Export.Format format, ToolSet tools, Monitor monitor) {
        DocumentExport export = new DocumentExport(document, tools.configured(), Fixtures.service(Sanitizer.class));
        return List.of(export.text(format, monitor), export.losses());
    }

    private static Monitor patient() {
        return new Monitor(Integer.MAX_VALUE);
    }

    /** Has what reaches across blocks: footnotes, indents, containers, and late in the document a table of contents. */
    private Document large() throws InputException {
        List<Block> blocks = new ArrayList<>(read(SHARED, patient()).blocks());
        blocks.addAll(500, Fixtures.nested().blocks());
        blocks.add(700, Block.of("unknown", JsonObject.EMPTY));
        blocks.add(900, Block.of("raw", JsonObject.of("html", "<p onclick=go()>a<table>b")));
        blocks.add(1100, Block.of("toc", JsonObject.EMPTY));
        return Document.of(blocks);
    }

    @Test
    void onlyShippedToolsAreCalledOnOtherThreads() {
        assertThat(ToolThreads.mayShare(SHARED.configured())).isTrue();
        assertThat(ToolThreads.mayShare(ONE_THREAD.configured())).isFalse();
        try (ToolSet tools = ToolSet.open(Fixtures.shippedOnly().withTool("markup", ToolConfig.DEFAULT))) {
            assertThat(ToolThreads.mayShare(
                            tools.configured(), Fixtures.nested().blocks()))
                    .isTrue();
            assertThat(ToolThreads.mayShare(tools.configured(), List.of(Block.of("Markup", JsonObject.EMPTY))))
                    .isFalse();
        }
    }

    @Test
    void markdownIsReadAsOnOneThread() throws InputException {
        String expected = withoutIds(read(ONE_THREAD, patient()));
        List<String> expectedLosses = List.copyOf(losses);
        losses.clear();
        Monitor monitor = patient();
        assertThat(withoutIds(read(SHARED, monitor))).isEqualTo(expected).contains("superscript");
        assertThat(losses).isEqualTo(expectedLosses).hasSizeGreaterThan(100);
        assertThat(monitor.steps).as("one step for each stretch").isBetween(4, 20);
        assertThatThrownBy(() -> read(SHARED, new Monitor(2))).isInstanceOf(OperationCanceledException.class);
    }

    @ParameterizedTest
    @EnumSource(names = {"HTML", "MARKDOWN", "TEXT"})
    void severalCallersGetWhatOneThreadWrites(Export.Format format) throws InputException {
        Document document = large();
        List<Object> expected = export(document, format, ONE_THREAD, patient());
        List<CompletableFuture<List<Object>>> calls = IntStream.range(0, 3)
                .mapToObj(caller -> CompletableFuture.supplyAsync(
                        () -> export(document, format, SHARED, patient()), call -> new Thread(call).start()))
                .toList();
        calls.forEach(call -> assertThat(call.join()).isEqualTo(expected));
        assertThatThrownBy(() -> export(document, format, SHARED, new Monitor(3)))
                .isInstanceOf(OperationCanceledException.class);
    }

    @Test
    void aListAfterAnotherTakesOtherMarkersWhereverTheWorkIsDivided() {
        Document lists = Document.of(IntStream.range(0, 200)
                .mapToObj(index -> index % 2 == 0
                        ? Block.of("list", Fixtures.json("{\"items\": [\"a\"]}"))
                        : Block.of("paragraph", JsonObject.of("text", " ")))
                .toList());
        assertThat(export(lists, Export.Format.MARKDOWN, SHARED, patient()).get(0))
                .isEqualTo("- a\n\n* a\n\n".repeat(50).strip() + "\n");
    }

    @Test
    void aToolSetRemembersNoFailure() {
        Document document = Document.of(List.of(Block.of("faulty", JsonObject.of("text", "a"))));
        try (ToolSet tools = ToolSet.open(EditorConfig.DEFAULT);
                Log log = new Log()) {
            FaultyTool.FAIL_ONCE.set("export");
            assertThat(export(document, Export.Format.TEXT, tools, patient()).get(0))
                    .isEqualTo("");
            assertThat(log.take()).hasSize(1);
            assertThat(export(document, Export.Format.TEXT, tools, patient()).get(0))
                    .isEqualTo("a\n");
        }
    }

    @Test
    void aToolSetKeepsNoBlockAlive() {
        WeakReference<Block> block = new WeakReference<>(SHARED.configured()
                .content(Block.of("paragraph", JsonObject.of("text", "a")))
                .block());
        System.gc();
        assertThat(block.get()).isNull();
    }
}
