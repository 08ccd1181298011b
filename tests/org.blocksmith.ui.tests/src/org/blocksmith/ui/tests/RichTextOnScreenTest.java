package org.blocksmith.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.blocksmith.fixtures.Driver;
import org.blocksmith.fixtures.ScriptedProvider;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.tools.Suggester;
import org.eclipse.swt.accessibility.AccessibleControlListener;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Colours, atoms and suggestions, with real keys and clicks. */
class RichTextOnScreenTest extends UiTest {
    @AfterEach
    void forgetTheScript() {
        ScriptedProvider.forget();
    }

    private void expectNotes(String... contents) {
        Driver.await(() -> assertThat(editor.document().blocks().stream()
                        .flatMap(block -> block.tunes().array("footnotes").items().stream())
                        .map(note -> note.asObject().text("superscript") + ":"
                                + note.asObject().text("content")))
                .containsExactly(contents));
    }

    private static void expectSuggestion(String first) {
        Driver.await(() -> assertThat(
                        Driver.named("suggestion").stream().findFirst().map(row -> Speech.name(row.getAccessible())))
                .hasValueSatisfying(title -> assertThat(title).contains(first)));
    }

    @Test
    void aColourIsChosenAmongSwatchesOrEntered() {
        open("a «b»");
        Driver.click("inline.color");
        awaitFocusIn("inline.none");
        Driver.press("Right Right Right Return");
        expect("a «<font style=\"color: rgb(209, 47, 47);\">b</font>»");
        Driver.click("inline.highlight");
        Driver.click("inline.other");
        awaitFocusIn("inline.input");
        Driver.type("tael\n");
        expectLabel("inline.problem", "is no colour");
        Driver.press("ctrl+a");
        Driver.type("#ffeecc\n");
        expect(
                "a <font style=\"color: rgb(209, 47, 47);\"><mark style=\"background-color: rgb(255, 238, 204);\">b</mark></font>|");
    }

    @Test
    void anInHouseToolOffersAList() {
        open("«a»");
        Driver.click("inline.face");
        choose("cursive");
        expect("«<font face=\"cursive\">a</font>»");
    }

    @Test
    void footnotesAreWrittenInPlaceAndRenumbered() {
        open("a / b|");
        Driver.press("ctrl+shift+f");
        awaitFocusIn("atom.source");
        Driver.type("late ");
        Driver.press("ctrl+b");
        Driver.type("one\n");
        awaitFocus();
        Driver.press("Up End ctrl+shift+f");
        awaitFocusIn("atom.source");
        Driver.type("early");
        expectNotes("1:early", "2:late <b>one</b>");
        Driver.press("Escape");
        awaitFocus();
        assertThat(Driver.get(() -> Speech.name(page.getAccessible()))).startsWith("Footnote 1: early");
        Driver.press("BackSpace");
        expectNotes("1:late <b>one</b>");
        Point marker = at(1, 0, 1);
        Driver.click(new Point(marker.x + 2, marker.y));
        awaitFocusIn("atom.source");
        Driver.type("!");
        expectNotes("1:late <b>one!</b>");
        Driver.press("ctrl+z");
        Driver.await(() -> assertThat(((StyledText) Driver.named("atom.source").get(0)).getText())
                .isEqualTo("late one"));
    }

    @Test
    void aNoteThatIsLeftEmptyGoesAndAReaderCannotChangeOne() {
        open("a|");
        Driver.press("ctrl+shift+f");
        awaitFocusIn("atom.source");
        Driver.press("Escape");
        expect("a|");
        awaitFocus();
        Driver.press("ctrl+shift+f");
        awaitFocusIn("atom.source");
        Driver.type("kept\n");
        awaitFocus();
        Driver.run(() -> editor.setReadOnly(true));
        Driver.press("ctrl+Return");
        awaitFocusIn("atom.source");
        Driver.press("BackSpace x Return");
        awaitFocus();
        expectNotes("1:kept");
    }

    @Test
    void anInlineFormulaShowsItsErrorAndIsOneStepForTheCaret() {
        open("a «x^»");
        Driver.press("ctrl+shift+e");
        expectLabel("atom.problem", "missing after ^");
        Driver.type("2");
        Driver.await(() -> assertThat(Driver.named("atom.problem")).isEmpty());
        Driver.press("Return");
        awaitFocus();
        Driver.press("Left");
        expect("a |<span contenteditable=\"false\" data-atom=\"\">\\(x^2\\)</span>");
        assertThat(Driver.get(() -> Speech.ask(
                                Speech.children(page.viewport().frame(0).getAccessible())
                                        .get(0),
                                AccessibleControlListener::getValue)
                        .result))
                .contains("[Formula: x^2]");
    }

    @Test
    void aMathBlockShowsItsSourceWhileItHasTheCaretOrAnError() {
        open("|");
        Driver.type("$$ \\nosuch");
        Driver.await(() -> assertThat(page.viewport().frame(0).scene().notes())
                .containsExactly("The command \\nosuch is not known."));
        Driver.press("ctrl+a");
        Driver.type("\\frac12\n\n");
        expect("Math:\\frac12 / |");
        Point formula = button(0, "Edit the formula: \\frac12");
        assertThat(Driver.get(() -> page.viewport().frame(0).scene().layouts())).isEmpty();
        Driver.press("Up");
        Driver.await(
                () -> assertThat(page.viewport().frame(0).scene().layouts()).hasSize(1));
        Driver.press("Down");
        button(0, "Edit the formula: \\frac12");
        Driver.click(formula);
        Driver.type("x");
        expect("Math:\\frac12x| / ");
    }

    @Test
    void aSmallPictureTakesItsOwnRoomInTheLine() {
        open(
                "a<img width='90' height='40' src=\"data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='9' height='4'/%3E\">b|");
        Driver.await(() -> {
            Rectangle before =
                    page.viewport().caretBounds(new Position(0, 0, 1)).orElseThrow();
            assertThat(page.viewport().caretBounds(new Position(0, 0, 2)).orElseThrow().x - before.x)
                    .isBetween(89, 91);
            assertThat(before.height).isGreaterThanOrEqualTo(40);
        });
    }

    @Test
    void emojiAndLinksToHeadingsAreSuggestedAtTheCaret() {
        open("h2:Pumps / h2:Valves / |");
        Driver.type("Done :tad");
        expectSuggestion("party popper");
        Driver.type("a\n see #");
        expectSuggestion("Pumps");
        Driver.press("Down Tab");
        Driver.type(" at 10:30 :smi");
        expectSuggestion("face");
        Driver.press("Escape");
        Driver.type("le\n");
        expect("h2:Pumps / h2:Valves / Done 🎉 see <a href=\"#valves\">Valves</a> at 10:30 :smile / |");
    }

    @Test
    void aSlowSuggesterHoldsUpNoKeyAndItsLateAnswerIsDropped() {
        CompletableFuture<Void> gate = new CompletableFuture<>();
        ScriptedProvider.suggestions = query -> {
            gate.join();
            return List.of(new Suggester.Suggestion(
                    "for " + query, "", RichText.fromHtml("<b onclick='go()'>" + query + "</b>")));
        };
        try {
            open("|");
            Driver.type("@@a\n@@bc");
            expect("@@a / @@bc|");
        } finally {
            gate.complete(null);
        }
        expectSuggestion("for bc");
        Driver.click("suggestion");
        expect("@@a / <b>bc</b>|");
    }
}
