package org.blocksmith.tests.together;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.blocksmith.fixtures.Remarks;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.fixtures.YjsServer;
import org.blocksmith.live.internal.binding.Peer;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Position;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.Key;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each writer knows who else is there, and where. */
class PeersTest {
    private static Optional<Selection> seenBy(Writer writer) {
        return writer.binding.peers().stream().findFirst().flatMap(Peer::selection);
    }

    @ParameterizedTest
    @EnumSource(YjsServer.Kind.class)
    void selectionsArriveAndFollowEdits(YjsServer.Kind kind) throws IOException {
        String address = YjsServer.shared(kind).newRoom();
        try (Writer ann = Writer.sharing(
                "Ann",
                OnServer.connect(address, Optional.empty()),
                Sketch.open("one two / table:a,bee / hr / cols[ / ∅ / ‖ / x / ]"))) {
            OnServer.sync(List.of(ann));
            try (Writer bo = Writer.joining("Bo", OnServer.connect(address, Optional.empty()), EditorConfig.DEFAULT)) {
                List<Writer> both = List.of(ann, bo);
                for (Selection selection : List.of(
                        BlockSelection.of(2),
                        TextSelection.caret(Position.startOf(5)),
                        new TextSelection(new Position(1, 1, 2), Position.startOf(0)),
                        Remarks.find(bo.editor, "two"))) {
                    bo.engine.select(selection);
                    OnServer.until(both, () -> seenBy(ann).equals(Optional.of(selection)));
                }
                ann.after("one").press(Key.ENTER).type("new");
                assertThat(seenBy(ann)).contains(Remarks.find(ann.editor, "two"));

                OnServer.until(
                        both,
                        () -> seenBy(bo).equals(Optional.of(ann.engine.state().selection())));
                assertThat(bo.engine.state().selection()).isEqualTo(Remarks.find(bo.editor, "two"));
                assertThat(ann.binding.peers().get(0).name()).isEqualTo("Bo");
                assertThat(ann.binding.peers().get(0).color())
                        .isNotEqualTo(bo.binding.peers().get(0).color());
            }
            OnServer.until(List.of(ann), () -> ann.binding.peers().isEmpty());
        }
    }
}
