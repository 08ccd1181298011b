package org.blocksmith.tests.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Log;
import org.blocksmith.fixtures.Prose;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.Mark;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.review.internal.compare.ChangeReport;
import org.blocksmith.review.internal.compare.Comparison;
import org.blocksmith.review.internal.compare.Version;
import org.blocksmith.review.internal.merge.Conflict;
import org.blocksmith.review.internal.merge.Merge;
import org.blocksmith.review.internal.merge.Resolution;
import org.blocksmith.tests.editing.RandomCommands;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.ToolSet;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.Markers;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Seeded properties of comparing and merging, over a document with every tool and one that is full of containers. Half the seeds drop all ids. */
class RandomMergeTest {
    private static final Pattern WORD = Pattern.compile("(?<![^ ])\\p{L}{3,}(?![^ ])");

    @AutoClose
    private static ConfiguredTools tools;

    @BeforeAll
    static void openTools() {
        tools = ToolSet.open(EditorConfig.DEFAULT).configured();
    }

    private interface Property {
        void check(int seed, Document base, UnaryOperator<Document> stored);
    }

    private static Stream<DynamicTest> seeds(Property property) {
        return IntStream.range(0, Integer.getInteger("blocksmith.seeds", 40))
                .mapToObj(seed -> DynamicTest.dynamicTest("seed " + seed, () -> {
                    try (Log log = new Log()) {
                        Document base =
                                Fixtures.read((seed % 2 == 0 ? Fixtures.everyTool() : Fixtures.nested()).toJson());
                        property.check(seed, base, seed % 4 < 2 ? UnaryOperator.identity() : Versions::withoutIds);
                        assertThat(log.take()).isEmpty();
                    }
                }));
    }

    /** Each side types letters that neither the ancestor nor the other side has, and each only once. */
    private static Document randomlyEdited(Document base, long seed, int firstLetter) {
        return Versions.edited(base, editor -> {
            RandomCommands commands = new RandomCommands(seed, editor, new AtomicInteger(firstLetter)::getAndIncrement);
            for (int i = new Random(seed).nextInt(30); i >= 0; i--) {
                commands.next();
            }
        });
    }

    private static List<JsonObject> stored(Document document) {
        return document.blocks().stream().map(Block::toJson).toList();
    }

    /** The merge need do nothing if a side is unchanged. So it is tried again with a side that has changed only a key beside the blocks. */
    @TestFactory
    Stream<DynamicTest> aMergeWithAnUnchangedSideGivesTheOtherSide() {
        return seeds((seed, original, stored) -> {
            Document base = stored.apply(original);
            Document edited = stored.apply(randomlyEdited(original, seed, 0xac00));
            Document retitled = Fixtures.read(base.toJson(base.properties().with("title", "new")));
            assertThat(Merge.of(base, edited, base, tools).toJson()).isEqualTo(edited.toJson());
            assertThat(Merge.of(base, base, edited, tools).toJson()).isEqualTo(edited.toJson());
            for (Merge merge :
                    List.of(Merge.of(base, edited, retitled, tools), Merge.of(base, retitled, edited, tools))) {
                assertThat(stored(Fixtures.read(merge.toJson()))).isEqualTo(stored(edited));
                assertThat(merge.properties().text("title")).isEqualTo("new");
                assertThat(merge.conflicts()).isZero();
            }
        });
    }

    /** A word of the ancestor, which is replaced, made bold, or followed by a new one. */
    private record WordEdit(Position start, int end, int kind, String word) {
        void apply(EditorSession editor) {
            editor.engine().edit(Gesture.CHANGE, transaction -> {
                RichText old = transaction.text(start).slice(start.offset(), end);
                boolean takesMarks = transaction
                        .content(start.block())
                        .fields()
                        .get(start.field())
                        .format()
                        .takesMarks();
                transaction.replaceText(
                        start,
                        end,
                        kind == 0 && takesMarks
                                ? old.editMarks(marks -> marks.add(Mark.of("b")))
                                : kind == 1
                                        ? old.concat(RichText.of(" " + word, old.marksAt(0)))
                                        : RichText.of(word, old.marksAt(0)));
            });
        }
    }

    /** Edits of a quarter of the words, from the last to the first. */
    private static List<WordEdit> wordEdits(Document base, Random random) {
        List<WordEdit> edits = new ArrayList<>();
        Versions.edited(base, editor -> {
            for (int block = 0; block < editor.engine().document().size(); block++) {
                BlockContent content = editor.engine().content(block);
                for (int field = 0; field <= content.lastField(); field++) {
                    for (MatchResult word :
                            WORD.matcher(content.text(field).text()).results().toList()) {
                        if (random.nextInt(4) == 0) {
                            edits.add(
                                    0,
                                    new WordEdit(
                                            new Position(block, field, word.start()),
                                            word.end(),
                                            random.nextInt(4),
                                            "w" + edits.size()));
                        }
                    }
                }
            }
        });
        return edits;
    }

