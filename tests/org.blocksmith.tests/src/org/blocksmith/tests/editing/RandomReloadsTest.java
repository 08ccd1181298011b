package org.blocksmith.tests.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blocksmith.editing.Editor;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Position;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.tools.ToolSet;
import org.blocksmith.tools.api.DocumentChange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Another program has edited the document, and the editor has only the two versions to compare. Whatever the mapping
 * claims must be true, and it must find nearly all the text that both versions have.
 */
class RandomReloadsTest {
    /** Checks each character that the mapping keeps, and returns how many of them are the test's unique letters. */
    private static long keptLetters(DocumentChange change, ToolSet tools) {
        List<List<String>> before = Fixtures.texts(change.before(), tools);
        List<List<String>> after = Fixtures.texts(change.after(), tools);
        StringBuilder kept = new StringBuilder();
        for (int block = 0; block < before.size(); block++) {
            for (int field = 0; field < before.get(block).size(); field++) {
                String text = before.get(block).get(field);
                for (int offset = 0; offset < text.length(); offset++) {
                    char character = text.charAt(offset);
                    change.mapping().follow(new Position(block, field, offset)).ifPresent(now -> {
                        assertThat(after.get(now.block()).get(now.field()).charAt(now.offset()))
                                .isEqualTo(character);
                        kept.append(character);
                    });
                }
            }
        }
        return letters(kept.toString()).size();
    }

    private static Set<String> letters(String text) {
        return RandomCommands.LETTER
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toSet());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theMappingOfAReloadIsTrueAndNearlyComplete(boolean withIds) throws IOException {
        long kept = 0;
        long shared = 0;
        for (int seed = 0; seed < Integer.getInteger("blocksmith.seeds", 40); seed++) {
            try (EditorSession other = Sketch.open("");
                    Editor editor = Sketch.open("")) {
                RandomCommands commands = new RandomCommands(seed, other, RandomCommands.uniqueLetters());
                other.blocks().render(commands.relettered(Fixtures.everyTool()));
                List<DocumentChange> changes = new ArrayList<>();
                editor.events().onDocumentChange(changes::add);
                for (int round = 0; round < 5; round++) {
                    editor.blocks()
                            .render(Fixtures.documentOf(JsonArray.of(other.document().blocks().stream()
                                    .map(block -> withIds
                                            ? block.toJson()
                                            : block.toJson().without("id"))
                                    .toList())));
                    IntStream.range(0, 10).forEach(step -> commands.next());
                }
                for (DocumentChange change : changes) {
                    kept += keptLetters(change, editor.tools());
                    shared += letters(change.before().toString()).stream()
                            .filter(letters(change.after().toString())::contains)
                            .count();
                }
            }
        }
        assertThat((double) kept / shared).isBetween(0.95, 1.0);
    }
}
