package org.blocksmith.core.internal.page;

import java.util.List;
import java.util.Optional;
import org.blocksmith.core.Appearance;
import org.blocksmith.core.BlockEditor;
import org.blocksmith.core.PageProvider;
import org.blocksmith.core.internal.access.FrameAccess;
import org.blocksmith.core.internal.access.PageAccess;
import org.blocksmith.core.internal.comments.Comments;
import org.blocksmith.core.internal.decoration.DecoratedField;
import org.blocksmith.core.internal.decoration.TextDecorations;
import org.blocksmith.core.internal.drag.Drags;
import org.blocksmith.core.internal.drag.DropMark;
import org.blocksmith.core.internal.input.Actions;
import org.blocksmith.core.internal.input.ContextMenu;
import org.blocksmith.core.internal.input.DropHandler;
import org.blocksmith.core.internal.input.Keyboard;
import org.blocksmith.core.internal.input.Mouse;
import org.blocksmith.core.internal.input.TextInput;
import org.blocksmith.core.internal.input.Wheel;
import org.blocksmith.core.internal.overlay.Notices;
import org.blocksmith.core.internal.overlay.OverlayStage;
import org.blocksmith.core.internal.overlay.Overlays;
import org.blocksmith.core.internal.picture.Computations;
import org.blocksmith.core.internal.picture.Pictures;
import org.blocksmith.core.internal.presence.Presence;
import org.blocksmith.core.internal.text.AtomShapes;
import org.blocksmith.core.internal.text.PageStyle;
import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.core.internal.viewport.BlockGrounds;
import org.blocksmith.core.internal.viewport.CaretBlink;
import org.blocksmith.core.internal.viewport.ComposedText;
import org.blocksmith.core.internal.viewport.Displacement;
import org.blocksmith.core.internal.viewport.DragMarks;
import org.blocksmith.core.internal.viewport.FramePainter;
import org.blocksmith.core.internal.viewport.LiveContents;
import org.blocksmith.core.internal.viewport.PeerLayer;
import org.blocksmith.core.internal.viewport.PointerState;
import org.blocksmith.core.internal.viewport.SceneBuilder;
import org.blocksmith.core.internal.viewport.TextColumn;
import org.blocksmith.core.internal.viewport.Viewport;
import org.blocksmith.core.internal.widgets.ControlNames;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.commands.CellSelection;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.StateChange;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Mapping;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.api.BlockApi;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/**
 * The canvas that fills an editor, and that has the keyboard focus for all text fields. It creates the parts that draw
 * and that take input, hands each the few others that it needs, and passes the editor's changes on to them.
 */
public final class Page extends Canvas implements PageProvider.EditorPage {
    private static final int CARET_MARGIN = 12;

    private final EditorSession editor;
    private final Engine engine;
    private final PageStyle style;
    private final Pictures pictures;
    private final Computations computations;
    private final TextDecorations decorations;
    private final DragMarks dragMarks = new DragMarks(this::repaint);
    private final ComposedText composed = new ComposedText();
    private final PointerState pointer = new PointerState();
    private final CaretBlink blink;
    private final SceneBuilder.Sources layoutSources;
    private final FramePainter.Sources paintSources;
    private final Viewport viewport;
    private final Surroundings surroundings = new Surroundings(this);
    private final Optional<AutoHeight> autoHeight;
    private final Comments comments;
    private final Overlays overlays;
    private final Actions actions;
    private final Mouse mouse;
    private final Keyboard keyboard;
    private final Drags drags;
    private final Presence presence;
    private final PageAccess access;
    private int paintedWidth;