    @TestFactory
    Stream<DynamicTest> editsToDifferentWordsMergeCleanlyInEitherOrder() {
        return seeds((seed, base, stored) -> {
            Random random = new Random(seed * 7919L);
            List<WordEdit> all = wordEdits(base, random);
            Map<Boolean, List<WordEdit>> shares =
                    all.stream().collect(Collectors.partitioningBy(edit -> random.nextBoolean()));
            Function<List<WordEdit>, Document> with =
                    edits -> stored.apply(Versions.edited(base, editor -> edits.forEach(edit -> edit.apply(editor))));
            Document ours = with.apply(shares.get(true));
            Document theirs = with.apply(shares.get(false));
            for (Merge merge : List.of(
                    Merge.of(stored.apply(base), ours, theirs, tools),
                    Merge.of(stored.apply(base), theirs, ours, tools))) {
                assertThat(merge.conflicts())
                        .as(() -> merge.document().blocks().stream()
                                .filter(Conflict::is)
                                .toList()
                                .toString())
                        .isZero();
                assertThat(richTexts(merge.document())).isEqualTo(richTexts(with.apply(all)));
            }
        });
    }

    private static List<List<RichText>> richTexts(Document document) {
        return document.blocks().stream()
                .map(block -> tools.fields(block).stream()
                        .map(field -> field.read(block.data()))
                        .toList())
                .toList();
    }

    private static Set<String> newWords(Document document) {
        return Pattern.compile("[\\uac00-\\ud7a3]+")
                .matcher(document.toJson())
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toSet());
    }

    @TestFactory
    Stream<DynamicTest> noWordThatEitherSideAddedIsMissing() {
        return seeds((seed, base, stored) -> {
            Document ours = stored.apply(randomlyEdited(base, seed, 0xac00));
            Document theirs = stored.apply(randomlyEdited(base, seed + 1_000_003L * seed + 1, 0xc000));
            Merge merge = Merge.of(stored.apply(base), ours, theirs, tools);
            Document saved = Fixtures.read(merge.toJson());
            assertThat(newWords(saved)).containsAll(newWords(ours)).containsAll(newWords(theirs));
            assertThat(newWords(Versions.resolved(saved, Resolution.MINE))).containsAll(newWords(ours));
            assertThat(newWords(Versions.resolved(saved, Resolution.THEIRS))).containsAll(newWords(theirs));
            assertThat(newWords(Versions.resolved(saved, Resolution.BOTH)))
                    .containsAll(newWords(ours))
                    .containsAll(newWords(theirs));
            List<Block> blocks = BlockTree.unfold(saved, tools).document().blocks().stream()
                    .filter(block -> !Markers.isMarker(block))
                    .toList();
            assertThat(blocks).noneMatch(block -> tools.content(block).isStub());
            assertThat(blocks.stream().map(block -> block.toJson().text("id")).filter(id -> !id.isEmpty()))
                    .doesNotHaveDuplicates();
            assertThat(blocks.stream().anyMatch(Conflict::is)).isEqualTo(merge.conflicts() > 0);
        });
    }

    /** A copied footnote gets another id, which a comparison does not count as a change. */
    private static Document withoutNoteIds(Document document) {
        return Fixtures.read(document.toJson().replaceAll(" data-id=\\\\\"[^\"]*\"", ""));
    }

    @TestFactory
    Stream<DynamicTest> takingEveryChangeOverGivesTheOtherVersion() {
        return seeds((seed, original, stored) -> {
            Document base = stored.apply(original);
            Document edited = stored.apply(randomlyEdited(original, seed, 0xac00));
            Version into = seed % 8 < 4 ? Version.OLD : Version.NEW;
            Document wanted = into == Version.OLD ? edited : base;
            BlockTree other = BlockTree.unfold(wanted, tools);
            Random random = new Random(seed);
            Document reached = Versions.edited(into == Version.OLD ? base : edited, editor -> {
                for (int round = 0; round < 500; round++) {
                    BlockTree own = editor.engine().tree();
                    Comparison comparison =
                            into == Version.OLD ? Comparison.of(own, other, tools) : Comparison.of(other, own, tools);
                    if (comparison.changes().isEmpty()) {
                        return;
                    }
                    Versions.apply(editor, comparison.takeOver(Prose.pick(random, comparison.changes()), into));
                }
            });
            assertThat(new ChangeReport(reached, wanted, tools).toText()).isEmpty();
            assertThat(richTexts(withoutNoteIds(reached))).isEqualTo(richTexts(withoutNoteIds(wanted)));
        });
    }
}
