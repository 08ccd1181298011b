package org.blocksmith.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.blocksmith.fixtures.Driver;
import org.blocksmith.model.Position;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.Test;

/** Selecting and dragging, by mouse and by keys. */
class SelectingTest extends UiTest {

    @Test
    void theMouseSelectsAcrossBlocksAndTypingReplacesThat() {
        open("one / hr / ul:two;three");
        Driver.drag(at(0, 0, 1), at(2, 0, 2));
        expect("o«ne / hr / ul:tw»o;three");
        Driver.press("ctrl+b");
        expect("o«<b>ne</b> / hr / ul:<b>tw</b>»o;three");
        Driver.type("x");
        expect("o<b>x</b>|o / ul:three");
        Driver.press("ctrl+z");
        expect("o«<b>ne</b> / hr / ul:<b>tw</b>»o;three");
    }

    @Test
    void doubleAndTripleClick() {
        open("one two three / four");
        Driver.moveTo(at(0, 0, 5));
        Driver.xdotool("click", "--repeat", 2, "--delay", 30, 1);
        expect("one «two» three / four");
        Driver.moveTo(at(1, 0, 1));
        Driver.xdotool("click", "--repeat", 3, "--delay", 30, 1);
        expect("one two three / «four»");
    }

    @Test
    void shiftExtendsWithEveryMotion() {
        open("ab|cd / abcd / abcd");
        Driver.press("shift+Down");
        expect("ab«cd / ab»cd / abcd");
        Driver.press("shift+End shift+Right");
        expect("ab«cd / abcd / »abcd");
        Driver.press("shift+Next");
        expect("ab«cd / abcd / abcd»");
        Driver.press("shift+Home shift+Up shift+Up");
        expect("«ab»cd / abcd / abcd");
    }

    @Test
    void aDragPastTheEdgeScrolls() {
        open(paragraphs(200));
        Driver.moveTo(at(0, 0, 1));
        Driver.button("mousedown", 1);
        Driver.moveTo(Driver.get(() -> page.toDisplay(500, page.getSize().y + 30)));
        Driver.await(() ->
                assertThat(editor.engine().state().selection().lastBlock()).isGreaterThan(60));
        Driver.button("mouseup", 1);
        Driver.await(
                () -> assertThat(page.paintSources().pointer().isDragging()).isFalse());
        assertThat(editor.engine().state().text().orElseThrow().from()).isEqualTo(new Position(0, 0, 1));
    }

    @Test
    void wholeBlocksByBandEscapeAndSelectAll() {
        open("a| / b / c");
        Point start = at(0, 0, 0);
        Driver.drag(new Point(start.x - 120, start.y), at(1, 0, 1));
        expect("{a} / {b} / c");
        Driver.press("ctrl+slash");
        Driver.type("centre\n");
        Driver.await(() -> assertThat(editor.document().blocks())
                .extracting(block -> block.tunes().isEmpty())
                .containsExactly(false, false, true));
        Driver.press("ctrl+slash");
        Driver.type("numbered\n");
        expect("{ol:a;b} / c");
        Driver.press("ctrl+d Delete Escape");
        expect("{ol:a;b} / c");
        Driver.press("Escape ctrl+a");
        expect("ol:a;«b» / c");
        Driver.press("ctrl+a ctrl+a");
        expect("{ol:a;b} / {c}");
    }

    @Test
    void theHandleDragsOneBlockOrTheSelection() {
        open("a| / b / c / d");
        Driver.moveTo(at(0, 0, 0));
        Point below = at(2, 0, 0);
        Driver.moveTo(Driver.middleOf(() -> Driver.named("handle").stream()));
        Driver.button("mousedown", 1);
        Driver.moveTo(new Point(below.x, below.y + 10));
        Driver.await(
                () -> assertThat(page.paintSources().dragMarks().dropMark()).isPresent());
        Driver.button("mouseup", 1);
        expect("b / c / {a} / d");
        Driver.press("shift+Down");
        Driver.moveTo(at(3, 0, 0));
        Point top = at(0, 0, 0);
        Driver.drag(Driver.middleOf(() -> Driver.named("handle").stream()), new Point(top.x, top.y - 10));
        expect("{a} / {d} / b / c");
        Driver.press("alt+Down");
        expect("b / {a} / {d} / c");
        Driver.press("ctrl+z ctrl+z");
        expect("b / c / {a} / {d}");
    }

    @Test
    void selectedTextIsDragged() {
        open("a«bcd»e / fg");
        Driver.drag(at(0, 0, 2), at(1, 0, 1));
        expect("ae / fbcd|g");
    }

    @Test
    void aClickBelowTheLastBlockStartsOne() {
        open("code:a|");
        Point end = at(0, 0, 1);
        Driver.click(new Point(end.x, end.y + 150));
        expect("code:a / |");
    }

    @Test
    void upAndDownMoveABlockSelectionAndRightEntersIt() {
        open("a| / hr / ul:b;c / d");
        Driver.press("Escape Down Down");
        expect("a / hr / {ul:b;c} / d");
        Driver.press("Down Down");
        expect("a / hr / ul:b;c / {d}");
        Driver.press("Up Right");
        expect("a / hr / ul:b;c| / d");
    }
}
