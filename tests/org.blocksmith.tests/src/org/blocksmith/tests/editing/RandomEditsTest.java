package org.blocksmith.tests.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.editing.Editor;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Log;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.tools.EditorConfig;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Seeded sequences of commands over a document with every tool. */
class RandomEditsTest {

    @TestFactory
    Stream<DynamicTest> undoRedoAndSaveAgree() {
        return IntStream.range(0, Integer.getInteger("blocksmith.seeds", 40))
                .mapToObj(seed -> dynamicTest("seed " + seed, () -> {
                    try (Log log = new Log();
                            Editor editor = Editor.create(Fixtures.everyTool(), EditorConfig.DEFAULT)) {
                        String first = editor.document().toJson();
                        RandomCommands commands =
                                new RandomCommands(seed, (EditorSession) editor, RandomCommands.uniqueLetters());
                        for (int i = 0; i < 150; i++) {
                            commands.next();
                        }
                        Document last = editor.document();
                        assertThat(last.blocks()).extracting(Block::id).doesNotHaveDuplicates();
                        assertThat(IntStream.range(0, last.size()))
                                .allMatch(index ->
                                        editor.blocks().at(index).tool().isPresent());
                        assertThat(Fixtures.read(last.toJson()).blocks()).isEqualTo(last.blocks());
                        assertThat(Stream.generate(editor::undo)
                                        .takeWhile(done -> done)
                                        .count())
                                .isPositive();
                        assertThat(editor.document().toJson()).isEqualTo(first);
                        assertThat(Stream.generate(editor::redo)
                                        .takeWhile(done -> done)
                                        .count())
                                .isPositive();
                        assertThat(editor.document()).isEqualTo(last);
                        assertThat(log.take()).isEmpty();
                    }
                }));
    }
}
