package org.blocksmith.core.internal.overlay;

import java.util.Optional;
import java.util.function.Function;
import org.blocksmith.core.internal.drag.Drag;
import org.blocksmith.core.internal.drag.Drags;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.core.internal.viewport.TextColumn;
import org.blocksmith.core.internal.viewport.Viewport;
import org.blocksmith.core.internal.widgets.AccessibleControls;
import org.blocksmith.core.internal.widgets.ControlNames;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.Gesture;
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

    private static final Labels LABELS = Labels.of(Gutter.class);

    private final OverlayStage stage;
    private final Engine engine;
    private final Viewport viewport;
    private final Overlays overlays;
    private String blockId = "";

    /** The function makes the drag that moves the selected blocks, given what a mere click should do. */
    Gutter(
            OverlayStage stage,
            Engine engine,
            Viewport viewport,
            Overlays overlays,
            Drags drags,
            Function<Runnable, Drag> blockDrag) {
        super(stage.page(), SWT.NO_FOCUS);
        this.stage = stage;
        this.engine = engine;
        this.viewport = viewport;
        this.overlays = overlays;
        ControlNames.name(this, "gutter");
        AccessibleControls.describe(this, () -> LABELS.get("gutter"), ACC.ROLE_TOOLBAR, () -> ACC.STATE_NORMAL);
        setBackground(stage.palette().color(Ink.PAGE));
        FlatButton plus = button("plus", "toolbox", this::add);
        // A click on the handle is a drag that never moved, so the button's own action only serves screen readers.
        FlatButton handle = button("handle", "blockMenu", () -> {
            if (!drags.isDragging()) {
                select(false);
                openMenu();
            }
        });
        handle.addListener(SWT.MouseDown, event -> {
            boolean extend = (event.stateMask & SWT.SHIFT) != 0;
            overlays.clicked();
            select(extend);
            drags.begin(blockDrag.apply(extend ? () -> {} : this::openMenu), drags.onPage(event));
        });
        drags.carry(handle);
        boolean mirrored = stage.style().isRightToLeft();
        plus.setBounds(mirrored ? FlatButton.SIZE : 0, 0, FlatButton.SIZE, FlatButton.SIZE);
        handle.setBounds(mirrored ? 0 : FlatButton.SIZE, 0, FlatButton.SIZE, FlatButton.SIZE);
        hide();
        moveAbove(null);
    }

    private FlatButton button(String key, String label, Runnable action) {
        FlatButton button =
                new FlatButton(this, stage.style(), LABELS.get(label), Optional.of(Palette.icon(key)), action);
        ControlNames.name(button, key);
        button.setBackground(getBackground());
        return button;
    }

    private Optional<BlockFrame> frame() {
        return viewport.frameOf(blockId).filter(viewport.shown()::contains);
    }

    void showAt(String id) {
        blockId = id;
        follow();
    }

    /** Moves the gutter out of sight. Really hiding it would end a drag that began on the handle. */
    void hide() {
        blockId = "";
        setBounds(-TextColumn.MARGIN, -TextColumn.MARGIN, 2 * FlatButton.SIZE, FlatButton.SIZE);
    }

    void follow() {
        frame().ifPresentOrElse(
                        frame -> {
                            Rectangle column = frame.scene().column();
                            int x = stage.style().isRightToLeft()
                                    ? column.x + column.width + 7
                                    : column.x - TextColumn.MARGIN + 3;
                            int y = frame.top() + frame.scene().firstRowMiddle() - FlatButton.SIZE / 2;
                            Point place = new Point(
                                    Math.max(0, Math.min(x, stage.page().getClientArea().width - getSize().x)),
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
            stage.page().setFocus();
            overlays.clicked();
            engine.edit(Gesture.CHANGE, transaction -> transaction.caretAtEnd(index));
            overlays.toggleToolbox();
        });
    }

    /**
     * Selects the block beside the gutter. If it is already part of a selection of several, that stays, so that they
     * are dragged or changed together.
     */
    private void select(boolean extend) {
        frame().map(BlockFrame::index).ifPresent(index -> {
            Selection selection = engine.state().selection();
            boolean within = index >= selection.firstBlock() && index <= selection.lastBlock();
            stage.page().setFocus();
            engine.select(
                    extend
                            ? new BlockSelection(
                                    index < selection.firstBlock() ? selection.lastBlock() : selection.firstBlock(),
                                    index)
                            : within
                                    ? new BlockSelection(selection.firstBlock(), selection.lastBlock())
                                    : BlockSelection.of(index));
        });
    }

    /**
     * Opens the block menu. After a choice the caret returns to the text, since otherwise the next letter typed would
     * replace the selected block.
     */
    private void openMenu() {
        overlays.openBlockMenu(getBounds())
                .afterChoice(() -> engine.edit(Gesture.CHANGE, transaction -> {
                    if (transaction.selection() instanceof BlockSelection blocks && blocks.anchor() == blocks.head()) {
                        transaction.caretAtEnd(blocks.head());
                    }
                }));
    }
}
