package org.blocksmith.core.internal.comments;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.blocksmith.core.internal.overlay.FlatButton;
import org.blocksmith.core.internal.overlay.OverlayStage;
import org.blocksmith.core.internal.overlay.Panel;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.core.internal.viewport.TextColumn;
import org.blocksmith.model.Labels;
import org.blocksmith.tools.TextLook;
import org.blocksmith.tools.internal.comments.CommentMessage;
import org.blocksmith.tools.internal.comments.PlacedThread;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;

/** The card of the open thread: what it is about, its messages, and the box for a reply. For a new comment it has just the box. */
final class ThreadCard extends Panel {
    private static final Labels LABELS = Labels.of(ThreadCard.class);

    /** The width of a card that lies over the text, in pixels for 16-pixel text. */
    private static final int FLOATING_WIDTH = 330;

    private static final int FLOATING_HEIGHT = 440;
    private static final int LEAST_HEIGHT = 200;

    private final OverlayStage stage;
    private final ThreadActions actions;
    private final MessageList messages;
    private final CommentBox box;
    private final Map<String, FlatButton> buttons = new HashMap<>();
    private PlacedThread placed;
    private CardText heading;
    private Point headingCorner = new Point(0, 0);

    /** What the controls were last laid out for, and the height that they took. */
    private List<Object> fitted = List.of();

    private int height;

    ThreadCard(OverlayStage stage, PlacedThread placed, ThreadActions actions, IntConsumer step) {
        super(stage, "comment.card", actions.spoken(), ACC.ROLE_DIALOG);
        this.stage = stage;
        this.placed = placed;
        this.actions = actions;
        heading = new CardText(stage.style(), 0);
        box = new CommentBox(this, stage.style(), actions::write, actions::post);
        Stream.of("post", "answer", "save").forEach(key -> add(key, "", actions::post));
        add("cancel", "", actions::cancel);
        messages = new MessageList(this, stage.style(), actions.authors(), actions::entries);
        add("previous", "up", () -> step.accept(-1));
        add("next", "down", () -> step.accept(1));
        add("resolve", "check", () -> actions.resolve(true));
        add("reopen", "reopen", () -> actions.resolve(false));
        add("close", "close", this::escape);
        addListener(SWT.Paint, event -> heading.paint(event.gc, headingCorner.x, headingCorner.y));
    }

    private void add(String key, String icon, Runnable action) {
        buttons.put(
                key,
                button(
                        "comment." + key,
                        LABELS.get("comment." + key),
                        Optional.of(icon).filter(name -> !name.isEmpty()).map(Palette::icon),
                        action));
    }

    /** The controls that can have the keyboard. */
    List<Control> focusable() {
        return Stream.<Control>concat(Stream.of(box.widget(), messages), buttons.values().stream())
                .toList();
    }

    Optional<CommentMessage> focusedMessage() {
        return messages.focused();
    }

    ThreadActions actions() {
        return actions;
    }

    void show(PlacedThread now) {
        placed = now;
        messages.show(now.thread().messages());
        box.show(actions.draft(), LABELS.get(isNew() ? "comment.placeholder" : "comment.placeholder.reply"));
    }

    private boolean isNew() {
        return !placed.thread().hasMessages();
    }

    void takeFocus() {
        (box.getVisible() ? box.widget() : messages.getVisible() ? messages : button("close")).forceFocus();
    }

    private FlatButton button(String key) {
        return Objects.requireNonNull(buttons.get(key));
    }

    /**
     * Lays the card out, and returns the height that it takes of the room. Both are without the shadow.
     *
     * @param floats whether it lies over the text, where no other card leads on to the next thread
     */
    int fit(int width, int room, boolean floats) {
        List<Object> now = List.of(
                width,
                room,
                floats,
                placed.thread(),
                actions.subject(),
                actions.draft(),
                actions.isCorrecting(),
                actions.canWrite());
        if (!now.equals(fitted)) {
            fitted = now;
            boolean focused = holdsFocus();
            height = layOut(width, room, floats);
            if (focused && !(holdsFocus() && getDisplay().getFocusControl().getVisible())) {
                takeFocus();
            }
        }
        return height;
    }

