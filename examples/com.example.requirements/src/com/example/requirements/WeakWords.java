package com.example.requirements;

import java.util.List;
import java.util.regex.Pattern;
import org.blocksmith.model.Labels;
import org.blocksmith.tools.Decoration;
import org.blocksmith.tools.Decorator;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.VisibleText;

/** Underlines the words that make a requirement vague, and offers to remove one. */
public final class WeakWords implements Decorator {
    private static final Labels LABELS = Labels.of(WeakWords.class);
    private static final Pattern WEAK = Pattern.compile("(?i)\\b(usually|mostly|somehow|reasonably)\\b");

    @Override
    public List<Decoration> decorate(VisibleText field) {
        return WEAK.matcher(field.text().text())
                .region(field.from(), field.to())
                .results()
                .map(word -> new Decoration(
                        word.start(), word.end(), Decoration.Style.UNDERLINE, Ink.ACCENT, LABELS.get("weak.message")))
                .toList();
    }

    @Override
    public List<MenuEntry> menu(VisibleText field, int offset, Editing editing) {
        return decorate(field).stream()
                .filter(word -> word.from() <= offset && offset <= word.to())
                .map(word -> MenuEntry.of(LABELS.get("weak.remove"), () -> editing.replace(word.from(), word.to(), "")))
                .toList();
    }
}
