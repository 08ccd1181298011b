package com.example.requirements;

import java.util.List;
import java.util.Optional;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Mark;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.InlineTool;
import org.blocksmith.tools.TextLook;

/** Whether a statement is open or agreed: {@code <span data-status="open">}. The user chooses from a list. */
public final class StatusMark implements InlineTool {
    private static final Labels LABELS = Labels.of(StatusMark.class);
    private static final Mark OPEN = Mark.of("span").with("data-status", "open");
    private static final Mark AGREED = Mark.of("span").with("data-status", "agreed");

    @Override
    public Mark mark() {
        return OPEN;
    }

    @Override
    public List<Choice> choices() {
        return List.of(
                new Choice(LABELS.get("status.open"), OPEN, Optional.empty()),
                new Choice(LABELS.get("status.agreed"), AGREED, Optional.empty()));
    }

    @Override
    public boolean matches(Mark mark) {
        return !mark.attribute("data-status").isEmpty();
    }

    @Override
    public TextLook look(Mark mark, TextLook around) {
        return around.on(
                Ink.ofGround(mark.equals(AGREED) ? "#c9f0cf" : "#ffdcb3").orElseThrow());
    }
}
