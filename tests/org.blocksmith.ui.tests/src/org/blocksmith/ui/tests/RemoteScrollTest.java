package org.blocksmith.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.blocksmith.core.internal.viewport.PeerCaret;
import org.blocksmith.editing.internal.commands.Arranging;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.fixtures.Driver;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Position;
import org.blocksmith.model.TextSelection;
import org.junit.jupiter.api.Test;

/** Another person's change moves neither the caret on the screen nor the text that the user is reading. */
class RemoteScrollTest extends UiTest {
    private OtherWriter other;

    private void openAt(Position caret) {
        other = new OtherWriter(editor);
        Driver.run(() -> {
            editor.engine().select(TextSelection.caret(caret));
            page.viewport().scrollBy(page.viewport().caretBounds(caret).orElseThrow().y - 400);
        });
    }

    private int caretY() {
        return Driver.get(() -> page.viewport()
                .caretBounds(editor.engine().state().text().orElseThrow().head())
                .orElseThrow()
                .y);
    }

    private int topOf(String id) {
        return Driver.get(() -> page.viewport()
                .frameOf(id)
                .filter(page.viewport().shown()::contains)
                .orElseThrow()
                .top());
    }

    private void expectStill(IntSupplier height, Runnable... changes) {
        int before = height.getAsInt();
        for (int i = 0; i < changes.length; i++) {
            changes[i].run();
            assertThat(height.getAsInt()).as("after change " + i).isEqualTo(before);
        }
    }

    private int caretBlock() {
        return Driver.get(() -> editor.engine().state().selection().currentBlock());
    }

    private int topBlock() {
        return Driver.get(() -> page.viewport().shown().get(0).index());
    }

    @Test
    void theCaretKeepsItsHeightWhateverHappensAboveIt() {
        open(paragraphs(200));
        openAt(new Position(100, 0, 8));
        expectStill(
                this::caretY,
                () -> other.types(99, 0, 0, "more words ".repeat(40)),
                () -> other.types(100, 0, 0, "before my caret ".repeat(30)),
                () -> other.adds(100, "new"),
                () -> other.adds(0, "first"),
                () -> other.removes(topBlock(), 1),
                () -> other.pressesEnter(caretBlock(), 0, 5),
                () -> other.does(
                        copy -> copy.move(page.viewport().shown().get(0).index(), 3, 1)),
                () -> other.does(copy -> copy.move(copy.selection().currentBlock(), 150, 1)),
                () -> other.removes(151, 50));
        Driver.type("x");
        Driver.await(() -> assertThat(Sketch.of(editor)).containsOnlyOnce("x"));
        assertThat(caretY())
                .as("the room below the end stays while the user types")
                .isEqualTo(400);
    }

    @Test
    void theCaretKeepsItsHeightWithinOneLongBlock() {
        open("code:" + "line\n".repeat(300));
        openAt(new Position(0, 0, 1000));
        expectStill(this::caretY, () -> other.types(0, 0, 0, "a\nb\n"), () -> other.types(0, 0, 990, "c\n".repeat(90)));
        open("ul:" + "item;".repeat(300) + "last");
        openAt(new Position(0, 250, 2));
        expectStill(
                this::caretY,
                () -> other.pressesEnter(0, 3, 2),
                () -> other.pressesEnter(0, 249, 2),
                () -> other.types(0, 248, 0, "long ".repeat(60)));
        open("table:" + "a,b;".repeat(150) + "y,z");
        openAt(new Position(0, 200, 1));
        expectStill(
                this::caretY,
                () -> other.addsRowAbove(0, 2),
                () -> other.addsRowAbove(0, 99),
                () -> other.types(0, 198, 0, "long ".repeat(60)));
        open("cols[ / " + "left / ".repeat(80) + "‖ / right / ]");
        openAt(new Position(60, 0, 1));
        expectStill(
                this::caretY,
                () -> other.adds(3, "far above"),
                () -> other.adds(59, "near ".repeat(40)),
                () -> other.removes(50, 5));
    }

    @Test
    void aReaderWhoseCaretIsOutOfViewKeepsTheText() {
        open(paragraphs(200));
        other = new OtherWriter(editor);
        Driver.run(() -> page.viewport().jumpTo(100, 10));
        String read = Driver.get(() -> editor.document().block(104).id());
        expectStill(
                () -> topOf(read),
                () -> other.types(0, 0, 0, "at my caret ".repeat(50)),
                () -> other.adds(50, "new"),
                () -> other.types(topBlock(), 0, 0, "top ".repeat(90)),
                () -> other.removes(topBlock(), 2),
                () -> other.does(
                        copy -> copy.move(page.viewport().shown().get(0).index(), 5, 2)),
                () -> other.removes(120, 70));
    }

    @Test
    void aReaderOfOneLongListKeepsTheItem() {
        open("ul:|" + "item;".repeat(300) + "last");
        other = new OtherWriter(editor);
        Driver.run(
                () -> page.viewport().scrollBy(page.viewport().frame(0).scene().bounds(200).y - 100));
        int before = at(0, 200, 0).y;
        other.pressesEnter(0, 20, 2);
        other.types(0, 180, 0, "long ".repeat(60));
        assertThat(at(0, 201, 0).y).isEqualTo(before);
    }

    /** The changes fall around the caret, in all kinds of block, while other people's selections are painted anywhere. */
    @Test
    void randomChangesKeepTheCaretAtItsHeight() {
        open(("text ".repeat(40)
                                + "/ ul:a;-b;c / table:a,b;c,d / cols[ / left / ‖ / toggle:t[ / in / ] / ] / code:x\ny / hr / ")
                        .repeat(12)
                + "end");
        other = new OtherWriter(editor);
        Random random = new Random(18);
        for (int round = 0; round < 60; round++) {
            Position caret = Driver.get(() -> {
                page.presence()
                        .show(IntStream.range(0, 5)
                                .mapToObj(id -> new PeerCaret(
                                        id, "Peer", 0xc00000, new TextSelection(near(random), near(random))))
                                .toList());
                editor.engine().select(TextSelection.caret(near(random)));
                page.update();
                return editor.engine().state().text().map(TextSelection::head).orElse(null);
            });
            Position at = Driver.get(() -> {
                Transaction probe = editor.engine().probe();
                probe.caret(near(random));
                return probe.state().text().map(TextSelection::head).orElse(null);
            });
            if (caret != null && at != null) {
                int before = caretY();
                switch (random.nextInt(3)) {
                    case 0 -> other.types(at.block(), at.field(), at.offset(), "word ".repeat(1 + random.nextInt(40)));
                    case 1 -> other.adds(at.block(), "new");
                    default ->
                        other.does(copy -> {
                            copy.caret(at);
                            Arranging.duplicate(copy);
                        });
                }
                assertThat(caretY()).as("round " + round).isEqualTo(before);
            }
        }
    }

    private Position near(Random random) {
        return new Position(
                editor.engine().document().size() / 2 + random.nextInt(24), random.nextInt(4), random.nextInt(150));
    }

    @Test
    void aDocumentThatFitsThePageIsNotScrolled() {
        open("a / b|");
        new OtherWriter(editor).adds(0, "first");
        expect("first / a / b|");
        assertThat(Driver.get(() -> page.viewport().scrolledPixels())).isZero();
    }
}
