package org.blocksmith.core.internal.overlay;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import org.blocksmith.core.internal.drag.Drag;
import org.blocksmith.core.internal.drag.Drags;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.core.internal.viewport.BlockDirection;
import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.core.internal.viewport.TextColumn;
import org.blocksmith.core.internal.viewport.Viewport;
import org.blocksmith.core.internal.widgets.AccessibleControls;
import org.blocksmith.core.internal.widgets.ControlNames;
import org.blocksmith.editing.internal.commands.ItemRange;
import org.blocksmith.editing.internal.state.BlockRange;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Position;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;

/** The plus button and the handle, beside the block under the pointer. In a list, they stand beside an item. */
public final class Gutter extends Composite {

    private static final Labels LABELS = Labels.of(Gutter.class);

    /** How many blocks back the direction of the text is looked for. */
    private static final int BLOCKS_ASKED = 20;

    private final OverlayStage stage;
    private final Engine engine;
    private final Viewport viewport;
    private final Overlays overlays;
    private final FlatButton plus;
    private final FlatButton handle;
    private String blockId = "";
    private int field;

    /** Makes the drags that move the selected blocks and the selected items. Each is given what a mere click should do. */
    record Movers(BiFunction<Point, Runnable, Drag> blocks, BiFunction<Point, Runnable, Drag> items) {}

