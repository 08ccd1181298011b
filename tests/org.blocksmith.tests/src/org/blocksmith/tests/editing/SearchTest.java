package org.blocksmith.tests.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.editing.internal.DocumentSummary;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.commands.Search;
import org.blocksmith.editing.internal.find.Findings;
import org.blocksmith.editing.internal.scan.BlockSieve;
import org.blocksmith.editing.internal.scan.LiteralFinder;
import org.blocksmith.editing.internal.scan.PlainText;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.Step;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonPath;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The quick ways to search and to count give what the plain ways give. */
class SearchTest {
    private static final IProgressMonitor MONITOR = new NullProgressMonitor();
    private static final int SEEDS = Integer.getInteger("blocksmith.seeds", 10);

    /** Letters with odd cases, marks within words, entities, atoms and markup that only the full parser reads. */
    private static final List<String> PIECES = List.of(
            "a",
            "a",
            "A",
            "aa",
            "b",
            " ",
            " ",
            "_",
            "1",
            "k",
            "K",
            "\u212a",
            "s",
            "\u017f",
            "\u00df",
            "\u1e9e",
            "i",
            "\u0130",
            "\u0131",
            "\u03c3",
            "\u03c2",
            "\u03a3",
            "\u00b5",
            "\u039c",
            "\u00ff",
            "\u0178",
            "\u0161",
            "\u0301",
            "\ud801\udc00",
            "\ud801\udc28",
            "\u00a0",
            "&nbsp;",
            "&amp;",
            "&#97;",
            "&szlig;",
            "&amp",
            "\0",
            "<img alt=\"ab\">",
            "<!--a-->",
            "</x>",
            "\u65e5",
            "&",
            "\n",
            "\r\n",
            "<br>",
            "<b>a</b>",
            "<i>A<b>k</b></i>",
            "<b></b>",
            "<u>",
            "</u>",
            "<a href=\"ab\">b</a>",
            "<p>a</p>",
            "<script>a</script>",
            "<span data-atom=\"x\">ab</span>",
            "\ufffc",
            "\\E",
            ".");

