package org.blocksmith.tests.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.blocksmith.editing.Editor;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.NoWindow;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Position;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Key;
import org.blocksmith.tools.api.Caret;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;

/** A paste that is read in the background, while the user goes on. */
class SlowPasteTest {
    private final List<Runnable> jobs = new ArrayList<>();
    private final List<String> errors = new ArrayList<>();

    /** Opens an editor whose background work waits until the test lets it run. */
    private EditorSession open(String sketch) {
        EditorSession editor = Sketch.open(sketch);
        editor.showIn(new NoWindow() {
            @Override
            public void inBackground(String title, Consumer<IProgressMonitor> work) {
                jobs.add(() -> work.accept(new NullProgressMonitor()));
            }

            @Override
            public void error(String message) {
                errors.add(message);
            }
        });
        return editor;
    }

    private void check(String before, String html, Consumer<Editor> meanwhile, String after) {
        try (Editor editor = open(before)) {
            editor.paste(html + "<!--" + " ".repeat(500_000) + "-->", "");
            meanwhile.accept(editor);
            assertThat(jobs).hasSize(1);
            jobs.remove(0).run();
            assertThat(Sketch.of(editor)).isEqualTo(after);
        }
    }

    private static Consumer<Editor> typeAt(int block, int offset) {
        return editor -> {
            editor.caret().moveTo(new Position(block, 0, offset));
            editor.type("xy");
        };
    }

    @Test
    void withoutEditsItIsAnOrdinaryPaste() {
        check("a«b»c", "<p>1</p><p>2</p>", editor -> {}, "a1 / 2|c");
        check("a / b", "<p>1</p>", editor -> {}, "1|a / b");
    }

    @Test
    void itLandsWhereItWasAskedForAndLeavesTheCaretAlone() {
        check("ab|c", "<p>1</p><p>2</p>", typeAt(0, 0), "xy|ab1 / 2c");
        check("a|b / c", "<p>1</p><p>2</p>", typeAt(1, 1), "a1 / 2b / cxy|");
        check("a|b / c", "<p>1</p>", editor -> editor.caret().toLastBlock(Caret.Edge.END), "a1b / c|");
        check(
                "ul:a;b|c",
                "<p>1</p>",
                editor -> {
                    editor.caret().toFirstBlock(Caret.Edge.START);
                    editor.press(Key.ENTER);
                },
                "ul:;|a;b1c");
    }

    @Test
    void whatIsTypedAtItsPlaceComesAfterIt() {
        check("a|b", "<p>1</p><p>2</p>", editor -> editor.type("xy"), "a1 / 2xy|b");
        check(
                "|",
                "<p>1</p>",
                editor -> {
                    editor.type("x");
                    editor.press(Key.ENTER);
                },
                "1x / |");
    }

    @Test
    void itReplacesTheSelectionOnlyIfThatIsUnchanged() {
        check("a«bc»d", "<p>1</p>", typeAt(0, 0), "xy|a1d");
        check("a«bc»d", "<p>1</p>", typeAt(0, 2), "a1bxy|cd");
        check("a«bc»d", "<p>1</p>", editor -> editor.type("xy"), "a1xy|d");
        check("hr", "<p>1</p>", editor -> editor.blocks().insert("paragraph", JsonObject.of("text", "a")), "1 / |a");
    }

    @Test
    void itIsKeptIfItsBlockIsDeleted() {
        check(
                "a / b| / hr",
                "<p>1</p>",
                editor -> {
                    editor.blocks().delete(1);
                    editor.caret().toFirstBlock(Caret.Edge.START);
                },
                "|a / 1 / hr");
        check("a / b| / hr", "<p>1</p>", editor -> editor.blocks().delete(1), "a / 1 / {hr}");
    }

    @Test
    void inReadOnlyModeItSaysThatItWasNotInserted() {
        check("a|", "<p>1</p>", editor -> editor.setReadOnly(true), "a|");
        assertThat(errors).containsExactly("Paste: nothing was added, because the editor is read-only");
    }

    @Test
    void soDoesTheBackgroundWorkOfATool() {
        try (Editor editor = open("a|")) {
            editor.inBackground(
                    "photo.png",
                    () -> JsonObject.of("text", "b"),
                    editor.blocks().at(0)::update);
            editor.setReadOnly(true);
            jobs.remove(0).run();
            assertThat(errors).containsExactly("photo.png: nothing was added, because the editor is read-only");
        }
    }
}
