package org.blocksmith.core.internal.page;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.blocksmith.core.BlockView;
import org.blocksmith.core.internal.access.FrameAccess;
import org.blocksmith.editing.internal.BlockHandle;
import org.blocksmith.model.Block;
import org.blocksmith.model.Position;
import org.blocksmith.model.Step;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.api.BlockApi;
import org.blocksmith.tools.internal.BlockContent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;

/**
 * The composite of one visible block, with its view and its layout. Frames are reused as blocks scroll by, and are cut
 * to the page, since no toolkit allows a control as tall as a long table.
 */
public final class BlockFrame extends Canvas {
    private static final int PARKED = -100;
    /** In a block with more fields, typing that leaves a field's height alone does not ask the view again. */
    private static final int MANY_FIELDS = 200;

    private final Page page;
    private @Nullable Binding binding;
    private Scene scene;
    private int index = -1;
    private int top;
    private boolean stale;
    private boolean repaint;

    /** What belongs to the block that the frame shows. */
    private static final class Binding {
        final BlockApi handle;
        final BlockView view;
        BlockContent content;
        /** Setting a control makes it report a change, which is none of the user's. */
        boolean updating;
        /** What the view last saved, and so already shows. */
        JsonObject saved = JsonObject.EMPTY;

        Binding(BlockApi handle, BlockView view, BlockContent content) {
            this.handle = handle;
            this.view = view;
            this.content = content;
        }
    }

    BlockFrame(Page page) {
        super(page, SWT.NO_BACKGROUND | SWT.NO_FOCUS | (Util.isWindows() ? SWT.DOUBLE_BUFFERED : 0));
        this.page = page;
        scene = new Scene(page.typesetter(), List.of(), 0, 0);
        Page.name(this, "block");
        park();
        addListener(SWT.MenuDetect, event -> page.getMenu().setVisible(true));
        addListener(SWT.Paint, event -> {
            page.palette().fill(event.gc, getClientArea(), 0, Ink.PAGE);
            paint(event.gc, 0, top - getLocation().y, getSize().y);
        });
        moveBelow(null);
        page.pointer().listenTo(this);
        FrameAccess.install(page, this);
    }

    private Binding binding() {
        return Objects.requireNonNull(binding);
    }

    public boolean isBound() {
        return binding != null;
    }

    /** -1 once the block is removed. */
    public int index() {
        return index;
    }

    public BlockContent content() {
        return binding().content;
    }

    public BlockApi handle() {
        return binding().handle;
    }

    public BlockView view() {
        return binding().view;
    }

    public Scene scene() {
        return scene;
    }

    /** The block's top on the page. */
    public int top() {
        return top;
    }

    public int height() {
        return scene.height();
    }

    /** Where the caret would be drawn, on the page. */
    public Rectangle caretBounds(Position position) {
        Rectangle caret = scene.caret(position);
        return new Rectangle(caret.x, caret.y + top, caret.width, caret.height);
    }

    /** Shows this version of the block. */
    void show(int newIndex, Block block) {
        index = newIndex;
        Binding bound = binding;
        if (bound != null && bound.content.block() != block) {
            update(bound, page.engine().tools().content(block));
        }
        if (binding == null) {
            bind(page.engine().tools().content(block));
        } else if (stale) {
            layout(scene.windowTop(), scene.windowBottom());
        }
    }

    private void bind(BlockContent content) {
        BlockApi handle = new BlockHandle(page.engine(), index);
        BlockView view = content.isStub()
                ? new StubView(content)
                : content.ask(
                        tool -> content.configuredTool()
                                .orElseThrow()
                                .contribution()
                                .create("view", BlockView.class)
                                .orElseGet(() -> new StackView(content)),
                        new StubView(content));
        binding = new Binding(handle, view, content);
        Color ground = page.palette().color(Ink.PAGE);
        if (!ground.equals(getBackground())) {
            setBackground(ground); // on GTK this parses a style sheet
        }
        content.run(() -> view.render(this, handle));
        OwnControls.install(page, this);
        scene = new Scene(page.typesetter(), List.of(), 0, 0);
        layout(0, page.getClientArea().height * 2);
        content.run(() -> view.rendered(handle));
    }