    Page(Composite parent, EditorSession editor, Appearance appearance) {
        super(
                parent,
                SWT.V_SCROLL | SWT.NO_BACKGROUND | SWT.LEFT_TO_RIGHT | (Util.isWindows() ? SWT.DOUBLE_BUFFERED : 0));
        this.editor = editor;
        engine = editor.engine();
        ControlNames.name(this, "page");
        pictures = new Pictures(this, editor.assets(), this::contentArrived);
        computations = new Computations(getDisplay(), this::contentArrived);
        style = new PageStyle(
                getDisplay(), appearance, editor.tools(), new AtomShapes(editor.tools(), pictures, computations));
        setBackground(style.palette().color(Ink.PAGE));

        EditorConfig config = editor.tools().config();
        TextColumn column = new TextColumn(this, style, config.autoHeight());
        decorations = new TextDecorations(this, engine, this::visibleFields, this::redrawBlock);
        blink = new CaretBlink(this, this::redrawCaret);
        LiveContents contents = new LiveContents(engine, this::remeasure);
        layoutSources = new SceneBuilder.Sources(engine, style, column, pictures, computations, composed, contents);
        paintSources = new FramePainter.Sources(
                engine, style, dragMarks, new BlockGrounds(), decorations, composed, pointer, blink, new PeerLayer());
        viewport = new Viewport(this, engine, style, pointer, contents, this::createFrame, this::followBlocks);
        autoHeight = config.autoHeight()
                ? Optional.of(new AutoHeight(this, viewport, column, surroundings, config.maxHeight()))
                : Optional.empty();

        presence = new Presence(this, viewport, paintSources);
        drags = new Drags(this, viewport, dragMarks, pointer, this::followBlocks);
        OverlayStage stage =
                new OverlayStage(this, style, viewport::paint, new PageRoom(viewport, surroundings, autoHeight));
        comments = new Comments(stage, editor, viewport, column, pointer);
        decorations.setUnderlay(comments::highlightsIn);
        overlays = new Overlays(stage, editor, viewport, dragMarks, decorations, drags, comments);
        editor.showIn(new PageWindow(this, viewport, overlays, contents));

        actions = new Actions(getDisplay(), editor, overlays, comments, style, this::setAppearance);
        TextInput input = new TextInput(this, editor, overlays, composed, this::compositionChanged);
        keyboard = new Keyboard(this, editor, viewport, overlays, actions, input);
        mouse = new Mouse(editor, viewport, dragMarks, decorations, pointer, drags, overlays);
        listenToMouse(this);
        Wheel.install(
                this,
                viewport,
                pointer,
                style,
                actions,
                pixels -> autoHeight.isEmpty() || surroundings.scrollBy(pixels));
        DropHandler.install(this, editor, viewport, new DropMark(viewport, dragMarks));
        ContextMenu.install(this, editor, viewport, actions, decorations, overlays.atoms(), pictures);
        access = PageAccess.install(this, engine, viewport, decorations, comments::spoken, actions::perform);

        engine.changes().listenFirst(this::changed);
        addListener(SWT.Paint, event -> paintGround(event.gc));
        addListener(SWT.Paint, event -> followWidth());
        addListener(SWT.Resize, event -> relayout());
        addListener(SWT.ZoomChanged, event -> monitorChanged());
        addListener(SWT.FocusIn, event -> repaint());
        addListener(SWT.FocusOut, event -> repaint());
        addListener(SWT.Dispose, event -> release());
        autoHeight.ifPresent(this::takeHeightOfContent);
    }

    private void takeHeightOfContent(AutoHeight layout) {
        getParent().setLayout(layout);
        viewport.fitPageBy(layout::fit);
        getVerticalBar().setVisible(false);
        // A menu that stayed open would keep the editor high after the user has gone on to another field.
        addListener(
                SWT.Deactivate,
                event -> getDisplay().asyncExec(() -> {
                    if (!isDisposed() && !isFocusControl() && getDisplay().getFocusControl() != null) {
                        overlays.left();
                    }
                }));
    }

    private void listenToMouse(Control control) {
        mouse.listenTo(control);
        control.addListener(SWT.MouseMove, event -> presence.arrange());
        control.addListener(SWT.MouseExit, event -> presence.arrange());
    }

    private BlockFrame createFrame() {
        BlockFrame frame = new BlockFrame(this, editor, layoutSources, paintSources);
        listenToMouse(frame);
        frame.addListener(SWT.Paint, event -> comments.paintOver(event.gc, frame));
        FrameAccess.install(engine, overlays, frame);
        return frame;
    }

