package org.blocksmith.tests.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.blocksmith.tests.editing.SketchCheck.check;

import java.util.regex.Pattern;
import org.blocksmith.editing.Editor;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.commands.Navigation;
import org.blocksmith.editing.internal.commands.TextUnit;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.tools.Key;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Erasing beside a picture, leaving inline code, and addresses that become links. */
class SmallHabitsTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '´', textBlock = """
            a / image:b / |c       => BACKSPACE => a / {image:b} / c       => a / |c
            a / image:b / |        => BACKSPACE => a / {image:b}           => a / |
            a / image:|b / c       => BACKSPACE => a / {image:b} / c       => a / |c
            a| / image:b / c       => DELETE    => a / {image:b} / c       => a| / c
            a / image:b| / c       => DELETE    => a / {image:b} / c       => a| / c
            a / stub / | / image:b => BACKSPACE => a / {stub} / image:b    => a / | / image:b
            ol:a| / image:b / ol:c => DELETE    => ol:a / {image:b} / ol:c => ol:a|;c
            """)
    void aCardIsSelectedAndThenDeleted(String before, Key key, String afterOne, String afterTwo) {
        try (Editor editor = Sketch.open(before)) {
            editor.press(key);
            assertThat(Sketch.of(editor)).isEqualTo(afterOne);
            editor.press(key);
            assertThat(Sketch.of(editor)).isEqualTo(afterTwo);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '´', textBlock = """
            <code>a</code>| / b => 1  => 1 => <code>a</code>x| / b
            <code>a</code>| / b => 1  => 2 => <code>a</code> / x|b
            a / |<code>b</code> => -1 => 1 => a / x|<code>b</code>
            <b>a</b>| / b       => 1  => 1 => <b>a</b> / x|b
            """)
    void anArrowFirstLeavesInlineCode(String before, int direction, int presses, String after) {
        try (EditorSession editor = Sketch.open(before)) {
            for (int i = 0; i < presses; i++) {
                editor.engine().edit(Gesture.CHANGE, all -> Navigation.step(all, direction, TextUnit.CHARACTER, false));
            }
            editor.type("x");
            assertThat(Sketch.of(editor)).isEqualTo(after);
        }
    }

    /** The sketch with each link as its text in square brackets, and its address after that if it differs. */
    private static String links(Editor editor) {
        return Pattern.compile("<a href=\"([^\"]*)\"[^>]*>(.*?)</a>")
                .matcher(Sketch.of(editor).replace("&nbsp;", " "))
                .replaceAll(link -> link.group(1).equals(link.group(2)) ? "[$2]" : "[$2]($1)");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '´', textBlock = """
            See https://example.com/a.                   => See [https://example.com/a].
            (http://example.com/a_(b)),                  => ([http://example.com/a_(b)]),
            “https://example.com/?q=1”!                  => “[https://example.com/?q=1]”!
            www.example.com                              => [www.example.com](https://www.example.com)
            https://example.com/_a_/*b*                  => [https://example.com/_a_/*b]*
            https:// www. www.x javascript:go() me@www.example.com => https:// www. www.x javascript:go() me@www.example.com
            """)
    void anAddressBecomesALinkWhenItIsTypedOrPasted(String text, String linked) {
        try (Editor typed = Sketch.open("|");
                Editor pasted = Sketch.open("h1:|")) {
            (text + " x").chars().forEach(c -> typed.type(Character.toString(c)));
            assertThat(links(typed)).isEqualTo(linked + " x|");
            pasted.paste("", text);
            assertThat(links(pasted)).isEqualTo("h1:" + linked + "|");
        }
    }

    @Test
    void undoTakesBackTheLinkAloneAndItStaysAway() {
        try (Editor editor = Sketch.open("https://example.com|")) {
            editor.type(" ");
            editor.undo();
            editor.type("a");
            editor.type(" ");
            assertThat(links(editor)).isEqualTo("https://example.com a |");
            editor.paste("", "https://example.org");
            editor.undo();
            assertThat(links(editor)).isEqualTo("https://example.com a https://example.org|");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '´', textBlock = """
            https://example.com|                    => ENTER => [https://example.com] / |
            ul:https://example.com|                 => ENTER => ul:[https://example.com];|
            table:https://example.com|,b            => TAB   => table:[https://example.com],|b
            <code>https://example.com</code>|       => ENTER => <code>https://example.com</code> / |
            <a href='/own'>https://example.com</a>| => ENTER => [https://example.com](/own) / |
            """)
    void aKeyThatEndsTheAddressLinksIt(String before, Key key, String after) {
        try (Editor editor = Sketch.open(before)) {
            editor.press(key);
            assertThat(links(editor)).isEqualTo(after);
        }
    }

    @Test
    void pasteAsPlainTextMakesNoLink() {
        check("|", editor -> editor.paster().pastePlain("https://example.com"), "https://example.com|");
    }
}
