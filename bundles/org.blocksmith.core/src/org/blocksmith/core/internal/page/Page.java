package org.blocksmith.core.internal.page;

import org.blocksmith.core.Appearance;
import org.blocksmith.core.internal.access.PageAccess;
import org.blocksmith.core.internal.input.Actions;
import org.blocksmith.core.internal.input.ContextMenu;
import org.blocksmith.core.internal.input.DropHandler;
import org.blocksmith.core.internal.input.InputMethod;
import org.blocksmith.core.internal.input.Keyboard;
import org.blocksmith.core.internal.input.Mouse;
import org.blocksmith.core.internal.overlay.Gutter;
import org.blocksmith.core.internal.overlay.Overlays;
import org.blocksmith.core.internal.picture.Pictures;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.core.internal.text.Typesetter;
import org.blocksmith.editing.internal.Engine;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Document;
import org.blocksmith.model.Selection;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.Ink;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/**
 * The editor's viewport-sized canvas. It holds the keyboard focus for all text fields, and ties together the state, the
 * frames of the visible blocks, the input and the overlays.
 */
public final class Page extends Canvas {
    /** The data key under which SWTBot and the test driver find a control. */
    public static final String KEY = "org.eclipse.swtbot.widget.key";

    private final EditorConfig config;
    private final Engine engine;
    private final Pictures pictures;
    private final Viewport viewport;
    private final Decorations decorations = new Decorations(this);
    private final InputMethod composition;
    private final Overlays overlays;
    private final Actions actions;
    private final Mouse pointer;
    private final Keyboard keyboard;
    private final CaretBlink blink;
    private Palette palette;
    private Typesetter typesetter;

    public Page(Composite parent, Document document, EditorConfig config, Appearance appearance) {
        super(
                parent,
                SWT.V_SCROLL | SWT.NO_BACKGROUND | SWT.LEFT_TO_RIGHT | (Util.isWindows() ? SWT.DOUBLE_BUFFERED : 0));
        this.config = config;
        name(this, "page");
        engine = new Engine(document, config, new PageHost(this));
        palette = new Palette(getDisplay(), appearance);
        typesetter = new Typesetter(palette, engine.tools());
        setBackground(palette.color(Ink.PAGE));
        pictures = new Pictures(getDisplay(), engine.assets(), this::relayout);
        viewport = new Viewport(this);
        composition = new InputMethod(this);
        blink = new CaretBlink(this);
        overlays = new Overlays(this);
        actions = new Actions(this);
        pointer = new Mouse(this);
        pointer.listenTo(this);
        keyboard = new Keyboard(this);
        DropHandler.install(this);
        ContextMenu.install(this);
        PageAccess.install(this);
        engine.listen(this::changed);
        addListener(SWT.Paint, event -> paintGround(event.gc));
        addListener(SWT.Resize, event -> relayout());
        addListener(SWT.FocusIn, event -> repaint());
        addListener(SWT.FocusOut, event -> repaint());
        addListener(SWT.Dispose, event -> release());
    }

    /** Names a control for tests, and keeps the workbench's style sheets off it. */
    public static void name(Control control, String name) {
        control.setData(KEY, "blocksmith." + name);
        control.setData("org.eclipse.e4.ui.css.disabled", Boolean.TRUE);
    }

    private void changed(Engine.Change change) {
        if (change.cause() == Engine.Cause.SAVED) {
            return;
        }
        if (change.cause() == Engine.Cause.EDIT) {
            viewport.apply(change.steps());
        } else {
            typesetter.clear();
            viewport.reset(change.cause() == Engine.Cause.RENDER);
        }
        viewport.refresh();
        Selection before = change.before().selection();
        if (change.cause() == Engine.Cause.EDIT && !pointer.isDragging() && !isSelectAll(before)) {
            viewport.revealSelection();
        }
        blink.restart();
        overlays.changed(change);
        viewport.redraw(before);
        viewport.redraw(engine.state().selection());
    }

    /** Selecting everything is no reason to scroll to the end. */
    private boolean isSelectAll(Selection before) {
        return before.currentBlock() < engine.document().size() - 2
                && engine.state()
                        .selection()
                        .equals(new BlockSelection(0, engine.document().size() - 1));
    }

    /** Lays the visible blocks out again, and no others. */
    public void relayout() {
        viewport.invalidate();
        viewport.refresh();
        repaint();
    }

    /** Called when the blocks have moved on the screen. */
    void scrolled() {
        blink.place();
        overlays.follow();
    }

    public void repaint() {
        blink.restart();
        viewport.shown().forEach(BlockFrame::redraw);
        overlays.follow();
        redraw();
    }

    private void paintGround(GC gc) {
        palette.fill(gc, getClientArea(), 0, Ink.PAGE);
        decorations.paintOver(gc, 0, 0);
    }

    /** Paints an area of the page at the GC's origin, for an overlay with round corners or a shadow to lie on. */
    public void paintBehind(GC gc, Rectangle area) {
        palette.fill(gc, new Rectangle(0, 0, area.width, area.height), 0, Ink.PAGE);
        for (BlockFrame frame : viewport.shown()) {
            if (frame.getBounds().intersects(area)) {
                frame.paint(gc, -area.x, frame.top() - area.y, area.height);
            }
        }
    }

    public void setAppearance(Appearance appearance) {
        if (appearance.equals(palette.appearance())) {
            return;
        }
        Palette old = palette;
        typesetter.clear();
        palette = new Palette(getDisplay(), appearance);
        typesetter = new Typesetter(palette, engine.tools());
        setBackground(palette.color(Ink.PAGE));
        overlays.restyle();
        viewport.reset(false);
        relayout();
        old.dispose();
        getParent().notifyListeners(SWT.Settings, new Event());
    }

    /**
     * The column that blocks stand in. Beside it there is always room for the plus button and the handle. It takes no
     * notice of the scroll bar, so that the text stays still when that comes or goes.
     */
    public Rectangle column(boolean stretched) {
        int width = getSize().x;
        int wanted = stretched
                ? width
                : palette.appearance().columnWidth() * palette.appearance().zoom() / 100;
        int column = Math.max(palette.px(80), Math.min(wanted, width - 2 * Gutter.ROOM));
        return new Rectangle(Math.max(0, (width - column) / 2), 0, column, getClientArea().height);
    }

    /** Handles a key that the host's key bindings took before it could arrive. */
    public void press(Event key) {
        keyboard.pressed(key);
    }

    @Override
    public boolean setFocus() {
        return forceFocus();
    }

    private void release() {
        viewport.dispose();
        pictures.dispose();
        engine.close();
        typesetter.clear();
        palette.dispose();
    }

    public EditorConfig config() {
        return config;
    }

    public Engine engine() {
        return engine;
    }

    public Palette palette() {
        return palette;
    }

    public Typesetter typesetter() {
        return typesetter;
    }

    public Pictures pictures() {
        return pictures;
    }

    public Viewport viewport() {
        return viewport;
    }

    public Decorations decorations() {
        return decorations;
    }

    public InputMethod composition() {
        return composition;
    }

    public Overlays overlays() {
        return overlays;
    }

    public Actions actions() {
        return actions;
    }

    public Mouse pointer() {
        return pointer;
    }

    CaretBlink blink() {
        return blink;
    }
}
