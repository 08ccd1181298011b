package org.blocksmith.tests.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.blocksmith.editing.Editor;
import org.blocksmith.editing.internal.DocumentSummary;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.ToolboxEntry;
import org.blocksmith.tools.api.BlockApi;
import org.blocksmith.tools.api.Caret;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTool;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;

/** The editor API and the configuration. */
class ApiTest {

    @Test
    void blocksAreSanitizedOnTheWayInAndFollowedByTheirHandles() {
        try (Editor editor = Sketch.open("a| / b")) {
            BlockApi block = editor.blocks()
                    .insert(
                            "header",
                            JsonObject.of("text", "<strong onclick=\"go()\">c</strong><script>go()</script>"));
            assertThat(Sketch.of(editor)).isEqualTo("a / h2:|<b>c</b> / b");
            editor.blocks().move(1, 2);
            block.update(JsonObject.EMPTY.with("level", 3));
            assertThat(block.index()).isEqualTo(2);
            assertThat(block.toolboxEntry().orElseThrow().title()).isEqualTo("Heading 3");
            editor.blocks().insert(0, List.of(block.block().withTunes(JsonObject.of("t", "v"))));
            assertThat(editor.document().blocks()).extracting(Block::id).doesNotHaveDuplicates();
            assertThat(editor.document().block(0).tunes()).isEqualTo(JsonObject.of("t", "v"));
            editor.blocks().delete(3);
            assertThat(block.index()).isEqualTo(-1);
            editor.blocks().renderHtml("<h1>x</h1>y");
            assertThat(Sketch.of(editor)).isEqualTo("h1:|x / y");
            editor.blocks().clear();
            assertThat(Sketch.of(editor)).isEqualTo("|");
        }
    }

    @Test
    void aSettingLeavesUnknownMarkupAlone() {
        try (Editor editor = Sketch.open("h2:<abbr title='t'>a</abbr>")) {
            editor.blocks().at(0).update(JsonObject.EMPTY.with("level", 3));
            assertThat(editor.document().block(0).data().text("text")).isEqualTo("<abbr title='t'>a</abbr>");
        }
    }

    @Test
    void aBatchIsOneUndoStepAndOneBatchOfEvents() {
        try (Editor editor = Sketch.open("a / b / c")) {
            List<String> batches = new ArrayList<>();
            editor.events()
                    .onChange(events -> batches.add(events.stream()
                            .map(event -> event.kind() + " " + event.from() + ">" + event.to())
                            .toList()
                            .toString()));
            editor.batch(() -> {
                editor.blocks().at(0).update(JsonObject.of("text", "x"));
                editor.blocks().at(0).update(JsonObject.of("text", "y"));
                editor.blocks().move(0, 2);
                editor.blocks().delete(0);
                editor.blocks().insert("delimiter", JsonObject.EMPTY);
            });
            editor.setReadOnly(true);
            editor.setReadOnly(false);
            assertThat(batches).containsExactly("[CHANGED 0>0, MOVED 0>2, REMOVED 0>-1, ADDED -1>2]");
            editor.undo();
            assertThat(Sketch.of(editor)).isEqualTo("|a / b / c");
            assertThat(editor.isDirty()).isFalse();
        }
    }

    @Test
    void undoAcrossASaveIsDirty() {
        try (Editor editor = Sketch.open("|")) {
            editor.type("a");
            editor.markSaved();
            editor.type("b");
            editor.undo();
            assertThat(editor.isDirty()).isFalse();
            editor.undo();
            assertThat(editor.isDirty()).isTrue();
        }
    }

    @Test
    void readOnlyRefusesAndLosesNothing() {
        try (Editor editor = Sketch.open("a| /  / stub")) {
            editor.type("b");
            editor.setReadOnly(true);
            editor.type("c");
            assertThat(editor.undo()).isFalse();
            assertThatThrownBy(() -> editor.blocks().delete(0)).hasMessageContaining("read-only");
            editor.setReadOnly(false);
            assertThat(Sketch.of(editor)).isEqualTo("ab| /  / stub");
            assertThat(editor.save().leftOut())
                    .containsExactly(editor.document().block(1));
        }
    }

