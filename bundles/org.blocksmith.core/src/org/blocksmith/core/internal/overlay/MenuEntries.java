package org.blocksmith.core.internal.overlay;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.core.internal.viewport.Viewport;
import org.blocksmith.core.internal.widgets.Shortcuts;
import org.blocksmith.editing.internal.BlockHandle;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.commands.Arranging;
import org.blocksmith.editing.internal.commands.ItemRange;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Selection;
import org.blocksmith.model.json.Json;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.Tune;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTool;

/** The entries of the block menu. */
public final class MenuEntries {
    private static final Labels LABELS = Labels.of(MenuEntries.class);

    private MenuEntries() {}

    /** The tool's settings, Convert to, the tunes, and what can be done with any block. The caller's own entries follow the tunes. */
    public static List<MenuEntry> block(EditorSession editor, Viewport viewport, List<MenuEntry> more) {
        Engine engine = editor.engine();
        Selection selection = engine.state().selection();
        BlockContent content = engine.content(selection.firstBlock());
        BlockHandle block = editor.handle(selection.firstBlock());
        List<MenuEntry> entries = new ArrayList<>();
        if (selection.firstBlock() == selection.lastBlock()) {
            section(entries, content.guarded(() -> block.tool().orElseThrow().settings(block)));
            if (content.table().isPresent()) {
                entries.addAll(
                        viewport.frame(selection.firstBlock()).tableMenus().forBlock());
            }
            if (ItemRange.selected(engine.probe()).isPresent() && content.lastField() > 0) {
                entries.add(MenuEntry.of(
                                LABELS.get("menu.wholeList"), () -> engine.select(BlockSelection.of(block.treeIndex())))
                        .icon(Palette.icon("select"))
                        .stayOpen());
            }
        }
        int parent = engine.tree().parent(engine.probe().selectedBlocks().first());
        if (parent != BlockTree.TOP) {
            entries.add(MenuEntry.of(
                            LABELS.get("menu.container", engine.content(parent).title()),
                            () -> engine.select(BlockSelection.of(parent)))
                    .icon(Palette.icon("select"))
                    .stayOpen());
        }
        List<MenuEntry> shared = new ArrayList<>();
        List<MenuEntry> conversions = new ToolboxEntries(engine).conversions();
        if (!conversions.isEmpty()) {
            shared.add(
                    MenuEntry.submenu(LABELS.get("menu.convert"), conversions).icon(Palette.icon("convert")));
        }
        for (ConfiguredTool<Tune> configured : content.isStub()
                ? List.<ConfiguredTool<Tune>>of()
                : engine.tools().tunes(content.block().type()).stream()
                        .filter(engine.tools()::offers)
                        .toList()) {
            shared.addAll(configured.ask(
                    tune -> tune.menu(
                            block,
                            content.block().tunes().get(engine.tools().tuneKey(configured, content.block())),
                            value -> setTune(engine, selection, block, configured, value)),
                    List.<MenuEntry>of()));
        }
        shared.addAll(more);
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
                                .enabled(Arranging.canNudge(engine.probe(), -1))
                                .stayOpen(),
                        command(
                                        engine,
                                        "down",
                                        "ALT+ARROW_DOWN",
                                        Gesture.MOVE,
                                        transaction -> Arranging.nudge(transaction, 1))
                                .enabled(Arranging.canNudge(engine.probe(), 1))
                                .stayOpen(),
                        command(engine, "duplicate", "CMD+D", Gesture.INSERT, Arranging::duplicate),
                        command(engine, "delete", "", Gesture.DELETE, Arranging::delete)
                                .confirm(LABELS.get("menu.delete.confirm"))));
        return entries;
    }

    /** A tune may ask a question first. If the caret has moved by the time of the answer, the value still goes to the menu's block. */
    private static void setTune(
            Engine engine, Selection asked, BlockHandle block, ConfiguredTool<Tune> tune, Json value) {
        if (engine.isReadOnly() || asked.firstBlock() != asked.lastBlock()) {
            engine.edit(Gesture.CHANGE, transaction -> Arranging.tune(transaction, tune, value));
        } else {
            block.change(
                    Gesture.CHANGE,
                    stored -> Arranging.tuned(stored, engine.tools().tuneKey(tune, stored), value));
        }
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
}
