package org.blocksmith.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.blocksmith.fixtures.Driver;
import org.blocksmith.fixtures.FaultyTool;
import org.blocksmith.fixtures.Remarks;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.json.JsonObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** Another person's change breaks nothing that the user is in the middle of. */
class RemoteInputTest extends UiTest {
    private OtherWriter other() {
        return new OtherWriter(editor);
    }

    private void expectShown(int block, int field, String text) {
        Driver.await(() -> assertThat(page.viewport()
                        .frame(block)
                        .scene()
                        .layout(field)
                        .text()
                        .text())
                .isEqualTo(text));
    }

    @Test
    void aCompositionAndADeadKeyGoOn() throws IOException, InterruptedException {
        open("a|b");
        Driver.press("ctrl+shift+u");
        Driver.type("1f6");
        expectShown(0, 0, "au1f6b");
        other().types(0, 0, 1, "Y");
        other().types(0, 0, 0, "X");
        other().adds(0, "top");
        expectShown(1, 0, "Xau1f6Yb");
        Driver.type("00\n");
        expect("top / Xa😀|Yb");
        useKeyboard("intl");
        try {
            Driver.press("dead_acute");
            other().pressesEnter(1, 0, 1);
            Driver.type("e");
            expect("top / X / a😀é|Yb");
        } finally {
            useKeyboard("basic");
        }
    }

    /** xdotool can lend a key that the layout lacks, but takes it back before a busy window has looked it up. */
    private static void useKeyboard(String variant) throws IOException, InterruptedException {
        assertThat(new ProcessBuilder("setxkbmap", "us", variant)
                        .inheritIO()
                        .start()
                        .waitFor())
                .isZero();
    }

    @Test
    void aCompositionStaysVisibleInALargeTable() {
        open("table:a|,b;" + "c,d;".repeat(120) + "e,f");
        Driver.press("ctrl+shift+u");
        Driver.type("e9");
        expectShown(0, 0, "aue9");
        other().types(0, 0, 0, "X");
        expectShown(0, 0, "Xaue9");
        Driver.press("Return");
        expectShown(0, 0, "Xaé");
    }

    @Test
    void theGoalColumnIsKept() {
        open("one two three| four / a / one two three four");
        Driver.press("Down");
        expect("one two three four / a| / one two three four");
        other().adds(0, "top");
        Driver.press("Down");
        expect("top / one two three four / a / one two three| four");
    }

    @Test
    void aSelectionByMouseKeepsItsStart() {
        open("|first / one two three four");
        Driver.moveTo(at(1, 0, 4));
        Driver.button("mousedown", 1);
        Driver.moveTo(at(1, 0, 7));
        other().types(1, 0, 0, "zero ");
        other().adds(0, "top");
        Driver.moveTo(at(2, 0, 18));
        Driver.button("mouseup", 1);
        expect("top / first / zero one «two three» four");
    }

    private Point handleOf(int block) {
        Point text = at(block, 0, 0);
        Driver.moveTo(text);
        Driver.await(() -> assertThat(Driver.named("handle"))
                .anyMatch(handle -> Math.abs(handle.toDisplay(0, handle.getSize().y / 2).y - text.y) < 4));
        return Driver.middleOf(() -> Driver.named("handle").stream());
    }

    private void dragBelow(int block, int target) {
        Point handle = handleOf(block);
        Driver.moveTo(handle);
        Driver.button("mousedown", 1);
        Driver.moveTo(new Point(handle.x, at(target, 0, 0).y + 9));
        Driver.await(
                () -> assertThat(page.paintSources().dragMarks().dropMark()).isPresent());
    }

    @Test
    void aDraggedBlockLandsAtItsMarkUnlessItIsGone() {
        open("|a / b / c");
        dragBelow(0, 1);
        other().types(2, 0, 0, "X");
        Driver.button("mouseup", 1);
        Driver.await(() -> assertThat(Sketch.of(editor).replaceAll("[{}|]", "")).isEqualTo("b / a / Xc"));
        dragBelow(0, 2);
        other().removes(0, 1);
        Driver.button("mouseup", 1);
        assertThat(Driver.get(() -> Sketch.of(editor)).replaceAll("[{}|]", "")).isEqualTo("a / Xc");
    }

    @Test
    void anOpenMenuActsOnItsBlockAndClosesWithIt() {
        open("a / b| / c");
        Driver.press("ctrl+slash");
        awaitFocusIn("filter");
        Driver.type("dele\n");
        other().adds(0, "top");
        other().types(2, 0, 0, "X");
        Driver.press("Return");
        Driver.await(() -> assertThat(Sketch.of(editor).replace("|", "")).isEqualTo("top / a / c"));
        awaitFocus();
        Driver.press("ctrl+slash");
        awaitFocusIn("filter");
        other().removes(Driver.get(() -> editor.engine().state().selection().currentBlock()), 1);
        Driver.await(() -> assertThat(Driver.named("menu")).isEmpty());
        awaitFocus();
    }