    private void changed(StateChange change) {
        if (change.cause() == StateChange.Cause.SAVED) {
            return;
        }
        if (!change.isEdit()) {
            style.typesetter().clear();
        }
        boolean remote = Displacement.isRemote(change);
        if (composed.isActive()) {
            composed.moveTo(change.after()
                    .text()
                    .filter(any -> remote)
                    .map(TextSelection::head)
                    .orElseGet(() -> change.mapping().get().map(composed.position(), Mapping.Side.AFTER)));
            // The composition may now stand in a block that has not changed, or in a field that is typeset on its own.
            viewport.invalidate();
        }
        // After an edit elsewhere, a caret that the user could see stays in view, and one that was out of view stays
        // out.
        boolean reveals = change.atSelection() || change.isEdit() && !remote && viewport.showsSelection();
        if (change.before().document() != change.after().document()
                || change.before().opened() != change.after().opened()
                || !change.isEdit()) {
            autoHeight.ifPresent(AutoHeight::forget);
        }
        decorations.follow(change);
        comments.follow(change);
        presence.follow(change);
        viewport.follow(change);
        if (reveals && !pointer.isDragging() && !selectsAll(change)) {
            // Sorting or moving a whole column is no reason to scroll to its last cell.
            CellSelection.rectangle(engine.probe(), change.after().selection())
                    .filter(cells -> !change.steps().isEmpty() && viewport.isCurrent())
                    .ifPresentOrElse(viewport::revealAnyOf, viewport::revealSelection);
            if (change.atSelection()) {
                revealInForm();
            }
        }
        placeCaret();
        comments.arrange();
        presence.arrange();
        overlays.changed(change);
        if (remote) {
            drags.follow(change);
        } else {
            blink.restart();
            viewport.redraw(change.before().selection());
        }
        if (!remote || !change.before().selection().equals(change.after().selection())) {
            viewport.redraw(change.after().selection());
        }
    }

    /** Scrolls a form around the editor to the caret, unless the keyboard is in another of its fields. */
    private void revealInForm() {
        if (autoHeight.isEmpty() || !viewport.isCurrent() || !isFocusControl() && !overlays.hasFocus()) {
            return;
        }
        Optional<TextSelection> text = engine.state().text();
        Optional<Rectangle> head = text.isPresent()
                ? viewport.caretBounds(text.get().head())
                : viewport.shown(engine.state().selection().currentBlock()).map(BlockFrame::getBounds);
        head.ifPresent(
                row -> surroundings.reveal(new Rectangle(0, row.y - CARET_MARGIN, 0, row.height + 2 * CARET_MARGIN)));
    }

    /** Selecting everything is no reason to scroll to the end. */
    private static boolean selectsAll(StateChange change) {
        int last = change.after().tree().lastChild(BlockTree.TOP);
        return change.before().selection().currentBlock() < last - 1
                && change.after().selection().equals(new BlockSelection(0, last));
    }

    /** Lays the visible blocks out again, and no others. */
    private void relayout() {
        viewport.invalidate();
        viewport.refresh();
        repaint();
    }

    /** GTK may take the room for a scroll bar only after the resize event that announces it. The next paint is the first sign of that. */
    private void followWidth() {
        if (paintedWidth != getClientArea().width) {
            paintedWidth = getClientArea().width;
            getDisplay().asyncExec(() -> {
                if (!isDisposed() && !engine.isClosed()) {
                    viewport.refresh();
                    followBlocks();
                }
            });
        }
    }

    /** Lays the page out after a change that may give its content another height in any width. */
    public void remeasure() {
        autoHeight.ifPresent(AutoHeight::forget);
        relayout();
    }

    /** A picture or a computed result has come, for which a block or an atom may have been waiting. */
    private void contentArrived() {
        style.typesetter().forgetAtoms();
        if (engine.isShared() && viewport.isCurrent()) {
            // It may belong to what another person has put above the caret.
            viewport.relayoutAroundCaret();
        }
        remeasure();
    }

