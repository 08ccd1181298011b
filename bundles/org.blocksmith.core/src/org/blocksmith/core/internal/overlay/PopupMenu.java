package org.blocksmith.core.internal.overlay;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.core.internal.viewport.Displacement;
import org.blocksmith.model.Labels;
import org.blocksmith.tools.MenuEntry;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;

/** A searchable menu. The keyboard stays in its filter box, from where the arrows, Tab and Enter work the entries. */
final class PopupMenu extends Panel {
    private static final Labels LABELS = Labels.of(PopupMenu.class);
    private static final int WIDTH = 252;
    /** The height of a list that scrolls. */
    private static final int SCROLLING_LIST_HEIGHT = 470;
    /** A list may be this high if it then needs no scrolling, so that a block's menu shows its last entries too. */
    private static final int WHOLE_LIST_HEIGHT = SCROLLING_LIST_HEIGHT + 4 * MenuRow.HEIGHT;
    /** The height of the list for which an editor grows. */
    private static final int CLAIMED_LIST_HEIGHT = 9 * MenuRow.HEIGHT;
    /** With less room than this for its list beside the anchor, the menu rather covers the anchor. */
    private static final int COMFORTABLE_LIST_HEIGHT = 6 * MenuRow.HEIGHT;

    private static final int LEAST_LIST_HEIGHT = 3 * MenuRow.HEIGHT;
    private static final int LEAST_WIDTH = 180;

    private final Rectangle anchor;
    private final MenuContent content;
    private final Text filter;
    private final Composite list;
    /** The height of all but the list. */
    private final int frameHeight;
    /** The titles of the submenus that are open. */
    private final Deque<String> path = new ArrayDeque<>();

    private final List<MenuRow> rows = new ArrayList<>();
    private int current = -1;
    private int scroll;

    PopupMenu(OverlayStage stage, Rectangle anchor, MenuContent content) {
        super(stage, "menu", content.name(), ACC.ROLE_MENU);
        this.anchor = anchor;
        this.content = content;
        setLayout(grid(1, 6));
        filter = textBox("filter", LABELS.get("menu.filter"), WIDTH);
        Composite own = style(new Composite(this, SWT.NONE), "settings");
        own.setLayout(new FillLayout(SWT.VERTICAL));
        own.setLayoutData(GridDataFactory.fillDefaults().create());
        content.header().accept(own);
        if (own.getChildren().length == 0) {
            own.dispose();
        }
        list = style(new Composite(this, SWT.NO_FOCUS), "entries");
        list.addListener(SWT.MouseWheel, event -> {
            event.doit = false;
            scrollTo(scroll - event.count * 12);
        });
        filter.addListener(SWT.Modify, event -> fill(0));
        filter.addListener(SWT.KeyDown, this::keyDown);
        filter.addListener(SWT.Traverse, event -> {
            if ((event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS)
                    && own.isDisposed()) {
                step(event.detail == SWT.TRAVERSE_TAB_NEXT ? 1 : -1);
                event.detail = SWT.TRAVERSE_NONE;
                event.doit = true;
            }
        });
        list.setLayoutData(
                GridDataFactory.fillDefaults().grab(true, false).hint(WIDTH, 0).create());
        frameHeight = computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
    }

    /** Shows the menu and takes the keyboard. Returns false if the page has no room for the filter and a few entries. */
    boolean open() {
        if (roomBesideAnchor() < COMFORTABLE_LIST_HEIGHT) {
            int wanted = anchor.height + frameHeight + CLAIMED_LIST_HEIGHT;
            stage.room().claim(this, anchor.y + wanted);
            stage.room()
                    .reveal(new Rectangle(
                            0, anchor.y, 0, Math.min(wanted, stage.page().getClientArea().height - anchor.y)));
        }
        Rectangle visible = stage.room().visible();
        if (visible.height - frameHeight < LEAST_LIST_HEIGHT || visible.width < LEAST_WIDTH) {
            return false;
        }
        fill(0);
        filter.setFocus();
        return true;
    }

    /** How high the list can be if the menu stands over or under its anchor. */
    private int roomBesideAnchor() {
        Rectangle visible = stage.room().visible();
        int beside = Math.max(anchor.y - visible.y, visible.y + visible.height - anchor.y - anchor.height);
        return Math.min(beside, visible.height) - frameHeight;
    }

    /** The height of the list. Where not all entries fit, it ends in the middle of one, which shows that there are more. */
    private int listHeight() {
        int beside = roomBesideAnchor();
        int available = beside < COMFORTABLE_LIST_HEIGHT ? stage.room().visible().height - frameHeight : beside;
        if (contentHeight() <= Math.min(available, WHOLE_LIST_HEIGHT)) {
            return contentHeight();
        }
        int room = Math.min(available, SCROLLING_LIST_HEIGHT);
        int height = MenuRow.HEIGHT;
        int top = 0;
        for (MenuRow row : rows) {
            if (row.height() == MenuRow.HEIGHT && top + MenuRow.HEIGHT / 2 <= room) {
                height = Math.max(height, top + MenuRow.HEIGHT / 2);
            }
            top += row.height();
        }
        return height;
    }