    @Test
    void caretAndSelection() {
        try (Editor editor = Sketch.open("a<b>b|c</b>d / hr / quote:e;f")) {
            assertThat(editor.selection().expandToMark("b")).isTrue();
            assertThat(editor.selection().text().toHtml()).isEqualTo("<b>bc</b>");
            assertThat(editor.caret().toPreviousBlock(Caret.Edge.END)).isFalse();
            assertThat(editor.caret().toNextBlock(Caret.Edge.END)).isTrue();
            assertThat(editor.blocks().at(1).isSelected()).isTrue();
            editor.caret().toLastBlock(Caret.Edge.END);
            assertThat(editor.caret().position()).contains(new Position(2, 1, 1));
        }
    }

    @Test
    void configurationNamesAndLimitsTools() throws InputException {
        EditorConfig config = EditorConfig.fromJson("""
                {"defaultBlock": "title", "tunes": ["alignment"], "tools": {
                  "title": {"tool": "header", "config": {"levels": [3, 4], "defaultLevel": 3}, "inlineToolbar": ["italic"], "shortcut": "CMD+T",
                            "toolbox": {"title": "Title"}, "tunes": false},
                  "list": {"aliases": ["List", "nestedList"]}, "link": {"tool": "linkTool"}, "raw": {"toolbox": false}, "code": {"enabled": false}}}""");
        Document document = Fixtures.read(
                "[{\"type\": \"List\", \"data\": {\"items\": [\"a\"]}}, {\"type\": \"header\"}, {\"type\": \"link\"}, {\"type\": \"code\"}]");
        try (Editor editor = Editor.create(document, config)) {
            ConfiguredTools tools = editor.tools().configured();
            assertThat(IntStream.range(0, 4)
                            .mapToObj(i -> editor.blocks().at(i).tool().isPresent()))
                    .containsExactly(true, false, true, false);
            assertThat(editor.save().document().block(0).type()).isEqualTo("List");
            assertThat(tools.createDefault(RichText.of("x")).toJson().without("id"))
                    .isEqualTo(Fixtures.json("{'type': 'title', 'data': {'text': 'x', 'level': 3}}"));
            assertThat(tools.inlineTools("title"))
                    .extracting(ConfiguredTool::name)
                    .containsExactly("italic");
            assertThat(tools.inlineTools("list"))
                    .extracting(ConfiguredTool::name)
                    .contains("link");
            assertThat(tools.tunes("title")).isEmpty();
            assertThat(tools.tunes("list")).extracting(ConfiguredTool::name).containsExactly("alignment");
            assertThat(tools.toolFor("title").orElseThrow().descriptor().toolbox())
                    .extracting(ToolboxEntry::title)
                    .containsExactly("Title");
            assertThat(tools.toolFor("title").orElseThrow().descriptor().shortcut())
                    .isEqualTo("CMD+T");
            assertThat(tools.toolFor("raw").orElseThrow().descriptor().toolbox())
                    .isEmpty();
        }
        try (Editor plain = Editor.create(document, EditorConfig.DEFAULT)) {
            assertThat(plain.blocks().at(0).tool()).isPresent();
        }
    }

    @Test
    void aMistakeInAConfigurationIsNamed() {
        assertThatThrownBy(() -> EditorConfig.fromJson("{\"tools\": {\"list\": {\"alias\": []}}}"))
                .hasMessageContaining("tools.list.alias")
                .hasMessageContaining("aliases");
        assertThatThrownBy(() -> EditorConfig.fromJson("{\"direction\": \"up\"}"))
                .hasMessageContaining("\"ltr\" or \"rtl\"");
    }

    @Test
    void theSummaryCountsAndFinds() {
        try (Editor editor = Sketch.open("h1:One two / ul:don't — 👩‍🔧;日本 / h2: / ")) {
            DocumentSummary summary = DocumentSummary.of(
                    BlockTree.unfold(editor.document(), editor.tools().configured()),
                    editor.tools().configured(),
                    new NullProgressMonitor());
            assertThat(List.of(summary.words(), summary.characters())).containsExactly(5L, 18L);
            assertThat(summary.headings())
                    .extracting(DocumentSummary.Entry::title)
                    .containsExactly("One two");
            assertThat(summary.problems())
                    .extracting(DocumentSummary.Entry::index)
                    .containsExactly(2);
        }
    }
}
