package org.blocksmith.tests.together;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.editing.internal.state.StateChange;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Block;
import org.blocksmith.model.Position;
import org.blocksmith.model.TextSelection;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tests.editing.RandomCommands;
import org.blocksmith.tools.Key;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** In a shared document, undo takes back only one's own changes. */
class OwnUndoTest extends TwoWriters {
    @Test
    void aRunOfTypingIsOneStepAlthoughOthersTypeBeforeIt() throws IOException {
        start("one two");
        ann.after("two");
        for (String key : List.of("a", "b", "c")) {
            ann.type(key);
            bo.before("one").type("B");
            team.sync();
        }
        ann.editor.undo();
        assertBothHave("BBBone two");
        assertThat(Sketch.of(ann.editor)).isEqualTo("BBBone two|");
        assertThat(ann.editor.undo()).isFalse();
        ann.editor.redo();
        assertBothHave("BBBone twoabc");
        assertThat(Sketch.of(ann.editor)).isEqualTo("BBBone twoabc|");
    }

    @Test
    void aNewBlockStaysForWhatAnotherHasWrittenInIt() throws IOException {
        start("one");
        ann.after("one").press(Key.ENTER).type("mine");
        team.sync();
        bo.after("mine").type("HIS");
        team.sync();
        ann.editor.undo();
        ann.editor.undo();
        assertBothHave("one / HIS");
    }

    @Test
    void undoingASplitJoinsTheHalvesWithWhatWasTypedInThem() throws IOException {
        start("one two");
        ann.before("two").press(Key.ENTER);
        team.sync();
        bo.after("two").type("X");
        ann.editor.undo();
        assertBothHave("one twoX");
        ann.editor.redo();
        assertBothHave("one  / twoX");
    }

    @Test
    void deletedTextComesBackSelected() throws IOException {
        start("one two / ul:three;four");
        ann.select("two…thr").press(Key.BACKSPACE);
        bo.before("one").type("X");
        team.sync();
        ann.editor.undo();
        assertBothHave("Xone two / ul:three;four");
        assertThat(Sketch.of(ann.editor)).isEqualTo("Xone «two / ul:thr»ee;four");
    }

    @Test
    void marksComeBackAsTheyWere() throws IOException {
        start("<u class=\"cdx-underline\">aaaaaa<b>bbbbbbb</b></u>");
        ann.select("abb").press(Key.BACKSPACE).editor.paste("", "x\ny");
        ann.engine.select(new TextSelection(Position.startOf(0), new Position(0, 0, 1)));
        ann.press(Key.BACKSPACE);
        IntStream.range(0, 3).forEach(step -> ann.editor.undo());
        assertBothHave("<u>aaaaaa<b>bbbbbbb</b></u>");
    }

    @Test
    void aSettingThatAnotherHasChangedSinceStays() throws IOException {
        start("h2:one");
        ann.after("one").type("X");
        ann.editor.handle(0).update(Fixtures.json("{'level':3}"));
        team.sync();
        bo.editor.handle(0).update(Fixtures.json("{'level':4}"));
        team.sync();
        ann.editor.undo();
        assertBothHave("h4:oneX");
    }

    /** Alone in a room, undo must lead back through the same documents as it does in any editor. */
    @TestFactory
    Stream<DynamicTest> alone() {
        return IntStream.range(0, Integer.getInteger("blocksmith.seeds", 4))
                .mapToObj(seed -> dynamicTest("seed " + seed, () -> {
                    try (Team alone = new Team()) {
                        Writer writer = alone.share(new RandomWriters(seed).open());
                        RandomCommands commands =
                                new RandomCommands(seed, writer.editor, RandomCommands.uniqueLetters());
                        Deque<List<JsonObject>> earlier = new ArrayDeque<>();
                        Deque<List<JsonObject>> later = new ArrayDeque<>();
                        writer.engine.changes().listen(change -> {
                            if (change.cause() == StateChange.Cause.EDIT && change.changesDocument()) {
                                earlier.push(change.before().tree().fold().blocks().stream()
                                        .map(Block::toJson)
                                        .toList());
                                writer.engine.endUndoStep();
                            }
                        });
                        IntStream.range(0, 40).forEach(step -> commands.next());
                        while (!earlier.isEmpty()) {
                            later.push(writer.stored());
                            writer.editor.undo();
                            writer.assertHas(earlier.pop());
                        }
                        while (!later.isEmpty()) {
                            writer.editor.redo();
                            writer.assertHas(later.pop());
                        }
                    }
                }));
    }
}
