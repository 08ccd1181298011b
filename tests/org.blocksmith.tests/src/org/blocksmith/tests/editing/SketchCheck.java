package org.blocksmith.tests.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.blocksmith.editing.Editor;
import org.blocksmith.editing.internal.Clip;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Document;

/** Runs a command on a sketched document, and checks its result, undo, redo and that what is saved reopens the same. */
final class SketchCheck {
    private SketchCheck() {}

    static void check(String before, Consumer<EditorSession> command, String after) {
        try (Editor editor = Sketch.open(before)) {
            String start = Sketch.of(editor);
            Document first = editor.document();
            command.accept((EditorSession) editor);
            Document last = editor.document();
            assertThat(Sketch.of(editor)).isEqualTo(after);
            assertThat(Fixtures.read(last.toJson()).blocks()).isEqualTo(last.blocks());
            if (!last.equals(first)) {
                assertThat(editor.undo()).isTrue();
                assertThat(editor.document()).isEqualTo(first);
                assertThat(Sketch.of(editor)).isEqualTo(start);
                assertThat(editor.redo()).isTrue();
                assertThat(Sketch.of(editor)).isEqualTo(after);
            }
        }
    }

    /** The same for a command that works on a transaction. */
    static void checkEdit(String before, Consumer<Transaction> command, String after) {
        check(before, editor -> editor.engine().edit(Gesture.CHANGE, command), after);
    }

    /** What the clipboard gets from the selection in a sketched document. */
    static Clip copy(String sketch) {
        try (EditorSession editor = Sketch.open(sketch)) {
            List<Clip> clips = new ArrayList<>();
            editor.copier().copy(clips::add);
            return clips.get(0);
        }
    }
}
