package org.blocksmith.core.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.core.internal.widgets.Shortcuts;
import org.blocksmith.editing.internal.commands.Axis;
import org.blocksmith.editing.internal.commands.CellMerging;
import org.blocksmith.editing.internal.commands.CellSelection;
import org.blocksmith.editing.internal.commands.TableLines;
import org.blocksmith.editing.internal.commands.TableSettings;
import org.blocksmith.editing.internal.commands.TableSorting;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Labels;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.TextLook;
import org.blocksmith.tools.internal.shared.TableLayout;

/** The menu entries for a table, for its rows and for its columns. */
public final class TableMenus {
    private static final Labels LABELS = Labels.of(TableMenus.class);

    /** How much one choice of Wider or Narrower changes a column, in pixels for 16-pixel text. */
    private static final int WIDTH_STEP = 24;

    private final Engine engine;
    private final IntSupplier block;
    private final IntUnaryOperator shownWidth;
    private final boolean mirrored;

    /**
     * @param block gives the table's present index
     * @param shownWidth gives the present width of a column, in pixels for 16-pixel text
     * @param mirrored whether the first column is on the right
     */
    public TableMenus(Engine engine, IntSupplier block, IntUnaryOperator shownWidth, boolean mirrored) {
        this.mirrored = mirrored;
        this.engine = engine;
        this.block = block;
        this.shownWidth = shownWidth;
    }

    /** Markdown has no widths, merged cells or heading column. */
    private boolean holdsLayout() {
        return engine.tools().fileFormat().isEmpty();
    }

    private Optional<TableLayout> layout() {
        return block.getAsInt() < 0
                ? Optional.empty()
                : engine.content(block.getAsInt()).table();
    }

    /** The table's entries in the block menu. With the selection in its cells, they include those for their rows and columns. */
    public List<MenuEntry> forBlock() {
        List<MenuEntry> entries = new ArrayList<>();
        layout().filter(layout -> holdsLayout())
                .ifPresent(layout -> entries.add(entry(
                                "headingColumn",
                                "heading-column",
                                Gesture.CHANGE,
                                transaction -> TableSettings.change(
                                        transaction,
                                        block.getAsInt(),
                                        present -> present.withHeadingColumn(!layout.hasHeadingColumn())))
                        .active(layout.hasHeadingColumn())));
        Transaction probe = engine.probe();
        CellSelection.of(probe).ifPresent(cells -> {
            entries.add(MenuEntry.submenu(
                            LABELS.get("table.row"),
                            forLines(
                                    TableLines.of(cells, Axis.ROWS),
                                    cells.range().top()))
                    .icon(Palette.icon("row")));
            entries.add(MenuEntry.submenu(
                            LABELS.get("table.column"),
                            forLines(
                                    TableLines.of(cells, Axis.COLUMNS),
                                    cells.range().left()))
                    .icon(Palette.icon("column")));
            if (holdsLayout()
                    && CellSelection.rectangle(probe, probe.selection()).isPresent()) {
                entries.add(entry("merge", "merge", Gesture.CHANGE, CellMerging::merge));
            }
            if (CellMerging.canSplit(cells)) {
                entries.add(entry("split", "split", Gesture.CHANGE, CellMerging::split));
            }
        });
        return entries;
    }

