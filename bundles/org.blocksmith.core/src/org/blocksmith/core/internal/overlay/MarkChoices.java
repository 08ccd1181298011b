package org.blocksmith.core.internal.overlay;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.editing.internal.commands.Formatting;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Mark;
import org.blocksmith.tools.InlineTool;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.internal.shared.ConfiguredTool;

/** The marks among which an inline tool lets the user choose, as a menu or as a row of swatches. */
final class MarkChoices {
    private static final Labels LABELS = Labels.of(MarkChoices.class);

    private final Engine engine;
    private final ConfiguredTool<InlineTool> configured;
    private final List<InlineTool.Choice> choices;
    private final Optional<Runnable> askForOther;
    private final Optional<Mark> present;

    /** @param askForOther asks for a value that is not among the choices, if the tool takes one */
    MarkChoices(
            Engine engine,
            ConfiguredTool<InlineTool> configured,
            List<InlineTool.Choice> choices,
            Optional<Runnable> askForOther) {
        this.engine = engine;
        this.configured = configured;
        this.choices = choices;
        this.askForOther = askForOther;
        present = Formatting.markAt(engine.probe(), configured);
    }

    boolean areSwatches() {
        return choices.stream().allMatch(choice -> choice.swatch().isPresent());
    }

    List<MenuEntry> menu() {
        List<MenuEntry> entries = new ArrayList<>();
        choices.forEach(choice -> entries.add(MenuEntry.of(choice.title(), () -> choose(Optional.of(choice.mark())))
                .active(present.equals(Optional.of(choice.mark())))));
        entries.add(MenuEntry.SEPARATOR);
        askForOther.ifPresent(ask -> entries.add(MenuEntry.of(LABELS.get("inline.other"), ask)));
        entries.add(MenuEntry.of(LABELS.get("inline.none"), () -> choose(Optional.empty()))
                .enabled(present.isPresent()));
        return entries;
    }

    /** Adds a button for each choice to the panel, and returns the one that stands for what the selection has now. */
    FlatButton addSwatches(Panel panel, Runnable afterChoice) {
        Consumer<Optional<Mark>> choose = mark -> {
            choose(mark);
            afterChoice.run();
        };
        FlatButton current = panel.button(
                "inline.none",
                LABELS.get("inline.none"),
                Optional.of(Palette.icon("none")),
                () -> choose.accept(Optional.empty()));
        for (InlineTool.Choice choice : choices) {
            FlatButton button = panel.button(
                    "inline.choice", choice.title(), Optional.empty(), () -> choose.accept(Optional.of(choice.mark())));
            choice.swatch().ifPresent(button::showSwatch);
            button.setActive(present.equals(Optional.of(choice.mark())));
            current = button.isOn() ? button : current;
        }
        askForOther.ifPresent(ask -> panel.button(
                "inline.other",
                LABELS.get("inline.other"),
                Optional.of(Palette.icon("more")),
                () -> panel.getDisplay().asyncExec(ask)));
        return current;
    }

    private void choose(Optional<Mark> mark) {
        engine.edit(Gesture.FORMAT, transaction -> Formatting.set(transaction, configured, mark));
    }
}
