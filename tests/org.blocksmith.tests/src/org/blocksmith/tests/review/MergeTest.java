package org.blocksmith.tests.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Consumer;
import org.blocksmith.editing.Editor;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.Step;
import org.blocksmith.model.TextSelection;
import org.blocksmith.review.internal.compare.ChangeReport;
import org.blocksmith.review.internal.merge.Merge;
import org.blocksmith.review.internal.merge.Resolution;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.ToolSet;
import org.blocksmith.tools.internal.shared.BlockAtoms;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Merges of sketches without ids, and of documents whose bytes, ids and keys matter. Each sketch is also merged with its sides swapped. */
class MergeTest {
    private static final String LONG = "the pump runs at night and the valve stays shut until morning";

    @AutoClose
    private static ConfiguredTools tools;

    @BeforeAll
    static void openTools() {
        tools = ToolSet.open(EditorConfig.DEFAULT).configured();
    }

    private static Merge merge(String base, String ours, String theirs) {
        return Merge.of(Versions.of(base), Versions.of(ours), Versions.of(theirs), tools);
    }

    private static String sketch(Document document) {
        return Versions.sketch(document, tools);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " # ", quoteCharacter = '~', textBlock = """
            one two three # ONE two three # one TWO three # ONE TWO three
            one two three # two three # one three # three
            one two three # one three # one two # one
            one two three four # one four # one two # one
            one two three # one new two three # one TWO three # one new TWO three
            one two three # one TWO new three # one two new three # one TWO new three
            (one two) end # (two) end # (one TWO) end # (TWO) end
            the end. Next # the finish. Next # the end! Next # the finish! Next
            go go go go # stop go go go # go go halt go # stop go halt go
            one two three # one 2 three # one 2 three four # one 2 three four
            今日は晴れです # 明日は晴れです # 今日は雨です # 明日は雨です
            one two three # one <b>two</b> three # one <i>two</i> three # one <b><i>two</i></b> three
            one two three # <b>one two three</b> # one TWO three # <b>one TWO three</b>
            one two three # <b>one two three</b> # one two new three # <b>one two new three</b>
            one <b>two</b> three # one two three # one <b>TWO</b> three # one TWO three
            one two three # <b>one</b> two three # one two<br>three # <b>one</b> two<br>three
            one<br>two # one<br>my two # one more<br>two # one more<br>my two
            one<br>two # one<br>new line<br>two # one more<br>two # one more<br>new line<br>two
            one<br>two<br>three # one<br>three # one<br>two<br>my three # one<br>my three
            one two three # one<br>two three # one TWO three # one<br>TWO three
            one<br>two three # one two three # one<br>TWO three # one TWO three
            code:a = 1 + 2 # code:b = 1 + 2 # code:a = 1 + 3 # code:b = 1 + 3
            quote:said so;who # quote:said no;who # quote:said so;whom # quote:said no;whom
            a b c # h2:a b c # a B c # h2:a B c
            x / a b c d / y # x / ul:a b c d / y # x / a b c D / y # x / ul:a b c D / y
            h2:a b c # h3:a b c # h2:a B c # h3:a B c
            a / b c d # a / ⇥b c d # a / b C d # a / ⇥b C d
            a / b / c # a / c # a / b / c / d # a / c / d
            a / b # a / same / b # a / same / b / c # a / same / b / c
            a / b / c d e # c d e / a / b # a / b / c d E # c d E / a / b
            a / b / c d e f g h # c d e f g H / a / b # a / b / C d e f g h # C d e f g H / a / b
            a / b / c / d / e # d / e / a / b / c # a / b / c / d / new / e # d / new / e / a / b / c
            a / b / c / d # a / b / d / c # b / a / c / d # b / a / d / c
            a / b / c # b / c / a # b / c / a / new # b / c / a / new
            a / b / c # b / c / a # b / c # b / c
            a b c d e f # a b c / d e f # a b c d E f # a b c / d E f
            a b c d e f # a b c / d e f # a b c d f # a b c / d f
            a b c d e f / z # a b c / d e f / z # a b c d e f / new / z # a b c / d e f / new / z
            a b c / d e f # a b c d e f # a b c / d E f # a b c d E f
            ul:a;b;c # ul:a;new;b;c # ul:a;b;C # ul:a;new;b;C
            ul:a;b;c d e # ul:c d e;a;b # ul:a;b;c d E # ul:c d E;a;b
            todo:a b;c # todo:[x]a b;c # todo:a B;c # todo:[x]a B;c
            ul:a;b;c # ol:a;b;c # ul:a;-b;c # ol:a;-b;c
            ul:a;b;c # ul:a;-b;c # ul:a;b;-child;c # ul:a;-b;--child;c
            ul:a;b;c # ul:c;a;b # ul:a;b;c;-child # ul:c;-child;a;b
            ul:a;b c d e f g # ul:a;b c d;e f g # ul:a;b c d e F g # ul:a;b c d;e F g
            ul:a;-ol:b;c # ul:A;-ol:b;c # ul:a;-ol:b;-ol:new;c # ul:A;-ol:b;-ol:new;c
            table:a,b;c,d # table:A,b;c,d # table:a,b;c,D # table:A,b;c,D
            table:a,b;c,d e # table:a,b;c,D e # table:a,b;c,d E # table:a,b;c,D E
            table:a,b;c,d # table:a,x,b;c,y,d # table:a,b;1,2;c,d # table:a,x,b;1,,2;c,y,d
            table:a,b;c,d;e,f # table:e,f;a,b;c,d # table:a,b;c,d;e,F # table:e,F;a,b;c,d
            table:a,b;c,d;e,f # table:b,a;d,c;f,e # table:a,b;c,D;e,f # table:b,a;D,c;f,e
            table:a,b;c,d;e,f # table:a,b;e,f # table:a;c;e # table:a;e
            table:a,b;c,←;e,f # table:1,2;a,b;c,←;e,f # table:a,b;c,←;e,F # table:1,2;a,b;c,←;e,F
            toggle:t[ / a / ] / z # toggle:t[ / a / one / ] / z # toggle:t[ / two / a / ] / z # toggle:t[ / two / a / one / ] / z
            a b c / z # toggle:t[ / a b c / ] / z # a B c / z # toggle:t[ / a B c / ] / z
            toggle:t[ / a b c / d / ] / z # a b c / d / z # toggle:t[ / a B c / d / new / ] / z # a B c / d / new / z
            cols[ / a / ‖ / b c d / ] # cols[ / b c d / ‖ / a / ] # cols[ / a / ‖ / b c D / new / ] # cols[ / b c D / new / ‖ / a / ]
            cols[ / a / ‖ / b / ] # cols[ / a / ‖ / b / ‖ / c / ] # cols[ / a / new / ‖ / b / ] # cols[ / a / new / ‖ / b / ‖ / c / ]
            """)
    void changesThatDoNotClashAreAllMade(String base, String ours, String theirs, String merged) {
        for (Merge merge : List.of(merge(base, ours, theirs), merge(base, theirs, ours))) {
            assertThat(Versions.of(sketch(merge.document())).blocks())
                    .as(sketch(merge.document()))
                    .extracting(
                            block -> RichText.fromHtml(block.toJson().toJson()).runs())
                    .isEqualTo(Versions.of(merged).blocks().stream()
                            .map(block ->
                                    RichText.fromHtml(block.toJson().toJson()).runs())
                            .toList());
            assertThat(merge.conflicts()).isZero();
        }
    }

