package org.blocksmith.inline.color;

import java.util.List;
import java.util.Optional;
import org.blocksmith.model.Mark;
import org.blocksmith.tools.Ink;

/** The colour of text: {@code <font style="color: …">}. */
public final class TextColor extends ColorTool {
    public TextColor() {
        super("font");
    }

    @Override
    List<String> palette() {
        return List.of(
                "#6b7280", "#8d5a3b", "#d12f2f", "#c75b00", "#9a7400", "#24833b", "#1c66d6", "#8244c5", "#c4357f");
    }

    @Override
    StoredColors colors(String css) {
        return new StoredColors(css, "");
    }

    @Override
    Optional<Ink> swatch(String css) {
        return Ink.ofText(css);
    }

    @Override
    public boolean matches(Mark mark) {
        return !StoredColors.of(mark).text().isEmpty()
                || mark.tag().equals("font") && !StoredColors.of(mark).isEmpty();
    }

    @Override
    public String value(Mark mark) {
        return hex(StoredColors.of(mark).text());
    }
}