    /** The menu of a handle. Of several columns, {@code own} is the one that it sorts by. */
    public List<MenuEntry> forLines(TableLines lines, int own) {
        Optional<TableLayout> layout = layout().filter(found ->
                lines.block() == block.getAsInt() && lines.end() <= lines.axis().count(found));
        if (layout.isEmpty()) {
            return List.of();
        }
        boolean rows = lines.axis() == Axis.ROWS;
        String kind = (rows ? "row" : "column") + (lines.size() > 1 ? "s." : ".");
        int leftOrUp = mirrored && !rows ? 1 : -1;
        boolean grows =
                lines.axis().allows(engine.content(lines.block()), lines.axis().count(layout.get()) + lines.size());
        List<MenuEntry> entries = new ArrayList<>(List.of(
                entry(kind + "before", "plus", Gesture.INSERT, transaction -> lines.insert(transaction, -1))
                        .enabled(grows),
                entry(kind + "after", "plus", Gesture.INSERT, transaction -> lines.insert(transaction, 1))
                        .hint(rows ? "" : Shortcuts.format("CMD+SHIFT+CR"))
                        .enabled(grows),
                moveEntry(kind + "back", rows ? "up" : "left", lines, leftOrUp, layout.get()),
                moveEntry(kind + "on", rows ? "down" : "right", lines, -leftOrUp, layout.get()),
                entry(kind + "duplicate", "duplicate", Gesture.INSERT, lines::duplicate)
                        .enabled(grows),
                entry(kind + "delete", "delete", Gesture.DELETE, lines::delete)));
        if (!rows) {
            entries.add(MenuEntry.SEPARATOR);
            entries.add(entry(
                    "ascending",
                    "ascending",
                    Gesture.MOVE,
                    transaction -> TableSorting.sort(transaction, lines.block(), own, false)));
            entries.add(entry(
                    "descending",
                    "descending",
                    Gesture.MOVE,
                    transaction -> TableSorting.sort(transaction, lines.block(), own, true)));
            entries.add(alignments(lines, layout.get().column(lines.first()).align()));
            if (holdsLayout()) {
                entries.add(widths(lines, layout.get()));
            }
        }
        return entries;
    }

    private MenuEntry moveEntry(String key, String icon, TableLines lines, int direction, TableLayout layout) {
        return entry(key, icon, Gesture.MOVE, transaction -> lines.nudge(transaction, direction))
                .enabled(
                        direction < 0
                                ? lines.first() > 0
                                : lines.end() < lines.axis().count(layout));
    }

    private MenuEntry alignments(TableLines columns, TextLook.Align present) {
        return MenuEntry.submenu(
                        LABELS.get("table.align"),
                        Stream.of(TextLook.Align.LEFT, TextLook.Align.CENTER, TextLook.Align.RIGHT)
                                .map(align -> {
                                    String name = align.name().toLowerCase(Locale.ROOT);
                                    return entry(
                                                    "align." + name,
                                                    "align-" + name,
                                                    Gesture.FORMAT,
                                                    transaction -> TableSettings.align(
                                                            transaction,
                                                            columns,
                                                            align == present ? TextLook.Align.START : align))
                                            .active(align == present);
                                })
                                .toList())
                .icon(Palette.icon("align-left"));
    }

    private MenuEntry widths(TableLines columns, TableLayout layout) {
        boolean fixed = IntStream.range(columns.first(), columns.end())
                .anyMatch(column -> layout.column(column).width() > 0);
        return MenuEntry.submenu(
                        LABELS.get("table.width"),
                        List.of(
                                widthEntry(
                                                "wider",
                                                "right",
                                                columns,
                                                column -> shownWidth.applyAsInt(column) + WIDTH_STEP)
                                        .stayOpen(),
                                widthEntry(
                                                "narrower",
                                                "left",
                                                columns,
                                                column -> Math.max(1, shownWidth.applyAsInt(column) - WIDTH_STEP))
                                        .stayOpen(),
                                widthEntry("fit", "width", columns, column -> 0).enabled(fixed)))
                .icon(Palette.icon("width"));
    }

    private MenuEntry widthEntry(String key, String icon, TableLines columns, IntUnaryOperator width) {
        return entry(
                "width." + key,
                icon,
                Gesture.FORMAT,
                transaction -> TableSettings.setWidths(transaction, columns, width));
    }

    private MenuEntry entry(String key, String icon, Gesture gesture, Consumer<Transaction> command) {
        return MenuEntry.of(LABELS.get("table." + key), () -> engine.edit(gesture, command))
                .icon(Palette.icon(icon));
    }
}
