package org.blocksmith.core.internal.viewport;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.blocksmith.core.internal.text.PageStyle;
import org.blocksmith.editing.internal.commands.CellSelection;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.State;
import org.blocksmith.editing.internal.state.StateChange;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Document;
import org.blocksmith.model.Position;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.TextLook;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ScrollBar;

/**
 * Decides which blocks are on screen, and puts their frames in place.
 */
public final class Viewport {
    private static final int TOP_MARGIN = 32;
    private static final int AUTO_HEIGHT_TOP_MARGIN = 6;

    private static final int ROUNDS = 6;

    private final Canvas page;
    private final Engine engine;
    private final PageStyle style;
    private final PointerState pointer;
    private final LiveContents contents;
    private final Runnable moved;
    private final int topMargin;
    private final HeightIndex heights = new HeightIndex();
    private final Frames frames;
    private final ScrollPosition scroll;
    private List<BlockFrame> shown = List.of();

    /** The state that the frames show. While a view's own code edits, the engine is ahead of it. */
    private State state;

    private boolean arranging;
    private BooleanSupplier fitPage = () -> false;
    private ScrollWatcher watcher = ScrollWatcher.NONE;

    /** The runnable is called whenever blocks have moved on the screen. */
    public Viewport(
            Canvas page,
            Engine engine,
            PageStyle style,
            PointerState pointer,
            LiveContents contents,
            Supplier<BlockFrame> newFrame,
            Runnable moved) {
        this.page = page;
        this.engine = engine;
        this.style = style;
        this.pointer = pointer;
        this.contents = contents;
        this.moved = moved;
        topMargin = engine.tools().config().autoHeight() ? AUTO_HEIGHT_TOP_MARGIN : TOP_MARGIN;
        state = engine.state();
        frames = new Frames(engine.tools(), () -> state, newFrame, heights);
        scroll = new ScrollPosition(frames, heights, topMargin);
        heights.reset(document().blocks(), style.palette().lineHeight(TextLook.BODY));
        // This asks for a classic scroll bar. While GTK's overlay bar fades in or out, the page is painted only at the
        // ticks of that animation, which delays each key.
        page.setScrollbarsMode(SWT.NONE);
        page.getVerticalBar().addListener(SWT.Selection, event -> barMoved());
    }

    private Document document() {
        return state.document();
    }

    /** The tree that the frames show. */
    BlockTree tree() {
        return state.tree();
    }

    /** The height of the page. */
    public int height() {
        return page.getClientArea().height;
    }

    private int bottomMargin() {
        EditorConfig config = engine.tools().config();
        return Math.min(config.minHeight(), (config.autoHeight() ? config.maxHeight() : height()) / 2);
    }

    /** The height in which the whole document would show without scrolling. Blocks that were never on screen are estimated. */
    public int contentHeight() {
        return (int) Math.min(Integer.MAX_VALUE, scrollRange());
    }

    /**
     * Lays blocks out from the top, and returns the exact {@link #contentHeight()}, or the limit if that is less. The
     * frames are out of place until the next refresh.
     */
    public int measure(int limit) {
        int[] height = {topMargin + bottomMargin()};
        whileArranging(() -> {
            for (int index = 0; index < document().size() && height[0] < limit; index = tree().after(index)) {
                BlockFrame frame = frame(index);
                frames.cover(frame, 0, limit, List.of());
                frame(index);
                height[0] += frame.height();
            }
        });
        return Math.min(limit, height[0]);
    }

    /**
     * Sets code that may change the page's height after each refresh. It answers true while a new height is still to
     * come, and until then the scroll bar stays as it is.
     */
    public void fitPageBy(BooleanSupplier code) {
        fitPage = code;
    }

    public void setWatcher(ScrollWatcher newWatcher) {
        watcher = newWatcher;
    }

    /** How far the page is scrolled from its top. Blocks that were never on screen are estimated. */
    public long scrolledPixels() {
        return scroll.pixels();
    }

