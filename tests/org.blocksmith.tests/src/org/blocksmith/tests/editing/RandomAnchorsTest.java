package org.blocksmith.tests.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.editing.Editor;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Log;
import org.blocksmith.fixtures.Prose;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Document;
import org.blocksmith.model.Mapping;
import org.blocksmith.model.Position;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.ToolSet;
import org.blocksmith.tools.api.Anchor;
import org.blocksmith.tools.api.DocumentChange;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * An anchor on a character that survives points at that character after any commands, undo and redo.
 *
 * <p>In one editor every letter occurs once, so searching for a letter tells where it is without any mapping. A twin
 * gets the same commands on a document whose letters are all alike. There, comparing texts could not find a letter
 * again, so its anchors are right only if the commands say exactly what they did.
 */
class RandomAnchorsTest {
    private static final int STEPS = 120;

    /** The three kinds of anchor that can hold on to one letter. */
    private record Watch(char letter, Anchor range, Anchor before, Anchor after) {
        static Watch on(Editor editor, char letter, Position at) {
            Position end = at.at(at.offset() + 1);
            return new Watch(
                    letter,
                    editor.anchor(new TextSelection(at, end)),
                    editor.anchor(at, Mapping.Side.AFTER),
                    editor.anchor(end, Mapping.Side.BEFORE));
        }

        /**
         * After a block was duplicated, a letter may stand in several places, and its anchors must be at one of them.
         */
        void check(List<Position> places, boolean wasDuplicated, String step) {
            String what = letter + " after " + step;
            assertThat(List.of(before.isDeleted(), after.isDeleted())).as(what).containsOnly(range.isDeleted());
            if (!wasDuplicated || places.isEmpty()) {
                assertThat(range.isDeleted()).as(what + " is deleted").isEqualTo(places.isEmpty());
            }
            if (!range.isDeleted()) {
                Position at = range.position();
                Position end = at.at(at.offset() + 1);
                assertThat(places).as(what).contains(at);
                assertThat(List.of(
                                before.position(),
                                after.position(),
                                range.range().to()))
                        .as(what)
                        .containsExactly(at, end, end);
            }
        }
    }

    private static Map<Character, List<Position>> letters(Document document, ToolSet tools) {
        Map<Character, List<Position>> places = new TreeMap<>();
        List<List<String>> texts = Fixtures.texts(document, tools);
        for (int block = 0; block < texts.size(); block++) {
            for (int field = 0; field < texts.get(block).size(); field++) {
                Matcher letter = RandomCommands.LETTER.matcher(texts.get(block).get(field));
                while (letter.find()) {
                    places.computeIfAbsent(letter.group().charAt(0), key -> new ArrayList<>())
                            .add(new Position(block, field, letter.start()));
                }
            }
        }
        return places;
    }

    @TestFactory
    Stream<DynamicTest> anchorsStayOnTheirLetters() {
        return IntStream.range(0, Integer.getInteger("blocksmith.seeds", 40))
                .mapToObj(seed -> dynamicTest("seed " + seed, () -> {
                    try (Log log = new Log();
                            EditorSession editor = Sketch.open("");
                            EditorSession twin = Sketch.open("")) {
                        new Run(seed, editor, twin).run();
                        assertThat(log.take()).isEmpty();
                    }
                }));
    }

    private static final class Run {
        private final Random random;
        private final EditorSession editor;
        private final EditorSession twin;
        private final RandomCommands commands;
        private final RandomCommands twinCommands;
        private final List<Watch> watches = new ArrayList<>();
        private final List<Watch> twinWatches = new ArrayList<>();
        private final Set<Character> duplicated = new HashSet<>();
        private final List<DocumentChange> changes = new ArrayList<>();
        private Map<Character, List<Position>> places;
        private boolean twinIsAlike = true;

        Run(int seed, EditorSession editor, EditorSession twin) throws IOException {
            random = new Random(~seed);
            this.editor = editor;
            this.twin = twin;
            commands = new RandomCommands(seed, editor, RandomCommands.uniqueLetters());
            twinCommands = new RandomCommands(seed, twin, () -> 0xac00);
            Document start = seed % 2 == 0 ? Fixtures.everyTool() : Fixtures.nested();
            editor.blocks().render(commands.relettered(start));
            twin.blocks().render(twinCommands.relettered(start));
            editor.events().onDocumentChange(changes::add);
            places = letters(editor.document(), editor.tools());
        }

        void run() {
            watch(List.copyOf(places.keySet()), 100);
            for (int step = 0; step < STEPS; step++) {
                switch (random.nextInt(8)) {
                    case 0, 1 -> step("undo " + step, editor::undo, twin::undo);
                    case 2 -> step("redo " + step, editor::redo, twin::redo);
                    default -> step("step " + step, commands::next, twinCommands::next);
                }
            }
            while (editor.isDirty()) {
                step("a last undo", editor::undo, twin::undo);
            }
            for (int step = 0; step < STEPS / 4; step++) {
                step("a last redo", editor::redo, twin::redo);
            }
        }

        private void step(String name, Supplier<Object> command, Supplier<Object> twinCommand) {
            Document before = editor.document();
            Document twinBefore = twin.document();
            String what = name + " (" + command.get() + ")";
            if (twinIsAlike) {
                twinCommand.get();
                // Swapping two cells that read alike is no change for the twin, whose history then goes its own way.
                twinIsAlike = !what.matches(".*\\((setting|table|nudge|drag items|batch|\\w+ comment)\\)")
                        || (editor.document() == before) == (twin.document() == twinBefore);
                twinIsAlike &= commands.changesInBatches() == twinCommands.changesInBatches();
            }
            duplicated.addAll(commands.copiedInBatches());
            Set<Character> known = places.keySet();
            checkEvents(before, what);
            watches.forEach(watch -> check(watch, what));
            if (twinIsAlike) {
                twinWatches.forEach(watch -> check(watch, what + " in the twin"));
            }
            watch(
                    places.keySet().stream()
                            .filter(letter -> !known.contains(letter))
                            .toList(),
                    2);
        }

        /** The events lead from the old document to the new one, and each mapping is true of every letter. */
        private void checkEvents(Document before, String what) {
            Document document = before;
            for (DocumentChange change : changes) {
                assertThat(change.before()).isSameAs(document);
                document = change.after();
                Map<Character, List<Position>> now = letters(document, editor.tools());
                now.forEach((letter, all) -> {
                    if (all.size() > 1) {
                        duplicated.add(letter);
                    }
                });
                places.forEach((letter, was) -> {
                    Optional<Position> followed = change.mapping().follow(was.get(0));
                    if (!duplicated.contains(letter)
                            && !followed.stream().toList().equals(now.getOrDefault(letter, List.of()))) {
                        throw new AssertionError(
                                what + " maps " + was + " to " + followed + ", not " + now.get(letter));
                    }
                });
                places = now;
            }
            assertThat(editor.document()).isSameAs(document);
            changes.clear();
        }

        private void check(Watch watch, String what) {
            watch.check(places.getOrDefault(watch.letter(), List.of()), duplicated.contains(watch.letter()), what);
        }

        private void watch(List<Character> candidates, int count) {
            for (int i = 0; i < count && !candidates.isEmpty(); i++) {
                char letter = Prose.pick(random, candidates);
                watches.add(Watch.on(editor, letter, places.get(letter).get(0)));
                twinWatches.add(Watch.on(twin, letter, places.get(letter).get(0)));
            }
        }
    }
}
