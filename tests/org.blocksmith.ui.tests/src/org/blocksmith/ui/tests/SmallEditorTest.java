package org.blocksmith.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.blocksmith.core.BlockEditor;
import org.blocksmith.fixtures.Driver;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Document;
import org.blocksmith.model.Position;
import org.blocksmith.tools.EditorConfig;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Menus, toolbars and questions in an editor of a small, fixed size. */
class SmallEditorTest extends EmbeddedTest {

    private void embed(int width, int height, String sketch) {
        embed(width, height, shell -> new BlockEditor(shell, SWT.NONE, Document.of(List.of()), EditorConfig.DEFAULT));
        Driver.run(() -> Sketch.load(editor, sketch));
    }

    /** Presses the keys, and waits for the system's menu that they open. */
    private static void openSystemMenu(String keys) {
        List<Menu> shown = new ArrayList<>();
        Listener listener = event -> {
            if (event.widget instanceof Menu menu) {
                shown.add(menu);
            }
        };
        Driver.run(() -> Driver.display().addFilter(SWT.Show, listener));
        Driver.press(keys);
        Driver.await(() -> assertThat(shown).anyMatch(Menu::isVisible));
        Driver.run(() -> Driver.display().removeFilter(SWT.Show, listener));
    }

    @ParameterizedTest
    @CsvSource({"600, 200", "220, 200"})
    void menusTakeTheWholeHeight(int width, int height) {
        embed(width, height, "a / b / |");
        Driver.type("/");
        expectWhole("menu");
        expectWhole("entries");
        assertThat(Driver.get(() -> Driver.named("entries").get(0).getSize().y)).isGreaterThan(90);
        choose("Heading 2");
        Driver.type("c");
        expect("a / b / h2:c|");
        Driver.press("ctrl+slash");
        choose("Convert to");
        expectWhole("menu");
        choose("Quote");
        Driver.await(() -> assertThat(editor.document().block(2).type()).isEqualTo("quote"));
    }

    @Test
    void theContextMenuOfTheKeyboardOpensUnderTheCaret() {
        embed(600, 200, "a / a wo|rd");
        List<Point> places = new ArrayList<>();
        Driver.run(() -> page.addListener(SWT.MenuDetect, event -> places.add(page.toControl(event.x, event.y))));
        openSystemMenu("shift+F10");
        Driver.press("Escape");
        Rectangle caret = Driver.get(
                () -> page.viewport().caretBounds(new Position(1, 0, 4)).orElseThrow());
        assertThat(places).containsExactly(new Point(caret.x, caret.y + caret.height));
        awaitKeyboard();
    }

    @Test
    void aHeadingsMenuDoesNotScrollWhereItHasRoom() {
        embed(800, 780, "h2:a|");
        Driver.press("ctrl+slash");
        expectWhole("menu");
        expectWhole("entry");
    }

    @ParameterizedTest
    @ValueSource(ints = {120, 60})
    void aLowEditorUsesTheSystemsMenu(int height) {
        embed(600, height, "a / |");
        Driver.run(() -> preferences().put(RECENTS, "quote/0"));
        openSystemMenu("slash");
        Driver.press("Home Return");
        expect("a / quote:|;");
        openSystemMenu("ctrl+slash");
        Driver.press("End Right Return");
        expect("a|");
    }

    @ParameterizedTest
    @CsvSource({"600, 200", "600, 60", "220, 120"})
    void theToolbarTheLinkBoxAndAQuestionFit(int width, int height) {
        embed(width, height, "word|");
        Driver.press("shift+Home");
        expectWhole("inlineToolbar");
        Driver.press("ctrl+k");
        expectWhole("inline.remove");
        Driver.type("example.com");
        Driver.click("inline.apply");
        Driver.await(() -> assertThat(editor.document().toJson()).contains("http://example.com"));
        List<String> answers = new ArrayList<>();
        Driver.run(() -> editor.notifier().prompt("What is the address of the picture?", "", answers::add));
        expectWhole("notice.close");
        expectWhole("textBox");
        Driver.type("here");
        Driver.click("notice.confirm");
        Driver.await(() -> assertThat(answers).containsExactly("here"));
    }

    @Test
    void aBoxWithAMessageKeepsItsButtonsInANarrowEditor() {
        embed(260, 300, "word|");
        Driver.press("ctrl+k");
        awaitFocusIn("inline.input");
        Driver.type("javascript:go()\n");
        expectWhole("inline.problem");
        expectWhole("inline.remove");
        Driver.press("Escape");
        awaitKeyboard();
        Driver.press("End ctrl+shift+e");
        expectWhole("atom.remove");
        Driver.type("{a");
        expectWhole("atom.problem");
        expectWhole("atom.remove");
    }

    @Test
    void swatchesAndSuggestionsFitANarrowEditor() {
        embed(220, 300, "word|");
        Driver.press("shift+Home");
        Driver.click("inline.color");
        expectWhole("inline.other");
        Driver.press("Escape");
        awaitKeyboard();
        Driver.press("End");
        Driver.type(" :smi");
        expectWhole("suggestions");
    }
}