    private static String words(Random random, int most) {
        return random.ints(1 + random.nextInt(most), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
    }

    private static Document awkward(Random random, int size) {
        return Document.of(IntStream.range(0, size)
                .mapToObj(i -> switch (random.nextInt(6)) {
                    case 0 -> Block.of("code", JsonObject.of("code", words(random, 12)));
                    case 1 -> Block.of("unknown", JsonObject.of("note", words(random, 12)));
                    case 2 ->
                        Block.of(
                                "quote", JsonObject.of("text", words(random, 8)).with("caption", words(random, 4)));
                    default -> Block.of("paragraph", JsonObject.of("text", words(random, 12)));
                })
                .toList());
    }

    private static Findings.BlockSearch blocks(Search search, ConfiguredTools tools, String replacement) {
        return (document, index) -> search.findInBlock(document, index, tools, replacement, MONITOR);
    }

    @Test
    void aLiteralHasTheMatchesOfItsPatternInTheFullyReadText() throws IOException {
        int found = 0;
        try (EditorSession editor = Sketch.open("")) {
            for (int seed = 0; seed < 30 * SEEDS; seed++) {
                Random random = new Random(seed);
                // Only a block that is as it was read can be passed over for its spelling.
                String json = awkward(random, 60).toJson();
                Document document = Document.fromJson(seed % 5 == 0 ? json.replace("k", "\\u006b") : json);
                String query = RichText.fromHtml(words(random, 2)).text();
                boolean matchCase = random.nextBoolean();
                boolean wholeWord = random.nextInt(3) == 0;
                // A quoted no-break space is still one in the pattern, so both searches treat it alike.
                Search general = new Search(Pattern.quote(query), matchCase, wholeWord, true);
                List<Search.Match> expected = new ArrayList<>();
                for (int index = 0; index < document.size(); index++) {
                    BlockContent content = editor.tools().content(document.block(index));
                    for (int field = 0; field < content.readableFields().size(); field++) {
                        RichText text = content.readableFields().get(field).read(content.data());
                        expected.addAll(general.find(
                                content, text, new Position(index, field, 0), editor.tools(), "x", MONITOR));
                    }
                }
                assertThat(new Search(query, matchCase, wholeWord, false).find(document, editor.tools(), "x", MONITOR))
                        .as("seed " + seed)
                        .isEqualTo(expected);
                found += expected.size();
            }
        }
        assertThat(found).isGreaterThan(100 * SEEDS);
    }

    @Test
    void plainTextIsTheTextOfTheFieldInEveryFormat() {
        Random random = new Random(1);
        for (int i = 0; i < 500 * SEEDS; i++) {
            JsonObject data = JsonObject.of("text", words(random, 6));
            Field field = new Field(JsonPath.of("text"), Field.Format.values()[i % Field.Format.values().length]);
            assertThat(PlainText.of(field, data))
                    .as(data.toJson())
                    .isEqualTo(field.read(data).text());
        }
    }

    @Test
    void aBlockWithoutTheWordIsPassedOver() throws IOException {
        BlockSieve sieve = BlockSieve.of("a \u0412\u043e\u0434a!").orElseThrow();
        Document document =
                Document.fromJson(Document.of(Stream.of("a <b>tap</b> &amp; \u0432\u043e", "\u0432<i>\u041e\u0434</i>A")
                                .map(text -> Block.of("paragraph", JsonObject.of("text", text))
                                        .withId("b" + text.length()))
                                .toList())
                        .toJson());
        assertThat(document.blocks()).map(sieve::mayBeIn).containsExactly(false, true);
    }

    @Test
    void theFinderMissesNoCaseOfAnyLetter() {
        for (char c = 1; c < Character.MAX_VALUE; c++) {
            char upper = Character.toUpperCase(c);
            for (char other :
                    new char[] {upper, Character.toLowerCase(c), Character.toLowerCase(upper), Character.toTitleCase(c)
                    }) {
                if (other != c
                        && Pattern.compile("(?iU)-" + c).matcher("-" + other).matches()) {
                    assertThat(LiteralFinder.of("-" + c).orElseThrow().next("--" + other, 0))
                            .as("%x", (int) c)
                            .isOne();
                }
            }
        }
    }

    @Test
    void anUnfinishedSearchNamesANeighbourOnlyIfItIsTheRealOne() throws IOException {
        try (EditorSession editor = Sketch.open("")) {
            for (int seed = 0; seed < SEEDS; seed++) {
                Random random = new Random(seed);
                Document document = awkward(random, 20);
                int start = random.nextInt(document.size());
                List<Findings> parts = new ArrayList<>();
                Findings all = Findings.of(
                        document,
                        start,
                        blocks(new Search("b", false, false, false), editor.tools(), ""),
                        () -> true,
                        parts::add);
                for (Findings part : parts) {
                    for (int i = 0; i < 3 * document.size(); i++) {
                        Position at = new Position(i / 3, 0, random.nextInt(4));
                        assertThat(part.neighbour(at, i % 3 - 1)).isIn(Optional.empty(), all.neighbour(at, i % 3 - 1));
                    }
                    assertThat(part.neighbour(Position.startOf(start), 0).isEmpty())
                            .isEqualTo(part.matches().isEmpty());
                }
            }
        }
    }

    @Test
    void theFirstMatchComesBeforeTheOtherBlocksAreRead() throws IOException {
        try (EditorSession editor = Sketch.open("cat / dog / a cat / cat / dog")) {
            Findings.BlockSearch search = blocks(new Search("cat", false, false, false), editor.tools(), "");
            List<String> events = new ArrayList<>();
            Findings.of(
                    editor.document(),
                    1,
                    (document, index) -> {
                        events.add("read " + index);
                        return search.in(document, index);
                    },
                    () -> false,
                    part -> events.add("found " + part.matches().size()));
            assertThat(events).containsExactly("read 1", "read 2", "found 1", "read 3", "read 4", "found 2", "read 0");
        }
    }

    @Test
    void theSlicesOfALongDocumentAddUp() throws IOException {
        try (EditorSession editor = Sketch.open("")) {
            Document document = awkward(new Random(1), 6000);
            Search search = new Search("a", false, false, false);
            Findings.BlockSearch blocks = blocks(search, editor.tools(), "");
            assertThat(Findings.of(document, 4321, blocks, () -> true, part -> {})
                            .matches())
                    .isEqualTo(search.find(document, editor.tools(), "", MONITOR));
            Findings.BlockSearch failing = (same, index) -> {
                if (index == 3000) {
                    throw new InputException("too slow", 0);
                }
                return List.of();
            };
            assertThatThrownBy(() -> Findings.of(document, 0, failing, () -> false, part -> {}))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("too slow");
        }
    }

    @Test
    void aKeyHasOnlyItsBlockSearchedAgain() throws IOException {
        try (EditorSession editor = Sketch.open("cat / c|t / cat")) {
            Findings.BlockSearch search = blocks(new Search("cat", false, false, false), editor.tools(), "");
            Findings before = Findings.of(editor.document(), 0, search, () -> false, part -> {});
            List<Step> steps = new ArrayList<>();
            editor.engine().changes().listen(change -> steps.addAll(change.steps()));
            editor.type("a");
            List<Integer> read = new ArrayList<>();
            Findings after = before.after(steps, editor.document(), (document, index) -> {
                read.add(index);
                return search.in(document, index);
            });
            assertThat(read).containsExactly(1);
            assertThat(after.matches()).hasSize(3);
        }
    }

    /** Nearly every character is a match here, each with a replacement of its own, so the matches fill several pages. */
    @TestFactory
    Stream<DynamicTest> matchesAndCountsFollowAnyCommand() {
        return IntStream.range(0, SEEDS)
                .mapToObj(seed -> dynamicTest("seed " + seed, () -> {
                    try (EditorSession editor = Sketch.open("")) {
                        follow(seed, editor);
                    }
                }));
    }

    private static void follow(int seed, EditorSession editor) throws IOException {
        Random random = new Random(seed);
        RandomCommands commands = new RandomCommands(seed, editor, RandomCommands.uniqueLetters());
        editor.blocks().render(seed % 2 == 0 ? Fixtures.everyTool() : Fixtures.nested());
        Engine engine = editor.engine();
        ConfiguredTools tools = editor.tools();
        Search search = new Search("[^e]", false, false, true);
        Findings findings = Findings.of(engine.document(), 3, blocks(search, tools, "$0!"), () -> false, part -> {});
        DocumentSummary summary = DocumentSummary.of(engine.tree(), tools, MONITOR);
        List<Step> steps = new ArrayList<>();
        engine.changes().listen(change -> steps.addAll(change.steps()));
        for (int round = 0; round < 20; round++) {
            for (int i = random.nextInt(5); i >= 0; i--) {
                if (random.nextInt(6) > 0 || !editor.undo()) {
                    commands.next();
                }
            }
            findings = findings.after(steps, engine.document(), blocks(search, tools, "$0!"));
            summary = summary.after(steps, engine.tree(), tools, MONITOR);
            steps.clear();
            List<Search.Match> expected = search.find(engine.document(), tools, "$0!", MONITOR);
            assertThat(findings.matches()).isEqualTo(expected);
            for (int i = 0; i < expected.size(); i += 37) {
                assertThat(findings.firstFrom(expected.get(i).from())).isEqualTo(i);
            }
            assertThat(facts(summary)).isEqualTo(facts(DocumentSummary.of(engine.tree(), tools, MONITOR)));
        }
    }

    private static List<Object> facts(DocumentSummary summary) {
        return List.of(summary.words(), summary.characters(), summary.headings(), summary.problems());
    }
}