    private int layOut(int width, int room, boolean floats) {
        int padding = stage.style().palette().px(Preview.PADDING);
        boolean writes = actions.canWrite();
        List<String> top = new ArrayList<>(floats && !isNew() ? List.of("previous", "next") : List.of());
        if (writes && !isNew()) {
            top.add(placed.thread().isResolved() ? "reopen" : "resolve");
        }
        if (!isNew() || !writes) {
            top.add("close");
        }
        List<String> bottom =
                writes && (isNew() || actions.isCorrecting() || !actions.draft().isEmpty())
                        ? List.of("cancel", isNew() ? "post" : actions.isCorrecting() ? "save" : "answer")
                        : List.of();
        int y = layOutHeading(width, top);
        int boxHeight = writes ? box.heightFor(width - 2 * padding) : 0;
        int foot = (writes ? padding / 2 + boxHeight : 0) + (bottom.isEmpty() ? padding : FlatButton.SIZE + padding);
        messages.setVisible(!isNew());
        if (!isNew()) {
            int listHeight = messages.fit(width - 2, Math.max(FlatButton.SIZE, room - y - foot));
            messages.setBounds(SHADOW + 1, SHADOW + y, width - 2, listHeight);
            y += listHeight;
        }
        box.setBounds(SHADOW + padding, SHADOW + y + padding / 2, width - 2 * padding, boxHeight);
        box.setVisible(writes);
        placeRow(bottom, width, padding, y + foot - FlatButton.SIZE - padding / 2);
        bottom.stream()
                .skip(1)
                .forEach(key -> button(key).setEnabled(!actions.draft().isBlank()));
        buttons.forEach((key, button) -> button.setVisible(top.contains(key) || bottom.contains(key)));
        redraw();
        return y + foot;
    }

    /** Lays out the first row, and returns its lower edge. */
    private int layOutHeading(int width, List<String> keys) {
        Palette palette = stage.style().palette();
        int padding = palette.px(Preview.PADDING);
        int taken = Math.max(padding, keys.size() * FlatButton.SIZE + padding / 2);
        heading = new CardText(stage.style(), width - padding - taken);
        if (isNew()) {
            heading.heading(actions.author(), actions.authors().of(actions.author()), "", 0);
        } else {
            heading.paragraph(
                    actions.subject(),
                    placed.isGone() ? CardText.NOTE.with(TextLook.Style.ITALIC) : CardText.NOTE,
                    placed.isGone() ? 3 : 1);
        }
        int row = Math.max(FlatButton.SIZE, palette.lineHeight(CardText.NOTE));
        int top = isNew() ? padding : padding / 2 + (row - palette.lineHeight(CardText.NOTE)) / 2;
        headingCorner = new Point(SHADOW + (stage.style().isRightToLeft() ? taken : padding), SHADOW + top);
        placeRow(keys, width, padding / 2, padding / 2 + (row - FlatButton.SIZE) / 2);
        return isNew() ? top + heading.height() : Math.max(padding / 2 + row, top + heading.height() + padding / 2);
    }

    /** Puts buttons in a row that ends at a distance from the card's edge. */
    private void placeRow(List<String> keys, int width, int distance, int y) {
        int end = width - distance;
        for (int i = keys.size() - 1; i >= 0; i--) {
            FlatButton button = button(keys.get(i));
            Point size = button.computeSize(SWT.DEFAULT, SWT.DEFAULT);
            button.setBounds(
                    SHADOW + (stage.style().isRightToLeft() ? width - end : end - size.x), SHADOW + y, size.x, size.y);
            end -= size.x;
        }
    }

    void standAt(Rectangle bounds) {
        setBounds(bounds.x - SHADOW, bounds.y - SHADOW, bounds.width + 2 * SHADOW, bounds.height + 2 * SHADOW);
    }

    /** Puts the card under the thread's text, or over it if there is more room. A page that can grow makes room under it. */
    void floatAt(Spot spot) {
        Palette palette = stage.style().palette();
        Rectangle page = stage.page().getClientArea();
        int width = Math.min(palette.px(FLOATING_WIDTH), page.width - 2 * SHADOW);
        int below = Math.min(spot.bottom(), spot.level() + palette.px(LEAST_HEIGHT)) + SHADOW / 2;
        int above = spot.first().y - SHADOW / 2;
        int most = palette.px(FLOATING_HEIGHT);
        int beside = Math.max(palette.px(LEAST_HEIGHT), Math.max(above, page.height - below) - SHADOW);
        int own = fit(
                width, stage.room().grows() ? most : Math.min(Math.min(most, beside), page.height - 2 * SHADOW), true);
        if (below < page.height + SHADOW) {
            stage.room().claim(this, below + own + SHADOW);
        }
        int pageHeight = stage.page().getClientArea().height;
        // The card keeps clear of the markers, where the page is wide enough.
        int clear = TextColumn.MARGIN - SHADOW;
        int x = stage.style().isRightToLeft()
                ? Math.max(clear, spot.first().x - width)
                : Math.min(spot.first().x, page.width - clear - width);
        int y = below + own + SHADOW > pageHeight && above >= own ? above - own : below;
        standAt(new Rectangle(
                Math.max(SHADOW, Math.min(x, page.width - SHADOW - width)),
                Math.max(Math.min(SHADOW, (pageHeight - own) / 2), Math.min(y, pageHeight - SHADOW - own)),
                width,
                own));
    }

    /** The page closes the card when it gets the keyboard. */
    @Override
    protected void escape() {
        stage.page().setFocus();
    }
}
