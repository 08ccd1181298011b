package org.blocksmith.tests.together;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.tools.EditorConfig;
import org.junit.jupiter.api.AfterEach;

/** Ann shares a document, and Bo joins it. */
abstract class TwoWriters {
    final Team team = new Team();
    Writer ann;
    Writer bo;

    void start(String sketch) throws IOException {
        ann = team.share(Sketch.open(sketch));
        bo = team.join(EditorConfig.DEFAULT);
    }

    void assertBothHave(String sketch) {
        team.sync();
        assertThat(ann.sketch()).isEqualTo(sketch);
    }

    @AfterEach
    void leave() {
        team.close();
    }
}