    /** The columns are the ancestor, our side, their side, and the results of Keep mine, Keep theirs and Keep both. */
    @ParameterizedTest
    @CsvSource(delimiterString = " # ", quoteCharacter = '~', textBlock = """
            a b c d e # a b X d E # A b Y d e # A b X d E # A b Y d E # A b X d E / A b Y d E
            a b c # a X b c # a Y b c # a X b c # a Y b c # a X b c / a Y b c
            it is 3.5 m # it is 4.5 m # it is 3.7 m # it is 4.5 m # it is 3.7 m # it is 4.5 m / it is 3.7 m
            a b c d e f # a d e f # a b X c d e f # a d e f # a b X c d e f # a d e f / a b X c d e f
            x <a href="1">b</a> # x <a href="2">b</a> # x <a href="3">b</a> # x <a href="2">b</a> # x <a href="3">b</a> # x <a href="2">b</a> / x <a href="3">b</a>
            h2:a # h3:a # h4:a # h3:a # h4:a # h3:a / h4:a
            x / a b c / z # x / z # x / a B c / z # x / z # x / a B c / z # x / a B c / z
            m / a / b / c / d # a / m / b / c / d / e # a / b / c / m / d # a / m / b / c / d / e # a / b / c / m / d / e # a / m / b / c / m / d / e
            ul:a;b x;c # ul:A;b y;c # ul:a;b z;c # ul:A;b y;c # ul:A;b z;c # ul:A;b y;b z;c
            ul:a;b x y;c # ul:a;c # ul:a;b x Y;c # ul:a;c # ul:a;b x Y;c # ul:a;b x Y;c
            table:a,b;c,d # table:a,b;c,X # table:A,b;c,Y # table:A,b;c,X # table:A,b;c,Y # table:A,b;c,X;c,Y
            table:a,b;c,d # table:a;c # table:a,b;c,d;e,f # table:a;c;e # table:a,b;c,d;e,f # table:a;c;e / table:a,b;c,d;e,f
            toggle:t[ / a / b c d / ] / z # z # toggle:t[ / a / b c D / ] / z # z # toggle:t[ / a / b c D / ] / z # toggle:t[ / a / b c D / ] / z
            toggle:t u[ / a / ] # toggle:t X[ / a / ] # toggle:t Y[ / a / b / ] # toggle:t X[ / a / b / ] # toggle:t Y[ / a / b / ] # toggle:t X[ / a / b / ] / toggle:t Y[ / a / b / ]
            """)
    void aClashKeepsBothVersions(String base, String ours, String theirs, String mine, String other, String both) {
        Merge merge = merge(base, ours, theirs);
        Document saved = Fixtures.read(merge.toJson());
        assertThat(merge.conflicts()).isOne();
        assertThat(sketch(Versions.resolved(saved, Resolution.MINE))).isEqualTo(mine);
        assertThat(sketch(Versions.resolved(saved, Resolution.THEIRS))).isEqualTo(other);
        assertThat(sketch(Versions.resolved(saved, Resolution.BOTH))).isEqualTo(both);
        assertThat(sketch(Versions.resolved(merge(base, theirs, ours).document(), Resolution.MINE)))
                .isEqualTo(other);
    }

