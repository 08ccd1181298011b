package org.blocksmith.core.internal.overlay;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.blocksmith.core.internal.decoration.TextDecorations;
import org.blocksmith.core.internal.drag.BlockDrag;
import org.blocksmith.core.internal.drag.Drags;
import org.blocksmith.core.internal.drag.ItemDrag;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.core.internal.viewport.Displacement;
import org.blocksmith.core.internal.viewport.DragMarks;
import org.blocksmith.core.internal.viewport.MenuOpener;
import org.blocksmith.core.internal.viewport.Viewport;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.commands.Formatting;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.editing.internal.state.StateChange;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.InlineTool;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.api.Toolbars;
import org.blocksmith.tools.internal.shared.ConfiguredTool;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Widget;

/** Opens, places and closes everything that lies over the page. */
public final class Overlays implements Toolbars, MenuOpener {
    private static final Labels LABELS = Labels.of(Overlays.class);
    private static final int SELECTION_PAUSE_MILLIS = 180;

    private final OverlayStage stage;
    private final EditorSession editor;
    private final Viewport viewport;
    private final TextDecorations decorations;
    private final Suggestions suggestions;
    private final AtomActions atoms;
    private final Drags drags;
    private final CommentOffer comments;
    private final Gutter.Movers movers;
    private final Engine engine;
    private final Notices notices;
    private final Runnable showInlineToolbar = this::openInlineToolbar;
    private @Nullable Gutter gutter;
    private @Nullable PopupMenu popup;
    private @Nullable InlineToolbar inlineToolbar;
    private @Nullable FindBar findBar;
    private @Nullable Panel tooltip;

    public Overlays(
            OverlayStage stage,
            EditorSession editor,
            Viewport viewport,
            DragMarks dragMarks,
            TextDecorations decorations,
            Drags drags,
            CommentOffer comments) {
        this.comments = comments;

        this.stage = stage;
        this.editor = editor;
        this.viewport = viewport;
        this.decorations = decorations;
        this.drags = drags;
        engine = editor.engine();
        notices = new Notices(stage);
        suggestions = new Suggestions(stage, editor, viewport);
        atoms = new AtomActions(stage, editor, viewport, this::clicked);
        movers = new Gutter.Movers(
                (pressed, click) -> new BlockDrag(engine, viewport, dragMarks, pressed, click),
                (pressed, click) -> new ItemDrag(engine, viewport, dragMarks, stage.palette(), pressed, click));
        stage.page().addListener(SWT.Dispose, event -> stage.page().getDisplay().timerExec(-1, showInlineToolbar));
    }

    private static <T extends Widget> Optional<T> live(@Nullable T widget) {
        return widget == null || widget.isDisposed() ? Optional.empty() : Optional.of(widget);
    }

    private Stream<Panel> panels() {
        return Stream.of(stage.page().getChildren())
                .filter(Panel.class::isInstance)
                .map(Panel.class::cast);
    }

    public Notices notices() {
        return notices;
    }

    public Suggestions suggestions() {
        return suggestions;
    }

    public AtomActions atoms() {
        return atoms;
    }

    public FindBar findBar() {
        FindBar bar = live(findBar).orElseGet(() -> new FindBar(stage, editor, viewport, decorations));
        findBar = bar;
        return bar;
    }

    public void openFindBar() {
        clicked();
        findBar().reveal();
        findBar().open();
    }

    /** Whether the keyboard is in a toolbar or menu, which acts on the selection. */
    public boolean hasFocus() {
        return panels().anyMatch(Panel::holdsFocus);
    }

    public void changed(StateChange change) {
        if (!change.isEdit() && (engine.isReadOnly() || change.cause() == StateChange.Cause.RENDER)) {
            close();
        }
        boolean selectsText =
                engine.state().text().filter(text -> !text.isCaret()).isPresent();
        boolean remote = Displacement.isRemote(change);
        if (!selectsText
                || !remote && !change.before().selection().equals(engine.state().selection())) {
            live(inlineToolbar).filter(toolbar -> !toolbar.holdsFocus()).ifPresent(Panel::close);
        }
        if (remote) {
            live(popup).ifPresent(menu -> menu.follow(new Displacement(change)));
        } else {
            stage.page()
                    .getDisplay()
                    .timerExec(
                            selectsText && live(inlineToolbar).isEmpty() ? SELECTION_PAUSE_MILLIS : -1,
                            showInlineToolbar);
        }
        live(findBar).ifPresent(bar -> bar.changed(change));
        suggestions.changed(change);
        atoms.changed(change);
        follow();
    }

