package org.blocksmith.core.internal.table;

import java.util.Optional;
import org.blocksmith.editing.internal.commands.CellSelection;
import org.blocksmith.editing.internal.commands.TableLines;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.model.Document;

/** Rows or columns that a menu or a drag holds on to. They are found by the selection, which follows other people's changes. */
public final class SelectedLines {
    private final Engine engine;
    private final TableLines lines;
    private final Document document;
    /** The lines that the selection was in. They differ from the held ones where cells are merged. */
    private final Optional<TableLines> selected;

    /** Selects the lines. */
    public SelectedLines(Engine engine, TableLines lines) {
        this.engine = engine;
        this.lines = lines;
        engine.edit(Gesture.CHANGE, lines::select);
        document = engine.document();
        selected = ofSelection();
    }

    private Optional<TableLines> ofSelection() {
        return CellSelection.of(engine.probe()).map(cells -> TableLines.of(cells, lines.axis()));
    }

    /** Where the lines are now. */
    public TableLines now() {
        return selected.filter(any -> engine.document() != document)
                .flatMap(then -> ofSelection()
                        .map(now -> new TableLines(
                                now.block(),
                                lines.axis(),
                                Math.max(0, lines.first() + now.first() - then.first()),
                                lines.end() + now.end() - then.end())))
                .orElse(lines);
    }

    /** How many lines further on they are than at first. */
    public int shift() {
        return now().first() - lines.first();
    }
}