    private void update(Binding bound, BlockContent content) {
        BlockContent before = bound.content;
        if (!content.configuredTool().equals(before.configuredTool()) || content.isStub()) {
            release();
            return;
        }
        bound.content = content;
        if (!content.data().equals(bound.saved)
                || !content.block().tunes().equals(before.block().tunes())) {
            bound.updating = true;
            content.run(() -> bound.view.updated(bound.handle));
            bound.updating = false;
        }
        bound.saved = JsonObject.EMPTY;
        int field =
                page.engine().state().text().map(text -> text.head().field()).orElse(0);
        boolean typed = content.fields() == before.fields()
                && content.fields().size() > MANY_FIELDS
                && field <= content.lastField();
        stale |= !(typed && scene.retype(content.data(), field));
        repaint = true;
    }

    private void layout(int windowTop, int windowBottom) {
        scene = SceneBuilder.build(page, this, windowTop, windowBottom);
        stale = false;
        repaint = true;
    }

    /**
     * Makes sure that what lies in this part of the block is measured.
     *
     * @return how far that moved the text that was at {@code from}
     */
    int cover(int from, int length) {
        Scene old = scene;
        if (Math.max(0, from) >= old.windowTop() && Math.min(from + length, old.height()) <= old.windowBottom()) {
            return 0;
        }
        // Hold still what the user has seen: text that was measured, or else the block's end if it is in view.
        boolean seen = from + length > old.windowTop() && from < old.windowBottom();
        Optional<Position> reference = !seen && from + length > old.height()
                ? Optional.empty()
                : old.lineAt(seen ? Math.max(from, old.windowTop()) : from);
        int before = reference.map(old::lineTop).orElse(old.height());
        // A jump, as when the bar is dragged, is mostly followed by another, so little is set in advance.
        int ahead = seen ? length / 2 : length / 10;
        layout(from - ahead, from + length + ahead);
        return from <= 0 ? 0 : reference.map(scene::lineTop).orElse(scene.height()) - before;
    }

    /** Puts the block's top at this height of the page. True if it moved or changed its size. */
    boolean place(int y) {
        Rectangle area = page.getClientArea();
        int from = Math.max(0, y);
        Rectangle bounds = new Rectangle(0, from, area.width, Math.max(0, Math.min(area.height, y + height()) - from));
        boolean moved = y != top || !bounds.equals(getBounds());
        top = y;
        if (moved) {
            setBounds(bounds);
        }
        if (moved || repaint) {
            scene.placeControls(y - from);
            redraw();
        }
        repaint = false;
        return moved;
    }

    void park() {
        setBounds(PARKED, PARKED, 1, 1);
    }

    public void invalidate() {
        stale = true;
    }

    void follow(Step step) {
        Binding bound = binding;
        int from = index;
        if (bound == null || from < 0) {
            return;
        }
        index = step.map(from);
        if (index < 0) {
            bound.content.run(bound.view::removed);
        } else if (step instanceof Step.Move move && from >= move.from() && from < move.from() + move.count()) {
            bound.content.run(() -> bound.view.moved(from, index));
        }
    }

    /** Whether one of the view's own controls has the keyboard. */
    public boolean holdsFocus() {
        Control focus = scene.hasControls() ? getDisplay().getFocusControl() : null;
        return focus != null
                && page.viewport().frameOf(focus).filter(frame -> frame == this).isPresent();
    }

    Optional<JsonObject> save() {
        Binding bound = binding();
        if (bound.updating) {
            return Optional.empty();
        }
        Optional<JsonObject> data = bound.content.ask(
                tool -> Optional.of(bound.view.save(bound.handle.data())), Optional.<JsonObject>empty());
        bound.saved = data.orElse(JsonObject.EMPTY);
        return data;
    }

    void release() {
        Binding bound = binding;
        if (bound != null) {
            Control focus = getDisplay().getFocusControl();
            if (focus != null && focus != page && isAncestorOf(focus)) {
                page.setFocus();
            }
            bound.content
                    .configuredTool()
                    .ifPresent(configured -> configured.guard(
                            bound.content.block().id(),
                            () -> {
                                bound.view.dispose();
                                return true;
                            },
                            reason -> false));
            Stream.of(getChildren()).forEach(Control::dispose);
            binding = null;
        }
    }

    private boolean isAncestorOf(@Nullable Control control) {
        return control != null && (control.getParent() == this || isAncestorOf(control.getParent()));
    }

    /** Paints the block with its top left corner at a point of the GC, of which only so much height counts. */
    void paint(GC gc, int x, int y, int height) {
        if (binding != null) {
            gc.setAntialias(SWT.ON);
            new FramePainter(page, this, gc, x, y, height).paint();
        }
    }
}
