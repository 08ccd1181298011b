package org.blocksmith.core.internal.overlay;

import java.util.Optional;
import org.blocksmith.core.internal.access.AccessibleControls;
import org.blocksmith.core.internal.input.BlockDrag;
import org.blocksmith.core.internal.page.BlockFrame;
import org.blocksmith.core.internal.page.Page;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.editing.internal.Gesture;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Selection;
import org.blocksmith.tools.Ink;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;

/** The plus button and the handle, beside the block under the pointer. */
public final class Gutter extends Composite {
    /** The margin that the page leaves for it. */
    public static final int ROOM = 2 * FlatButton.SIZE + 10;

    private static final Labels LABELS = Labels.of(Gutter.class);

    private final Page page;
    private String blockId = "";

    Gutter(Page page) {
        super(page, SWT.NO_FOCUS);
        this.page = page;
        Page.name(this, "gutter");
        AccessibleControls.describe(this, () -> LABELS.get("gutter"), ACC.ROLE_TOOLBAR, () -> ACC.STATE_NORMAL);
        setBackground(page.palette().color(Ink.PAGE));
        FlatButton plus = button("plus", "toolbox", this::add);
        // A click on the handle is a drag that never moved, so the button's own action only serves screen readers.
        FlatButton handle = button("handle", "blockMenu", () -> {
            if (!page.pointer().isDragging()) {
                select(false);
                openMenu();
            }
        });
        handle.addListener(SWT.MouseDown, event -> {
            boolean extend = (event.stateMask & SWT.SHIFT) != 0;
            page.overlays().clicked();
            select(extend);
            page.pointer().begin(new BlockDrag(page, extend ? () -> {} : this::openMenu), event);
        });
        page.pointer().carryDrags(handle);
        boolean mirrored = page.config().rightToLeft();
        plus.setBounds(mirrored ? FlatButton.SIZE : 0, 0, FlatButton.SIZE, FlatButton.SIZE);
        handle.setBounds(mirrored ? 0 : FlatButton.SIZE, 0, FlatButton.SIZE, FlatButton.SIZE);
        hide();
        moveAbove(null);
    }

    private FlatButton button(String key, String label, Runnable action) {
        FlatButton button = new FlatButton(this, page, LABELS.get(label), Optional.of(Palette.icon(key)), action);
        Page.name(button, key);
        button.setBackground(getBackground());
        return button;
    }

    private Optional<BlockFrame> frame() {
        return page.viewport().frameOf(blockId).filter(page.viewport().shown()::contains);
    }

    void showAt(String id) {
        blockId = id;
        follow();
    }

    /** It moves out of sight instead of hiding, which would end a drag that began on the handle. */
    void hide() {
        blockId = "";
        setBounds(-ROOM, -ROOM, 2 * FlatButton.SIZE, FlatButton.SIZE);
    }

    void follow() {
        frame().ifPresentOrElse(
                        frame -> {
                            Rectangle column = frame.scene().column();
                            int x = page.config().rightToLeft() ? column.x + column.width + 7 : column.x - ROOM + 3;
                            int y = frame.top() + frame.scene().firstRowMiddle() - FlatButton.SIZE / 2;
                            Point place = new Point(
                                    Math.max(0, Math.min(x, page.getClientArea().width - getSize().x)),
                                    Math.max(y, Math.min(4, frame.top() + frame.height() - FlatButton.SIZE)));
                            if (!place.equals(getLocation())) {
                                setLocation(place);
                            }
                        },
                        this::hide);
    }

    private void add() {
        frame().ifPresent(frame -> {
            int index = frame.index();
            page.setFocus();
            page.overlays().clicked();
            page.engine().edit(Gesture.CHANGE, transaction -> transaction.caretAtEnd(index));
            page.overlays().toggleToolbox();
        });
    }

    /** A selection of several blocks that includes this one stays, so that they are dragged or changed together. */
    private void select(boolean extend) {
        frame().map(BlockFrame::index).ifPresent(index -> {
            Selection selection = page.engine().state().selection();
            boolean within = index >= selection.firstBlock() && index <= selection.lastBlock();
            page.setFocus();
            page.engine()
                    .select(
                            extend
                                    ? new BlockSelection(
                                            index < selection.firstBlock()
                                                    ? selection.lastBlock()
                                                    : selection.firstBlock(),
                                            index)
                                    : within
                                            ? new BlockSelection(selection.firstBlock(), selection.lastBlock())
                                            : BlockSelection.of(index));
        });
    }

    /** After a choice the caret returns to the text, or the next letter typed would replace the block. */
    private void openMenu() {
        page.overlays()
                .openBlockMenu(getBounds())
                .afterChoice(() -> page.engine().edit(Gesture.CHANGE, transaction -> {
                    if (transaction.selection() instanceof BlockSelection blocks && blocks.anchor() == blocks.head()) {
                        transaction.caretAtEnd(blocks.head());
                    }
                }));
    }
}
