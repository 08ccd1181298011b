package org.blocksmith.core.internal.overlay;

import java.util.Optional;
import java.util.function.Consumer;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.core.internal.widgets.ControlNames;
import org.blocksmith.editing.internal.commands.Formatting;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Mark;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.InlineTool;
import org.blocksmith.tools.internal.shared.ConfiguredTool;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The text box in which the user gives an inline tool its value, such as a link's address, with its buttons and its message. */
final class MarkInput {
    /** The grid of the panel needs a column for the box and one for each button. */
    static final int COLUMNS = 3;

    private static final Labels LABELS = Labels.of(MarkInput.class);
    private static final int WIDTH = 280;

    private final Engine engine;
    private final ConfiguredTool<InlineTool> configured;
    private final InlineTool.Input input;

    MarkInput(Engine engine, ConfiguredTool<InlineTool> configured, InlineTool.Input input) {
        this.engine = engine;
        this.configured = configured;
        this.input = input;
    }

    /** Adds the controls to the panel, and gives the box the keyboard. The panel is fitted again when a message comes or goes. */
    void addTo(Panel panel, Runnable fit) {
        Text box = panel.textBox("inline.input", configured.guard("input", input::placeholder, reason -> ""), WIDTH);
        TabCycle.join(box);
        box.setText(Formatting.markAt(engine.probe(), configured)
                .map(mark -> configured.guard("input", () -> input.value(mark), reason -> ""))
                .orElse(""));
        box.selectAll();
        Label problem = panel.label(panel, "");
        ControlNames.name(problem, "inline.problem");
        problem.setForeground(panel.stage.palette().color(Ink.DANGER));
        Consumer<String> confirm = value -> {
            String message = apply(value);
            if (message.isEmpty()) {
                panel.escape();
            } else {
                show(problem, message, fit);
            }
        };
        Runnable confirmTyped = () -> confirm.accept(box.getText().strip());
        box.addListener(SWT.Modify, event -> show(problem, "", fit));
        box.addListener(SWT.DefaultSelection, event -> confirmTyped.run());
        panel.button("inline.apply", LABELS.get("inline.apply"), Optional.of(Palette.icon("check")), confirmTyped);
        panel.button(
                "inline.remove",
                LABELS.get("inline.remove"),
                Optional.of(Palette.icon("delete")),
                () -> confirm.accept(""));
        problem.moveBelow(null);
        show(problem, "", fit);
        panel.reveal();
        box.setFocus();
    }

    /** The message stands under the text box, so it goes when the value is changed and when the box closes. */
    private static void show(Label label, String message, Runnable fit) {
        Panel.setMessage(label, message, COLUMNS, WIDTH);
        fit.run();
        if (!message.isEmpty()) {
            label.getAccessible().setFocus(ACC.CHILDID_SELF);
        }
    }

    /** Marks the selection with the value, or takes the mark away if that is empty. Returns what is wrong with the value, if anything. */
    private String apply(String value) {
        return configured.guard(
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
    }
}
