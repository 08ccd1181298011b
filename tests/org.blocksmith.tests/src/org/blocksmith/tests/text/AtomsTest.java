package org.blocksmith.tests.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.blocksmith.editing.Editor;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.commands.Deleting;
import org.blocksmith.editing.internal.commands.Search;
import org.blocksmith.editing.internal.commands.TextUnit;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.export.Export;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.RichText;
import org.blocksmith.tools.Key;
import org.blocksmith.tools.api.Caret;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An atom is one character, whatever it holds. */
class AtomsTest {
    private static final String BOBBY = "<span data-atom=\"\">@Bobby</span>";

    @ParameterizedTest
    @ValueSource(
            strings = {
                BOBBY,
                "<sup data-tune=\"footnotes\" data-id=\"a\">12</sup>",
                "<span data-atom=\"x\"><b>a</b> &lt; b</span>",
                "<img src=\"a.png\">"
            })
    void isReadAsOneCharacterAndWrittenBackAsItWas(String atom) {
        String html = "a<i>b" + atom + atom + "</i>c";
        assertThat(RichText.fromHtml(html).text()).isEqualTo("ab\ufffc\ufffcc");
        assertThat(RichText.fromHtml(html).toHtml()).isEqualTo(html);
    }

    @Test
    void itsContentIsAsHarmlessAsAnyText() {
        assertThat(RichText.fromHtml(
                                "<span data-atom onclick=go()><b onclick=go()>a</b><script>go()</script><i data-atom>b</i></span>")
                        .toHtml())
                .isEqualTo("<span data-atom=\"\"><b>a</b>b</span>");
    }

    @Test
    void markupThatReleaseOneReadAsTextStaysText() {
        assertThat(RichText.fromHtml("<span contenteditable=\"false\" data-tune=\"x\">word</span>")
                        .text())
                .isEqualTo("word");
    }

    @Test
    void erasingTakesAllOfItAndNothingElse() {
        try (EditorSession editor = Sketch.open("Ask" + BOBBY + BOBBY + "|")) {
            editor.press(Key.BACKSPACE);
            assertThat(Sketch.of(editor)).isEqualTo("Ask" + BOBBY + "|");
            editor.engine().edit(Gesture.ERASING, all -> Deleting.key(all, -1, TextUnit.WORD));
            assertThat(Sketch.of(editor)).isEqualTo("Ask|");
        }
    }

    @Test
    void typingAndFormattingLeaveItWhole() {
        String note = "<sup data-tune=\"footnotes\" data-id=\"a\">1</sup>";
        try (Editor editor = Sketch.open("«a" + note + "»")) {
            editor.selection().toggle("subscript");
            editor.caret().toLastBlock(Caret.Edge.END);
            editor.type("b");
            assertThat(Sketch.of(editor)).isEqualTo("<sub>a" + note + "b</sub>|");
        }
    }

    @Test
    void findSelectsItAndReplaceLeavesItAlone() throws InputException {
        try (EditorSession editor = Sketch.open("Bob and " + BOBBY + "|")) {
            List<Search.Match> found = new Search("Bob", true, false, false)
                    .find(editor.document(), editor.tools(), "Al", new NullProgressMonitor());
            assertThat(found)
                    .extracting(match -> match.from().offset() + "-" + match.end())
                    .containsExactly("0-3", "8-9");
            editor.engine().edit(Gesture.REPLACE, all -> Search.replace(all, found));
            assertThat(Sketch.of(editor)).isEqualTo("Al and " + BOBBY + "|");
        }
    }

    @Test
    void aPlaceWithoutMarkupGetsItsText() {
        try (Editor editor = Sketch.open("code:x = |")) {
            editor.selection().insert(RichText.fromHtml(BOBBY));
            assertThat(Sketch.of(editor)).isEqualTo("code:x = @Bobby|");
        }
    }

    @Test
    void aSmallPictureStaysInItsLine() {
        String picture = "<img src=\"gear.png\" alt=\"gear\" height=\"16\">";
        assertThat(
                        Texts.importedText(
                                "<p>Press <img src=gear.png alt=gear height=16 style='border: 0'> now<img src=t.gif width=1 height=1></p>"))
                .isEqualTo("Press " + picture + " now");
        Document document = Texts.paragraph("Press " + picture + " now");
        assertThat(Texts.cleaned(document).block(0).data())
                .isEqualTo(document.block(0).data());
        assertThat(Texts.export(document, Export.Format.MARKDOWN))
                .isEqualTo("Press <img src=\"gear.png\" alt=\"gear\" height=\"16\"> now\n");
        assertThat(Texts.export(document, Export.Format.TEXT)).isEqualTo("Press gear now\n");
    }

    @Test
    void theFileOfASmallPictureIsTakenAlong(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("gear.png"), "pixels");
        try (EditorSession editor = Sketch.open("ul:a;b <img src='gear.png'>|")) {
            editor.setFolder(folder);
            editor.folder().copyTo(folder.resolve("out"), editor.document().blocks(), editor.tools());
        }
        assertThat(folder.resolve("out/gear.png")).hasContent("pixels");
    }
}
