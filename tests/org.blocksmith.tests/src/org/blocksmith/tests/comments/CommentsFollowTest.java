package org.blocksmith.tests.comments;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.commands.Arranging;
import org.blocksmith.editing.internal.commands.Commenting;
import org.blocksmith.editing.internal.commands.Converting;
import org.blocksmith.editing.internal.commands.Ranges;
import org.blocksmith.editing.internal.commands.Search;
import org.blocksmith.editing.internal.commands.TableSorting;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.editing.internal.state.StateChange;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.fixtures.Remarks;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Position;
import org.blocksmith.model.TextSelection;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Key;
import org.blocksmith.tools.internal.comments.CommentThread;
import org.blocksmith.tools.internal.comments.CommentTune;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Comments stay on their text through the editor's commands. See {@link Remarks#of} for how their places are written. */
class CommentsFollowTest {
    private static Arguments row(
            String sketch, String subject, String name, Consumer<EditorSession> command, String expected) {
        return Arguments.of(name, sketch, subject, command, expected);
    }

    private static Consumer<EditorSession> edit(Consumer<Transaction> command) {
        return editor -> editor.engine().edit(Gesture.CHANGE, command);
    }

    private static Consumer<EditorSession> type(String text) {
        return editor -> text.chars().forEach(letter -> editor.type(Character.toString(letter)));
    }

    private static Consumer<EditorSession> press(Key key, int times) {
        return editor -> Collections.nCopies(times, key).forEach(editor::press);
    }

    private static Consumer<EditorSession> select(String subject) {
        return editor -> editor.engine().select(Remarks.find(editor, subject));
    }

    private static Consumer<EditorSession> convert(String type) {
        return edit(all -> Converting.selection(all, type, JsonObject.EMPTY));
    }

    /** Copies the selection, does something, and pastes at the end of the last block. */
    private static Consumer<EditorSession> copyThen(Consumer<EditorSession> between) {
        return editor -> editor.copier().copy(clip -> {
            between.accept(editor);
            editor.engine()
                    .edit(Gesture.CHANGE, all -> all.caretAtEnd(all.document().size() - 1));
            editor.paster().paste(clip);
        });
    }

    private static void replaceAll(Transaction transaction, String old, String now) {
        try {
            Search.replace(
                    transaction,
                    new Search(old, true, false, false)
                            .find(transaction.document(), transaction.tools(), now, new NullProgressMonitor()));
        } catch (InputException e) {
            throw new AssertionError(e);
        }
    }

    static Stream<Arguments> typing() {
        return Stream.of(
                row("|one two", "two", "typing before", type("x "), "two@0.0:6"),
                row("one t|wo", "two", "typing within", type("x"), "txwo@0.0:4"),
                row("one two|", "two", "typing on", type("s and"), "twos@0.0:4"),
                row("one |two", "two", "typing at the start", type("x"), "two@0.0:5"),
                row("一二|", "一二", "typing on without spaces", type("三"), "一二@0.0:0"),
                row("one «two» three", "two", "typing over", type("deux ou"), "deux@0.0:4"),
                row("«one two» three", "two", "typing over more", type("x"), "gone(two)#0"),
                row("one two| three", "two", "erasing key by key", press(Key.BACKSPACE, 3), "gone(two)#0"),
                row("a / «b»", "b", "emptying the block", press(Key.DELETE, 1), "gone(b)#0"),
                row("«a b»", "b", "emptying the document", press(Key.DELETE, 1), "gone(b)#0"),
                row("«cat» cat", "cat", "deleting beside the same word", press(Key.DELETE, 1), "gone(cat)#0"),
                row("one| two", "two", "Enter before", press(Key.ENTER, 1), "two@1.0:1"),
                row("one t|wo", "two", "Enter within", press(Key.ENTER, 1), "t@0.0:4 + wo@1.0:0"),
                row(
                        "one t|wo",
                        "two",
                        "Enter and Backspace",
                        press(Key.ENTER, 1).andThen(press(Key.BACKSPACE, 1)),
                        "two@0.0:4"),
                row("one / |two", "two", "joining", press(Key.BACKSPACE, 1), "two@0.0:3"),
                row("|one", "one", "a Markdown shortcut", type("## "), "one@0.0:0"),
                row("a colour|", "colour", "Replace All", edit(all -> replaceAll(all, "colour", "tint")), "tint@0.0:2"),
                row("ab cd ef|", "cd ef", "replacing the start", edit(all -> replaceAll(all, "cd", "x")), "x ef@0.0:3"),
                row("ab cd ef|", "ab cd", "replacing the end", edit(all -> replaceAll(all, "cd", "x")), "ab x@0.0:0"),
                row(
                        "one| / two / three",
                        "ne…th",
                        "deleting the first block",
                        edit(Arranging::delete),
                        "two@0.0:0 + th@1.0:0"));
    }