    Gutter(OverlayStage stage, Engine engine, Viewport viewport, Overlays overlays, Drags drags, Movers movers) {
        super(stage.page(), SWT.NO_FOCUS);
        this.stage = stage;
        this.engine = engine;
        this.viewport = viewport;
        this.overlays = overlays;
        ControlNames.name(this, "gutter");
        AccessibleControls.describe(this, () -> LABELS.get("gutter"), ACC.ROLE_TOOLBAR, () -> ACC.STATE_NORMAL);
        setBackground(stage.palette().color(Ink.PAGE));
        plus = button("plus", "toolbox", this::add);
        // A click on the handle is a drag that never moved, so the button's own action only serves screen readers.
        handle = button("handle", "blockMenu", () -> {
            if (!drags.isDragging()) {
                select(false);
                openMenu();
            }
        });
        handle.addListener(SWT.MouseDown, event -> {
            boolean extend = (event.stateMask & SWT.SHIFT) != 0;
            overlays.clicked();
            select(extend);
            Point pressed = drags.onPage(event);
            Runnable click = extend ? () -> {} : this::openMenu;
            drags.begin(
                    engine.state().text().isPresent()
                            ? movers.items().apply(pressed, click)
                            : movers.blocks().apply(pressed, click),
                    pressed);
        });
        drags.carry(handle);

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

    /** The item that the gutter stands for. There is none in a list of one item, or in one that is selected as a block. */
    private OptionalInt item(BlockFrame frame) {
        BlockContent content = frame.content();
        return content.itemList().isPresent()
                        && content.lastField() > 0
                        && !frame.handle().isSelected()
                ? OptionalInt.of(Math.min(field, content.lastField()))
                : OptionalInt.empty();
    }

    /**
     * Whether the gutter belongs on the right, where the block's text begins. A block without letters, such as an empty line or
     * a picture, goes by the nearest text above it.
     */
    private boolean isOnRight(int index) {
        for (int block = index;
                block >= Math.max(0, index - BLOCKS_ASKED) && !stage.style().isRightToLeft();
                block--) {
            Optional<Boolean> rightToLeft = BlockDirection.isRightToLeft(engine.content(block));
            if (rightToLeft.isPresent()) {
                return rightToLeft.get();
            }
        }
        return stage.style().isRightToLeft();
    }

    void showAt(String id, int newField) {
        blockId = id;
        field = newField;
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

                            // A column that fills the page has room for the buttons on one side only.
                            boolean mirrored =
                                    stage.room().grows() ? stage.style().isRightToLeft() : isOnRight(frame.index());
                            OptionalInt item = item(frame);
                            int middle = item.isPresent()
                                    ? frame.scene().firstRowMiddle(item.getAsInt())
                                    : frame.scene().firstRowMiddle();
                            int y = frame.top() + middle - FlatButton.SIZE / 2;
                            standAt(
                                    frame,
                                    mirrored,
                                    Math.max(y, Math.min(4, frame.top() + frame.height() - FlatButton.SIZE)));
                        },
                        this::hide);
    }

    /** Between two columns, before the cards of comments, and on the ground of a container, there is room only for the handle. */
    private void standAt(BlockFrame frame, boolean onRight, int y) {
        Rectangle column = frame.scene().column();
        int nearX = onRight ? column.x + column.width + 2 : column.x - FlatButton.SIZE - 2;
        Optional<Ink> ground = frame.withContainers().stream()
                .filter(container -> container != frame)
                .flatMap(
                        container -> container
                                .scene()
                                .groundAt(nearX + FlatButton.SIZE / 2, y + FlatButton.SIZE / 2 - container.top())
                                .stream())
                .reduce((outer, inner) -> inner);
        boolean alone = ground.isPresent()
                || frame.hasCardsOn(onRight)
                || frame.lane()
                        .filter(lane -> onRight
                                ? lane.right() - lane.x() - lane.width() < TextColumn.MARGIN
                                : lane.left() > 0 && lane.x() - lane.left() < TextColumn.MARGIN)
                        .isPresent();
        Color color = stage.palette()
                .color(ground.or(() -> frame.markedGroundAt(y + FlatButton.SIZE / 2))
                        .orElse(Ink.PAGE));
        if (!color.equals(handle.getBackground())) {
            handle.setBackground(color);
            plus.setBackground(color);
        }
        int width = alone ? FlatButton.SIZE : 2 * FlatButton.SIZE;
        plus.setBounds(onRight || alone ? FlatButton.SIZE : 0, 0, FlatButton.SIZE, FlatButton.SIZE);
        handle.setBounds(onRight || alone ? 0 : FlatButton.SIZE, 0, FlatButton.SIZE, FlatButton.SIZE);
        int x = alone ? nearX : onRight ? column.x + column.width + 7 : column.x - TextColumn.MARGIN + 3;
        Rectangle place = new Rectangle(
                Math.max(0, Math.min(x, stage.page().getClientArea().width - width)), y, width, FlatButton.SIZE);
        if (!place.equals(getBounds())) {
            setBounds(place);
        }
    }

    private void add() {
        frame().ifPresent(frame -> {
            int index = frame.index();
            stage.page().setFocus();
            overlays.clicked();
            // Beside a container, the button adds a block after it, not in it.
            engine.select(
                    frame.isContainer()
                            ? BlockSelection.of(index)
                            : TextSelection.caret(
                                    new Position(index, item(frame).orElse(Integer.MAX_VALUE), Integer.MAX_VALUE)));
            overlays.toggleToolbox();
        });
    }

    /**
     * Selects the block beside the gutter. If it is already part of a selection of several, that stays, so that they
     * are dragged or changed together.
     */
    private void select(boolean extend) {
        frame().ifPresent(frame -> {
            int index = frame.index();
            Selection selection = engine.state().selection();
            // A block in a container that is selected can still be taken on its own.
            BlockRange selected = engine.probe().selectedBlocks();
            boolean within = selected.contains(index)
                    && engine.tree().slotOf(index) == engine.tree().slotOf(selected.first());
            stage.page().setFocus();
            if (!extend && item(frame).isPresent() && !(within && selection.firstBlock() < selection.lastBlock())) {
                selectItem(frame, item(frame).getAsInt());
                return;
            }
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

    /** Selects the item with its children, unless it is one of several that are selected already. */
    private void selectItem(BlockFrame frame, int item) {
        Transaction probe = engine.probe();
        ItemRange range = ItemRange.selected(probe)
                .filter(selected ->
                        selected.block() == frame.index() && item >= selected.first() && item < selected.end())
                .orElse(new ItemRange(frame.index(), item, item + 1));
        engine.select(range.withChildren(frame.content().items()).text(probe));
    }

    /**
     * Opens the block menu. After a choice the caret returns to the text, since otherwise the next letter typed would replace what is selected.
     */
    private void openMenu() {
        overlays.openBlockMenu(
                getBounds(),
                () -> engine.edit(Gesture.CHANGE, transaction -> {
                    if (transaction.selection() instanceof BlockSelection blocks && blocks.anchor() == blocks.head()) {
                        transaction.caretAtEnd(blocks.head());
                    } else if (transaction.selection() instanceof TextSelection text) {
                        transaction.caret(text.from().at(Integer.MAX_VALUE));
                    }
                }));
    }
}