    /** Whether blocks are being laid out at this moment, so that the page must not be resized. */
    public boolean isArranging() {
        return arranging;
    }

    /** The frames on screen in reading order, so that a container comes before its blocks. */
    public List<BlockFrame> shown() {
        return shown;
    }

    /** The block's frame, laid out. A block that is not on screen keeps it only until the next refresh. */
    public BlockFrame frame(int index) {
        return frames.frame(index);
    }

    public Optional<BlockFrame> frameOf(String id) {
        return frames.of(id);
    }

    public Optional<BlockFrame> frameOf(Control control) {
        for (Control at = control; at != null; at = at.getParent()) {
            if (at instanceof BlockFrame frame && frames.all().contains(frame)) {
                return Optional.of(frame);
            }
        }
        return Optional.empty();
    }

    /** The frame of a block that is on screen. */
    public Optional<BlockFrame> shown(int index) {
        return shown.stream().filter(frame -> frame.index() == index).findFirst();
    }

    /** The innermost frame at a point of the page, or the nearest. Below all blocks, it is the last outermost one. */
    public BlockFrame frameAt(Point point) {
        return shown.isEmpty() ? frame(scroll.block()) : FrameFinder.at(shown, point);
    }

    /** Where the caret would be drawn on the page, if its block is on screen. */
    public Optional<Rectangle> caretBounds(Position position) {
        return shown(position.block()).map(frame -> frame.caretBounds(position));
    }

    /** Whether the frames show the editor's present state. */
    public boolean isCurrent() {
        return state == engine.state();
    }

    /**
     * Brings the frames in line with a change. An edit keeps the views of its blocks; any other change renews them all.
     */
    public void follow(StateChange change) {
        boolean remote = Displacement.isRemote(change);
        Optional<ScrollAnchor> anchor = remote ? ScrollAnchor.across(this, engine.tools(), change) : Optional.empty();
        boolean wasAtTop = scroll.isAtTop();
        state = change.after();
        if (change.isEdit()) {
            change.steps().forEach(heights::apply);
            change.steps().forEach(scroll::follow);
            frames.follow(change);
            if (remote && wasAtTop) {
                scroll.moveTo(0, -topMargin);
            }
            frames.all().stream()
                    .filter(frame -> frame.scene()
                            .sawCaret
                            .filter(saw -> saw != frame.hasCaret(state))
                            .isPresent())
                    .forEach(BlockFrame::invalidate);
            List<BlockFrame> derived =
                    frames.all().stream().filter(frame -> frame.scene().derived).toList();
            if (!change.steps().isEmpty() && !derived.isEmpty() && contents.catchUp()) {
                derived.forEach(BlockFrame::invalidate);
            }
        } else {
            contents.forget();
            reset(change.cause() == StateChange.Cause.RENDER);
        }
        anchor.ifPresentOrElse(this::refreshAround, this::refresh);
    }

    /** Lays the visible blocks out anew, and keeps a caret that is in view at its height. */
    public void relayoutAroundCaret() {
        Optional<ScrollAnchor> anchor = ScrollAnchor.atSelection(this, state.selection());
        invalidate();
        anchor.ifPresentOrElse(this::refreshAround, this::refresh);
    }

    private void refreshAround(ScrollAnchor anchor) {
        if (height() > 0 && !engine.tools().config().autoHeight()) {
            whileArranging(() -> scroll.hold(anchor, tree(), height(), shown));
        }
        refresh();
    }

    /** Has each visible block laid out anew at the next refresh. */
    public void invalidate() {
        frames.all().forEach(BlockFrame::invalidate);
    }

    /** Drops every view, so that all are rendered anew. */
    public void reset(boolean toTop) {
        frames.releaseAll();
        shown = List.of();
        if (toTop) {
            heights.reset(document().blocks(), style.palette().lineHeight(TextLook.BODY));
            scroll.moveTo(0, -topMargin);
        }
    }

