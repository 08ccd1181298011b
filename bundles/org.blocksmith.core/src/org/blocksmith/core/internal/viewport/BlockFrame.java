package org.blocksmith.core.internal.viewport;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.blocksmith.core.BlockView;
import org.blocksmith.core.internal.decoration.DecoratedField;
import org.blocksmith.core.internal.table.TableMenus;
import org.blocksmith.core.internal.text.FieldLayout;
import org.blocksmith.core.internal.text.PageStyle;
import org.blocksmith.core.internal.widgets.ControlNames;
import org.blocksmith.editing.internal.BlockHandle;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.state.State;
import org.blocksmith.model.Block;
import org.blocksmith.model.Position;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextSelection;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.TextLook;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/**
 * The composite of one visible block, with its view and its layout. Frames are reused as blocks scroll by, and are cut
 * to the page, since no toolkit allows a control as tall as a long table.
 */
public final class BlockFrame extends Canvas {
    private static final int PARKED = -100;
    /**
     * In a block with more fields than this, a key that leaves the field's height alone does not lay the whole block
     * out again.
     */
    private static final int MANY_FIELDS = 200;

    private final EditorSession editor;
    private final SceneBuilder.Sources layoutSources;
    private final FramePainter.Sources paintSources;
    private final PageStyle style;
    private @Nullable Binding binding;
    private Scene scene;
    private Nesting nesting = Nesting.NONE;
    private Optional<Preview> preview = Optional.empty();
    private int index = -1;
    private int top;
    private boolean stale;
    private boolean repaint;

    /** A version of the block that is shown in the place of the stored one, for as long as that does not change. */
    private record Preview(Block stored, Block shown) {}

    /** What belongs to the block that the frame shows. */
    private static final class Binding {
        final BlockHandle handle;
        final BlockView view;
        final TableState table = new TableState();
        BlockContent content;
        /** True while the view sets its controls. They report that as a change, but it is not the user's. */
        boolean updating;
        /** What the view last saved, and so already shows. */
        JsonObject saved = JsonObject.EMPTY;

        Binding(BlockHandle handle, BlockView view, BlockContent content) {
            this.handle = handle;
            this.view = view;
            this.content = content;
        }
    }

    public BlockFrame(
            Composite page,
            EditorSession editor,
            SceneBuilder.Sources layoutSources,
            FramePainter.Sources paintSources) {
        super(page, SWT.NO_BACKGROUND | SWT.NO_FOCUS | (Util.isWindows() ? SWT.DOUBLE_BUFFERED : 0));
        this.editor = editor;
        this.layoutSources = layoutSources;
        this.paintSources = paintSources;
        style = layoutSources.style();
        scene = new Scene(style.typesetter(), List.of(), 0, 0);
        ControlNames.name(this, "block");
        park();
        addListener(SWT.MenuDetect, event -> page.getMenu().setVisible(true));
        addListener(SWT.Paint, event -> {
            style.palette().fill(event.gc, getClientArea(), 0, Ink.PAGE);
            FramePainter.paint(withContainers(), event.gc, getBounds());
        });
        moveBelow(null);
    }

    private Binding binding() {
        return Objects.requireNonNull(binding);
    }

    public boolean isBound() {
        return binding != null;
    }

    /** The index of the block, or -1 once it is removed. */
    public int index() {
        return index;
    }

    public BlockContent content() {
        return binding().content;
    }

    public BlockHandle handle() {
        return binding().handle;
    }

    public BlockView view() {
        return binding().view;
    }

    /** The block's room in its container, if it is in one. */
    public Optional<Lane> lane() {
        return nesting.lane();
    }

    Nesting nesting() {
        return nesting;
    }

    public boolean isContainer() {
        return !nesting.slotHeights().isEmpty();
    }

    /** The frames of the containers around the block from the outside in, and then this one. */
    public List<BlockFrame> withContainers() {
        List<BlockFrame> frames =
                lane().map(lane -> lane.container().withContainers()).orElseGet(ArrayList::new);
        frames.add(this);
        return frames;
    }

    /** The colour that the page's host has painted in the margin, at this height of the page. */
    public Optional<Ink> markedGroundAt(int y) {
        return withContainers().stream()
                .flatMap(frame -> paintSources.grounds().inkAt(frame, y - frame.top).stream())
                .reduce((outer, inner) -> inner);
    }

    FramePainter.Sources paintSources() {
        return paintSources;
    }

