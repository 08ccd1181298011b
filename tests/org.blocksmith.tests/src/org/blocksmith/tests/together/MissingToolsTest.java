package org.blocksmith.tests.together;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.blocksmith.editing.Editor;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.commands.Arranging;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Document;
import org.blocksmith.model.Position;
import org.blocksmith.model.TextSelection;
import org.blocksmith.model.json.JsonNumber;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.Key;
import org.blocksmith.tools.ToolConfig;
import org.junit.jupiter.api.Test;

/** People whose tools differ can share a document. */
class MissingToolsTest extends TwoWriters {
    private static final String SKETCH =
            "start / table:a,b;c,d / ul:one;-two / toggle:t[ / in / ] / cols[ / left / ‖ / right / ] / end";

    private static EditorConfig withoutStructure() {
        EditorConfig config = EditorConfig.DEFAULT;
        for (String tool : List.of("table", "list", "toggle", "columns")) {
            config = config.withTool(tool, ToolConfig.DEFAULT.withEnabled(false));
        }
        return config;
    }

    @Test
    void whoLacksAToolKeepsItsDataWhileOthersEditIt() throws IOException {
        ann = team.share(Sketch.open(SKETCH));
        bo = team.join(withoutStructure());
        assertThat(bo.engine.content(1).isStub()).isTrue();
        ann.after("d").type("X").after("two").type("Y").after("left").type("Z");
        bo.engine.select(BlockSelection.of(1));
        bo.edit(all -> Arranging.nudge(all, -1)).editor.handle(2).setTune("note", new JsonNumber(1));
        bo.after("in").press(Key.ENTER).type("new");
        assertBothHave(
                "table:a,b;c,dX / start / ul:one;-twoY / toggle:t[ / in / new / ] / cols[ / leftZ / ‖ / right / ] / end");
    }

    @Test
    void whatWasSharedWithoutItsToolMergesByCharacterOnceTwoEditIt() throws IOException {
        try (EditorSession full = Sketch.open(SKETCH)) {
            team.share((EditorSession) Editor.create(full.engine().stored(), withoutStructure()));
        }
        ann = team.join(EditorConfig.DEFAULT);
        bo = team.join(EditorConfig.DEFAULT);
        for (String words : List.of("two", "left", "in")) {
            ann.after(words).type("A");
            bo.before(words).type("B");
        }
        ann.after("c").type("A");
        bo.after("b").type("B");
        assertBothHave(
                "start / table:a,bB;cA,d / ul:one;-BtwoA / toggle:t[ / BinA / ] / cols[ / BleftA / ‖ / right / ] / end");
        ann.editor.undo();
        assertBothHave(
                "start / table:a,bB;c,d / ul:one;-BtwoA / toggle:t[ / BinA / ] / cols[ / BleftA / ‖ / right / ] / end");
    }

    @Test
    void aListInAnOlderShapeIsRewrittenOnceThoughTwoDoIt() throws IOException {
        Document old = Fixtures.documentOf(
                Fixtures.json("{'b':[{'type':'list','data':{'style':'ordered','items':['one','two','']}}]}")
                        .get("b"));
        ann = team.share((EditorSession) Editor.create(old, EditorConfig.DEFAULT));
        bo = team.join(EditorConfig.DEFAULT);
        Writer cy = team.join(EditorConfig.DEFAULT);
        ann.after("one").press(Key.ENTER).type("A");
        bo.after("two").press(Key.ENTER).type("B");
        cy.engine.select(TextSelection.caret(new Position(0, 2, 0)));
        cy.type("C");
        assertBothHave("ol:one;A;two;B;C");
    }
}
