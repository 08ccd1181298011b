package org.blocksmith.core.internal.overlay;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.blocksmith.core.internal.input.Shortcuts;
import org.blocksmith.core.internal.page.Page;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.editing.internal.Engine;
import org.blocksmith.editing.internal.Gesture;
import org.blocksmith.editing.internal.Transaction;
import org.blocksmith.editing.internal.commands.Arranging;
import org.blocksmith.editing.internal.commands.Converting;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Selection;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.ToolboxEntry;
import org.blocksmith.tools.Tune;
import org.blocksmith.tools.api.BlockApi;
import org.blocksmith.tools.internal.Content;
import org.blocksmith.tools.internal.Slot;

/** The entries of the toolbox and the block menu. */
public final class Menus {
    private static final Labels LABELS = Labels.of(Menus.class);

    private Menus() {}

    static List<MenuEntry> toolbox(Page page) {
        Engine engine = page.engine();
        List<MenuEntry> entries = new ArrayList<>();
        for (Slot<BlockTool> slot : engine.tools().blockSlots()) {
            List<ToolboxEntry> own =
                    slot.failure().isEmpty() ? slot.descriptor().toolbox() : List.of();
            for (ToolboxEntry entry : own) {
                entries.add(entry(
                                entry,
                                () -> engine.edit(
                                        Gesture.INSERT,
                                        transaction -> Arranging.add(transaction, slot.name(), entry.data())))
                        .hint(
                                own.size() == 1
                                        ? Shortcuts.format(slot.descriptor().shortcut())
                                        : ""));
            }
        }
        return entries;
    }

    private static MenuEntry entry(ToolboxEntry entry, Runnable action) {
        MenuEntry plain = MenuEntry.of(entry.title(), action);
        return entry.icon().map(plain::icon).orElse(plain);
    }

    /** What the selected blocks can become. */
    static List<MenuEntry> conversions(Engine engine) {
        List<MenuEntry> entries = new ArrayList<>();
        Selection selection = engine.state().selection();
        if (!Converting.exports(engine.probe())) {
            return entries;
        }
        Content only = engine.content(selection.firstBlock());
        for (Slot<BlockTool> slot : engine.tools().blockSlots()) {
            boolean same = selection.firstBlock() == selection.lastBlock()
                    && only.slot().equals(Optional.of(slot));
            for (ToolboxEntry entry : slot.descriptor().toolbox()) {
                if (!(same && only.toolboxEntry().equals(Optional.of(entry))) && Converting.imports(slot)) {
                    entries.add(entry(
                            entry,
                            () -> engine.edit(
                                    Gesture.CONVERT,
                                    transaction -> Converting.selection(transaction, slot.name(), entry.data()))));
                }
            }
        }
        return entries;
    }

    /** The tool's settings, Convert to, the tunes, and what can be done with any block. */
    public static List<MenuEntry> block(Page page) {
        Engine engine = page.engine();
        Selection selection = engine.state().selection();
        Content content = engine.content(selection.firstBlock());
        BlockApi block = engine.blocks().at(selection.firstBlock());
        List<MenuEntry> entries = new ArrayList<>();
        if (selection.firstBlock() == selection.lastBlock()) {
            section(entries, guarded(content, () -> block.tool().orElseThrow().settings(block)));
        }
        List<MenuEntry> shared = new ArrayList<>();
        List<MenuEntry> conversions = conversions(engine);
        if (!conversions.isEmpty()) {
            shared.add(
                    MenuEntry.submenu(LABELS.get("menu.convert"), conversions).icon(Palette.icon("convert")));
        }
        for (Slot<Tune> slot : content.isStub()
                ? List.<Slot<Tune>>of()
                : engine.tools().tuneSlots(content.block().type())) {
            shared.addAll(slot.ask(
                    tune -> tune.menu(
                            block,
                            content.block().tunes().get(slot.name()),
                            value -> engine.edit(
                                    Gesture.CHANGE, transaction -> Arranging.tune(transaction, slot, value))),
                    List.<MenuEntry>of()));
        }
        section(entries, shared);
        section(
                entries,
                List.of(
                        command(
                                        engine,
                                        "up",
                                        "ALT+ARROW_UP",
                                        Gesture.MOVE,
                                        transaction -> Arranging.nudge(transaction, -1))
                                .enabled(selection.firstBlock() > 0)
                                .stayOpen(),
                        command(
                                        engine,
                                        "down",
                                        "ALT+ARROW_DOWN",
                                        Gesture.MOVE,
                                        transaction -> Arranging.nudge(transaction, 1))
                                .enabled(selection.lastBlock()
                                        < engine.document().size() - 1)
                                .stayOpen(),
                        command(engine, "duplicate", "CMD+D", Gesture.INSERT, Arranging::duplicate),
                        command(engine, "delete", "", Gesture.DELETE, Arranging::delete)
                                .confirm(LABELS.get("menu.delete.confirm"))));
        return entries;
    }

    private static MenuEntry command(
            Engine engine, String key, String shortcut, Gesture gesture, Consumer<Transaction> command) {
        return MenuEntry.of(LABELS.get("menu." + key), () -> engine.edit(gesture, command))
                .icon(Palette.icon(key))
                .hint(Shortcuts.format(shortcut));
    }

    private static void section(List<MenuEntry> entries, List<MenuEntry> more) {
        if (!entries.isEmpty() && !more.isEmpty()) {
            entries.add(MenuEntry.SEPARATOR);
        }
        entries.addAll(more);
    }

    /** A tool's own entries. If making them or running one fails, that costs the block and no more. */
    public static List<MenuEntry> guarded(Content content, Supplier<List<MenuEntry>> entries) {
        return content.ask(
                tool -> entries.get().stream()
                        .map(entry -> entry.wrap(action -> () -> content.run(action)))
                        .toList(),
                List.<MenuEntry>of());
    }
}