    @Test
    void twoAdditionsAtOnePlaceAreBothKept() {
        assertThat(sketch(merge("a / z", "a / ours / z", "a / theirs / z").document()))
                .isEqualTo("a / ours / theirs / z");
    }

    @Test
    void containersThatWereMovedIntoEachOtherAreKept() {
        Document base = Fixtures.read(Sketch.open("toggle:one[ / a / ] / toggle:two[ / b / ]")
                .document()
                .toJson());
        Merge merge = Merge.of(
                base,
                Versions.edited(base, editor -> Versions.apply(editor, List.of(new Step.Move(0, 3, 4)))),
                Versions.edited(base, editor -> Versions.apply(editor, List.of(new Step.Move(4, 3, 4)))),
                tools);
        assertThat(sketch(merge.document())).isEqualTo("toggle:two[ / b / toggle:one[ / a / ] / ]");
    }

    private static Merge mergeJson(String base, String ours, String theirs) {
        return Merge.of(
                Fixtures.read(base.replace('\'', '"')),
                Fixtures.read(ours.replace('\'', '"')),
                Fixtures.read(theirs.replace('\'', '"')),
                tools);
    }

    private static final String FILE = """
            { 'time' : 10, 'title':'Pumps',\r
            \t'blocks':[ {'id':'a','type':'paragraph',   'data':{'text':'caf\\u00e9 one two'}} ,\r
            {'data':{'size':1.50,'url':'a\\/b','tags':['x']},'type':'unknown','id':'b'} ,\r
            {'type':'paragraph','data':{'text':'no   id &#38; <B>odd</B>'}} ], 'version':'2.28.0' }""";

    @Test
    void untouchedBlocksKeepTheirBytesAndTheLaterTimeCounts() {
        Merge merge = mergeJson(
                FILE,
                FILE.replace("10", "30").replace("one", "1").replace("2.28.0", "2.30.0"),
                FILE.replace("10", "40")
                        .replace("two", "2")
                        .replace("2.28.0", "2.31.0")
                        .replace("Pumps", "Valves"));
        assertThat(merge.conflicts()).isZero();
        assertThat(merge.toJson())
                .isEqualTo(FILE.replace("10", "40")
                        .replace("caf\\u00e9 one two", "café 1 2")
                        .replace("2.28.0", "2.30.0")
                        .replace("Pumps", "Valves")
                        .replace('\'', '"'));
    }

    @Test
    void aBlockWithoutAToolIsMergedByKey() {
        Merge merge = mergeJson(
                FILE,
                FILE.replace("1.50", "2").replace("['x']", "['w','x']"),
                FILE.replace("'url':'a\\/b',", "").replace("['x']", "['x','y']"));
        assertThat(merge.document().block(1).data()).isEqualTo(Fixtures.json("{'size':2,'tags':['w','x','y']}"));
        assertThat(mergeJson(FILE, FILE.replace("a\\/b", "c/b"), FILE.replace("a\\/b", "a/d"))
                        .conflicts())
                .isOne();
    }

