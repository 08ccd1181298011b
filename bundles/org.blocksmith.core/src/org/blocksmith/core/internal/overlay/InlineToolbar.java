package org.blocksmith.core.internal.overlay;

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
import org.blocksmith.core.internal.widgets.Shortcuts;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.commands.CellSelection;
import org.blocksmith.editing.internal.commands.Converting;
import org.blocksmith.editing.internal.commands.Formatting;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.State;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Position;
import org.blocksmith.tools.InlineTool;
import org.blocksmith.tools.api.Toolbars;
import org.blocksmith.tools.internal.shared.ConfiguredTool;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;

/** The buttons of the inline tools, by the selected text. It turns into a text box for a tool that asks for a value, and into a row of swatches for one that offers colours. */
final class InlineToolbar extends Panel {
    private static final Labels LABELS = Labels.of(InlineToolbar.class);
    private static final int PADDING = 4;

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
            BiConsumer<ConfiguredTool<InlineTool>, InlineTool.Input> asking,
            CommentOffer comments) {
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
        if (comments.canWrite()) {
            String title = LABELS.get("comment.post");
            button(
                            "inline.comment",
                            title,
                            Optional.of(Palette.icon("comment")),
                            () -> comments.startLater(engine.state().selection()))
                    .setToolTipText(title + "  " + Shortcuts.format(CommentOffer.SHORTCUT));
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
        MarkChoices offered =
                new MarkChoices(engine, configured, choices, input.map(own -> () -> asking.accept(configured, own)));
        if (!offered.areSwatches()) {
            Rectangle bounds = getBounds();
            menus.openMenu(
                    new Rectangle(
                            bounds.x + SHADOW,
                            bounds.y + SHADOW,
                            bounds.width - 2 * SHADOW,
                            bounds.height - 2 * SHADOW),
                    configured.descriptor().title(),
                    offered::menu);
            return;
        }
        empty();
        FlatButton present = offered.addSwatches(this, this::showButtonsAgain);
        arrangeButtons();
        layout(true, true);
        present.forceFocus();
    }

    /** After a swatch the buttons come back, since the same words may want a second mark. */
    private void showButtonsAgain() {
        escape();
        getDisplay().asyncExec(() -> {
            if (!engine.isClosed()) {
                toolbars.openInlineToolbar();
            }
        });
    }

    /** Asks for the value of a tool with input. */
    void ask(ConfiguredTool<InlineTool> configured, InlineTool.Input input) {
        empty();
        setLayout(grid(MarkInput.COLUMNS, PADDING));
        new MarkInput(engine, configured, input).addTo(this, () -> {
            makeRoom();
            follow();
            layout(true, true);
        });
    }
}
