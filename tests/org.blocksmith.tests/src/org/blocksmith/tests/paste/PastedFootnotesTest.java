package org.blocksmith.tests.paste;

import static org.assertj.core.api.Assertions.assertThat;

import org.blocksmith.editing.Editor;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.paste.internal.html.Loss;
import org.blocksmith.tests.exchange.FileFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Footnotes in the HTML of several programs. */
class PastedFootnotesTest extends WithTools {
    private static final String CITED = "<a role=doc-noteref href=#n>1</a>";

    @ParameterizedTest
    @ValueSource(
            strings = {
                // pandoc
                "<p>a<a href=#fn1 class=footnote-ref id=fnref1 role=doc-noteref><sup>1</sup></a>.<section role=doc-endnotes><hr><ol>"
                        + "<li id=fn1><p>b <em>c</em><a href=#fnref1 class=footnote-back>↩︎</a></ol></section>",
                // GitHub, copied from a browser
                "<p>a<sup><a href='https://example.com/r#user-content-fn-x' data-footnote-ref>1</a></sup>.<section data-footnotes>"
                        + "<h2 class=sr-only>Footnotes</h2><ol><li id=user-content-fn-x><p>b <em>c</em> <a href=#y data-footnote-backref>↩</a></ol></section>",
                // Word
                "<p>a<a href=#_ftn1 name=_ftnref1><span>[1]</span></a>.<div><![if !supportFootnotes]><br clear=all><hr><![endif]>"
                        + "<div id=ftn1><p><a href=#_ftnref1 name=_ftn1><span>[1]</span></a> b <span style=font-style:italic>c</span></div></div>",
                // LibreOffice
                "<p>a<a class=sdendnoteanc name=sdendnote1anc href=#sdendnote1sym><sup>i</sup></a>."
                        + "<div id=sdendnote1><p><a class=sdendnotesym name=sdendnote1sym href=#sdendnote1anc>i</a>b <i>c</i></div>",
                // Google Docs
                "<p>a<sup><a href=#ftnt1 id=ftnt_ref1>[1]</a></sup>.</p><hr><div><p><a href=#ftnt_ref1 id=ftnt1>[1]</a>&nbsp;b <i>c</i></div>"
            })
    void aNoteComesBackAlsoFromOurExport(String html) throws InputException {
        Imported imported = read(html);
        assertThat(imported.sketch()).isEqualTo("a{1:b <i>c</i>}.");
        assertThat(imported.losses()).isEmpty();
        assertThat(read(FileFormat.HTML.write(Document.of(imported.blocks()), tools))
                        .sketch())
                .isEqualTo(imported.sketch());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            <h2>a^</h2><table><tr><td>b<td>c^</table><ul><li>d^</ul><p id=n>x  => 0 => h2:a{1:x} / table:b,c{2:x} / ul:d{3:x}
            <p>a^<div id=n><p>x<p>y</div>                                      => 0 => a{1:x<br>y}
            <p>a^<ol><li id=n>x<li>y</ol>                                      => 0 => a{1:x} / ol:y @2
            <p>a^                                                              => 0 => a<a href="#n">1</a>
            <p>a<span hidden>^</span><p id=n>x                                 => 0 => a / x
            <p id=n>a^                                                         => 0 => a<a href="#n">1</a>
            <p>a^<p id=n><a href="javascript:go()" onclick=go()>x</a>          => 0 => a{1:x}
            <p>a^<div id=n>x<ol><li>y</ol><img src=p.png alt=z></div>          => 1 => a{1:x<br>1. y<br> [Picture: z]}
            <div class=math-block>a^</div><p id=n>x                            => 1 => Math:a1 / 1. x
            """)
    void noNoteIsLost(String html, int losses, String expected) throws InputException {
        Imported imported = read(html.replace("^", CITED));
        assertThat(imported.sketch()).isEqualTo(expected);
        assertThat(imported.losses()).hasSize(losses);
    }

    @Test
    void aLongNoteIsNotCopiedWithoutEnd() throws InputException {
        Imported imported = read("<p>" + CITED.repeat(50) + "<p id=n>" + "x".repeat(300_000));
        assertThat(imported.blocks().get(0).tunes().array("footnotes").size()).isEqualTo(4);
        assertThat(imported.losses()).containsExactly(Loss.NOTE.message());
    }

    @Test
    void aPastedNoteIsNumberedAmongThoseOfTheDocument() {
        try (Editor editor = Sketch.open("a|")) {
            editor.paste("<p>b" + CITED + "<p id=n>x", "b1");
            editor.paste("<p>c" + CITED + "<p id=n>y", "c1");
            assertThat(Imported.sketch(editor.document().blocks(), tools)).isEqualTo("ab{1:x}c{2:y}");
        }
    }
}
