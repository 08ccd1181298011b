package org.blocksmith.core.internal.overlay;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.core.internal.viewport.MenuOpener;
import org.blocksmith.core.internal.viewport.Viewport;
import org.blocksmith.core.internal.widgets.ControlNames;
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
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.InlineTool;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.api.Toolbars;
import org.blocksmith.tools.internal.shared.ConfiguredTool;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The buttons of the inline tools, by the selected text. It turns into a text box for a tool that asks for a value, and into a row of swatches for one that offers colours. */
final class InlineToolbar extends Panel {
    private static final Labels LABELS = Labels.of(InlineToolbar.class);
    private static final int PADDING = 4;
    private static final int INPUT_WIDTH = 280;

    private final Engine engine;
    private final Viewport viewport;
    private final MenuOpener menus;
    private final Toolbars toolbars;
    private final BiConsumer<ConfiguredTool<InlineTool>, InlineTool.Input> asking;
    private final Map<ConfiguredTool<InlineTool>, FlatButton> buttons = new LinkedHashMap<>();
    private @Nullable State shownFor;

    /**
     * @param use does what the button of an inline tool stands for
     * @param asking has a toolbar ask for a value, which is another one if a menu has closed this
     */
    InlineToolbar(
            OverlayStage stage,
            EditorSession editor,
            Viewport viewport,
            MenuOpener menus,
            Consumer<ConfiguredTool<InlineTool>> use,
            BiConsumer<ConfiguredTool<InlineTool>, InlineTool.Input> asking) {
        super(stage, "inlineToolbar", LABELS.get("inlineToolbar"), ACC.ROLE_TOOLBAR);

        this.viewport = viewport;
        this.menus = menus;
        toolbars = editor.toolbars();
        this.asking = asking;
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
            if (configured.contribution().isAtom()
                    && (configured.descriptor().icon().isEmpty()
                            || configured.contribution().attribute("toolbar").equals("false"))) {
                continue;
            }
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
        arrangeButtons();
    }

    private void arrangeButtons() {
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

    private void empty() {
        stage.page().setFocus();
        Stream.of(getChildren()).forEach(Control::dispose);
        buttons.clear();
    }

    /** Lets the user choose among a tool's marks: by their swatches if all have one, and else in a menu. */
    void offer(
            ConfiguredTool<InlineTool> configured, List<InlineTool.Choice> choices, Optional<InlineTool.Input> input) {
        Optional<Mark> present = Formatting.markAt(engine.probe(), configured);
        Consumer<Optional<Mark>> choose =
                mark -> engine.edit(Gesture.FORMAT, transaction -> Formatting.set(transaction, configured, mark));
        if (choices.stream().anyMatch(choice -> choice.swatch().isEmpty())) {
            List<MenuEntry> entries = new ArrayList<>();
            choices.forEach(choice ->
                    entries.add(MenuEntry.of(choice.title(), () -> choose.accept(Optional.of(choice.mark())))
                            .active(present.equals(Optional.of(choice.mark())))));
            entries.add(MenuEntry.SEPARATOR);
            input.ifPresent(
                    own -> entries.add(MenuEntry.of(LABELS.get("inline.other"), () -> asking.accept(configured, own))));
            entries.add(MenuEntry.of(LABELS.get("inline.none"), () -> choose.accept(Optional.empty()))
                    .enabled(present.isPresent()));
            Rectangle bounds = getBounds();
            menus.openMenu(
                    new Rectangle(
                            bounds.x + SHADOW,
                            bounds.y + SHADOW,
                            bounds.width - 2 * SHADOW,
                            bounds.height - 2 * SHADOW),
                    configured.descriptor().title(),
                    () -> entries);
            return;
        }
        empty();
        Consumer<Optional<Mark>> chooseSwatch = choose.andThen(mark -> {
            // The buttons come back, since the same words may want a second mark.
            escape();
            getDisplay().asyncExec(() -> {
                if (!engine.isClosed()) {
                    toolbars.openInlineToolbar();
                }
            });
        });
        FlatButton focused = button(
                "inline.none",
                LABELS.get("inline.none"),
                Optional.of(Palette.icon("none")),
                () -> chooseSwatch.accept(Optional.empty()));
        for (InlineTool.Choice choice : choices) {
            FlatButton button = button(
                    "inline.choice",
                    choice.title(),
                    Optional.empty(),
                    () -> chooseSwatch.accept(Optional.of(choice.mark())));
            choice.swatch().ifPresent(button::showSwatch);
            button.setActive(present.equals(Optional.of(choice.mark())));
            focused = button.isOn() ? button : focused;
        }
        input.ifPresent(own -> button(
                "inline.other",
                LABELS.get("inline.other"),
                Optional.of(Palette.icon("more")),
                () -> getDisplay().asyncExec(() -> asking.accept(configured, own))));
        arrangeButtons();
        layout(true, true);
        focused.forceFocus();
    }

    /** Asks for the value of a tool with input. */
    void ask(ConfiguredTool<InlineTool> configured, InlineTool.Input input) {
        empty();
        setLayout(grid(3, PADDING));
        Text box = textBox("inline.input", configured.guard("input", input::placeholder, reason -> ""), INPUT_WIDTH);
        TabCycle.join(box);
        box.setText(Formatting.markAt(engine.probe(), configured)
                .map(mark -> configured.guard("input", () -> input.value(mark), reason -> ""))
                .orElse(""));
        box.selectAll();
        Label problem = label(this, "");
        ControlNames.name(problem, "inline.problem");
        problem.setForeground(stage.palette().color(Ink.DANGER));
        Consumer<String> report = message -> showProblem(problem, message);
        box.addListener(SWT.Modify, event -> report.accept(""));
        Runnable confirm = () -> confirm(configured, input, box.getText().strip(), report);
        box.addListener(SWT.DefaultSelection, event -> confirm.run());
        button("inline.apply", LABELS.get("inline.apply"), Optional.of(Palette.icon("check")), confirm);
        button(
                "inline.remove",
                LABELS.get("inline.remove"),
                Optional.of(Palette.icon("delete")),
                () -> confirm(configured, input, "", report));
        problem.moveBelow(null);
        report.accept("");
        reveal();
        box.setFocus();
    }

    /** The message stands under the text box, so it goes when the value is changed and when the box closes. */
    private void showProblem(Label label, String message) {
        label.setText(message.replace("&", "&&"));
        label.setVisible(!message.isEmpty());
        label.setLayoutData(GridDataFactory.fillDefaults()
                .span(3, 1)
                .indent(4, 0)
                .hint(INPUT_WIDTH, SWT.DEFAULT)
                .exclude(message.isEmpty())
                .create());
        makeRoom();
        follow();
        layout(true, true);
        if (!message.isEmpty()) {
            label.getAccessible().setFocus(ACC.CHILDID_SELF);
        }
    }

    private void confirm(
            ConfiguredTool<InlineTool> configured, InlineTool.Input input, String value, Consumer<String> report) {
        String problem = configured.guard(
                "input",
                () -> {
                    try {
                        Optional<Mark> mark = value.isEmpty() ? Optional.empty() : Optional.of(input.mark(value));
                        engine.edit(Gesture.FORMAT, transaction -> {
                            Formatting.enter(transaction, configured, value, mark);
                            transaction
                                    .state()
                                    .text()
                                    .filter(text -> !text.isCaret())
                                    .ifPresent(text -> transaction.caret(text.to()));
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
            report.accept(problem);
        }
    }
}