    public Scene scene() {
        return scene;
    }

    /** Whether the cards of comments stand on this side of the text. */
    public boolean hasCardsOn(boolean right) {
        return right != style.isRightToLeft() && layoutSources.column().cardWidth() > 0;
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

    /** The lines of a field in the scene's window that are on the page, or within this share of its height from it. */
    DecoratedField decorated(int field, double margin) {
        int page = getParent().getClientArea().height;
        int from = -top - (int) (page * margin);
        int to = page - top + (int) (page * margin);
        FieldLayout layout = scene.layout(field);
        int fieldTop = scene.bounds(field).y;
        int end = layout.lineEndAt(to - fieldTop);
        // A composition makes the typeset text longer than the stored one.
        int length = layoutSources.composed().isIn(index, field)
                ? content().text(field).length()
                : end;
        return new DecoratedField(
                content(),
                index,
                field,
                scene.look(field).has(TextLook.Style.MONOSPACE),
                Math.min(length, layout.lineStartAt(from - fieldTop)),
                Math.min(length, end));
    }

    /** The same for all fields in the scene's window. */
    public Stream<DecoratedField> decorated(double margin) {
        return scene.layouts().keySet().stream().map(field -> decorated(field, margin));
    }

    /** From the next refresh on, shows what a drag would make of the stored block. */
    public void preview(Block stored, Block shown) {
        preview = Optional.of(new Preview(stored, shown));
    }

    public void endPreview() {
        preview = Optional.empty();
    }

    boolean isPreviewing() {
        return preview.isPresent();
    }

    TableState tableState() {
        return binding().table;
    }

    /** The menus for the block's table. */
    public TableMenus tableMenus() {
        return new TableMenus(
                editor.engine(),
                handle()::treeIndex,
                column -> scene.table()
                        .filter(table -> column < table.layout().columns())
                        .map(table -> style.palette().unscaled(table.width(column)))
                        .orElse(0),
                scene.mirrored);
    }

    /** The bar that scrolls the block's table or code sideways, if it has one. */
    public Optional<Rectangle> sidewaysBar() {
        return scene.sideways().flatMap(sideways -> sideways.bar(getParent().getClientArea().height - top));
    }

    /** Has the next layout show what lies so much further to the right in a wide table or code. Returns false if nothing does. */
    boolean scrollSideways(int pixels) {
        int distance = Math.min(
                Math.abs(pixels),
                scene.sideways()
                        .map(sideways -> sideways.hidden(pixels < 0 ? -1 : 1))
                        .orElse(0));
        if (distance > 0) {
            tableState().offset += pixels < 0 != scene.mirrored ? -distance : distance;
            stale = true;
        }
        return distance > 0;
    }

    /** Shows this version of the block. */
    void show(int newIndex, Block stored, Nesting newNesting) {
        if (lane().isPresent() != newNesting.lane().isPresent()) {
            // The view may have kept its block's editor, which is another one inside a container.
            release();
        }
        stale |= !nesting.equals(newNesting);
        Block block = preview.filter(known -> known.stored() == stored)
                .map(Preview::shown)
                .orElse(stored);
        index = newIndex;
        Binding bound = binding;
        if (bound != null && bound.content.block() != block) {
            update(bound, editor.tools().content(block));
        }
        nesting = newNesting;
        if (binding == null) {
            bind(editor.tools().content(block));
        } else if (stale) {
            layout(scene.windowTop(), scene.windowBottom());
        }
    }

    private void bind(BlockContent content) {
        BlockHandle handle = new BlockHandle(editor, content.block(), index);
        BlockView view = content.isStub()
                ? new StubView(content, editor.tools()::retryFailedBlocks)
                : content.ask(
                        tool -> content.configuredTool()
                                .orElseThrow()
                                .contribution()
                                .create("view", BlockView.class)
                                .orElseGet(() -> new StackView(content)),
                        new StubView(content, editor.tools()::retryFailedBlocks));
        binding = new Binding(handle, view, content);
        Color ground = style.palette().color(Ink.PAGE);
        if (!ground.equals(getBackground())) {
            setBackground(ground); // On GTK this parses a style sheet, so it is done only when needed.
        }
        content.run(() -> view.render(this, handle));
        OwnControls.install(this, editor);
        scene = new Scene(style.typesetter(), List.of(), 0, 0);
        layout(0, getParent().getClientArea().height * 2);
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
            ControlCaret.keepDuring(this, () -> content.run(() -> bound.view.updated(bound.handle)));
            bound.updating = false;
        }
        bound.saved = JsonObject.EMPTY;
        OptionalInt typed = content.fields().size() > MANY_FIELDS
                ? content.onlyFieldChangedSince(before.block())
                : OptionalInt.empty();
        if (typed.isPresent()
                && bound.table.keepsWidths(content, style.palette())
                && scene.retype(content.data(), typed.getAsInt())) {
            redrawField(typed.getAsInt());
        } else {
            stale = true;
        }
    }

