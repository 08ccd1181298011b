package org.blocksmith.core.internal.comments;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.blocksmith.core.internal.overlay.Panel;
import org.blocksmith.core.internal.overlay.TabCycle;
import org.blocksmith.core.internal.text.PageStyle;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.core.internal.widgets.AccessibleControls;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.internal.comments.CommentMessage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/**
 * The messages of an open thread. They are painted, so a thread may have any number, and they scroll. The arrow keys go from one to the
 * next, which a screen reader then reads, and Enter opens the menu of one.
 */
final class MessageList extends Canvas {
    /** The room between two messages, in pixels for 16-pixel text. */
    static final int GAP = 10;

    private static final int MORE = 20;

    /** GTK complains of a scroll bar in a control without a size. */
    private static final int FIRST_SIZE = 100;

    private final PageStyle style;
    private final AuthorInks authors;
    private final Function<CommentMessage, List<MenuEntry>> entries;
    private final Menu menu = new Menu(this);
    private List<CommentMessage> messages = List.of();
    private CardText text;
    private int textWidth;

    /** The top of each message, and then where another would begin. */
    private int[] tops = {0};

    private int current;
    private int hovered = -1;
    private int scrolled;

    MessageList(Panel card, PageStyle style, AuthorInks authors, Function<CommentMessage, List<MenuEntry>> entries) {
        super(card, SWT.NO_FOCUS | SWT.DOUBLE_BUFFERED | SWT.V_SCROLL);
        this.style = style;
        this.authors = authors;
        this.entries = entries;
        text = new CardText(style, 0);
        card.style(this, "comment.messages");
        setSize(FIRST_SIZE, FIRST_SIZE);
        setScrollbarsMode(SWT.NONE);
        getVerticalBar().setVisible(false);
        AccessibleControls.describe(
                this,
                () -> messages.isEmpty() ? "" : CommentWords.spoken(messages.get(current)),
                ACC.ROLE_LISTITEM,
                () -> ACC.STATE_FOCUSABLE | (isFocusControl() ? ACC.STATE_FOCUSED : 0));
        TabCycle.joinWithOwnArrows(this);
        setMenu(menu);
        menu.addListener(SWT.Show, event -> fillMenu());
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.KeyDown, this::press);
        addListener(SWT.FocusIn, event -> redraw());
        addListener(SWT.FocusOut, event -> redraw());
        addListener(SWT.MouseMove, event -> {
            hover(messageAt(event.y));
            explainHeading(event.y);
        });
        addListener(SWT.MouseExit, event -> hover(-1));
        addListener(SWT.MouseDown, event -> current = messageAt(event.y));
        addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && moreButton(current).contains(event.x, event.y)) {
                openMenu();
            }
        });
        getVerticalBar()
                .addListener(SWT.Selection, event -> scrollTo(getVerticalBar().getSelection()));
    }

    /** The message that the keyboard is on, while the list has it. */
    Optional<CommentMessage> focused() {
        return messages.stream().skip(current).findFirst().filter(any -> isFocusControl());
    }

    private int padding() {
        return style.palette().px(Preview.PADDING);
    }

    /** Shows the messages. If one was added, it is scrolled into view. */
    void show(List<CommentMessage> shown) {
        if (!shown.equals(messages)) {
            scrolled = shown.size() > messages.size() && !messages.isEmpty() ? Integer.MAX_VALUE : scrolled;
            messages = shown;
            current = Math.max(0, Math.min(current, shown.size() - 1));
            hovered = -1;
            textWidth = 0;
        }
    }

    /** Lays the messages out for a width of the list, and returns the height that it takes of the room. */
    int fit(int width, int room) {
        int bar = getVerticalBar().getVisible() ? Math.max(getVerticalBar().getSize().x, padding()) : 0;
        typeset(width - 2 * padding() - bar);
        int height = Math.min(text.height(), room);
        if (getVerticalBar().getVisible() != text.height() > room) {
            getVerticalBar().setVisible(text.height() > room);
            return fit(width, room);
        }
        scrolled = Math.max(0, Math.min(scrolled, text.height() - height));
        getVerticalBar()
                .setValues(scrolled, 0, text.height(), height, style.palette().px(24), height);
        return height;
    }

    private void typeset(int width) {
        if (width == textWidth) {
            return;
        }
        textWidth = width;
        text = new CardText(style, width);
        tops = new int[messages.size() + 1];
        for (int i = 0; i < messages.size(); i++) {
            CommentMessage message = messages.get(i);
            text.space(i == 0 ? 2 : GAP);
            tops[i] = text.height();
            String author = CommentWords.author(message);
            text.heading(author, authors.of(author), CommentWords.shortTime(message), MORE);
            text.paragraph(message.text(), CardText.BODY);
        }
        text.space(2);
        tops[messages.size()] = text.height();
        redraw();
    }

    private int messageAt(int y) {
        int found = Arrays.binarySearch(tops, y + scrolled);
        return Math.max(0, Math.min(messages.size() - 1, found >= 0 ? found : -found - 2));
    }

    private Rectangle moreButton(int message) {
        return new Rectangle(
                style.isRightToLeft() ? padding() - 2 : padding() + textWidth - MORE + 2,
                tops[message] - scrolled + (style.palette().lineHeight(CardText.BODY) - MORE) / 2,
                MORE,
                MORE);
    }

    private void hover(int message) {
        if (hovered != message) {
            hovered = message;
            redraw();
        }
    }

    /** A heading has room for only the start of a long name, and for either the date or the time. Its tool tip has all. */
    private void explainHeading(int y) {
        int index = messageAt(y);
        String tip = !messages.isEmpty()
                        && y + scrolled < tops[index] + style.palette().lineHeight(CardText.BODY)
                ? (CommentWords.author(messages.get(index)) + "\n" + CommentWords.time(messages.get(index)))
                        .strip()
                        .replace("&", "&&")
                : "";
        if (!tip.equals(Objects.requireNonNullElse(getToolTipText(), ""))) {
            setToolTipText(tip);
        }
    }

    private void scrollTo(int y) {
        scrolled = Math.max(0, Math.min(y, text.height() - getSize().y));
        getVerticalBar().setSelection(scrolled);
        redraw();
    }

    private void press(Event key) {
        switch (key.keyCode) {
            case SWT.ARROW_UP -> goTo(current - 1);
            case SWT.ARROW_DOWN -> goTo(current + 1);
            case SWT.HOME -> goTo(0);
            case SWT.END -> goTo(messages.size() - 1);
            case SWT.PAGE_UP -> scrollTo(scrolled - getSize().y);
            case SWT.PAGE_DOWN -> scrollTo(scrolled + getSize().y);
            case SWT.CR, SWT.KEYPAD_CR, ' ' -> openMenu();
            default -> {}
        }
    }

    private void goTo(int message) {
        current = Math.max(0, Math.min(message, messages.size() - 1));
        scrollTo(Math.min(tops[current] - 2, Math.max(scrolled, tops[current + 1] - getSize().y)));
        getAccessible().sendEvent(ACC.EVENT_NAME_CHANGED, null);
    }

    private void openMenu() {
        Rectangle button = moreButton(current);
        menu.setLocation(toDisplay(button.x, Math.max(0, button.y + button.height)));
        menu.setVisible(true);
    }

    private void fillMenu() {
        Stream.of(menu.getItems()).forEach(MenuItem::dispose);
        for (MenuEntry entry : entries.apply(messages.get(current))) {
            MenuItem item = new MenuItem(menu, SWT.PUSH);
            item.setText(entry.title());
            item.setEnabled(entry.isEnabled());
            item.addListener(SWT.Selection, event -> entry.action().run());
        }
    }

    private void paint(GC gc) {
        Palette palette = style.palette();
        gc.setAntialias(SWT.ON);
        if (isFocusControl() && !messages.isEmpty()) {
            int end = tops[current + 1] - (current + 1 < messages.size() ? palette.px(GAP - 2) : 0);
            Rectangle area = new Rectangle(
                    padding() / 2, tops[current] - scrolled - 2, textWidth + padding(), end - tops[current] + 2);
            palette.fill(
                    gc,
                    area.intersection(new Rectangle(0, -MORE, getSize().x, getSize().y + 2 * MORE)),
                    6,
                    Ink.ACCENT_GROUND);
        }
        text.paint(gc, padding(), -scrolled);
        for (int i = messageAt(0); i <= messageAt(getSize().y) && i < messages.size(); i++) {
            palette.draw(gc, Palette.icon("more"), moreButton(i), i == hovered ? Ink.TEXT : Palette.HINT);
        }
    }
}