    static Stream<Arguments> blocks() {
        return Stream.of(
                row("one| / two", "one", "moving", edit(all -> Arranging.nudge(all, 1)), "one@1.0:0"),
                row("one| / two", "one", "duplicating", edit(Arranging::duplicate), "one@0.0:0"),
                row("«one / two»", "two", "making a list", convert("list"), "two@0.1:0"),
                row("ul:a;b|;c", "c", "converting an item", convert("paragraph"), "c@2.0:0"),
                row("ul:a / x| / ul:b", "b", "closing a gap in a list", edit(Arranging::delete), "b@0.1:0"),
                row("ul:a|;b", "a", "moving an item", edit(all -> Arranging.nudge(all, 1)), "a@0.1:0"),
                row("ul:a|;b", "a", "duplicating an item", edit(Arranging::duplicate), "a@0.0:0"),
                row("ul:ok|;ok", "ok", "deleting one of two equal items", edit(Arranging::delete), "gone(ok)#0"),
                row("table:b,x|;a,y", "x", "sorting", edit(all -> TableSorting.sort(all, 0, 0, false)), "x@0.3:0"),
                row("table:«a,b;c»,d", "a…c", "a column of cells", editor -> {}, "a@0.0:0 + c@0.2:0"),
                row(
                        "«one» two / end",
                        "one",
                        "dragging",
                        edit(all -> Ranges.move(all, new Position(1, 0, 3))),
                        "one@1.0:3"),
                row("a / b| / c", "b", "deleting the block", edit(Arranging::delete), "gone(b)#0"),
                row(" / b| / c", "b", "deleting beside an empty line", edit(Arranging::delete), "gone(b)#1"),
                row("cols[ / a| / ‖ / b / ]", "a", "emptying a column", edit(Arranging::delete), "gone(a)#4"),
                row("a / b|", "#1", "a block through typing", type("x").andThen(press(Key.ENTER, 1)), "#1"),
                row("a / |b", "#1", "a block that is joined", press(Key.BACKSPACE, 1), "#0"),
                row("a / hr", "#1", "a block that is deleted", select("#1").andThen(edit(Ranges::delete)), "gone()#0"),
                row(
                        "a / |",
                        "#1",
                        "a line that is filled",
                        edit(all -> Arranging.add(all, "table", JsonObject.EMPTY)),
                        "#1"),
                row("ul:a;b|;c", "#0", "a list that is divided", convert("paragraph"), "#0"),
                row("a| / stub", "#1", "a stub", edit(all -> Arranging.nudge(all, 1)), "#0"));
    }

