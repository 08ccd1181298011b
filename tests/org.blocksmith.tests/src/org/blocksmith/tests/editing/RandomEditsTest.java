package org.blocksmith.tests.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.editing.Editor;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Log;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Seeded sequences of commands over a document with every tool, and over one that is full of containers. */
class RandomEditsTest {

    @TestFactory
    Stream<DynamicTest> undoRedoAndSaveAgree() {
        return IntStream.range(0, Integer.getInteger("blocksmith.seeds", 40))
                .mapToObj(seed -> dynamicTest("seed " + seed, () -> {
                    try (Log log = new Log();
                            Editor editor = Editor.create(
                                    seed % 2 == 0 ? Fixtures.everyTool() : Fixtures.nested(), EditorConfig.DEFAULT)) {
                        String first = editor.document().toJson();
                        RandomCommands commands =
                                new RandomCommands(seed, (EditorSession) editor, RandomCommands.uniqueLetters());
                        for (int i = 0; i < 150; i++) {
                            String command = commands.next();
                            checkStored((EditorSession) editor, "step " + i + " (" + command + ")");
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

    /** What is saved opens as the same tree, and holds nothing of the editor's own. */
    private static void checkStored(EditorSession editor, String step) {
        BlockTree tree = editor.engine().tree();
        BlockTree reopened = BlockTree.unfold(Fixtures.read(editor.document().toJson()), editor.tools());
        assertThat(shape(reopened)).as(step).isEqualTo(shape(tree));
        assertThat(tree.document().blocks()).as(step).extracting(Block::id).doesNotHaveDuplicates();
        assertThat(tree.markers().filter(tree::isSlot)).as(step).noneMatch(slot -> tree.isMarker(slot + 1));
        assertThat(tree.isMarker(editor.engine().state().selection().currentBlock()))
                .as(step)
                .isFalse();
    }

    private static List<String> shape(BlockTree tree) {
        return IntStream.range(0, tree.document().size())
                .filter(index -> !tree.isFiller(index))
                .mapToObj(index -> tree.document().block(index))
                .map(block -> block.type() + block.data().without("items").toJson())
                .toList();
    }
}
