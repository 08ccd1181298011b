package org.blocksmith.core.internal.overlay;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.Suggester;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;

/** The list of suggestions under the caret. It never takes the keyboard, so that the user can type on. */
final class SuggestionList extends Panel {
    private static final int WIDTH = 300;
    private static final int ROWS = 8;
    private static final int PADDING = SHADOW + 4;

    private final Supplier<Optional<Rectangle>> anchor;
    private final Consumer<Suggester.Suggestion> accept;
    private final List<MenuRow> rows = new ArrayList<>();
    private List<Suggester.Suggestion> entries = List.of();
    private int first;
    private int current;

    /** @param anchor gives the place of the trigger, if that is on screen */
    SuggestionList(
            OverlayStage stage,
            String name,
            Supplier<Optional<Rectangle>> anchor,
            Consumer<Suggester.Suggestion> accept) {
        super(stage, "suggestions", name, ACC.ROLE_MENU);
        this.anchor = anchor;
        this.accept = accept;
        addListener(SWT.MouseWheel, event -> {
            event.doit = false;
            first = Math.max(0, Math.min(first - Integer.signum(event.count), entries.size() - rows.size()));
            current = Math.max(first, Math.min(current, first + rows.size() - 1));
            fill();
        });
    }

    void show(List<Suggester.Suggestion> suggestions) {
        entries = suggestions;
        first = 0;
        current = 0;
        anchor.get()
                .ifPresent(row -> stage.room()
                        .claim(
                                this,
                                row.y + row.height + 2 * PADDING + Math.min(ROWS, entries.size()) * MenuRow.HEIGHT));
        fill();
    }

    /** As many rows as fit over or under the trigger, since the list must not hide what is being typed. */
    private int fittingRows() {
        Rectangle visible = stage.room().visible();
        int room = anchor.get()
                .map(row -> Math.max(row.y - visible.y, visible.y + visible.height - row.y - row.height))
                .orElse(visible.height);
        return Math.max(1, Math.min(Math.min(ROWS, entries.size()), (room - 2 * PADDING) / MenuRow.HEIGHT));
    }

    private void fill() {
        List<MenuRow> old = List.copyOf(rows);
        rows.clear();
        for (int index = first; index < Math.min(entries.size(), first + fittingRows()); index++) {
            int own = index;
            Suggester.Suggestion entry = entries.get(index);
            rows.add(style(
                    new MenuRow(
                            this,
                            stage.style(),
                            MenuEntry.of(entry.title(), () -> {}).hint(entry.hint()),
                            () -> highlight(own),
                            () -> accept.accept(entry)),
                    "suggestion"));
        }
        old.forEach(Control::dispose);
        follow();
        highlight(current);
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        return new Point(
                widthHint == SWT.DEFAULT ? WIDTH + 2 * PADDING : widthHint, rows.size() * MenuRow.HEIGHT + 2 * PADDING);
    }

    @Override
    void follow() {
        anchor.get().ifPresentOrElse(this::placeAt, () -> setLocation(-getSize().x, -getSize().y));
        for (int i = 0; i < rows.size(); i++) {
            rows.get(i).setBounds(PADDING, PADDING + i * MenuRow.HEIGHT, getSize().x - 2 * PADDING, MenuRow.HEIGHT);
        }
    }

    private void highlight(int index) {
        current = index;
        for (int i = 0; i < rows.size(); i++) {
            rows.get(i).setHighlighted(first + i == index);
        }
    }

    void step(int direction) {
        current = Math.floorMod(current + direction, entries.size());
        int top = Math.max(current - rows.size() + 1, Math.min(first, current));
        if (top == first) {
            highlight(current);
        } else {
            first = top;
            fill();
        }
    }

    void acceptCurrent() {
        accept.accept(entries.get(current));
    }
}
