package org.blocksmith.tests.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.editing.Editor;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.commands.Search;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Block;
import org.blocksmith.model.InputException;
import org.blocksmith.model.json.JsonNumber;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Key;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The history keeps 10,000 steps, or as many as hold 64 million characters. */
class UndoLimitsTest {
    private static final String MILLION = "x".repeat(1_000_000);

    private static long undoAll(Editor editor) {
        return Stream.generate(editor::undo).takeWhile(done -> done).count();
    }

    @Test
    void theOldestStepsGoPastTenThousand() {
        try (Editor editor = Sketch.open("a")) {
            IntStream.rangeClosed(1, 10_005).forEach(i -> editor.blocks().at(0).setTune("n", new JsonNumber(i)));
            assertThat(undoAll(editor)).isEqualTo(10_000);
            assertThat(editor.document().block(0).tunes().number("n", 0)).isEqualTo(5);
            assertThat(editor.isDirty()).isTrue();
        }
    }

    /** Each step replaces a text of a million characters, so 63 steps fit beside their overhead. */
    @ParameterizedTest
    @ValueSource(strings = {"q%s", "ul:a;-q%s", "table:a,b;c,q%s", "q / hr / code:q%s"})
    void textCountsWhereverItLies(String sketch) throws InputException {
        try (EditorSession editor = Sketch.open(sketch.formatted(MILLION))) {
            List<Search.Match> matches = new Search("q", true, false, false)
                    .find(editor.document(), editor.tools(), "", new NullProgressMonitor());
            for (int i = 0; i < 70; i++) {
                String letter = i % 2 == 0 ? "r" : "s";
                editor.engine()
                        .edit(
                                Gesture.REPLACE,
                                all -> Search.replace(
                                        all,
                                        matches.stream()
                                                .map(match ->
                                                        new Search.Match(match.from(), match.end(), letter, false))
                                                .toList()));
            }
            assertThat(undoAll(editor)).isEqualTo(63);
        }
    }

    @Test
    void deletedBlocksCountAndUndoneStepsDoNot() {
        try (Editor editor = Sketch.open("a")) {
            Block large = Block.of("stub", JsonObject.of("kept", MILLION));
            Runnable insertAndDelete = () -> {
                editor.blocks().insert(1, List.of(large));
                editor.blocks().delete(1);
            };
            Collections.nCopies(60, insertAndDelete).forEach(Runnable::run);
            assertThat(undoAll(editor)).isEqualTo(120);
            Collections.nCopies(60, insertAndDelete).forEach(Runnable::run);
            assertThat(undoAll(editor)).isEqualTo(120);
            Collections.nCopies(70, insertAndDelete).forEach(Runnable::run);
            assertThat(undoAll(editor)).isEqualTo(2 * 63);
        }
    }

    @Test
    void textThatAStepSharesWithTheDocumentDoesNotCount() {
        try (Editor editor = Sketch.open("ul:a|;" + MILLION)) {
            Collections.nCopies(100, Key.ENTER).forEach(key -> {
                editor.type("b");
                editor.press(key);
            });
            assertThat(undoAll(editor)).isEqualTo(200);
        }
    }

    @Test
    void theNewestStepStaysHoweverLarge() {
        try (Editor editor = Sketch.open("a")) {
            editor.blocks().insert(1, Collections.nCopies(70, Block.of("stub", JsonObject.of("kept", MILLION))));
            editor.blocks().clear();
            assertThat(undoAll(editor)).isOne();
            assertThat(editor.blocks().count()).isEqualTo(71);
        }
    }
}
