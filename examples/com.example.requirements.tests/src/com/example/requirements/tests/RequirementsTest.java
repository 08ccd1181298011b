package com.example.requirements.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.util.List;
import org.blocksmith.editing.Editor;
import org.blocksmith.model.Position;
import org.blocksmith.testkit.ToolCheck;
import org.blocksmith.tools.Decoration;
import org.blocksmith.tools.Key;
import org.blocksmith.tools.Suggester;
import org.junit.jupiter.api.Test;

class RequirementsTest {
    private final List<ToolCheck> checks = List.of(
            ToolCheck.block(
                    "requirement", "{\"id\": \"REQ-1\", \"priority\": \"must\", \"text\": \"It <b>stops</b>\"}"),
            ToolCheck.block("decision", "{\"question\": \"Two pumps?\"}"),
            ToolCheck.inline("term"),
            ToolCheck.inline("status"),
            ToolCheck.atom("mention", "Ask <span class='mention' data-user='bob' data-atom>@Bob</span>."),
            ToolCheck.tune("draft", "true"));

    @Test
    void dataHalves() {
        checks.forEach(check -> check.roundTrip()
                .undoAndRedo()
                .sanitizing()
                .conversion()
                .export()
                .readOnly()
                .container());
    }

    @Test
    void viewHalves() {
        assumeTrue(ToolCheck.hasDisplay(), "no display");
        checks.forEach(ToolCheck::view);
    }

    @Test
    void aPastedLineBecomesARequirement() {
        try (Editor editor = checks.get(0).open()) {
            editor.blocks().clear();
            editor.paste("", "REQ-7: Flow < 3");
            assertEquals(
                    "{\"id\":\"REQ-7\",\"text\":\"Flow &lt; 3\",\"priority\":\"should\"}",
                    editor.document().block(0).data().toJson());
        }
    }

    @Test
    void backspaceRemovesAMentionAsAWhole() throws IOException {
        ToolCheck check = ToolCheck.block("paragraph", "{\"text\": \"Ask \"}");
        List<Suggester.Suggestion> found = check.suggestions("people", "bobb");
        assertEquals(
                List.of("Bobby"),
                found.stream().map(Suggester.Suggestion::title).toList());
        try (Editor editor = check.open()) {
            editor.caret().moveTo(new Position(0, 0, 4));
            editor.selection().insert(found.get(0).text());
            assertEquals(
                    "Ask @Bobby",
                    editor.tools()
                            .fields(editor.document().block(0))
                            .get(0)
                            .read(editor.document().block(0).data())
                            .plainText());
            editor.press(Key.BACKSPACE);
            editor.press(Key.BACKSPACE);
            assertEquals("Ask", editor.document().block(0).data().text("text"));
        }
    }

    @Test
    void weakWordsAreUnderlined() {
        List<Decoration> found = ToolCheck.block("paragraph", "{\"text\": \"It <b>usually</b> stops\"}")
                .decorations("weakWords");
        assertEquals(
                List.of("3-10"),
                found.stream().map(word -> word.from() + "-" + word.to()).toList());
    }
}
