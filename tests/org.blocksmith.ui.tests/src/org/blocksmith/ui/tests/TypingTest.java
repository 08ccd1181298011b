package org.blocksmith.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.blocksmith.fixtures.Driver;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.Position;
import org.blocksmith.model.TextSelection;
import org.blocksmith.model.json.JsonObject;
import org.eclipse.swt.widgets.Label;
import org.junit.jupiter.api.Test;

/** Text as people type it. */
class TypingTest extends UiTest {

    @Test
    void markdownMakesBlocksAndMarks() {
        open("|");
        Driver.type("## Plan\n- a **b** c\n\td\n\n\n> q");
        expect("h2:Plan / ul:a <b>b</b> c;-d / quote:q|;");
        Driver.press("ctrl+Return");
        Driver.type("1. ");
        Driver.press("ctrl+z");
        expect("h2:Plan / ul:a <b>b</b> c;-d / quote:q; / 1. |");
    }

    @Test
    void anEmojiAndAnAccentedLetterAreOneCharacter() {
        open("ae\u0301👩‍🔧🇩🇪|");
        Driver.press("Left shift+Left");
        expect("ae\u0301«👩‍🔧»🇩🇪");
        Driver.press("Left BackSpace Delete");
        expect("a|🇩🇪");
    }

    @Test
    void upAndDownKeepTheColumn() {
        open("abcdef|gh / a / hr / abcdefgh");
        Driver.press("Down");
        expect("abcdefgh / a| / hr / abcdefgh");
        Driver.press("Up");
        expect("abcdef|gh / a / hr / abcdefgh");
        Driver.press("Down Down Down");
        expect("abcdefgh / a / hr / abcdef|gh");
    }

    @Test
    void aHebrewParagraphRunsFromTheRight() {
        open("left / |שלום עולם");
        assertThat(at(1, 0, 0).x).isGreaterThan(at(1, 0, 9).x).isGreaterThan(at(0, 0, 0).x + 600);
        Driver.press("Left Left");
        expect("left / של|ום עולם");
        Driver.click(at(1, 0, 6));
        expect("left / שלום ע|ולם");
    }

    /** GTK's own input method composes a character from its code after Ctrl+Shift+U. */
    @Test
    void theEnterThatConfirmsACompositionSplitsNothing() {
        open("a|b");
        Driver.press("ctrl+shift+u");
        Driver.type("1f600");
        Driver.await(() -> assertThat(
                        page.viewport().frame(0).scene().layout(0).text().text())
                .isEqualTo("au1f600b"));
        expect("a|b");
        Driver.press("Return");
        expect("a😀|b");
        Driver.press("Return");
        expect("a😀 / |b");
    }

    @Test
    void findCountsAndReplacesOffScreenToo() {
        open(paragraphs(300).replace(300, 300, List.of(Block.of("code", JsonObject.of("code", "Lorem loremipsum")))));
        Document before = editor.document();
        long count =
                Pattern.compile("lorem<").matcher(before.toJson()).results().count();
        Driver.press("ctrl+f");
        Driver.type("lorem");
        Driver.await(() -> assertThat(((Label) Driver.named("find.count").get(0)).getText())
                .isEqualTo(String.format(Locale.ENGLISH, "1 of %,d", count + 2)));
        Driver.click("find.word");
        Driver.press("shift+Return");
        Driver.await(() -> assertThat(editor.engine().state().selection())
                .isEqualTo(new TextSelection(new Position(300, 0, 0), new Position(300, 0, 5))));
        Driver.click("find.case");
        Driver.click("find.replacement");
        Driver.type("x");
        Driver.click("find.replaceAll");
        Driver.await(() -> assertThat(editor.document().toJson())
                .doesNotContain("lorem<")
                .contains("<b>x</b>", "Lorem loremipsum"));
        Driver.press("Escape ctrl+z");
        Driver.await(() -> assertThat(editor.document()).isEqualTo(before));
    }

    @Test
    void tabAtEitherEndKeepsTheKeyboardInTheText() {
        open("a|");
        Driver.press("Tab b shift+Tab c");
        expect("abc|");
    }
}
