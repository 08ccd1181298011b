package com.example.requirements.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import org.blocksmith.editing.Editor;
import org.blocksmith.testkit.ToolCheck;
import org.junit.jupiter.api.Test;

class RequirementsTest {
    private final List<ToolCheck> checks = List.of(
            ToolCheck.block(
                    "requirement", "{\"id\": \"REQ-1\", \"priority\": \"must\", \"text\": \"It <b>stops</b>\"}"),
            ToolCheck.block("decision", "{\"question\": \"Two pumps?\"}"),
            ToolCheck.inline("term"),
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
}
