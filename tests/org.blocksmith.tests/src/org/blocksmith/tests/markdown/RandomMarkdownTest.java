package org.blocksmith.tests.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.blocksmith.fixtures.Prose;
import org.blocksmith.model.InputException;
import org.blocksmith.tests.editing.RandomCommands;
import org.junit.jupiter.api.Test;

/** Seeded properties of generated Markdown files. */
class RandomMarkdownTest {
    private static final int SEEDS = Integer.getInteger("blocksmith.seeds", 20);

    private static String seen(String markdown) {
        return Rendering.structure(Rendering.gitHub(markdown));
    }

    @Test
    void editingOneWordChangesNoOtherByte() throws InputException {
        for (int seed = 0; seed < SEEDS; seed++) {
            String source = new RandomMarkdown(seed).file();
            List<String> words = Pattern.compile("w\\d+x")
                    .matcher(source)
                    .results()
                    .map(MatchResult::group)
                    .toList();
            Random random = new Random(seed);
            try (OpenMarkdown open = OpenMarkdown.of(source)) {
                assertThat(open.save()).isEqualTo(source);
                for (int round = 0; round < 8; round++) {
                    String word = Prose.pick(random, words);
                    String typed = Prose.pick(random, List.of("other", "two words", word + "é"));
                    open.select(word).editor().type(typed);
                    assertThat(open.save()).as("seed %d, %s", seed, word).isEqualTo(source.replace(word, typed));
                    open.editor().engine().undo();
                }
                assertThat(open.save()).isEqualTo(source);
                assertThat(open.losses()).isEmpty();
            }
        }
    }

    /** The judge is a plain export of the same document, which copies nothing from the source. */
    @Test
    void afterAnyCommandsTheFileSaysWhatTheEditorShows() throws InputException {
        for (int seed = 0; seed < SEEDS; seed++) {
            try (OpenMarkdown open = OpenMarkdown.of(new RandomMarkdown(seed).file())) {
                RandomCommands commands = new RandomCommands(seed, open.editor(), RandomCommands.uniqueLetters());
                for (int round = 0; round < 4; round++) {
                    String name = commands.next();
                    String saved = open.save();
                    String anew = OpenMarkdown.write(
                            OpenMarkdown.read(""), open.editor().document());
                    if (open.losses().stream().noneMatch(loss -> loss.message().contains("not closed"))) {
                        assertThat(Trip.of(saved).markdown())
                                .as("seed %d, %s", seed, name)
                                .isEqualTo(Trip.of(anew).markdown());
                    }
                }
            }
        }
    }

    @Test
    void byWayOfJsonAFileRendersTheSame() throws InputException {
        for (int seed = 0; seed < SEEDS; seed++) {
            // The renderer knows no formulas, and would see their other spelling as other text.
            String source = new RandomMarkdown(seed).file().replace("$$", "");
            Trip trip = Trip.of(source);
            assertThat(seen(trip.markdown())).as("seed %d", seed).isEqualTo(seen(source));
            assertThat(trip.losses()).isEmpty();
        }
    }
}