    /** Scrolls down, or up by a negative distance. Returns false if the page was at that end already. */
    public boolean scrollBy(int pixels) {
        int oldBlock = scroll.block();
        int oldOffset = scroll.offset();
        scroll.moveBy(pixels);
        refresh();
        boolean scrolled = scroll.block() != oldBlock || scroll.offset() != oldOffset;
        if (scrolled) {
            watcher.scrolled();
        }
        return scrolled;
    }

    /** Scrolls the frame's table to the right, or to the left by a negative distance. Returns false if it has not moved. */
    public boolean scrollSideways(BlockFrame frame, int pixels) {
        boolean scrolls = frame.isBound() && frame.scrollSideways(pixels);
        if (scrolls) {
            refresh();
            moved.run();
        }
        return scrolls;
    }

    /** Brings the frames in line with the document and the scroll position. */
    public void refresh() {
        if (height() > 0) {
            whileArranging(this::arrange);
        }
        if (!fitPage.getAsBoolean() && height() > 0) {
            updateBar();
        }
    }

    /** A view may edit while it is rendered. That change must not come back here before this pass has ended. */
    private void whileArranging(Runnable pass) {
        engine.changes().holdDuring(() -> {
            boolean before = arranging;
            arranging = true;
            try {
                pass.run();
            } finally {
                arranging = before;
            }
        });
    }

    private void arrange() {
        List<BlockFrame> outermost = List.of();
        for (int round = 0; round < ROUNDS; round++) {
            scroll.settle(tree(), height(), shown);
            outermost = new ArrayList<>();
            int y = -scroll.offset();
            for (int index = scroll.block();
                    index < document().size() && (y < height() || index == scroll.block());
                    index = tree().after(index)) {
                BlockFrame frame = frame(index);
                if (index != scroll.block()) {
                    frames.cover(frame, frame.isContainer() ? -y : 0, height(), shown);
                }
                outermost.add(frame);
                y += frame.height();
            }
            int gap = scroll.excess(height() - y - bottomMargin());
            if (gap <= 0 || scroll.isAtTop()) {
                break;
            }
            scroll.moveBy(-gap);
        }
        place(outermost);
    }

    private void place(List<BlockFrame> outermost) {
        List<BlockFrame> placed = new ArrayList<>();
        boolean anyMoved = false;
        int y = -scroll.offset();
        for (BlockFrame frame : outermost) {
            anyMoved |= place(frame, y, false, placed);
            y += frame.height();
        }
        if (!placed.equals(shown)) {
            anyMoved = true;
            // Frames are reused in any order, and each container must lie under its blocks.
            for (int i = placed.size() - 1; i >= 0; i--) {
                if (placed.get(i).isContainer()) {
                    placed.get(i).moveBelow(null);
                }
            }
        }
        shown = placed;
        frames.all().stream()
                .filter(frame -> !placed.contains(frame))
                .forEach(frame -> frames.retire(frame, !pointer.isDragging()));
        if (anyMoved) {
            moved.run();
            watcher.moved();
        }
    }

    /** Places a block and the visible ones in it, and returns whether any has moved. They show their container behind them. */
    private boolean place(BlockFrame frame, int y, boolean groundChanged, List<BlockFrame> placed) {
        boolean repaints = groundChanged || frame.awaitsPaint();
        boolean[] anyMoved = {frame.place(y, groundChanged)};
        placed.add(frame);
        if (frame.isContainer()) {
            frames.visit(frame, -y, height(), (child, top) -> anyMoved[0] |= place(child, y + top, repaints, placed));
        }
        return anyMoved[0];
    }

    private long scrollRange() {
        return topMargin + heights.total() + bottomMargin() + scroll.slack();
    }