    private List<MenuEntry> entries() {
        boolean searches = !filter.getText().isBlank();
        List<MenuEntry> entries = (searches ? content.searched() : content.listed()).get();
        for (String title : path) {
            entries = entries.stream()
                    .filter(entry -> entry.title().equals(title))
                    .findFirst()
                    .map(MenuEntry::children)
                    .orElse(List.of());
        }
        if (searches) {
            List<MenuEntry> found = MenuSearch.find(entries, filter.getText());
            return found.isEmpty()
                    ? List.of(MenuEntry.of(LABELS.get("menu.nothing"), () -> {}).enabled(false))
                    : found;
        }
        return path.isEmpty()
                ? entries
                : Stream.concat(
                                Stream.of(
                                        MenuEntry.of(path.getLast(), path::removeLast)
                                                .icon(Palette.icon("back"))
                                                .stayOpen(),
                                        MenuEntry.SEPARATOR),
                                entries.stream())
                        .toList();
    }

    private void fill(int highlighted) {
        rows.forEach(Control::dispose);
        rows.clear();
        String heading = "";
        for (MenuEntry entry : entries()) {
            int index = rows.size();
            MenuRow row = new MenuRow(list, stage.style(), entry, () -> highlight(index), () -> choose(index));
            if (entry.isHeading()) {
                heading = entry.title();
            } else if (!heading.isEmpty()) {
                row.describeAs(heading);
            }
            rows.add(style(row, entry.isHeading() ? "heading" : "entry"));
        }
        list.setLayoutData(GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(WIDTH, listHeight())
                .create());
        placeAt(anchor);
        layout(true, true);
        scrollTo(0);
        current = highlighted - 1;
        step(1);
    }

    /** The page narrows when it gets a scroll bar, which must not cut the menu off. */
    @Override
    void follow() {
        if (!rows.isEmpty() && getLocation().x + getSize().x > stage.page().getClientArea().width) {
            placeAt(anchor);
            layout(true, true);
            scrollTo(scroll);
        }
        super.follow();
    }

    /**
     * Follows another person's change. The entries are asked for again, since their actions may hold indexes and data from
     * before it. The menu closes only if what it was opened for is gone.
     */
    void follow(Displacement moves) {
        if (!getVisible() || moves.change().steps().isEmpty()) {
            return;
        }
        if (!moves.keepsSubject()) {
            close();
            return;
        }
        List<MenuEntry> entries = entries();
        if (entries.size() == rows.size()
                && IntStream.range(0, rows.size()).allMatch(i -> rows.get(i).looksLike(entries.get(i)))) {
            IntStream.range(0, rows.size()).forEach(i -> rows.get(i).renew(entries.get(i)));
        } else {
            String highlighted = current < 0 ? "" : rows.get(current).entry().title();
            fill(Math.max(0, entries.stream().map(MenuEntry::title).toList().indexOf(highlighted)));
        }
    }

    private int contentHeight() {
        return rows.stream().mapToInt(MenuRow::height).sum();
    }

    private void scrollTo(int wanted) {
        scroll = Math.max(0, Math.min(wanted, contentHeight() - list.getSize().y));
        int y = -scroll;
        for (MenuRow row : rows) {
            row.setBounds(0, y, list.getSize().x, row.height());
            y += row.height();
        }
    }

    private void step(int direction) {
        for (int distance = 1; distance <= rows.size(); distance++) {
            int index = Math.floorMod(current + direction * distance, rows.size());
            if (rows.get(index).entry().isEnabled()) {
                highlight(index);
                Rectangle row = rows.get(index).getBounds();
                // The first entry of a group brings its heading into view.
                int top = index > 0 && rows.get(index - 1).entry().isHeading()
                        ? rows.get(index - 1).getLocation().y
                        : row.y;
                scrollTo(scroll + Math.min(0, top) + Math.max(0, row.y + row.height - list.getSize().y));
                return;
            }
        }
        current = -1;
    }

    private void highlight(int index) {
        current = index;
        for (int i = 0; i < rows.size(); i++) {
            rows.get(i).setHighlighted(i == index);
        }
    }

    private void keyDown(Event event) {
        boolean empty = filter.getCharCount() == 0;
        if (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP) {
            step(event.keyCode == SWT.ARROW_DOWN ? 1 : -1);
        } else if (current >= 0
                && (event.character == SWT.CR
                        || empty
                                && event.keyCode == SWT.ARROW_RIGHT
                                && !rows.get(current).entry().children().isEmpty())) {
            choose(current);
        } else if (empty && !path.isEmpty() && (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.BS)) {
            path.removeLast();
            fill(0);
        } else if (empty && event.keyCode == SWT.BS) {
            escape();
        } else {
            return;
        }
        event.doit = false;
    }

    private void choose(int index) {
        MenuRow row = rows.get(index);
        MenuEntry entry = row.entry();
        if (!entry.isEnabled() || row.asksFirst()) {
            return;
        }
        int depth = path.size();
        if (!entry.children().isEmpty()) {
            path.addLast(entry.title());
            fill(1);
        } else if (entry.staysOpen()) {
            SafeRunner.run(entry.action()::run);
            if (!isDisposed()) {
                fill(depth == path.size() ? index : 0);
            }
        } else {
            setVisible(false);
            stage.page().setFocus();
            getDisplay().asyncExec(this::close);
            SafeRunner.run(entry.action()::run);
            if (!stage.page().isDisposed()) {
                content.afterChoice().run();
            }
        }
    }
}