    private static Merge mergeLists(String base, String ours, String theirs) {
        String file = "{'blocks':[{'id':'l','type':'list','data':{'style':'ordered','items':%s}}]}";
        return mergeJson(file.formatted(base), file.formatted(ours), file.formatted(theirs));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " # ", quoteCharacter = '~', textBlock = """
            ['a b','c d'] # ['A b','c d'] # ['a B','c D'] # ['A B','c D']
            ['a b','c d'] # ['a B','c d','last'] # ['first','a b'] # ['first','a B','last']
            ['a b','c d','e f'] # ['e f','a b','c d'] # ['a b','c d','e F'] # ['e F','a b','c d']
            [{'text':'a b','checked':false}] # [{'text':'a b','checked':true}] # [{'text':'a B','checked':false}] # [{'text':'a B','checked':true}]
            [{'content':'a b','items':[]}] # [{'content':'A b','items':[]}] # [{'content':'a b','items':[{'content':'c','items':[]}]}] # [{'content':'A b','items':[{'content':'c','items':[]}]}]
            """)
    void aListKeepsTheOlderShapeThatBothSidesHaveKept(String base, String ours, String theirs, String merged) {
        for (Merge merge : List.of(mergeLists(base, ours, theirs), mergeLists(base, theirs, ours))) {
            assertThat(merge.document().block(0).data())
                    .isEqualTo(Fixtures.json("{'style':'ordered','items':" + merged + "}"));
        }
    }

    @Test
    void bothVersionsOfAConflictKeepTheOlderShapeOfAList() {
        Document merged = Fixtures.read(
                mergeLists("['a b','c d']", "['a X','C d']", "['a Y','c d']").toJson());
        assertThat(Versions.resolved(merged, Resolution.THEIRS).block(0).data())
                .isEqualTo(Fixtures.json("{'style':'ordered','items':['a Y','C d']}"));
    }

    /** Editor.js tells a list's shape by its first item, and would lose the text of items in another. */
    @ParameterizedTest
    @CsvSource(delimiterString = " # ", quoteCharacter = '~', textBlock = """
            ['a b'] # [{'content':'A b','items':[]}] # ['a b','c'] # ol:A b;c
            ['a b c d e f'] # ['a b c','d e f'] # ['a b c d E f'] # ol:a b c;d E f
            """)
    void aListThatCannotKeepItsShapeGetsTheNewestThroughout(String base, String ours, String theirs, String merged) {
        for (Merge merge : List.of(mergeLists(base, ours, theirs), mergeLists(base, theirs, ours))) {
            assertThat(merge.document().block(0).data().array("items"))
                    .isEqualTo(Versions.of(merged).block(0).data().array("items"));
        }
    }

    @Test
    void keysBesideTheBlocksComeAndGo() {
        Merge merge =
                mergeJson(FILE, FILE.replace("one", "1"), FILE.replace("'title':'Pumps'", "'owner':{'name':'Ann'}"));
        assertThat(Fixtures.read(merge.toJson()).properties())
                .isEqualTo(Fixtures.json("{'time':10,'version':'2.28.0','owner':{'name':'Ann'}}"));
    }

    @Test
    void aKeyBesideTheBlocksThatClashesIsAConflict() {
        Merge merge = mergeJson(FILE, FILE.replace("Pumps", "Ours"), FILE.replace("Pumps", "<Theirs>"));
        assertThat(merge.conflicts()).isOne();
        assertThat(merge.properties().text("title")).isEqualTo("Ours");
        assertThat(Fixtures.texts(merge.document(), tools).get(0)).containsExactly("Ours", "<Theirs>");
    }

    @Test
    void markupThatIsNotReadIsNeverDropped() {
        Merge merge = mergeJson(FILE, FILE.replace("one", "one<!-- check this -->"), FILE.replace("two", "2"));
        assertThat(merge.conflicts()).isOne();
        assertThat(merge.toJson()).contains("check this", "one 2");
    }

    @Test
    void markupThatBothSidesHaveDroppedIsNoConflict() {
        Merge merge = mergeJson(
                FILE.replace("one", "one<script>x</script>"), FILE.replace("one", "1"), FILE.replace("two", "2"));
        assertThat(merge.conflicts()).isZero();
        assertThat(merge.document().block(0).data().text("text")).isEqualTo("café 1 2");
    }

