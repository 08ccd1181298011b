package org.blocksmith.tests.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.blocksmith.editing.Editor;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.paste.internal.rtf.RtfReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** RTF, in the shapes that WordPad, TextEdit, Word and LibreOffice write, pastes as what it shows. */
class RtfTest {
    private static final String HEAD =
            "{\\rtf1\\ansi\\ansicpg1252\\deff0{\\fonttbl{\\f0\\fswiss Arial;}{\\f1\\fmodern Courier New;}"
                    + "{\\f2\\fcharset204{\\*\\panose 0202}Times;}{\\f3\\fcharset128 Mincho;}}"
                    + "{\\colortbl;\\red255\\green255\\blue0;\\red255\\green255\\blue255;}{\\stylesheet{\\s1 heading 1;}}{\\*\\generator x;}\r\n";

    private static String paste(String rtf) {
        try (Editor editor = Sketch.open("|")) {
            editor.paste(RtfReader.toHtml(rtf), "");
            return Sketch.of(editor).replace("|", "");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '´', textBlock = """
            a \\b b\\b0  {\\i c} \\ul d\\ulnone  e\\par f             => a <b>b</b> <i>c</i> <u>d</u> e / f
            x{\\super 2}{\\strike y}\\line z                          => x<sup>2</sup><s>y</s><br>z
            a {\\f1 b()} {\\highlight1 c} {\\cb2 d}                   => a <code>b()</code> <mark>c</mark> d
            {\\cf1 a} {\\cf2 b} {\\cf0 c}                             => <font style="color: rgb(255, 255, 0);">a</font> b c
            gr\\'f6\\'dfe \\'80 {\\f2\\'e4\\'e0} {\\f3\\'93\\'fa\\'96\\'7b\\'83A} => größe € да 日本ア
            \\u26085?\\u-10179?\\u-8704?{\\uc2\\u233\\'65\\'65}\\uc0\\u228 x => 日😀éäx
            \\{a\\} \\\\ <b>&\\emdash\\~.{\\v hidden}{\\*\\bkmkstart m}\\unknown7 z => {a} \\ &lt;b&gt;&amp;—&nbsp;.z
            {\\field{\\*\\fldinst{HYPERLINK "https://a.example/"}}{\\fldrslt\\ul go}} on => <a href="https://a.example/">go</a> on
            {\\field{\\*\\fldinst HYPERLINK "javascript:go()"}{\\fldrslt go}}! => go!
            \\pard\\outlinelevel1{\\b Title}\\par\\pard text             => h2:Title / text
            {\\pntext\\'b7\\tab}a\\par{\\pntext\\'b7\\tab}b\\par\\pard c => ul:a;b / c
            {\\listtext 1.\\tab}\\ilvl0 a\\par{\\listtext o\\tab}\\ilvl1 b\\par{\\listtext 2.\\tab}\\ilvl0 c\\par => ol:a;-ul:b;c
            \\trowd\\pard\\intbl a\\cell b\\par c\\cell\\row\\intbl d\\cell\\cell\\row\\pard e => table:a,b<br>c;d, / e
            \\intbl a\\cell b                                         => table:a,b
            a{\\*\\objdata\\bin3 }{}}b{\\header top}                  => ab
            """)
    void pastes(String body, String sketch) {
        assertThat(paste(HEAD + body + "}\0")).isEqualTo(sketch);
    }

    @Test
    void linesInAFixedWidthAreAListing() {
        try (Editor editor = Sketch.open("|")) {
            editor.paste(RtfReader.toHtml(HEAD + "\\f1{\\b if} (a)\\par\\par\\tab  b();}"), "");
            assertThat(editor.document().block(0).data().text("code")).isEqualTo("if (a)\n\n\t b();");
        }
    }

    @Test
    void aPictureIsTakenOnceWithoutItsStandIn() {
        assertThat(
                        RtfReader.toHtml(
                                HEAD
                                        + "{\\*\\shppict{\\pict{\\*\\picprop{\\sp{\\sn a}}}\\pngblip 8950\r\n4e47}}{\\nonshppict{\\pict\\wmetafile8 0100}}}"))
                .containsOnlyOnce("<img")
                .contains("src=\"data:image/png;base64,iVBORw==\"");
    }

    @Test
    void aTextThatIsCutOffAnywhereGivesWhatItHas() {
        String rtf =
                HEAD + "{\\listtext 1.}\\ilvl7 a\\par\\intbl{\\pict\\pngblip 89a}\\u228?\\'e4\\cell\\bin999999999 }";
        assertThat(IntStream.rangeClosed(HEAD.length() + 22, rtf.length())
                        .mapToObj(end -> paste(rtf.substring(0, end))))
                .allMatch(sketch -> sketch.startsWith("ol:a"));
        assertThat(RtfReader.toHtml("plain")).isEmpty();
    }
}
