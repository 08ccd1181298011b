package org.blocksmith.tests.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.commands.Commenting;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Remarks;
import org.blocksmith.model.Document;
import org.blocksmith.model.Position;
import org.blocksmith.model.TextSelection;
import org.blocksmith.review.internal.merge.Merge;
import org.blocksmith.review.internal.merge.Resolution;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.Key;
import org.blocksmith.tools.ToolSet;
import org.blocksmith.tools.internal.comments.CommentMessage;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Comments in a merge. Each case is also merged with its sides swapped. */
class CommentMergeTest {
    private final Document base = Versions.edited(
            Versions.of("first line / the pump runs at night / last line"), editor -> Remarks.add(editor, "runs"));

    private void expect(Consumer<EditorSession> ours, Consumer<EditorSession> theirs, Consumer<EditorSession> check) {
        Document one = Versions.edited(base, ours);
        Document other = Versions.edited(base, theirs);
        try (ConfiguredTools tools = ToolSet.open(EditorConfig.DEFAULT).configured()) {
            for (Merge merge : List.of(Merge.of(base, one, other, tools), Merge.of(base, other, one, tools))) {
                Versions.edited(Fixtures.read(merge.toJson()), check);
            }
        }
    }

    private static Consumer<EditorSession> places(String expected) {
        return editor -> assertThat(Remarks.of(editor)).isEqualTo(expected);
    }

    private static Consumer<EditorSession> replacing(String words, String with) {
        return editor -> {
            editor.engine().select(Remarks.find(editor, words));
            editor.type(with);
        };
    }

    private static Consumer<EditorSession> replying(String time, String text) {
        CommentMessage reply = CommentMessage.of("Bob", Instant.parse(time), text);
        return editor -> editor.engine()
                .edit(
                        Gesture.COMMENT,
                        transaction -> Commenting.reply(
                                transaction,
                                Remarks.threads(editor).get(0).thread().id(),
                                reply));
    }

    private static Consumer<EditorSession> said(String... texts) {
        return editor -> assertThat(Remarks.threads(editor))
                .flatExtracting(placed -> placed.thread().messages())
                .extracting("text")
                .containsExactly((Object[]) texts);
    }

    @Test
    void repliesOfBothSidesAreKeptInTheOrderOfTheirTimes() {
        expect(
                replying("2025-05-02T00:00:00Z", "later"),
                replying("2025-05-01T00:00:00Z", "sooner"),
                said("About runs", "sooner", "later"));
    }

    @Test
    void aNewCommentFollowsTheOtherSidesEdit() {
        expect(
                editor -> Remarks.add(editor, "night"),
                replacing("the", "our old"),
                places("runs@1.0:13, night@1.0:21"));
    }

    @Test
    void aNewCommentFollowsTheOtherSidesSplit() {
        expect(
                editor -> Remarks.add(editor, "night"),
                editor -> {
                    editor.engine().select(TextSelection.caret(new Position(1, 0, 14)));
                    editor.press(Key.ENTER);
                },
                places("runs@1.0:9, night@2.0:3"));
    }

    @Test
    void aCommentOnABlockThatTheOtherSideDeletedStaysAsGone() {
        expect(
                editor -> Remarks.add(editor, "last"),
                editor -> editor.engine().edit(Gesture.CHANGE, transaction -> transaction.remove(2)),
                places("gone(last)#1, runs@1.0:9"));
    }

    @Test
    void aThreadThatOneSideRemovedStaysOnlyIfTheOtherReplied() {
        Consumer<EditorSession> removing = editor -> editor.engine().edit(Gesture.COMMENT, Commenting::removeAll);
        expect(removing, replacing("first", "1st"), places(""));
        expect(removing, replying("2025-05-01T00:00:00Z", "wait"), said("About runs", "wait"));
    }

    @ParameterizedTest
    @EnumSource(Resolution.class)
    void aCommentInAConflictIsOnItsTextWhateverIsKept(Resolution resolution) {
        expect(replacing("night", "noon"), replacing("night", "dawn"), editor -> {
            Versions.apply(editor, resolution.steps(editor.engine().tree(), 1, editor.tools()));
            said("About runs").accept(editor);
            assertThat(Remarks.of(editor)).startsWith("runs@1.0:9");
        });
    }
}
