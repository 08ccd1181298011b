package org.blocksmith.tests.together;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.fixtures.Prose;
import org.blocksmith.tools.EditorConfig;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Three editors converge and lose nothing, whenever their updates arrive. There is no server, so the seed decides when that is. */
class RandomMergesTest {
    private static final int STEPS = 120;

    @TestFactory
    Stream<DynamicTest> allConvergeAndEachLetterIsThereOnce() {
        return IntStream.range(0, Integer.getInteger("blocksmith.seeds", 12))
                .mapToObj(seed -> dynamicTest("seed " + seed, () -> run(seed)));
    }

    private static void run(int seed) throws IOException {
        Random random = new Random(seed);
        RandomWriters writers = new RandomWriters(seed);
        try (Team team = new Team()) {
            writers.add(team.share(writers.open()));
            writers.add(team.join(EditorConfig.DEFAULT));
            writers.add(team.join(EditorConfig.DEFAULT));
            for (int step = 0; step < STEPS; step++) {
                writers.step();
                team.writers.forEach(Writer::awaitRoom);
                if (random.nextInt(1 + seed % 5) == 0) {
                    team.deliver(Prose.pick(random, team.writers).room, 1 + random.nextInt(12));
                }
            }
            team.sync();
            writers.check();
            // A newcomer has seen none of the steps, and must come to the same document.
            team.join(EditorConfig.DEFAULT);
            team.sync();
        }
    }
}
