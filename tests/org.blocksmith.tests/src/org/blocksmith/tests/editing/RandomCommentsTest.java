package org.blocksmith.tests.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Log;
import org.blocksmith.fixtures.Remarks;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Document;
import org.blocksmith.tools.internal.comments.CommentIndex;
import org.blocksmith.tools.internal.comments.CommentThread;
import org.blocksmith.tools.internal.comments.CommentTune;
import org.blocksmith.tools.internal.comments.PlacedThread;
import org.blocksmith.tools.internal.comments.QuotationFinder;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Through any commands, undo and redo, no thread is lost, and each stays on those of its letters that are left. Every letter occurs once. */
class RandomCommentsTest {
    private static final int STEPS = 80;

    @TestFactory
    Stream<DynamicTest> commentsStayOnTheirLetters() {
        return IntStream.range(0, Integer.getInteger("blocksmith.seeds", 10))
                .mapToObj(seed -> dynamicTest("seed " + seed, () -> {
                    try (Log log = new Log();
                            EditorSession editor = Sketch.open("")) {
                        run(seed, editor);
                        assertThat(log.take()).isEmpty();
                    }
                }));
    }

    private static void run(int seed, EditorSession editor) throws IOException {
        Random random = new Random(~seed);
        RandomCommands commands = new RandomCommands(seed, editor, RandomCommands.uniqueLetters());
        editor.blocks().render(commands.relettered(seed % 2 == 0 ? Fixtures.everyTool() : Fixtures.nested()));
        CommentIndex index = new CommentIndex(editor.engine().document(), editor.tools());
        editor.engine()
                .changes()
                .listen(change -> index.follow(change.steps(), change.after().document()));
        Document first = editor.document();
        for (int i = 0; i < 30; i++) {
            commands.addComment();
        }
        for (int step = 0; step < STEPS; step++) {
            List<PlacedThread> before = index.all();
            Map<String, String> letters = new HashMap<>();
            before.forEach(placed -> letters.put(placed.id(), placed.isGone() ? "" : placed.quoted()));
            Map<Character, Long> counts = letterCounts(editor);
            boolean replays = random.nextInt(6) == 0;
            String what =
                    step + ": " + (replays ? random.nextBoolean() ? editor.undo() : editor.redo() : commands.next());
            assertThat(index.all()).as(what).isEqualTo(Remarks.threads(editor));
            checkEntries(editor, what);
            if (!replays && !what.endsWith("delete comment")) {
                Map<Character, Long> now = letterCounts(editor);
                counts.keySet()
                        .removeIf(letter -> counts.getOrDefault(letter, 0L) > 1 || now.getOrDefault(letter, 0L) > 1);
                counts.keySet().retainAll(now.keySet());
                letters.forEach((id, quoted) -> checkThread(index.thread(id), quoted, counts.keySet(), what));
            }
        }
        while (editor.isDirty()) {
            editor.undo();
        }
        assertThat(editor.document()).isEqualTo(first);
    }

    /** @param surviving the letters that the document had once before the command, and has once after it */
    private static void checkThread(
            Optional<PlacedThread> thread, String quotedBefore, Set<Character> surviving, String what) {
        assertThat(thread).as(what).isPresent();
        Function<String, Set<Character>> own = text -> text.chars()
                .mapToObj(letter -> (char) letter)
                .filter(surviving::contains)
                .collect(Collectors.toSet());
        assertThat(own.apply(thread.get().isGone() ? "" : thread.get().quoted()))
                .as(what)
                .isEqualTo(own.apply(quotedBefore));
    }

    /** What is stored needs no search, and no thread has its messages twice. */
    private static void checkEntries(EditorSession editor, String what) {
        List<String> speaking = new ArrayList<>();
        for (int block = 0; block < editor.engine().document().size(); block++) {
            BlockContent content = editor.engine().content(block);
            for (CommentThread entry : CommentTune.read(content.block())) {
                assertThat(editor.engine().tree().isMarker(block)).as(what).isFalse();
                if (entry.hasMessages()) {
                    speaking.add(entry.id());
                }
                entry.quotations().stream()
                        .filter(any -> !entry.isGone())
                        .forEach(stored -> assertThat(QuotationFinder.find(stored, content))
                                .as(what)
                                .contains(stored));
            }
        }
        assertThat(speaking).as(what).doesNotHaveDuplicates();
    }

    private static Map<Character, Long> letterCounts(EditorSession editor) {
        return Fixtures.texts(editor.document(), editor.tools()).stream()
                .flatMap(List::stream)
                .flatMap(text -> RandomCommands.LETTER.matcher(text).results())
                .collect(Collectors.groupingBy(found -> found.group().charAt(0), Collectors.counting()));
    }
}
