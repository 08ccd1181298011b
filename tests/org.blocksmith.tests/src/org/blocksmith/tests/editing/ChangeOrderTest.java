package org.blocksmith.tests.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.editing.Editor;
import org.blocksmith.export.Export;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Log;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.api.BlockEvent;
import org.blocksmith.tools.api.Caret;
import org.blocksmith.tools.api.DocumentChange;
import org.blocksmith.tools.api.Events;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;

/** Changes are committed and announced one after the other, whoever makes them and whenever. */
class ChangeOrderTest {
    private static final Document OTHER = Document.of(List.of(Block.of("paragraph", JsonObject.of("text", "other"))));

    private static List<String> record(Editor editor) {
        List<String> heard = new ArrayList<>();
        editor.events()
                .onDocumentChange(change -> heard.add(
                        change.origin() + " " + Sketch.of(change.before().blocks(), editor.tools()) + " > "
                                + Sketch.of(change.after().blocks(), editor.tools())));
        return heard;
    }

    /** Has the first change that follows answered by the code. */
    private static void answerOnce(Editor editor, Runnable code) {
        AtomicBoolean done = new AtomicBoolean();
        editor.events().onChange(events -> {
            if (!done.getAndSet(true)) {
                code.run();
            }
        });
    }

    @Test
    void eachCommitIsOneEventWithItsOrigin() {
        try (Editor editor = Sketch.open("a|")) {
            List<String> heard = record(editor);
            editor.batch(() -> Stream.of("b", "c").forEach(editor::type));
            editor.caret().toFirstBlock(Caret.Edge.START);
            editor.markSaved();
            editor.undo();
            editor.redo();
            editor.blocks().render(OTHER);
            assertThat(heard).containsExactly("EDIT a > abc", "UNDO abc > a", "REDO a > abc", "RENDER abc > other");
        }
    }

    @Test
    void aListenerThatMapsManyPositionsPaysForTheMappingOnce() {
        try (Editor editor = Sketch.open("cols[ / a| / ‖ / b / ]")) {
            List<DocumentChange> changes = new ArrayList<>();
            editor.events().onDocumentChange(changes::add);
            editor.type("c");
            assertThat(changes.get(0).mapping()).isSameAs(changes.get(0).mapping());
        }
    }

    @Test
    void renderingWithinABatchShowsTheOtherDocument() {
        try (Editor editor = Sketch.open("a|")) {
            editor.type("b");
            editor.batch(() -> editor.blocks().render(OTHER));
            assertThat(editor.document()).isEqualTo(OTHER);
            assertThat(editor.isDirty()).isFalse();
        }
    }

    @Test
    void aBatchGoesOnInTheDocumentThatItRendered() {
        try (Editor editor = Sketch.open("a|")) {
            List<String> heard = record(editor);
            editor.batch(() -> {
                editor.type("b");
                editor.blocks().render(OTHER);
                editor.type("an");
            });
            assertThat(heard).containsExactly("EDIT a > ab", "RENDER ab > other", "EDIT other > another");
            assertThat(editor.isDirty()).isTrue();
            assertThat(List.of(editor.undo(), editor.undo())).containsExactly(true, false);
            assertThat(editor.document()).isEqualTo(OTHER);
        }
    }

    @Test
    void undoSavingAndReadOnlyWithinABatchSeeWhatItHasDone() {
        try (Editor editor = Sketch.open("a|")) {
            editor.type("b");
            editor.batch(() -> {
                editor.type("c");
                editor.undo();
                editor.type("d");
                editor.markSaved();
            });
            assertThat(Sketch.of(editor)).isEqualTo("abd|");
            assertThat(editor.isDirty()).isFalse();
            editor.batch(() -> {
                editor.type("e");
                editor.setReadOnly(true);
            });
            assertThat(Sketch.of(editor)).isEqualTo("abde|");
            assertThat(editor.isDirty()).isTrue();
        }
    }

