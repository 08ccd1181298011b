package org.blocksmith.tests.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.formats.Loss;
import org.blocksmith.formats.internal.markdown.MarkdownFile;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.sanitize.Sanitizer;
import org.blocksmith.tests.exchange.Commenting;
import org.blocksmith.tools.internal.shared.ConfiguredTool;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Editing a Markdown file changes only what was edited. In the tables, ¶ is a line end. */
class InPlaceTest {
    private static String lines(String text) {
        return text.replace('¶', '\n') + "\n";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '§', textBlock = """
            One two¶three __four__¶five ¦ three ¦ s ¦ One two¶threes __four__¶five
            One two¶three ¦ two ¦ § more§ ¦ One two more¶three
            One two¶three four ¦ three ¦ ⌫⌫⌫⌫⌫⌦ ¦ One two¶four
            One two¶three. Four¶five ¦ three. ¦ ⌦⏎ ¦ One two¶three.¶¶Four¶five
            One¶two¶¶three¶four ¦ two ¦ § ⌦§ ¦ One¶two three¶four
            §#\u00a0Title§ ¦ Title ¦ s ¦ §#\u00a0Titles§
            Title¶=====¶¶Text ¦ Title ¦ § two§ ¦ Title two¶=====¶¶Text
            Title¶=====¶Text ¦ Title ¦ ⏎New ¦ Title¶=====¶¶New¶¶Text
            §## Title ##§ ¦ Title ¦ § two§ ¦ §## Title two ##§
            See [the map][m] &copy;¶¶[m]: /map 'M' ¦ the ¦ § new§ ¦ See [the new map][m] &copy;¶¶[m]: /map 'M'
            See [map] now¶and _so_¶¶[map]: /m ¦ ma ¦ x ¦ See [maxp](/m) now¶and _so_¶¶[map]: /m
            Last¶¶[m]: /unused ¦ Last ¦ ⏎More ¦ Last¶¶More¶¶[m]: /unused
            *   a¶*   b¶    wrapped¶*   c ¦ wrapped ¦ ⏎new ¦ *   a¶*   b¶    wrapped¶*   new¶*   c
            + a¶    + b¶    + c¶+ d ¦ b ¦ ⏎new ¦ + a¶    + b¶    + new¶    + c¶+ d
            - a¶\t- b¶\t- c ¦ c ¦ s ¦ - a¶\t- b¶\t- cs
            - a¶\t- b¶\t- c ¦ b ¦ ⏎new ¦ - a¶\t- b¶\t- new¶\t- c
            * a¶* b¶* c ¦ b ¦ ⇥ ¦ * a¶  * b¶* c
            * a¶* b¶* c ¦ b ¦ ⌫⌫ ¦ * a¶* c
            * a¶¶* b ¦ a ¦ ⏎new ¦ * a¶¶* new¶¶* b
            1. a¶1. b¶1. c ¦ a ¦ ⏎new ¦ 1. a¶1. new¶1. b¶1. c
            1) a¶2) b ¦ a ¦ ⏎new ¦ 1) a¶2) new¶3) b
            1. a¶   ~~~¶   x¶   ~~~¶2. b ¦ x ¦ ⏎y ¦ 1. a¶   ~~~¶   x¶   y¶   ~~~¶2. b
            * a¶¶Text ¦ Text ¦ ⏎- new ¦ * a¶¶Text¶¶* new
            Code:¶¶    a¶    b¶¶End ¦ b ¦ c ¦ Code:¶¶    a¶    bc¶¶End
            Code:¶¶    a¶    b¶¶End ¦ a ¦ ⏎c ¦ Code:¶¶    a¶    c¶    b¶¶End
            | a   | b   |¶|:----|-----|¶| one | two | ¦ one ¦ s ¦ | a   | b   |¶|:----|-----|¶| ones | two |
            a | b¶--|--¶c | d ¦ d ¦ ⇥e⇥f ¦ a | b¶--|--¶c | d¶| e | f |
            >one¶two¶>¶>three ¦ two ¦ s ¦ >one¶twos¶>¶>three
            > a¶> # b¶¶> one two¶> # c ¦ one ¦ ⌦⏎ ¦ > a¶> # b¶¶> one¶>¶> two¶> # c
            > [!note]¶> one¶> two ¦ one ¦ s ¦ > [!note]¶> ones¶> two
            ---¶title:  a¶...¶Text ¦ §:  a§ ¦ b ¦ ---¶title:  ab¶...¶Text
            a <span onclick="go()">b</span><!-- c -->¶d ¦ d ¦ e ¦ a <span onclick="go()">b</span><!-- c -->¶de
            <script>¶¶go()¶</script> ¦ go ¦ ne ¦ <script>¶¶gone()¶</script>
            <details><summary>a</summary>¶¶* b¶</details>¶¶c ¦ c ¦ d ¦ <details><summary>a</summary>¶¶* b¶</details>¶¶cd
            one[^n] two¶¶[^n]:   Wrapped¶    note ¦ two ¦ s ¦ one[^n] twos¶¶[^n]:   Wrapped¶    note
            one[^n] two¶¶[^n]: Note¶¶End ¦ one ¦ ⌦ ¦ one two¶¶End
            a[^n] b[^n]¶¶[^n]: Note ¦ a ¦ ⌦ ¦ a b[^n]¶¶[^n]: Note
            a *b* ¦ b ¦ ⏎1 * [2] ¦ a *b*¶¶1 \\* \\[2\\]
            """)
    void keysChangeOnlyTheirPlace(String source, String after, String keys, String expected) throws InputException {
        for (String lineEnd : List.of("\n", "\r\n")) {
            try (OpenMarkdown open = OpenMarkdown.of(lines(source).replace("\n", lineEnd))) {
                assertThat(open.after(after).type(keys).save())
                        .isEqualTo(lines(expected).replace("\n", lineEnd));
                assertThat(open.losses()).isEmpty();
            }
        }
    }

