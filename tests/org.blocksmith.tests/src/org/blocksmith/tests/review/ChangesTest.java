package org.blocksmith.tests.review;

import static org.assertj.core.api.Assertions.assertThat;

import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Remarks;
import org.blocksmith.model.Document;
import org.blocksmith.review.internal.compare.ChangeReport;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.ToolSet;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a comparison finds, told as the report's headings and texts in one line. */
class ChangesTest {
    private static ConfiguredTools tools;

    @BeforeAll
    static void openTools() {
        tools = ToolSet.open(EditorConfig.DEFAULT).configured();
    }

    @AfterAll
    static void closeTools() {
        tools.close();
    }

    private static String report(Document old, Document now) {
        return new ChangeReport(old, now, tools)
                .toText()
                .replaceAll("@@ block [^:]*: ", "; ")
                .replace("\n  ", ": ")
                .replace("\n", "")
                .replaceFirst("^; ", "");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " # ", quoteCharacter = '~', textBlock = """
            one two three # one 2 three # Text changed: one [-two-]{+2+} three
            one two three # one <b>two</b> three # Text changed: one [-two-]{+<b>two</b>+} three
            今日は晴れです # 今日は雨です # Text changed: 今日は[-晴れ-]{+雨+}です
            a b c # a b c / new # Block added: {+new+}
            first words / last words here # last words here # Block removed: [-first words-]
            a / b / c d e # c d E / a / b # Block moved: c d E; Text changed: c d [-e-]{+E+}
            h2:a b # h3:a b # Setting data.level changed: [-2-]{+3+}
            ul:a;b;c # ul:a;new;b;c # Item 2 added: {+new+}
            ul:a;b;c # ul:c;a;b # Item 1 moved: c
            todo:a;b # todo:a;[x]b # Setting checked of item 2 changed: [-false-]{+true+}
            table:a,b;c,d # table:a,b;c,X # Cell B2 changed: [-d-]{+X+}
            table:a,b;c,d # table:a,b;e,f;c,d # Row 2 added: {+e | f+}
            table:a,b,c;d,e,f # table:a,c;d,f # Column B removed: [-b | e-]
            toggle:t[ / a b c / ] # toggle:t[ / a B c / ] # Text changed: a [-b-]{+B+} c
            toggle:t[ / a / b / ] / z # toggle:t[ / a / b / z / ] # Block moved: z
            """)
    void changesAreFoundWithoutIds(String old, String now, String expected) {
        assertThat(report(Versions.of(old), Versions.of(now))).isEqualTo(expected);
    }

    @Test
    void idsDecideWhereSimilarityWouldPairOtherBlocks() {
        String json =
                "{'blocks':[{'id':'a','type':'paragraph','data':{'text':'%s'}},{'id':'b','type':'paragraph','data':{'text':'%s'}}]}"
                        .replace('\'', '"');
        assertThat(report(Fixtures.read(json.formatted("red", "blue")), Fixtures.read(json.formatted("blue", "green"))))
                .isEqualTo("Text changed: [-red-]{+blue+}; Text changed: [-blue-]{+green+}");
    }

    @Test
    void aCommentIsAChangeButFollowingItsTextIsNot() {
        Document plain = Versions.of("one two three");
        Document commented = Versions.edited(plain, editor -> Remarks.add(editor, "three"));
        Document typed = Versions.edited(commented, editor -> editor.type("x "));
        assertThat(report(plain, commented)).isEqualTo("Comment added: {+Ann: About three+}");
        assertThat(report(commented, typed)).isEqualTo("Text changed: {+x +}one two three");
    }
}
