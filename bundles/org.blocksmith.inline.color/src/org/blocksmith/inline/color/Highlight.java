package org.blocksmith.inline.color;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.blocksmith.model.Mark;
import org.blocksmith.tools.Ink;

/** The colour behind text: {@code <mark style="background-color: …">}. */
public final class Highlight extends ColorTool {
    public Highlight() {
        super("mark");
    }

    @Override
    List<String> palette() {
        return List.of(
                "#e3e5e8", "#ecd9c9", "#ffcfcf", "#ffdcb3", "#fcf09a", "#c9f0cf", "#cce3ff", "#e4d4fb", "#fdd3e8");
    }

    @Override
    StoredColors colors(String css) {
        return new StoredColors("", css);
    }

    @Override
    Optional<Ink> swatch(String css) {
        return Ink.ofGround(css);
    }

    @Override
    public boolean matches(Mark mark) {
        return !StoredColors.of(mark).ground().isEmpty();
    }

    @Override
    public String value(Mark mark) {
        return hex(StoredColors.of(mark).ground());
    }

    /** The marker gives way. */
    @Override
    public Set<String> excludes() {
        return Set.of("mark");
    }
}