    @Test
    void theEditOfAListenerIsAnnouncedAfterTheChangeThatItAnswers() {
        try (Log log = new Log();
                Editor editor = Sketch.open("a|")) {
            answerOnce(
                    editor,
                    () -> editor.blocks()
                            .insert("header", JsonObject.of("text", "h"))
                            .update(JsonObject.EMPTY.with("level", 3)));
            List<String> heard = record(editor);
            List<BlockEvent.Kind> kinds = new ArrayList<>();
            editor.events().onChange(events -> events.forEach(event -> kinds.add(event.kind())));
            editor.type("b");
            assertThat(heard).containsExactly("EDIT a > ab", "EDIT ab > ab / h2:h", "EDIT ab / h2:h > ab / h3:h");
            assertThat(kinds).containsExactly(BlockEvent.Kind.CHANGED, BlockEvent.Kind.ADDED, BlockEvent.Kind.CHANGED);
            assertThat(log.take()).isEmpty();
        }
    }

    @Test
    void aStateListenerThatEditsDoesNotOvertakeTheBlockEvents() {
        try (Editor editor = Sketch.open("a|")) {
            List<BlockEvent.Kind> kinds = new ArrayList<>();
            editor.events().onChange(events -> events.forEach(event -> kinds.add(event.kind())));
            editor.onStateChange(() -> {
                if (editor.blocks().count() > 1) {
                    editor.blocks().delete(1);
                }
            });
            assertThat(editor.blocks().insert("delimiter", JsonObject.EMPTY).index())
                    .isEqualTo(-1);
            assertThat(kinds).containsExactly(BlockEvent.Kind.ADDED, BlockEvent.Kind.REMOVED);
        }
    }

    @Test
    void anEditInAnswerToRedoLiesOnTopOfIt() throws ExecutionException {
        try (Editor editor = Sketch.open("a|")) {
            editor.type("b");
            editor.undo();
            answerOnce(editor, () -> editor.blocks().at(0).update(JsonObject.of("text", "abc")));
            OperationHistoryFactory.getOperationHistory().redo(editor.undoContext(), null, null);
            List<String> heard = record(editor);
            assertThat(List.of(editor.redo(), editor.undo(), editor.undo(), editor.undo()))
                    .containsExactly(false, true, true, false);
            assertThat(heard).containsExactly("UNDO abc > ab", "UNDO ab > a");
        }
    }

    @Test
    void aListenerThatAnswersEveryChangeIsStopped() {
        try (Log log = new Log();
                Editor editor = Sketch.open("a| / b")) {
            Events.Subscription restless =
                    editor.events().onDocumentChange(change -> editor.blocks().move(0, 1));
            editor.blocks().move(0, 1);
            assertThat(log.take()).singleElement().asString().contains("answer every change");
            restless.cancel();
            editor.type("x");
            assertThat(Sketch.of(editor)).contains("ax|");
        }
    }

    @Test
    void newsFromAnotherThreadIsCommittedByTheEditorsOwn() {
        try (Log log = new Log();
                Editor editor = Sketch.open("a|")) {
            editor.blocks().insert(1, List.of(Block.of("faulty", JsonObject.of("fail", "export"))));
            List<Thread> threads = new CopyOnWriteArrayList<>();
            editor.onStateChange(() -> threads.add(Thread.currentThread()));
            Document document = editor.document();
            CompletableFuture.runAsync(
                            () -> Fixtures.service(Export.class)
                                    .write(document, Export.Format.HTML, editor.tools(), new NullProgressMonitor()),
                            code -> new Thread(code).start())
                    .join();
            assertThat(threads).isEmpty();
            editor.type("b");
            assertThat(threads).containsExactly(Thread.currentThread(), Thread.currentThread());
            assertThat(log.take()).hasSize(1);
        }
    }

    @Test
    void twoThreadsThatTypeAtOnceLoseNothing() {
        try (Editor editor = Sketch.open("|")) {
            List<DocumentChange> changes = new ArrayList<>();
            editor.events().onDocumentChange(changes::add);
            Stream.of("a", "b")
                    .map(letter -> CompletableFuture.runAsync(
                            () -> Collections.nCopies(1000, letter).forEach(editor::type),
                            code -> new Thread(code).start()))
                    .toList()
                    .forEach(CompletableFuture::join);
            assertThat(editor.document().block(0).data().text("text")).hasSize(2000);
            assertThat(IntStream.range(1, 2000))
                    .allMatch(i -> changes.get(i).before() == changes.get(i - 1).after());
        }
    }
}
