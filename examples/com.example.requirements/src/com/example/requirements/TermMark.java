package com.example.requirements;

import org.blocksmith.model.Mark;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.InlineTool;
import org.blocksmith.tools.TextLook;

/** A term that the glossary defines: {@code <span class="term">}. */
public final class TermMark implements InlineTool {

    @Override
    public Mark mark() {
        return Mark.of("span").with("class", "term");
    }

    @Override
    public boolean matches(Mark mark) {
        return mark.attribute("class").equals("term");
    }

    @Override
    public TextLook look(Mark mark, TextLook around) {
        return around.with(TextLook.Style.ITALIC).on(Ink.ACCENT_GROUND);
    }
}
