package org.blocksmith.tests.comments;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.blocksmith.editing.Editor;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.commands.Commenting;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Remarks;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Document;
import org.blocksmith.model.Position;
import org.blocksmith.model.TextSelection;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.internal.comments.CommentMessage;
import org.blocksmith.tools.internal.comments.CommentThread;
import org.blocksmith.tools.internal.comments.CommentTune;
import org.blocksmith.tools.internal.comments.DocumentComments;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What comments are in a file, and how they find their text after another program has edited it. */
class StoredCommentsTest {
    /** Gives the editor's blocks the data of the sketch, as a program would that keeps tunes without knowing them. */
    private static void editElsewhere(EditorSession editor, String sketch, int commentedNow) {
        JsonObject tunes =
                editor.document().block(Remarks.threads(editor).get(0).block()).tunes();
        Sketch.load(editor, sketch);
        Document edited = editor.document();
        editor.blocks()
                .render(edited.replace(
                        commentedNow,
                        commentedNow + 1,
                        List.of(edited.block(commentedNow).withTunes(tunes))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    the cat sat                   | cat               | Now the cat sat                   | 0 | cat@0.0:8
                    a cat ran, the cat sat        | cat sat           | the cat&nbsp;sat                  | 0 | cat\u00a0sat@0.0:4
                    the cat sat and a cat ran     | cat               | a cat ran and the cat sat         | 0 | cat@0.0:18
                    the cat sat down; a cat ran   | cat               | the dog sat down; a cat ran       | 0 | dog@0.0:4
                    the cat sat down              | cat               | the cat never sat down            | 0 | cat@0.0:4
                    the cat sat                   | cat               | concatenate                       | 0 | gone(cat)#0
                    the cat sat                   | cat               | something else / a cat            | 0 | gone(cat)#0
                    first part, then the cat sat  | cat               | first part, / then the cat sat    | 0 | cat@1.0:9
                    first part, then the cat sat  | cat               | so the cat sat / first part       | 1 | cat@0.0:7
                    see the black cat there       | black cat         | see the black / cat there         | 0 | black@0.0:8 + cat@1.0:0
                    A sentense on its own         | A…own             | A sentence on its own             | 0 | A sentence on its own@0.0:0
                    A sentence on its own         | A…own             | Nothing like it                   | 0 | gone(A sentence on its own)#0
                    ul:one;two                    | two               | ul:new;one;two                    | 0 | two@0.2:0
                    table:a,b;c,word              | word              | table:a,x,b;c,y,word              | 0 | word@0.5:0
                    """)
    void aCommentFindsItsTextAgain(String before, String subject, String after, int holder, String expected) {
        try (EditorSession editor = Sketch.open(before)) {
            Remarks.add(editor, subject);
            editElsewhere(editor, after, holder);
            assertThat(Remarks.of(editor)).isEqualTo(expected);
        }
    }

    @Test
    void typingInTextThatTheWebHasMovedBringsItsEntryThere() {
        try (EditorSession editor = Sketch.open("first part, then the cat sat")) {
            Remarks.add(editor, "cat");
            editElsewhere(editor, "first part, / then the c|at sat / end", 0);
            editor.engine().select(TextSelection.caret(new Position(1, 0, 10)));
            editor.type("o");
            assertThat(Remarks.of(editor)).isEqualTo("coat@1.0:9");
            assertThat(editor.document().blocks()).map(CommentTune::isIn).containsExactly(false, true, false);
        }
    }

    @Test
    void aThreadIsRepliedToResolvedRewordedAndDeleted() {
        try (EditorSession editor = Sketch.open("one / two")) {
            Document bare = editor.document();
            String id = Remarks.add(editor, "one…two");
            CommentMessage reply = Remarks.message("<b>&amp;</b>\n\"so\"");
            Function<Consumer<Transaction>, CommentThread> after = command -> {
                editor.engine().edit(Gesture.COMMENT, command);
                return DocumentComments.in(
                                Fixtures.read(editor.save().document().toJson()), editor.tools())
                        .get(0)
                        .thread();
            };
            assertThat(after.apply(all -> Commenting.resolve(all, id, true)).isResolved())
                    .isTrue();
            CommentThread replied = after.apply(all -> Commenting.reply(all, id, reply));
            assertThat(replied.isResolved()).isFalse();
            assertThat(replied.messages()).hasSize(2).endsWith(reply);
            assertThat(after.apply(all -> Commenting.reword(
                                    all, id, replied.messages().get(0), "New"))
                            .messages())
                    .map(CommentMessage::text)
                    .containsExactly("New", reply.text());
            assertThat(after.apply(all -> Commenting.delete(all, id, reply)).messages())
                    .hasSize(1);
            editor.engine().edit(Gesture.COMMENT, all -> Commenting.delete(all, id));
            assertThat(editor.document()).isEqualTo(bare);
        }
    }

    @Test
    void oneCommandRemovesThemAllAndUndoBringsThemBack() {
        try (EditorSession editor = Sketch.open("a / cols[ / b / ‖ / shut:t[ / c / ] / ] / stub")) {
            Document bare = editor.document();
            Stream.of("a", "b…c", "#1", "#10").forEach(subject -> Remarks.add(editor, subject));
            Document commented = editor.document();
            assertThat(editor.engine().attempt(Gesture.COMMENT, Commenting::removeAll))
                    .isTrue();
            assertThat(editor.document()).isEqualTo(bare);
            assertThat(editor.engine().attempt(Gesture.COMMENT, Commenting::removeAll))
                    .isFalse();
            editor.undo();
            assertThat(editor.document()).isEqualTo(commented);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "'a /  / b', #1, gone()#0",
        "' / b', #0, gone()#0",
        "'', #0, gone()#0",
        "'a / cols[ /  / ‖ / b / ]', #3, gone()#0"
    })
    void aCleanSaveKeepsTheCommentsOfABlockThatItLeavesOut(String sketch, String subject, String expected) {
        try (EditorSession editor = Sketch.open(sketch)) {
            Remarks.add(editor, subject);
            editor.blocks().render(editor.save().document());
            assertThat(Remarks.of(editor)).isEqualTo(expected);
        }
    }

    @Test
    void brokenAndUnknownPartsOfTheTuneDoNoHarm() {
        Document document = Fixtures.read("""
                {"blocks": [{"type": "paragraph", "data": {"text": "one two"}, "tunes": {"reviewComments": {"by": 1, "threads": [
                  {"id": "a", "colour": "red", "messages": [{"text": "x", "time": "soon"}], "quotes": [{"text": "two", "field": 1e30, "offset": -4}]},
                  {"id": "b", "messages": 3, "quotes": "none"}]}}},
                  {"type": "paragraph", "data": {"text": "three"}, "tunes": {"reviewComments": 7}}]}""");
        try (EditorSession editor = (EditorSession) Editor.create(document, EditorConfig.DEFAULT)) {
            editor.type("x");
            assertThat(Remarks.of(editor)).isEqualTo("two@0.0:5");
            assertThat(Remarks.threads(editor).get(0).thread().messages().get(0).time())
                    .isEmpty();
            assertThat(editor.document().toJson()).contains("\"by\"", "\"colour\"");
        }
    }

    @Test
    void aMarkdownFileTakesPastedTextWithoutItsComments() {
        try (EditorSession source = Sketch.open("«one»");
                EditorSession target = Sketch.open("|")) {
            Remarks.add(source, "one");
            target.tools().limitTo("markdown");
            source.copier().copy(target.paster()::paste);
            assertThat(Sketch.of(target)).isEqualTo("one|");
            assertThat(Remarks.of(target)).isEmpty();
        }
    }
}
