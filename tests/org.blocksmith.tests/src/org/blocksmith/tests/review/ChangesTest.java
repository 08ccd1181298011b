package org.blocksmith.tests.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.blocksmith.editing.Editor;
import org.blocksmith.editing.internal.commands.Commenting;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Remarks;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Document;
import org.blocksmith.review.internal.compare.Change;
import org.blocksmith.review.internal.compare.ChangeReport;
import org.blocksmith.review.internal.compare.Comparison;
import org.blocksmith.review.internal.compare.Span;
import org.blocksmith.review.internal.compare.Version;
import org.blocksmith.review.internal.merge.Merge;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.ToolSet;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.Markers;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a comparison finds, told as the report's headings and texts in one line. */
class ChangesTest {
    @AutoClose
    private static ConfiguredTools tools;

    @BeforeAll
    static void openTools() {
        tools = ToolSet.open(EditorConfig.DEFAULT).configured();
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

    @ParameterizedTest
    @CsvSource(delimiterString = " # ", textBlock = """
            a = 1./log(a)./return a. # a = 1./return a. # log(a)./
            f(1)./f(2). # f(1)./f(3)./f(2). # f(3)./
            a./b. # a. # /b.
            """)
    void aLineThatComesOrGoesIsMarkedWhole(String old, String now, String line) {
        Change change = Comparison.of(
                        Versions.of("code:" + old.replace('/', '\n')),
                        Versions.of("code:" + now.replace('/', '\n')),
                        tools)
                .changes()
                .get(0);
        boolean removed = old.length() > now.length();
        Span span = (removed ? change.before() : change.after()).spans().get(0);
        assertThat((removed ? old : now).substring(span.from(), span.to())).isEqualTo(line);
        assertThat((removed ? change.after() : change.before()).spans())
                .containsExactly(new Span(0, span.from(), span.from(), false));
    }

    private static Document noted(String id, String text, String note) {
        return Fixtures.read("""
                {"blocks": [{"type": "paragraph", "data": {"text": "%2$s<sup data-tune=\\"footnotes\\" data-id=\\"%1$s\\">1</sup>"},
                  "tunes": {"footnotes": [{"id": "%1$s", "content": "%3$s", "superscript": 1}]}}]}
                """.formatted(id, text, note));
    }

    @Test
    void theIdOfAFootnoteIsNoChangeButItsTextIs() {
        Document old = noted("a", "one two three", "note");
        assertThat(report(old, noted("b", "one two three", "note"))).isEmpty();
        assertThat(Comparison.of(old, noted("b", "one 2 three", "note"), tools).changes())
                .singleElement()
                .satisfies(change -> assertThat(change.after().spans()).containsExactly(new Span(0, 4, 5, false)));
        assertThat(report(old, noted("b", "one 2 three", "note")))
                .contains("[-two-]{+2+}")
                .doesNotContain("sup");
        Document labelled = Fixtures.read(noted("b", "one two three", "note")
                .toJson()
                .replace("\"superscript\"", "\"label\": \"x\", \"superscript\""));
        assertThat(report(old, labelled)).isEqualTo("Setting tunes.footnotes[0].label added: {+\"x\"+}");
        assertThat(report(old, noted("b", "one two three", "other"))).contains("other");
    }

    @Test
    void theRandomKeyOfAToggleIsNoChange() {
        String markdown = "<details><summary>%s</summary>\n\ninside\n\n</details>";
        Document old = Versions.ofMarkdown(markdown.formatted("a title"));
        Document again = Versions.ofMarkdown(markdown.formatted("a title"));
        assertThat(again.block(0).data().text("fk"))
                .isNotEqualTo(old.block(0).data().text("fk"));
        assertThat(report(old, again)).isEmpty();
        assertThat(report(old, Versions.ofMarkdown(markdown.formatted("a name"))))
                .isEqualTo("Text changed: a [-title-]{+name+}");
    }

    @Test
    void takingAllOverKeepsTheIdsOfTheBlocksThatStay() {
        try (Editor own = Sketch.open(
                        "same / one two three / cols[ / left words here / ‖ / right / ] / toggle:title[ / inner / ] / hr");
                Editor other = Sketch.open(
                        "h2:new / same / one 2 three / cols[ / left words there / ‖ / right / ] / toggle:title[ / inner / ]")) {
            Document taken =
                    Comparison.of(other.document(), own.document(), tools).takeAll(Version.NEW);
            assertThat(report(other.document(), taken)).isEmpty();
            assertThat(ids(taken).subList(1, 8)).isEqualTo(ids(own.document()).subList(0, 7));
        }
    }

    private static List<String> ids(Document document) {
        return BlockTree.unfold(document, tools).document().blocks().stream()
                .filter(block -> !Markers.isMarker(block))
                .map(block -> block.toJson().text("id"))
                .toList();
    }

    @Test
    void aCommentIsAChangeButFollowingItsTextIsNot() {
        Document plain = Versions.of("one two three");
        Document commented = Versions.edited(plain, editor -> Remarks.add(editor, "three"));
        Document typed = Versions.edited(commented, editor -> editor.type("x "));
        assertThat(report(plain, commented)).isEqualTo("Comment added: {+Ann: About three+}");
        assertThat(report(commented, typed)).isEqualTo("Text changed: {+x +}one two three");
    }

    /** Each reading of a DOCX file gives its comments other ids. */
    @Test
    void aThreadWithAnotherIdIsKnownByItsFirstMessage() {
        Document plain = Versions.of("one two / three four");
        Document own = Versions.edited(plain, editor -> Remarks.add(editor, "two…three"));
        Document again = Versions.edited(plain, editor -> Remarks.add(editor, "two…three"));
        assertThat(report(own, again)).isEmpty();
        assertThat(report(own, Versions.edited(plain, editor -> Remarks.add(editor, "four"))))
                .isEqualTo("Comment removed: [-Ann: About two…three-]; Comment added: {+Ann: About four+}");

        Document answered = Versions.edited(
                again,
                editor -> editor.engine()
                        .edit(
                                Gesture.COMMENT,
                                transaction -> Commenting.reply(
                                        transaction,
                                        Remarks.threads(editor).get(0).id(),
                                        Remarks.message("Yes"))));
        Versions.edited(own, editor -> {
            String id = Remarks.threads(editor).get(0).id();
            Comparison comparison = Comparison.of(
                    BlockTree.unfold(answered, tools), editor.engine().tree(), tools);
            assertThat(comparison.changes()).map(Change::title).containsExactly("Comment changed");
            Versions.apply(editor, comparison.takeOver(comparison.changes().get(0), Version.NEW));
            assertThat(Remarks.of(editor)).isEqualTo("two@0.0:4 + three@1.0:0");
            assertThat(Remarks.threads(editor)).singleElement().satisfies(placed -> {
                assertThat(placed.id()).isEqualTo(id);
                assertThat(placed.thread().messages()).extracting("text").containsExactly("About two…three", "Yes");
            });
        });
    }

    @Test
    void aNewCommentLiesAtItsTextInBothVersions() {
        Document commented =
                Versions.edited(Versions.of("ul:one;two;the third item"), editor -> Remarks.add(editor, "third"));
        assertThat(Comparison.of(Versions.of("ul:two;the third item"), commented, tools)
                        .changes())
                .filteredOn(change -> change.subject() == Change.Subject.COMMENT)
                .singleElement()
                .satisfies(change -> {
                    assertThat(change.before().spans()).containsExactly(new Span(1, 4, 9, true));
                    assertThat(change.after().spans()).containsExactly(new Span(2, 4, 9, true));
                });
    }

    @Test
    void aBlockHasNotMovedByBecomingPartOfAConflict() {
        String json = "{'blocks':[{'id':'a','type':'paragraph','data':{'text':'it is %s'}}]}".replace('\'', '"');
        Document ours = Fixtures.read(json.formatted("red"));
        Document theirs = Fixtures.read(json.formatted("blue"));
        Document merged = Fixtures.read(Merge.of(Fixtures.read(json.formatted("grey")), ours, theirs, tools)
                .toJson());
        assertThat(report(ours, merged)).isEqualTo("Block added: {+it is blue+}");
        assertThat(report(merged, ours)).isEqualTo("Block removed: [-it is blue-]");
    }
}
