package org.blocksmith.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.blocksmith.fixtures.Driver;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The handle beside a list item, and the side that it stands on. */
class ItemsOnScreenTest extends UiTest {

    private Point handleOf(int block, int item) {
        Point text = at(block, item, 0);
        Driver.moveTo(text);
        Driver.await(() -> assertThat(Driver.named("handle"))
                .anyMatch(handle -> Math.abs(handle.toDisplay(0, handle.getSize().y / 2).y - text.y) < 4));
        return Driver.middleOf(() -> Driver.named("handle").stream());
    }

    @ParameterizedTest
    @ValueSource(strings = {"todo", "steps"})
    void anItemIsDraggedWithItsTickAndChildren(String tool) {
        open(tool + ":|a;[x]b;-c;d");
        Point handle = handleOf(0, 1);
        Driver.drag(handle, new Point(handle.x, at(0, 3, 0).y + 9));
        expect(tool + ":a;d;[x]b|;-c");
        Driver.press("ctrl+z");
        expect(tool + ":a;[x]«b;-c»;d");
    }

    @Test
    void draggingSidewaysChoosesTheDepth() {
        open("ul:|a;b;c");
        Point handle = handleOf(0, 2);
        Driver.drag(handle, new Point(handle.x + 60, at(0, 0, 0).y + 9));
        expect("ul:a;-c|;b");
    }

    @Test
    void anItemIsDraggedOutOfItsListAndIntoAnother() {
        open("ol:|a;b / p / ul:c;d");
        Point handle = handleOf(0, 1);
        Driver.drag(handle, new Point(handle.x, at(2, 0, 0).y + 9));
        expect("ol:a / p / ul:c;b|;d");
    }

    @Test
    void theHandlesMenuActsOnTheItemOrOnTheWholeList() {
        open("ol:|a;-b;-c;d");
        Driver.click(handleOf(0, 2));
        choose("Checklist");
        expect("ol:a;-todo:b;-todo:c|;d");
        Driver.click(handleOf(0, 3));
        choose("Duplicate");
        expect("ol:a;-todo:b;-todo:c;d;d|");
        Driver.click(handleOf(0, 3));
        choose("Select the whole list");
        choose("Duplicate");
        Driver.await(() -> assertThat(editor.document().size()).isEqualTo(2));
    }

    @Test
    void theHandleStandsWhereTheTextBegins() {
        open("|left / שלום /  / ul:;עולם");
        assertThat(handleOf(0, 0).x).isLessThan(at(0, 0, 0).x);
        int rightEdge = at(1, 0, 0).x;
        assertThat(handleOf(1, 0).x).isGreaterThan(rightEdge);
        assertThat(handleOf(2, 0).x).isGreaterThan(rightEdge);
        assertThat(handleOf(3, 1).x).isGreaterThan(rightEdge);
        assertThat(Driver.middleOf(() -> Driver.named("plus").stream()).x).isGreaterThan(handleOf(3, 1).x);
    }

    @Test
    void typingHidesTheHandleUnderARestingPointerUntilThatMoves() {
        open("ul:a|;b");
        Point handle = handleOf(0, 0);
        Driver.moveTo(handle);
        Driver.type("xy");
        expect("ul:axy|;b");
        assertThat(Driver.middleOf(() -> Driver.named("handle").stream())).isNotEqualTo(handle);
        Driver.moveTo(handle);
        Driver.await(() -> assertThat(Driver.display().getCursorControl()).isIn(Driver.named("handle")));
    }
}
