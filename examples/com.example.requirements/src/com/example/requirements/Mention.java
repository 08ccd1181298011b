package com.example.requirements;

import org.blocksmith.model.Labels;
import org.blocksmith.model.Mark;
import org.blocksmith.model.RichText;
import org.blocksmith.tools.Atom;
import org.blocksmith.tools.AtomTool;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.TextLook;

/** The mention of a person: {@code <span class="mention" data-user="bobby" data-atom>@Bobby</span>}. Backspace removes it as a whole. */
public final class Mention implements AtomTool {
    static Mark of(String user, String name) {
        return Mark.of("span").with("class", "mention").with("data-user", user).withContent(RichText.of("@" + name));
    }

    @Override
    public Mark mark() {
        return of("", "");
    }

    @Override
    public boolean matches(Mark mark) {
        return mark.attribute("class").equals("mention");
    }

    @Override
    public TextLook look(Mark mark, TextLook around) {
        return around.in(Ink.ACCENT).on(Ink.ACCENT_GROUND);
    }

    @Override
    public String name(Atom atom) {
        return Labels.of(Mention.class).get("mention.name", text(atom).replaceFirst("^@", ""));
    }
}