    static Stream<Arguments> clipboard() {
        Consumer<EditorSession> cut = copyThen(edit(Ranges::delete));
        Consumer<EditorSession> copy = copyThen(editor -> {});
        return Stream.of(
                row("a «one two» b / end", "two", "cutting words", cut, "two@1.0:7"),
                row("a «one two» b / end", "two", "copying words", copy, "two@0.0:6"),
                row("one «two» / end", "one two", "cutting a part", cut, "one @0.0:0"),
                row("a«b / cd / e»f / end", "b…e", "cutting across blocks", cut, "b@1.0:3 + cd@2.0:0 + e@3.0:0"),
                row("ul:a;«b;c»;d / ", "c", "cutting items", cut, "c@1.1:0"),
                row("x / «a / b» / ul:y", "b", "cutting lines into a list", cut, "b@2.1:0"),
                row("table:a,«b;c,d» / ", "d", "cutting cells", cut, "d@1.1:0"),
                row("a «b» / code:x", "b", "cutting into code", cut, "b@1.0:1"),
                row("a / hr / ", "#1", "cutting a block", select("#1").andThen(cut), "#1"),
                row("a / b / c / ", "#1", "cutting a paragraph", select("#1").andThen(cut), "#2"),
                row(
                        "x / cols[ / a / ‖ / b / ] / ",
                        "b",
                        "cutting columns",
                        select("#1").andThen(cut),
                        "b@5.0:0"),
                row(
                        "«a / hr / b» / c",
                        "#1",
                        "dragging a block with text",
                        edit(all -> Ranges.move(all, new Position(3, 0, 1))),
                        "#2"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource({"typing", "blocks", "clipboard"})
    void aCommentFollows(String name, String sketch, String subject, Consumer<EditorSession> command, String expected) {
        try (EditorSession editor = Sketch.open(sketch)) {
            String id = Remarks.add(editor, subject);
            editor.markSaved();
            Document commented = editor.document();
            command.accept(editor);
            assertThat(Remarks.of(editor)).isEqualTo(expected);
            assertThat(Remarks.threads(editor).get(0).id()).isEqualTo(id);
            assertThat(editor.document().toJson()).containsOnlyOnce("About " + subject);
            while (editor.isDirty()) {
                editor.undo();
            }
            assertThat(editor.document()).isEqualTo(commented);
        }
    }

    private static String pastedElsewhere(String sketch, String... subjects) {
        try (EditorSession source = Sketch.open(sketch);
                EditorSession target = Sketch.open("|")) {
            Stream.of(subjects).forEach(subject -> Remarks.add(source, subject));
            source.copier().copy(clip -> {
                assertThat(clip.blocks() + clip.html() + clip.text()).doesNotContain("secret");
                assertThat(clip.html() + clip.text()).doesNotContain("About");
                target.paster().paste(clip);
            });
            return Remarks.of(target);
        }
    }

    @Test
    void aCopyHasOnlyTheCommentsOnItsOwnText() {
        assertThat(pastedElsewhere("secret «a / b» c", "secret", "a", "#0")).isEqualTo("a@0.0:0");
        assertThat(pastedElsewhere("ul:secret;«a;b»", "secret", "b")).isEqualTo("b@0.1:0");
        assertThat(pastedElsewhere("table:secret,«a;x,b»", "secret", "a")).isEqualTo("a@0.0:0");
        assertThat(pastedElsewhere("one / «two» three", "one…three")).isEqualTo("two@0.0:0");
    }

    @Test
    void typingInALongListStaysOneStepOfOneField() {
        try (EditorSession editor = Sketch.open("ul:a|bc" + ";item".repeat(300))) {
            Remarks.add(editor, "abc");
            Block before = editor.engine().document().block(0);
            List<StateChange> changes = new ArrayList<>();
            editor.engine().changes().listen(changes::add);
            editor.type("x");
            assertThat(changes)
                    .singleElement()
                    .satisfies(change -> assertThat(change.steps()).hasSize(1));
            assertThat(editor.engine().content(0).onlyFieldChangedSince(before)).hasValue(0);
            editor.type("y");
            editor.undo();
            assertThat(editor.engine().document().block(0)).isEqualTo(before);
        }
    }

    @Test
    void aMarkThatWaitsForTextOutlastsTheUpkeep() {
        try (EditorSession editor = Sketch.open("one t|wo")) {
            Remarks.add(editor, "two");
            editor.selection().toggle("bold");
            type("xy").accept(editor);
            assertThat(Sketch.of(editor)).isEqualTo("one t<b>xy</b>|wo");
        }
    }

    @Test
    void aThreadThatIsGoneLeavesABlockThatBecomesEmpty() {
        try (EditorSession editor = Sketch.open("a / b«c»")) {
            Remarks.add(editor, "c");
            press(Key.BACKSPACE, 2).accept(editor);
            assertThat(Remarks.of(editor)).isEqualTo("gone(c)#0");
        }
    }

    /** Two columns stand in for the two versions of a merge conflict, in which one thread has an entry on each side. */
    private static EditorSession conflict() {
        EditorSession editor = Sketch.open("x / cols[ / my own word / ‖ / word from them / ]");
        CommentThread thread = CommentThread.of(Remarks.message("Why?"));
        editor.engine().edit(Gesture.COMMENT, all -> {
            Commenting.add(all, Remarks.find(editor, "word"), thread);
            Commenting.add(
                    all,
                    new TextSelection(new Position(5, 0, 0), new Position(5, 0, 4)),
                    thread.withMessages(List.of(thread.messages().get(0), Remarks.message("Because."))));
        });
        return editor;
    }

    @Test
    void aThreadInBothVersionsStaysWithTheOneThatIsKept() {
        List<Consumer<Transaction>> resolutions = List.of(
                all -> all.replace(1, 6, List.of(all.document().block(3))),
                all -> all.replace(1, 6, List.of(all.document().block(3).copy())),
                all -> all.replace(
                        1,
                        6,
                        List.of(all.document()
                                .block(3)
                                .withId(all.document().block(5).id()))),
                all -> {
                    all.insert(1, all.document().block(3).copy());
                    all.replace(2, 6, List.of());
                });
        for (Consumer<Transaction> resolution : resolutions) {
            try (EditorSession editor = conflict()) {
                edit(resolution).accept(editor);
                assertThat(Remarks.of(editor)).isEqualTo("word@1.0:7");
                assertThat(editor.document().toJson())
                        .containsOnlyOnce("Why?")
                        .containsOnlyOnce("Because.")
                        .doesNotContain("gone");
            }
        }
    }

    @Test
    void aProgramCanTakeTheTuneOff() {
        try (EditorSession editor = Sketch.open("one")) {
            Remarks.add(editor, "one");
            editor.blocks().at(0).setTune(CommentTune.NAME, JsonNull.NULL);
            assertThat(Remarks.of(editor)).isEmpty();
        }
    }
}