    /** Keeps the overlays with what they belong to, and repaints the page behind them. */
    public void follow() {
        if (viewport.isCurrent()) {
            panels().forEach(Panel::follow);
            live(gutter).ifPresent(Gutter::follow);
        }
    }

    public void restyle() {
        close();
        panels().forEach(Panel::close);
    }

    /** Shows the gutter beside the block under the pointer, or in a list beside the item that is this field. */
    public void hover(BlockFrame frame, int field) {
        if (!engine.isReadOnly() && live(popup).isEmpty()) {
            Gutter buttons = live(gutter).orElseGet(() -> new Gutter(stage, engine, viewport, this, drags, movers));
            gutter = buttons;
            buttons.showAt(frame.content().block().id(), field);
        }
    }

    /** Hides the gutter and the tooltip, which would be in the way while the user types. */
    public void keyPressed() {
        live(gutter).ifPresent(Gutter::hide);
        live(tooltip).ifPresent(Panel::close);
    }

    /** Closes all that belongs to the selection or the pointer, as a click beside them does. */
    public void clicked() {
        Stream.of(live(popup), live(inlineToolbar), live(tooltip)).forEach(panel -> panel.ifPresent(Panel::close));
        suggestions.close();
        atoms.close();
    }

    /** Closes the menus and the gutter when the keyboard has gone to a control outside the editor. */
    public void left() {
        if (!hasFocus()) {
            stage.page().getDisplay().timerExec(-1, showInlineToolbar);
            clicked();
            live(gutter).ifPresent(Gutter::hide);
        }
    }

    /** Ends a drag, or closes the topmost overlay. Returns false if there was neither. */
    public boolean escape() {
        Optional<? extends Panel> open = Stream.of(live(popup), live(inlineToolbar), live(findBar), notices.shown())
                .flatMap(Optional::stream)
                .findFirst();
        if (atoms.isOpen()) {
            atoms.close();
            return true;
        }
        if (drags.cancel()) {
            return true;
        }
        open.ifPresent(Panel::close);
        return open.isPresent();
    }

    @Override
    public void openMenu(Rectangle anchor, String name, Supplier<List<MenuEntry>> entries) {
        openMenu(anchor, MenuContent.of(name, entries, entries));
    }

    private void openMenu(Rectangle anchor, MenuContent content) {
        clicked();
        PopupMenu menu = new PopupMenu(stage, anchor, content);
        if (menu.open()) {
            popup = menu;
        } else {
            menu.dispose();
            SystemMenu.open(stage, engine, anchor, content);
        }
    }

    private boolean closesMenu() {
        Optional<PopupMenu> open = live(popup);
        open.ifPresent(Panel::close);
        return open.isPresent() || engine.isReadOnly();
    }

    /** The row of the caret, or the first row of the current block. It is as wide as the column, or as the caret's cell. */
    private Rectangle anchor() {
        viewport.revealSelection();
        BlockFrame frame = viewport.frame(engine.state().selection().currentBlock());
        int middle = Math.max(0, frame.top() + frame.scene().firstRowMiddle());
        Rectangle row = engine.state()
                .text()
                .map(text -> frame.caretBounds(text.head()))
                .orElse(new Rectangle(0, middle - 14, 0, 28));
        Rectangle across = frame.scene()
                .table()
                .flatMap(table -> engine.state()
                        .text()
                        .flatMap(text -> table.seenPart(text.head().field())))
                .orElse(frame.scene().column());
        return new Rectangle(across.x, row.y, across.width, row.height);
    }

    @Override
    public void open() {
        viewport.shown(engine.state().selection().currentBlock())
                .ifPresent(frame -> hover(
                        frame,
                        engine.state().text().map(text -> text.head().field()).orElse(0)));
    }

    @Override
    public void close() {
        clicked();
        live(gutter).ifPresent(Control::dispose);
    }

