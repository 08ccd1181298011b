package org.blocksmith.tests.paste;

import static org.assertj.core.api.Assertions.assertThat;

import org.blocksmith.model.InputException;
import org.blocksmith.paste.internal.html.Loss;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lists as Word writes them. In the cases, {@code [l0 2 a. text]} is a paragraph of list l0, at level 2, with the marker "a.". */
class WordListsTest extends WithTools {
    private static String word(String shorthand) {
        return shorthand.replaceAll(
                "\\[(l\\d) (\\d)(;\\S+)? (\\S+) (\\w+)]",
                "<p style='mso-list:$1 level$2 lfo1$3'><![if !supportLists]><span>$4<span>&nbsp;&nbsp; </span></span><![endif]>$5</p>");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            [l0 1 h. a][l0 1 i. b][l0 1 j. c]                                        => ol:a;b;c @8lower-alpha
            [l0 1 IV. a][l0 1 V. b][l0 1 VI. c]                                      => ol:a;b;c @4upper-roman
            [l0 1 n a][l0 1 o b]                                                     => ol:a;b @14lower-alpha
            [l0 1 z) a][l0 1 aa) b]                                                  => ol:a;b @26lower-alpha
            [l0 1 o a][l0 1 o b][l1 1 ü c]                                           => ul:a;b / ul:c
            [l0 1 (1) a][l0 2 1.1 b][l0 2 1.2 c][l0 1 (2) d]                         => ol:a;-b;-c;d
            [l0 1 1. a][l0 1 5. b]                                                   => ol:a / ol:b @5
            [l0 1 1. a][l0 2 a. b]<p>x</p>[l0 2 b. c][l0 1 2. d]                     => ol:a;-ol:b / x / ⇥ol:c @2lower-alpha / ol:d @2
            [l0 2 a. a][l0 2 b. b]                                                   => ol:a;b @lower-alpha
            [l0 1 1. a]<p class=MsoListParagraph>x</p>[l0 1 2. b]                    => ol:a / ⇥x / ol:b @2
            [l0 1 1. a]<p class=MsoListParagraph>&nbsp;</p>[l0 1 2. b]               => ol:a;b
            [l0 1 1. a][l0 2;margin-left:1in a. b]<p style='margin-left:72pt'>x</p>  => ol:a;-ol:b / ⇥⇥x
            [l0 1 1. a][l1 1;margin-left:1in · b][l0 1 2. c]                         => ol:a;-ul:b;c
            <ul><li style='mso-list:l0 level1 lfo1'>a</ul>[l0 2 o b][l0 1 · c]       => ul:a;-b;c
            <ol><li><p style='mso-list:l0 level1'>a</p><ol><li><p style='mso-list:l0 level2'>b</p></ol></ol> => ol:a;-b
            <style>@list l0:level1 {mso-level-number-format:alpha-lower}</style>[l0 1 i. a]                 => ol:a @9lower-alpha
            <style>@list l0:level1 {mso-level-number-format:roman-upper}</style>[l0 1 C. a]                 => ol:a @100upper-roman
            <style><!-- @list l0:level1 {mso-level-number-format:bullet} --></style>[l0 1 v a]              => ul:a
            <style>@list l0:level1 {mso-level-start-at:4}</style><p style='mso-list:l0 level1'>a<p style='mso-list:l0 level1'>b => ol:a;b @4
            <style>@list l0:level1 {} @list l0:level1 lfo2 {mso-level-start-at:7}</style><p style='mso-list:l0 level1 lfo2'>a   => ol:a @7
            <p style='mso-list:l0 level1'><span style='font-family:Wingdings'><span style='mso-list:Ignore'>v</span></span>a    => ul:a
            <p>2.<span style='font:7.0pt Times'>&nbsp; </span>a<p style='margin-left:1in'>o<span style='font:7pt Times'>&nbsp;</span>b => ol:a;-ul:b @2
            <h2><![if !supportLists]><span style='font-family:Symbol'>·<span>&nbsp; </span></span><![endif]>a</h2>              => h2:a
            <h2><span style='mso-list:Ignore'>2.1<span>&nbsp;&nbsp; </span></span>a</h2>                                        => h2:2.1 a
            """)
    void aListIsWhatWordShowed(String html, String expected) throws InputException {
        Imported imported = read(word(html));
        assertThat(imported.sketch()).isEqualTo(expected);
        assertThat(imported.losses()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"[l0 1 Step&nbsp;1: a][l0 1 Step&nbsp;2: b]", "[l0 1 一、 a][l0 1 二、 b]"})
    void aMarkerThatNoListHasIsReported(String html) throws InputException {
        Imported imported = read(word(html));
        assertThat(imported.sketch()).isEqualTo("ol:a;b");
        assertThat(imported.losses()).containsExactly(Loss.NUMBERING.message());
    }
}