    @Test
    void aCommentChangesNoByteAndIsReportedAsNotKept() throws InputException {
        String source = "Title\n=====\n\n+ __one__\n+ two\n\n|a|b|\n|-|-|\n|c|d|x|\n";
        MarkdownFile file = OpenMarkdown.read(source);
        Document commented = new Commenting(file.document(), Trip.TOOLS)
                .on("Title", "one")
                .on("d")
                .document();
        List<Loss> losses = new ArrayList<>();
        assertThat(file.write(commented, Trip.TOOLS.configured(), Fixtures.service(Sanitizer.class), losses::add))
                .isEqualTo(source);
        assertThat(losses).extracting(Loss::message).singleElement().asString().contains("cannot hold comments");
    }

    @Test
    void aMovedBlockKeepsItsSpellingAndTheDefinitionsTheirPlace() throws InputException {
        try (OpenMarkdown open = OpenMarkdown.of("One\n===\n\n\n[a]: /a\n\n__two__\n[a]\n\nThree")) {
            open.editor().blocks().move(1, 2);
            assertThat(open.save()).isEqualTo("One\n===\n\n\n[a]: /a\n\nThree\n\n__two__\n[a]");
        }
    }

    @Test
    void blocksThatComeTogetherStayApart() throws InputException {
        MarkdownFile lists = OpenMarkdown.read("- a\n\nbetween\n\n- b\n\nbetween\n\n    code\n");
        List<Block> blocks = lists.document().blocks();
        assertThat(OpenMarkdown.write(lists, Document.of(List.of(blocks.get(0), blocks.get(2), blocks.get(4)))))
                .isEqualTo("- a\n\n* b\n\n```\ncode\n```\n");
        try (OpenMarkdown open = OpenMarkdown.of("```\nnever closed\n")) {
            open.editor().blocks().insert("paragraph", JsonObject.of("text", "after"));
            assertThat(open.save()).isEqualTo("```\nnever closed\n```\n\nafter\n");
        }
    }

    @Test
    void onlyWhatStandsAtTheStartIsFrontMatter() throws InputException {
        MarkdownFile rule = OpenMarkdown.read("gone\n\n---\nNote: a\n---\n");
        assertThat(OpenMarkdown.write(rule, rule.document().replace(0, 1, List.of())))
                .isEqualTo("\n---\nNote: a\n---\n");
        try (OpenMarkdown open = OpenMarkdown.of("---\na: 1\n---\n\nText\n")) {
            open.editor().blocks().move(0, 1);
            assertThat(open.save()).isEqualTo("Text\n\n```yaml\na: 1\n```\n");
        }
    }

    @Test
    void aDefinitionWithinADeletedBlockStays() throws InputException {
        MarkdownFile file = OpenMarkdown.read("> gone\n>\n> [a]: /a\n\nSee [a].\n");
        assertThat(OpenMarkdown.write(file, file.document().replace(0, 1, List.of())))
                .isEqualTo("See [a].\n\n[a]: /a\n");
    }

    private static Document withNote(Document document, int block, String from, String to) throws InputException {
        Block old = document.block(block);
        return document.replace(
                block,
                block + 1,
                List.of(old.withTunes(
                        Json.parse(old.tunes().toJson().replace(from, to)).asObject())));
    }

    @Test
    void anEditedFootnoteIsPatchedWhereItIsDefined() throws InputException {
        MarkdownFile file = OpenMarkdown.read("[^b]:  An _old_\n    note\n\na[^B]\n");
        assertThat(OpenMarkdown.write(file, withNote(file.document(), 0, "note\"", "remark\"")))
                .isEqualTo("[^b]:  An _old_\n    remark\n\na[^B]\n");
    }