    @Test
    void theToolboxFillsItsOwnLine() {
        open("a / |");
        Driver.type("/");
        awaitFocusIn("filter");
        Driver.type("delim");
        other().adds(0, "top");
        Driver.press("Return");
        Driver.await(() -> assertThat(Sketch.of(editor)).matches("top / a / \\{?hr.*"));
    }

    @Test
    void theMenusOfARowFollowIt() {
        open("table:|a,b;c,d;e,f;g,h");
        Driver.moveTo(at(0, 2, 0));
        Driver.click(button(0, "Row 2"));
        awaitFocusIn("filter");
        other().addsRowAbove(0, 0);
        other().adds(0, "top");
        choose("Delete row");
        expect("top / table:,;a,b;e|,f;g,h");
        awaitFocus();
        Menu menu = openContextMenu();
        other().addsRowAbove(1, 0);
        Driver.run(() -> item(item(menu, "Row").getMenu(), "Delete row").notifyListeners(SWT.Selection, new Event()));
        Driver.press("Escape");
        expect("top / table:,;,;a,b;g|,h");
    }

    private static MenuItem item(Menu menu, String title) {
        return Stream.of(menu.getItems())
                .filter(item -> item.getText().equals(title))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void theInlineToolbarAndTheLinkBoxStay() {
        open("one «two» three");
        Driver.await(() -> assertThat(Driver.named("inlineToolbar")).hasSize(1));
        Control toolbar = Driver.get(() -> Driver.named("inlineToolbar").get(0));
        other().types(0, 0, 0, "zero ");
        assertThat(Driver.get(() -> Driver.named("inlineToolbar"))).containsExactly(toolbar);
        Driver.press("ctrl+k");
        awaitFocusIn("inline.input");
        Driver.type("https://exam");
        other().adds(0, "top");
        Driver.type("ple.org\n");
        expect("top / zero one <a href=\"https://example.org\" target=\"_blank\" rel=\"nofollow\">two</a>| three");
    }

    @Test
    void theBoxOfAnAtomAndTheSuggestionsStay() {
        open("a «x»");
        Driver.press("ctrl+shift+e");
        awaitFocusIn("atom.source");
        other().types(0, 0, 2, "X");
        other().types(0, 0, 4, "Y");
        Driver.type("y\n");
        Driver.await(() -> assertThat(Sketch.of(editor)).startsWith("a X<span").endsWith("(xy\\)</span>|Y"));
        open("a |");
        Driver.type(":rocke");
        Driver.await(() -> assertThat(Driver.named("suggestion")).isNotEmpty());
        other().types(0, 0, 0, "X");
        other().adds(0, "top");
        Driver.press("Return");
        expect("top / Xa 🚀|");
    }

    @Test
    void aCommentIsPostedOnItsText() {
        open("one «two» three");
        Driver.press("ctrl+alt+m");
        awaitFocusIn("comment.box");
        Driver.type("Wh");
        other().types(0, 0, 0, "zero ");
        other().adds(0, "top");
        Driver.type("y?\n");
        Driver.await(() -> assertThat(Remarks.of(editor)).isEqualTo("two@1.0:9"));
        assertThat(Driver.get(() -> editor.document().toJson())).contains("Why?");
    }

    /** The other person types faster than a search begins, so one that started again at each key would never replace. */
    @Test
    void replacingGoesOnWhileSomebodyTypes() {
        open("|cat / a cat / end");
        Driver.press("ctrl+f");
        Driver.type("cat");
        expectLabel("find.count", "1 of 2");
        Driver.run(() -> ((Text) Driver.named("find.replacement").get(0)).setText("dog"));
        Driver.run(() -> Driver.named("find.replacement").get(0).setFocus());
        other().types(1, 0, 0, "-");
        Driver.press("ctrl+Return");
        for (int keys = 0; keys < 5000 && !Driver.get(() -> Sketch.of(editor)).contains("dog"); keys++) {
            other().types(1, 0, 0, "-");
        }
        assertThat(Driver.get(() -> Sketch.of(editor)).replace("|", "")).matches("dog / -+a dog / end");
    }

    @Test
    void aControlOfAToolKeepsItsCaretWhenItsBlockIsChangedAndMoved() {
        open(Document.of(
                List.of(Block.of("faulty", JsonObject.of("text", "a")), Block.of("delimiter", JsonObject.EMPTY))));
        Driver.press("Tab");
        awaitFocusIn("faulty.note");
        Driver.type("ad");
        Driver.press("Left");
        FaultyTool.CALLS.clear();
        other().types(0, 0, 0, "X");
        Driver.type("b");
        other().does(copy -> copy.move(0, 1, 1));
        other().does(copy -> copy.set(
                1,
                copy.document()
                        .block(1)
                        .withData(copy.document().block(1).data().with("note", "> abd"))));
        Driver.type("c");
        Driver.await(
                () -> assertThat(editor.document().block(1).data().text("note")).isEqualTo("> abcd"));
        assertThat(FaultyTool.CALLS).contains("moved 0 1").doesNotContain("removed", "render");
    }
}