    @Test
    void theKeptVersionHasTheIdOfTheBlock() {
        Document merged = Fixtures.read(mergeJson(FILE, FILE.replace("one", "1"), FILE.replace("one", "I"))
                .toJson());
        assertThat(BlockTree.unfold(merged, tools).document().blocks())
                .extracting(Block::id)
                .doesNotHaveDuplicates();
        assertThat(Versions.resolved(merged, Resolution.THEIRS).block(0).toJson())
                .isEqualTo(Fixtures.json("{'id':'a','type':'paragraph','data':{'text':'café I two'}}"));
    }

    @Test
    void aBlockThatWasCutAndPastedKeepsTheOtherSidesEdit() {
        Document base =
                Fixtures.read(Sketch.open("first / second / " + LONG).document().toJson());
        Document ours = Document.of(List.of(base.block(2).copy(), base.block(0), base.block(1)));
        Document theirs = Fixtures.read(base.toJson().replace("night", "noon"));
        Merge merge = Merge.of(base, ours, theirs, tools);
        assertThat(sketch(merge.document())).isEqualTo(LONG.replace("night", "noon") + " / first / second");
        assertThat(merge.document().block(0).toJson().text("id"))
                .isEqualTo(ours.block(0).id());
    }

    @Test
    void idsThatTheWebHasGivenToBothSidesDoNotConflict() {
        String base = "{'blocks':[{'type':'paragraph','data':{'text':'one two three four'}}]}";
        Merge merge = mergeJson(
                base,
                base.replace("{'type", "{'id':'x','type").replace("one", "1"),
                base.replace("{'type", "{'id':'y','type").replace("four", "4"));
        assertThat(merge.toJson())
                .isEqualTo(base.replace("{'type", "{'id':'x','type")
                        .replace("one", "1")
                        .replace("four", "4")
                        .replace('\'', '"'));
    }

    private static Consumer<EditorSession> footnote(int block, String text) {
        return editor -> {
            editor.engine().select(TextSelection.caret(new Position(block, 0, 1)));
            editor.paster().pasteMarkdown("x[^1]\n\n[^1]: " + text);
        };
    }

    /** Each reading of Markdown gives a footnote another id, and a toggle another key. */
    @ParameterizedTest
    @CsvSource(delimiterString = " # ", quoteCharacter = '~', textBlock = """
            first=1st # last=final
            first=1st # before=ahead
            before=ahead # after=behind
            the note=my note # before=ahead
            label=caption # inside=within
            label=caption # title=name
            first=1st # before.*after=
            first=1st # (?s)<details>.*</details>=
            """)
    void theIdsThatEachReadingOfMarkdownDrawsDoNotClash(String ourEdit, String theirEdit) {
        String base = """
                first words

                before a note[^a] and after

                <details><summary>label and title</summary>

                inside words

                </details>

                last words

                [^a]: the note
                """;
        Document ours = Versions.ofMarkdown(edited(base, ourEdit));
        Document theirs = Versions.ofMarkdown(edited(base, theirEdit));
        Document expected = Versions.ofMarkdown(edited(edited(base, ourEdit), theirEdit));
        for (Merge merge : List.of(
                Merge.of(Versions.ofMarkdown(base), ours, theirs, tools),
                Merge.of(Versions.ofMarkdown(base), theirs, ours, tools))) {
            assertThat(new ChangeReport(expected, merge.document(), tools).toText())
                    .isEmpty();
        }
    }

    /** An edit is a pattern, an equals sign and the replacement. */
    private static String edited(String text, String edit) {
        String[] parts = edit.split("=", -1);
        assertThat(text).containsPattern(parts[0]);
        return text.replaceFirst(parts[0], parts[1]);
    }

    @Test
    void footnotesThatBothSidesHaveAddedAreNumberedAgain() {
        Document base = Versions.edited(Versions.of("a first / b second / c third"), footnote(2, "old note"));
        Document ours = Versions.edited(base, footnote(0, "ours").andThen(footnote(1, "ours too")));
        Document theirs = Fixtures.read(Versions.edited(
                        base, footnote(0, "").andThen(Editor::undo).andThen(editor -> {
                            editor.engine().select(TextSelection.caret(new Position(1, 0, 8)));
                            editor.paster().pasteMarkdown("y[^1]\n\n[^1]: theirs");
                        }))
                .toJson()
                .replace("old note", "new note"));
        Merge merge = Merge.of(base, ours, theirs, tools);
        assertThat(merge.conflicts()).isZero();
        assertThat(merge.document().blocks().stream()
                        .flatMap(block -> BlockAtoms.withEntries(tools.content(block)).stream()))
                .extracting(placed -> placed.atom().mark().content().text() + " "
                        + placed.atom().entry().text("content"))
                .containsExactly("1 ours", "2 ours too", "3 theirs", "4 new note");
    }
}