    private void updateBar() {
        int position = (int) Math.min(Integer.MAX_VALUE, scroll.pixels());
        int range = (int) Math.min(Integer.MAX_VALUE, Math.max(scrollRange(), height()));
        ScrollBar bar = page.getVerticalBar();
        if (bar.getSelection() != position || bar.getMaximum() != range || bar.getThumb() != height()) {
            bar.setValues(position, 0, range, height(), style.palette().px(40), Math.max(1, height() * 9 / 10));
        }
        if (bar.getVisible() != range > height()) {
            bar.setVisible(range > height());
        }
    }

    private void barMoved() {
        ScrollBar bar = page.getVerticalBar();
        int position = bar.getSelection();
        long distance = position - scroll.pixels();
        if (position + bar.getThumb() >= bar.getMaximum() && position > 0) {
            int last = tree().lastChild(BlockTree.TOP);
            scroll.moveTo(last, frame(last).height());
        } else if (Math.abs(distance) > height() || position == 0) {
            scroll.moveToPixels(tree(), position);
        } else {
            scroll.moveBy((int) distance);
        }
        refresh();
        watcher.scrolled();
    }

    /** Whether the head of the selection is on screen. */
    public boolean showsSelection() {
        return state.selection() instanceof TextSelection text
                ? caretBounds(text.head())
                                .filter(caret -> caret.y >= 0 && caret.y + caret.height <= height())
                                .isPresent()
                        && !frame(text.head().block())
                                .scene()
                                .hidesSideways(text.head().field())
                : shown(state.selection().currentBlock()).isPresent();
    }

    /** Scrolls as little as it takes to show the head of the selection. */
    public void revealSelection() {
        new ScrollingIntoView(this).show(state.selection());
    }

    /** Scrolls as little as it takes to show a position, which may lie in the text of a stub. */
    public void reveal(Position position) {
        new ScrollingIntoView(this).show(TextSelection.caret(position));
    }

    /** Scrolls the selected block to the top of the page, as far as the document's end allows. */
    public void bringToTop() {
        jumpTo(state.selection().currentBlock(), -topMargin / 2);
    }

    /** Scrolls as little as it takes to show one of the cells, which may be a whole row or column. */
    public void revealAnyOf(CellSelection cells) {
        new ScrollingIntoView(this).showAnyOf(cells, state.selection());
    }

    /** Puts a height within a block at the top of the page. */
    public void jumpTo(int index, int y) {
        scroll.moveTo(tree().holderIn(BlockTree.TOP, index), frames.offsetOf(index) + y);
        refresh();
        // Blocks above it in its container may just have been measured.
        shown(index).filter(frame -> frame.lane().isPresent()).ifPresent(frame -> scrollBy(frame.top() + y));
        watcher.scrolled();
    }

    /** Where the top of a block would be on the page, if the outermost block that it is or lies in is on screen. */
    Optional<Integer> topOf(int index) {
        return shown(tree().holderIn(BlockTree.TOP, index)).map(outermost -> outermost.top() + frames.offsetOf(index));
    }

    /** Has the frames of the selected blocks painted again. */
    public void redraw(Selection selection) {
        int end = selection instanceof BlockSelection ? tree().after(selection.lastBlock()) : selection.lastBlock() + 1;
        shown.stream()
                .filter(frame -> frame.index() >= selection.firstBlock() && frame.index() < end)
                .forEach(frame -> frame.redraw(selection));
    }

    /** Paints an area of the page at the GC's origin, for an overlay with round corners or a shadow to lie on. */
    public void paint(GC gc, Rectangle area) {
        style.palette().fill(gc, new Rectangle(0, 0, area.width, area.height), 0, Ink.PAGE);
        FramePainter.paint(
                shown.stream()
                        .filter(frame -> frame.getBounds().intersects(area))
                        .toList(),
                gc,
                area);
    }

    public void dispose() {

        contents.forget();
        frames.all().forEach(BlockFrame::release);
    }
}
