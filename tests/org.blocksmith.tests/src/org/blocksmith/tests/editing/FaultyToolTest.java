package org.blocksmith.tests.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.blocksmith.editing.Editor;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.commands.Arranging;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.export.Export;
import org.blocksmith.fixtures.FaultyTool;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Log;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.Key;
import org.blocksmith.tools.ToolConfig;
import org.blocksmith.tools.api.Caret;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A tool that throws, is slow or leaves costs its own blocks at most. */
class FaultyToolTest {
    private static final String BUNDLE = "org.blocksmith.fixtures";

    private static Editor open(String type, String fail, EditorConfig config) {
        return Editor.create(
                Document.of(List.of(
                        Block.of(type, JsonObject.of("text", "a").with("fail", fail))
                                .withTunes(JsonObject.of("t", "v")),
                        Block.of("paragraph", JsonObject.of("text", "b")),
                        Block.of("faulty", JsonObject.of("text", "c")))),
                config);
    }

    private static void useEverything(Editor editor) {
        editor.caret().toBlock(1, Caret.Edge.START);
        editor.save();
        Fixtures.service(Export.class)
                .write(editor.document(), Export.Format.HTML, editor.tools(), new NullProgressMonitor());
        editor.press(Key.BACKSPACE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fields", "normalize", "validate", "merge", "export"})
    void aMethodThatThrowsMakesOneStubAndOneLogEntry(String method) {
        try (Log log = new Log();
                Editor editor = open("faulty", method, EditorConfig.DEFAULT)) {
            Document before = editor.document();
            useEverything(editor);
            useEverything(editor);
            assertThat(editor.document()).isEqualTo(before);
            assertThat(editor.save().document().blocks()).isEqualTo(before.blocks());
            assertThat(IntStream.range(0, 3)
                            .mapToObj(i -> editor.blocks().at(i).tool().isPresent()))
                    .containsExactly(false, true, true);
            assertThat(log.take()).singleElement().asString().contains(BUNDLE, "broken " + method);
        }
    }

    @ParameterizedTest
    @CsvSource({"false,broken prepare", "true,com/example/Missing"})
    void aToolThatCannotStartIsDisabledAlone(boolean unloadable, String reason) {
        String type = "faulty";
        FaultyTool.unloadable = unloadable;
        EditorConfig config =
                EditorConfig.DEFAULT.withTool(type, ToolConfig.DEFAULT.withConfig(JsonObject.of("fail", "prepare")));
        try (Log log = new Log();
                Editor editor = open(type, "", config)) {
            useEverything(editor);
            assertThat(((EditorSession) editor).engine().content(0).stubReason())
                    .contains(reason);
            assertThat(editor.blocks().at(1).tool()).isPresent();
            assertThat(log.take()).singleElement().asString().contains(BUNDLE);
        } finally {
            FaultyTool.unloadable = false;
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"undo", "reload", "update"})
    void aBlockThatFailedOnceComesBack(String cure) {
        try (Log log = new Log();
                Editor editor = open("faulty", "", EditorConfig.DEFAULT)) {
            editor.caret().toBlock(1, Caret.Edge.END);
            editor.type("x");
            FaultyTool.FAIL_ONCE.set("validate");
            editor.save();
            assertThat(Sketch.of(editor)).isEqualTo("faulty / bx| / faulty:c");
            switch (cure) {
                case "undo" -> editor.undo();
                case "reload" ->
                    editor.blocks().render(Fixtures.read(editor.document().toJson()));
                default -> editor.blocks().at(0).update(JsonObject.of("note", "changed"));
            }
            assertThat(editor.blocks().at(0).tool()).isPresent();
            assertThat(log.take()).hasSize(1);
        }
    }

    @Test
    void undoingTheDataThatAToolFailedOnRestoresItsBlock() {
        try (Log log = new Log();
                Editor editor = open("faulty", "", EditorConfig.DEFAULT)) {
            editor.blocks().at(0).update(JsonObject.of("fail", "validate"));
            editor.save();
            assertThat(Sketch.of(editor)).isEqualTo("{faulty} / b / faulty:c");
            editor.undo();
            assertThat(Sketch.of(editor)).isEqualTo("faulty:|a / b / faulty:c");
            assertThat(log.take()).hasSize(1);
        }
    }

    @Test
    void aFailedOrSlowClaimStillPastesTheText() {
        try (Editor editor = Sketch.open("|")) {
            editor.paste("<faulty>kept</faulty>", "");
            editor.paste("", "slow:" + "a".repeat(60));
            assertThat(Sketch.of(editor)).isEqualTo("keptslow:" + "a".repeat(60) + "|");
        }
    }

    @Test
    void anEmptyBlockCanAskNotToBeReplaced() {
        try (Editor editor =
                Editor.create(Document.of(List.of(Block.of("faulty", JsonObject.EMPTY))), EditorConfig.DEFAULT)) {
            ((EditorSession) editor).engine().edit(Gesture.INSERT, all -> Arranging.add(all, "code", JsonObject.EMPTY));
            assertThat(Sketch.of(editor)).isEqualTo("faulty: / code:|");
            FaultyTool.CALLS.clear();
        }
        assertThat(FaultyTool.CALLS).containsExactly("reset");
    }
}