    /** Has a selection in the block painted again. In a long list or table, a caret costs only its own row. */
    void redraw(Selection selection) {
        if (selection instanceof TextSelection text
                && text.anchor().sameField(text.head())
                && scene.fieldCount()
                        > Math.max(isContainer() ? 0 : MANY_FIELDS, text.head().field())) {
            redrawField(text.head().field());
        } else {
            redraw();
        }
    }

    private void redrawField(int field) {
        Rectangle bounds = scene.bounds(field);
        int slack = style.palette().px(FramePainter.OVERHANG);
        Rectangle row = new Rectangle(
                        0, top - getLocation().y + bounds.y - slack, getSize().x, bounds.height + 2 * slack)
                .intersection(getClientArea());
        redraw(row.x, row.y, row.width, row.height, false);
    }

    private void layout(int windowTop, int windowBottom) {
        scene = SceneBuilder.build(layoutSources, this, windowTop, windowBottom);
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
        // Real heights replace estimates here. A line that the user has seen must stay still meanwhile, or else the
        // block's end if that is in view.
        boolean seen = from + length > old.windowTop() && from < old.windowBottom();
        Optional<Position> reference = !seen && from + length > old.height()
                ? Optional.empty()
                : old.lineAt(seen ? Math.max(from, old.windowTop()) : from);
        int before = reference.map(old::lineTop).orElse(old.height());
        // A jump, as when the scroll bar is dragged, is mostly followed by another, so little text is typeset in
        // advance.
        int ahead = seen ? length / 2 : length / 10;
        layout(from - ahead, from + length + ahead);
        return from <= 0 ? 0 : reference.map(scene::lineTop).orElse(scene.height()) - before;
    }

    /** Puts the block's top at this height of the page, and returns whether the frame has moved or changed its size. */
    boolean place(int y, boolean groundChanged) {
        Rectangle area = getParent().getClientArea();
        int from = Math.max(0, y);
        int left = lane().map(Lane::left).orElse(0);
        int right = Math.min(area.width, lane().map(Lane::right).orElse(area.width));
        Rectangle bounds = new Rectangle(
                left, from, Math.max(0, right - left), Math.max(0, Math.min(area.height, y + height()) - from));
        boolean moved = y != top || !bounds.equals(getBounds());
        top = y;
        if (moved) {
            setBounds(bounds);
        }
        if (moved || repaint || groundChanged) {
            scene.placeControls(-left, y - from);
            redraw();
        }
        repaint = false;
        return moved;
    }

    /** Whether the block has been laid out since it was last placed. */
    boolean awaitsPaint() {
        return repaint;
    }

    void park() {
        setBounds(PARKED, PARKED, 1, 1);
    }

    boolean hasCaret(State state) {
        return state.text()
                .filter(text -> text.head().block() == index || text.anchor().block() == index)
                .isPresent();
    }

    public void invalidate() {
        stale = true;
    }

    void follow(int newIndex, boolean wasMoved) {
        Binding bound = binding;
        int from = index;
        if (bound == null || from < 0) {
            return;
        }
        index = newIndex;
        if (index < 0) {
            bound.content.run(bound.view::removed);
        } else if (wasMoved) {
            bound.content.run(() -> bound.view.moved(from, index));
        }
    }

    /** Whether one of the view's own controls has the keyboard. */
    public boolean holdsFocus() {
        return scene.hasControls() && isAncestorOf(getDisplay().getFocusControl());
    }

    /** The block's data with what the view's own controls hold. It is empty while the editor itself is setting them. */
    public Optional<JsonObject> save() {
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
            if (isAncestorOf(getDisplay().getFocusControl())) {
                getParent().setFocus();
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
            nesting = Nesting.NONE;
            endPreview();
        }
    }

    private boolean isAncestorOf(@Nullable Control control) {
        return control != null && (control.getParent() == this || isAncestorOf(control.getParent()));
    }
}