    @Test
    void anEditedCopyOfASharedFootnoteBecomesANoteOfItsOwn() throws InputException {
        MarkdownFile file = OpenMarkdown.read("a[^1]\n\nb[^1]\n\n[^1]: Same\n\nEnd\n");
        assertThat(OpenMarkdown.write(file, withNote(file.document(), 0, "Same", "Other")))
                .isEqualTo("a[^2]\n\nb[^1]\n\n[^1]: Same\n[^2]: Other\n\nEnd\n");
    }

    @Test
    void thePartsOfAListThatCodeDividesCountOn() throws InputException {
        String source = "1. a\n   ```\n   x\n   ```\n2. b\n   ```\n   y\n   ```\n3. c\n";
        try (OpenMarkdown open = OpenMarkdown.of(source)) {
            open.after("a").type("⏎");
            assertThat(open.editor().document().blocks())
                    .map(block -> block.data().object("meta").number("start", 0))
                    .containsExactly(0L, 0L, 3L, 0L, 4L);
            open.editor().engine().undo();
            assertThat(open.editor().document()).isEqualTo(open.file().document());
        }
    }

    @Test
    void cutAndPasteKeepsTitlesAndKeys() throws InputException {
        try (OpenMarkdown open = OpenMarkdown.of("a [b](/b \"B\") <kbd>c</kbd> d\n\nend\n")) {
            open.select("b c")
                    .editor()
                    .copier()
                    .copy(clip -> open.after("end").editor().paster().paste(clip));
            assertThat(open.save()).endsWith("end[b](/b \"B\") <kbd>c</kbd>\n");
        }
    }

    @Test
    void openingAToggleIsNoEdit() throws InputException {
        String source = "<details><summary>a</summary>\n\nb\n\n</details>\n";
        try (OpenMarkdown open = OpenMarkdown.of(source)) {
            open.editor().handle(0).setOpen(true);
            assertThat(open.after("b").type("c").save()).isEqualTo(source.replace("b", "bc"));
        }
    }

    @Test
    void workThatWasKeptAsJsonFindsItsSourceAgain() throws InputException {
        String source = "* one\n  two[^n]\n\n__Three__\n\n[^n]: Note\n";
        try (OpenMarkdown open = OpenMarkdown.of(source)) {
            Document kept = Document.fromJson(
                    open.after("one").type("s").editor().document().toJson());
            assertThat(OpenMarkdown.write(OpenMarkdown.read(source), kept)).isEqualTo(source.replace("one", "ones"));
        }
    }

    @Test
    void toolsThatMarkdownCannotHoldAreNotOffered() throws InputException {
        try (OpenMarkdown open = OpenMarkdown.of("a\n")) {
            ConfiguredTools tools = open.editor().tools();
            assertThat(tools.blockTools().stream().filter(tools::offers).map(ConfiguredTool::name))
                    .containsExactlyInAnyOrder(
                            "paragraph",
                            "header",
                            "list",
                            "quote",
                            "code",
                            "delimiter",
                            "table",
                            "image",
                            "raw",
                            "warning",
                            "toggle",
                            "Math");
            assertThat(tools.inlineTools("paragraph"))
                    .extracting(ConfiguredTool::name)
                    .contains("bold", "footnotes")
                    .doesNotContain("underline", "marker");
            open.after("a").type("⏎").editor().paste("", "https://www.youtube.com/watch?v=aaaaaaaaaaa");
            assertThat(open.save()).isEqualTo("a\n\n<https://www.youtube.com/watch?v=aaaaaaaaaaa>\n");
        }
    }

    @Test
    void aPictureWithoutAFileKeepsItsCaptionAndContentsAreReported() throws InputException {
        try (OpenMarkdown open = OpenMarkdown.of("# a\n")) {
            open.editor().blocks().insert("image", JsonObject.of("caption", "words"));
            open.editor().blocks().insert("toc", JsonObject.EMPTY);
            assertThat(open.save()).isEqualTo("# a\n\nwords\n");
            assertThat(open.losses()).extracting(Loss::type).containsExactlyInAnyOrder("image", "toc");
        }
    }

    @Test
    void aBlockThatMarkdownCannotHoldKeepsItsWordsAndIsReported() throws InputException {
        try (OpenMarkdown open = OpenMarkdown.of("a\n")) {
            open.editor()
                    .blocks()
                    .insert("AnyButton", Fixtures.json("{'text': 'Buy', 'link': 'https://example.com/'}"));
            assertThat(open.save()).isEqualTo("a\n\n[Buy](https://example.com/)\n");
            assertThat(open.losses())
                    .map(loss -> loss.block() + " " + loss.type())
                    .containsExactly("1 AnyButton");
        }
    }
}