    private List<DecoratedField> visibleFields(double margin) {
        return viewport.isCurrent()
                ? viewport.shown().stream()
                        .filter(BlockFrame::isBound)
                        .flatMap(frame -> frame.decorated(margin))
                        .toList()
                : List.of();
    }

    private void redrawBlock(int index) {
        viewport.shown(index).filter(frame -> !frame.isDisposed()).ifPresent(BlockFrame::redraw);
    }

    private void compositionChanged() {
        viewport.shown(composed.position().block()).ifPresent(BlockFrame::invalidate);
        viewport.refresh();
        repaint();
    }

    /** Keeps the caret and the overlays with their blocks, which may have moved on the screen. */
    private void followBlocks() {
        placeCaret();
        comments.arrange();
        presence.arrange();
        overlays.follow();
    }

    private void placeCaret() {
        if (viewport.isCurrent()) {
            engine.state()
                    .text()
                    .flatMap(text -> viewport.caretBounds(composed.caret(text.head())))
                    .ifPresent(blink::placeAt);
        }
    }

    private void redrawCaret() {
        engine.state().text().filter(TextSelection::isCaret).ifPresent(viewport::redraw);
    }

    private void repaint() {
        if (engine.isClosed()) {
            // The page has released its fonts, but a drag that is being cancelled still takes its marks away.
            return;
        }
        blink.restart();
        viewport.shown().forEach(BlockFrame::redraw);
        followBlocks();
        redraw();
    }

    private void paintGround(GC gc) {
        style.palette().fill(gc, getClientArea(), 0, Ink.PAGE);
        paintSources.peers().paintSigns(gc, style, getClientArea());
        dragMarks.paintOver(gc, style.palette(), 0, 0);
    }

    private void release() {
        viewport.dispose();
        pictures.dispose();
        computations.dispose();
        editor.close();
        style.dispose();
    }

    @Override
    public EditorSession editor() {
        return editor;
    }

    @Override
    public Appearance appearance() {
        return style.palette().appearance();
    }

    @Override
    public void setAppearance(Appearance appearance) {
        if (!appearance.equals(appearance())) {
            restyle(appearance);
            getParent().notifyListeners(SWT.Settings, new Event());
        }
    }

    private void restyle(Appearance appearance) {
        style.change(appearance, () -> {
            setBackground(style.palette().color(Ink.PAGE));
            overlays.restyle();
            viewport.reset(false);
            remeasure();
        });
    }

    /**
     * Text breaks into other rows on a monitor with another density of pixels, so all that was measured is dropped. That
     * waits until SWT has scaled the other controls.
     */
    private void monitorChanged() {
        getDisplay().asyncExec(() -> {
            if (!isDisposed()) {
                pictures.forgetPixels();
                restyle(appearance());
            }
        });
    }

    @Override
    public void allowRemoteImages() {
        pictures.allowRemote();
    }

    @Override
    public void perform(BlockEditor.Action action) {
        actions.perform(action);
    }

    @Override
    public Optional<BlockApi> blockOf(Control control) {
        return viewport.frameOf(control).map(BlockFrame::handle);
    }

    @Override
    public boolean setFocus() {
        return forceFocus();
    }

    /** For the workbench's questions that have several answers. */
    public Notices notices() {
        return overlays.notices();
    }

    /** For live editing, which says where other people are. */
    public Presence presence() {
        return presence;
    }

    /** Has screen readers say something that happened outside the text. */
    public void announce(String news) {
        access.say(news);
    }

    /** For the workbench's view of the comments. */
    public Comments comments() {
        return comments;
    }

    /** Handles a key that the host's key bindings took before it could arrive. */
    public void press(Event key) {
        keyboard.pressed(key);
    }

    /** For a comparison, the test kit, the tests and the benchmark, which look at what is on screen. */
    public Viewport viewport() {
        return viewport;
    }

    /** For a comparison, which narrows the margins, and for the tests, which count lines and pixels. */
    public SceneBuilder.Sources layoutSources() {
        return layoutSources;
    }

    /** For a comparison, which adds to it, and for the tests, which look at what is drawn over the blocks. */
    public FramePainter.Sources paintSources() {
        return paintSources;
    }
}
