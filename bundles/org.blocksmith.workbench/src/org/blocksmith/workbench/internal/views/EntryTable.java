package org.blocksmith.workbench.internal.views;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.blocksmith.core.internal.widgets.AccessibleControls;
import org.blocksmith.core.internal.widgets.ControlNames;
import org.blocksmith.editing.internal.DocumentSummary;
import org.blocksmith.model.Document;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Position;
import org.blocksmith.model.TextSelection;
import org.blocksmith.workbench.internal.DocumentEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/**
 * A list of headings or problems that takes the editor to the block chosen. It is virtual, so it can be of any length.
 */
final class EntryTable {
    private final Table table;
    private final VirtualRows rows;
    private List<DocumentSummary.Entry> entries = List.of();
    private Optional<DocumentEditor> part = Optional.empty();

    /** The block whose entry is still to be selected. */
    private OptionalInt followed = OptionalInt.empty();

    EntryTable(Composite parent, String key, Function<DocumentSummary.Entry, String> text) {
        table = new Table(parent, SWT.VIRTUAL | SWT.SINGLE | SWT.FULL_SELECTION);
        rows = new VirtualRows(table, this::selectFollowed);
        table.setData(ControlNames.KEY, "blocksmith." + key);
        AccessibleControls.name(table, () -> Labels.of(EntryTable.class).get(key));
        table.addListener(
                SWT.SetData,
                event -> ((TableItem) event.item)
                        .setText(event.index < entries.size() ? text.apply(entries.get(event.index)) : ""));
        // GTK reports a selection also when the table merely gets the focus, so only clicks and keys count.
        table.addListener(SWT.MouseUp, event -> jump(true));
        table.addListener(SWT.DefaultSelection, event -> jump(true));
        table.addListener(SWT.KeyUp, event -> {
            if (event.keyCode == SWT.ARROW_UP || event.keyCode == SWT.ARROW_DOWN) {
                jump(false);
            }
        });
    }

    Table table() {
        return table;
    }

    void show(Optional<DocumentEditor> editor, List<DocumentSummary.Entry> newEntries) {
        boolean same = entries == newEntries;
        part = editor;
        entries = newEntries;
        if (!same) {
            rows.show(entries.size());
        }
    }

    /** Selects the last entry at or before the block, as soon as the table has its row. */
    void follow(int block) {
        followed = OptionalInt.of(block);
        selectFollowed();
    }

    private void selectFollowed() {
        if (followed.isPresent()) {
            int index = DocumentSummary.firstFrom(entries, followed.getAsInt() + 1) - 1;
            if (index < table.getItemCount()) {
                followed = OptionalInt.empty();
                if (index != table.getSelectionIndex()) {
                    table.setSelection(index);
                }
            }
        }
    }

    private void jump(boolean activate) {
        int selected = table.getSelectionIndex();
        part.filter(editor -> selected >= 0 && selected < entries.size()).ifPresent(editor -> {
            DocumentSummary.Entry entry = entries.get(selected);
            Document document = editor.engine().document();
            // The entry may be of an earlier version.
            int index = entry.index() < document.size()
                            && document.block(entry.index()).id().equals(entry.id())
                    ? entry.index()
                    : document.indexOf(entry.id());
            if (index >= 0) {
                editor.engine().select(TextSelection.caret(Position.startOf(index)));
            }
            if (activate) {
                editor.getSite().getPage().activate(editor);
            }
        });
    }
}
