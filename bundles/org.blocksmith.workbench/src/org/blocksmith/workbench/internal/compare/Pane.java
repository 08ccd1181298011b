package org.blocksmith.workbench.internal.compare;

import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.blocksmith.core.BlockEditor;
import org.blocksmith.core.internal.page.Page;
import org.blocksmith.core.internal.text.PageStyle;
import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.core.internal.viewport.Viewport;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.editing.internal.state.Visibility;
import org.blocksmith.model.Document;
import org.blocksmith.review.internal.compare.Version;

/** One of the two editors of a comparison, with what is marked in it. Use it on the UI thread. */
final class Pane {
    /** Scrolling turns estimated heights into real ones, so the target may have moved, and it takes another round. */
    private static final int ROUNDS = 4;

    private final Version version;
    private final BlockEditor editor;
    private final Page page;
    private volatile Optional<PaneMarks> marks = Optional.empty();

    Pane(Version version, BlockEditor editor) {
        this.version = version;
        this.editor = editor;
        page = (Page) editor.getChildren()[0];
    }

    Version version() {
        return version;
    }

    BlockEditor editor() {
        return editor;
    }

    Page page() {
        return page;
    }

    Engine engine() {
        return page.editor().engine();
    }

    Viewport viewport() {
        return page.viewport();
    }

    PageStyle style() {
        return page.paintSources().style();
    }

    boolean isEditable() {
        return !engine().isReadOnly();
    }

    /** Whether the editor shows only the empty line that stands in for a document without blocks. */
    boolean isBlank() {
        Document document = engine().document();
        return document.size() == 1
                && engine().tools().isDefault(document.block(0))
                && document.block(0).tunes().isEmpty()
                && engine().content(0).isEmpty();
    }

    /** The marks for any thread. They may be of an earlier tree than the editor's, if an edit is just being told to listeners. */
    Optional<PaneMarks> latestMarks() {
        return marks;
    }

    /** The marks, if they fit the frames on screen. */
    Optional<PaneMarks> marks() {
        return marks.filter(
                known -> known.tree() == engine().tree() && viewport().isCurrent());
    }

    void setMarks(Optional<PaneMarks> newMarks) {
        marks = newMarks;
    }

    void redraw() {
        viewport().shown().forEach(BlockFrame::redraw);
    }

    /** The outermost closed container around a block, or else the block. */
    int visibleHolder(int block) {
        Visibility visibility = engine().visibility();
        return engine().tree()
                .ancestors(block)
                .filter(head -> !visibility.isOpen(head))
                .min()
                .orElse(block);
    }

    /** Shows the containers open or closed, which is no edit. */
    void setOpen(IntStream heads, boolean open) {
        Visibility visibility = engine().visibility();
        int[] others = heads.filter(head -> visibility.tree().isHead(head) && visibility.isOpen(head) != open)
                .toArray();
        if (others.length > 0) {
            engine().edit(Gesture.CHANGE, transaction -> {
                IntStream.of(others).forEach(head -> transaction.show(head, Optional.of(open)));
                transaction.happensElsewhere();
            });
        }
    }

    /** Scrolls until a height within a block stands at a height of the page, as far as the ends of the document allow. */
    void bring(int block, ToIntFunction<BlockFrame> within, int onPage) {
        Viewport viewport = viewport();
        for (int round = 0; round < ROUNDS && viewport.height() > 0; round++) {
            BlockFrame frame = viewport.frame(block);
            int y = within.applyAsInt(frame) - onPage;
            if (viewport.shown(block).isEmpty()) {
                viewport.jumpTo(block, y);
            } else if (frame.top() + y == 0 || !viewport.scrollBy(frame.top() + y)) {
                return;
            }
        }
    }
}