    @Override
    public void toggleToolbox() {
        if (!closesMenu()) {
            openMenu(anchor(), new ToolboxEntries(engine).toolbox(atoms::insertions));
        }
    }

    @Override
    public void toggleBlockMenu() {
        if (!closesMenu()) {
            openBlockMenu(anchor(), () -> {});
        }
    }

    void openBlockMenu(Rectangle anchor, Runnable afterChoice) {
        Selection selection = engine.state().selection();
        Supplier<List<MenuEntry>> entries = () -> MenuEntries.block(editor, viewport, commentOnBlock());
        Consumer<Composite> settings = parent -> viewport.shown(selection.currentBlock())
                .filter(frame -> selection.firstBlock() == selection.lastBlock())
                .ifPresent(frame -> frame.content().run(() -> frame.view().renderSettings(parent, frame.handle())));
        openMenu(anchor, new MenuContent(LABELS.get("blockMenu.name"), entries, entries, settings, afterChoice));
    }

    /** The block menu's entry for a comment. It is about the selected items or cells, and else about the whole block. */
    private List<MenuEntry> commentOnBlock() {
        Runnable start = () -> comments.startLater(engine.state()
                .text()
                .filter(TextSelection::isCaret)
                .<Selection>map(caret -> BlockSelection.of(caret.firstBlock()))
                .orElse(engine.state().selection()));
        return comments.canWrite()
                ? List.of(MenuEntry.of(LABELS.get("comment.post"), start).icon(Palette.icon("comment")))
                : List.of();
    }

    @Override
    public void openInlineToolbar() {
        if (drags.isDragging()) {
            stage.page().getDisplay().timerExec(SELECTION_PAUSE_MILLIS, showInlineToolbar);
        } else if (engine.state().text().filter(text -> !text.isCaret()).isPresent()
                && !hasFocus()
                && !atoms.isOpen()) {
            inlineToolbar();
        }
    }

    private Optional<InlineToolbar> inlineToolbar() {
        if (live(inlineToolbar).isEmpty()
                && !engine.isReadOnly()
                && engine.state().text().isPresent()
                && !Formatting.offered(engine.probe()).isEmpty()) {
            inlineToolbar =
                    new InlineToolbar(stage, editor, viewport, this, this::useInlineTool, this::askForValue, comments);
        }
        return live(inlineToolbar);
    }

    /** Takes the keyboard to a message that is shown, or else to the inline toolbar. */
    public void focusToolbar() {
        if (!notices.focus()) {
            inlineToolbar().ifPresent(InlineToolbar::focusFirst);
        }
    }

    /** Does what the tool's button does. */
    public void useInlineTool(ConfiguredTool<InlineTool> configured) {
        Optional<InlineTool.Input> input = configured.ask(InlineTool::input, Optional.<InlineTool.Input>empty());
        List<InlineTool.Choice> choices =
                configured.ask(tool -> List.copyOf(tool.choices()), List.<InlineTool.Choice>of());
        if (configured.contribution().isAtom()) {
            atoms.insert(configured);
        } else if (!choices.isEmpty() && Formatting.offered(engine.probe()).contains(configured)) {
            inlineToolbar().ifPresent(toolbar -> toolbar.offer(configured, choices, input));
        } else if (input.isEmpty()) {
            engine.edit(Gesture.FORMAT, transaction -> Formatting.toggle(transaction, configured));
        } else if (Formatting.offered(engine.probe()).contains(configured)) {
            engine.edit(Gesture.CHANGE, transaction -> Formatting.widen(transaction, configured));
            askForValue(configured, input.get());
        }
    }

    private void askForValue(ConfiguredTool<InlineTool> configured, InlineTool.Input input) {
        inlineToolbar().ifPresent(toolbar -> toolbar.ask(configured, input));
    }

    public void showTooltip(BlockFrame frame, String text) {
        live(tooltip).ifPresent(Panel::close);
        if (!text.isEmpty()) {
            Panel panel = new Panel(stage, "tooltip", text, ACC.ROLE_TOOLTIP);
            panel.setLayout(Panel.grid(1, 8));
            panel.label(panel, text);
            panel.placeAt(new Rectangle(frame.scene().column().x, Math.max(0, frame.top()), 0, frame.getSize().y));
            tooltip = panel;
        }
    }
}
