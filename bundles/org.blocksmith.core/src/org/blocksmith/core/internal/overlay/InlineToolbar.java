package org.blocksmith.core.internal.overlay;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.core.internal.viewport.MenuOpener;
import org.blocksmith.core.internal.viewport.Viewport;
import org.blocksmith.core.internal.widgets.Shortcuts;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.commands.CellSelection;
import org.blocksmith.editing.internal.commands.Converting;
import org.blocksmith.editing.internal.commands.Formatting;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.editing.internal.state.State;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Mark;
import org.blocksmith.model.Position;
import org.blocksmith.tools.InlineTool;
import org.blocksmith.tools.internal.shared.ConfiguredTool;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** The buttons of the inline tools, by the selected text. It turns into a text box for a tool that asks for a value. */
final class InlineToolbar extends Panel {
    private static final Labels LABELS = Labels.of(InlineToolbar.class);
    private static final int PADDING = 4;

    private final EditorSession editor;
    private final Engine engine;
    private final Viewport viewport;
    private final Map<ConfiguredTool<InlineTool>, FlatButton> buttons = new LinkedHashMap<>();
    private @Nullable State shownFor;

    /** The consumer does what the button of an inline tool stands for. */
    InlineToolbar(
            OverlayStage stage,
            EditorSession editor,
            Viewport viewport,
            MenuOpener menus,
            Consumer<ConfiguredTool<InlineTool>> use) {
        super(stage, "inlineToolbar", LABELS.get("inlineToolbar"), ACC.ROLE_TOOLBAR);
        this.editor = editor;
        this.viewport = viewport;
        engine = editor.engine();
        if (Converting.exports(engine.probe())) {
            button("inline.convert", LABELS.get("menu.convert"), Optional.of(Palette.icon("convert")), () -> {
                Rectangle bounds = getBounds();
                menus.openMenu(
                        new Rectangle(bounds.x + SHADOW, bounds.y + SHADOW, bounds.width - 2 * SHADOW, 0),
                        LABELS.get("menu.convert"),
                        new ToolboxEntries(engine)::conversions);
            });
        }
        for (ConfiguredTool<InlineTool> configured : Formatting.offered(engine.probe())) {
            FlatButton button = button(
                    "inline." + configured.name(),
                    configured.descriptor().title(),
                    configured.descriptor().icon(),
                    () -> use.accept(configured));
            button.setToolTipText((configured.descriptor().title() + "  "
                            + Shortcuts.format(configured.descriptor().shortcut()))
                    .strip());
            buttons.put(configured, button);
        }
        int fitting = (stage.page().getClientArea().width - 2 * (SHADOW + PADDING)) / (FlatButton.SIZE + 2);
        setLayout(grid(Math.max(1, Math.min(getChildren().length, fitting)), PADDING));
        makeRoom();
        follow();
    }

    /** Has a page that grows make room under the selection, if there is none over it. */
    private void makeRoom() {
        int height = fittingSize().y;
        engine.state()
                .text()
                .filter(text -> seenBounds(text.from())
                        .filter(start -> fitsOver(start, height))
                        .isEmpty())
                .flatMap(text -> viewport.caretBounds(text.to()))
                .ifPresent(end -> stage.room().claim(this, end.y + end.height + height));
    }

    private boolean fitsOver(Rectangle row, int height) {
        return row.y - height + SHADOW >= stage.room().visible().y;
    }

    void focusFirst() {
        buttons.values().stream().findFirst().ifPresent(Control::forceFocus);
    }

    /** The toolbar stands over the selection's first row, so that it hides none of the text that follows. */
    @Override
    void follow() {
        State state = engine.state();
        if (shownFor != state) {
            shownFor = state;
            buttons.forEach((configured, button) -> button.setActive(Formatting.isActive(engine.probe(), configured)));
        }
        Optional<Rectangle> start = state.text().flatMap(text -> seenBounds(text.from()));
        Optional<Rectangle> end = state.text().flatMap(text -> viewport.caretBounds(text.to()));
        Point size = fittingSize();
        // Right-to-left text starts at the right, so the toolbar reaches leftwards from there.
        boolean leftwards = state.text()
                .flatMap(text -> viewport.shown(text.firstBlock())
                        .map(frame -> frame.scene()
                                .layout(text.from().field())
                                .isRightToLeft(text.from().offset())))
                .orElse(false);
        int shift = leftwards ? size.x - SHADOW * 2 : SHADOW * 2;
        if (start.isPresent() && fitsOver(start.get(), size.y)) {
            place(start.get().x - shift, start.get().y - size.y + SHADOW - 4, size);
        } else if (end.isPresent() || holdsFocus()) {
            Rectangle row = end.orElse(new Rectangle(0, 0, 0, 0));
            place(start.orElse(row).x - shift, row.y + row.height - SHADOW + 4, size);
        } else {
            setLocation(-size.x, -size.y);
        }
    }

    /** Where a position is on the page. One that a table has scrolled out of view counts as being at that edge of it. */
    private Optional<Rectangle> seenBounds(Position position) {
        return viewport.shown(position.block()).map(frame -> {
            Rectangle caret = frame.caretBounds(position);
            Rectangle column = frame.scene().column();
            caret.x = Math.max(column.x, Math.min(caret.x, column.x + column.width));
            boolean inFirstRow = frame.scene()
                    .table()
                    .filter(table -> position.field() < table.layout().columns())
                    .isPresent();
            if (inFirstRow
                    && CellSelection.rectangle(engine.probe(), engine.state().selection())
                            .isPresent()) {
                // The handles of the selected columns stay in reach.
                caret.height += caret.y - frame.top();
                caret.y = frame.top();
            }
            return caret;
        });
    }

    /** Asks for the value of a tool with input. */
    void ask(ConfiguredTool<InlineTool> configured, InlineTool.Input input) {
        stage.page().setFocus();
        Stream.of(getChildren()).forEach(Control::dispose);
        buttons.clear();
        setLayout(grid(3, PADDING));
        Text box = textBox("inline.input", configured.guard("input", input::placeholder, reason -> ""), 280);
        TabCycle.join(box);
        box.setText(Formatting.markAt(engine.probe(), configured)
                .map(mark -> configured.guard("input", () -> input.value(mark), reason -> ""))
                .orElse(""));
        box.selectAll();
        Runnable confirm = () -> confirm(configured, input, box.getText().strip());
        box.addListener(SWT.DefaultSelection, event -> confirm.run());
        button("inline.apply", LABELS.get("inline.apply"), Optional.of(Palette.icon("check")), confirm);
        button(
                "inline.remove",
                LABELS.get("inline.remove"),
                Optional.of(Palette.icon("delete")),
                () -> confirm(configured, input, ""));
        makeRoom();
        follow();
        reveal();
        layout(true, true);
        box.setFocus();
    }

    private void confirm(ConfiguredTool<InlineTool> configured, InlineTool.Input input, String value) {
        String problem = configured.guard(
                "input",
                () -> {
                    try {
                        Optional<Mark> mark = value.isEmpty() ? Optional.empty() : Optional.of(input.mark(value));
                        engine.edit(Gesture.FORMAT, transaction -> {
                            Formatting.enter(transaction, configured, value, mark);
                            transaction.state().text().ifPresent(text -> transaction.caret(text.to()));
                        });
                        return "";
                    } catch (InputException e) {
                        return String.valueOf(e.getMessage());
                    }
                },
                reason -> reason);
        if (problem.isEmpty()) {
            escape();
        } else {
            editor.notifier().error(problem);
        }
    }
}
