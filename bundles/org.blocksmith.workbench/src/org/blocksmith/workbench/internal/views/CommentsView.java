package org.blocksmith.workbench.internal.views;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.core.internal.comments.Comments;
import org.blocksmith.core.internal.widgets.AccessibleControls;
import org.blocksmith.core.internal.widgets.ControlNames;
import org.blocksmith.model.Labels;
import org.blocksmith.tools.api.Events;
import org.blocksmith.tools.internal.comments.CommentThread;
import org.blocksmith.workbench.internal.DocumentEditor;
import org.blocksmith.workbench.internal.EditHandlers;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnLayoutData;
import org.eclipse.jface.viewers.ColumnPixelData;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.handlers.IHandlerService;

/** Lists the threads of the active document, also the resolved ones. The list is virtual, so it can be of any length. */
@NonNullByDefault({})
public final class CommentsView extends EditorView {
    private static final Labels LABELS = Labels.of(CommentsView.class);

    private Table table;
    private VirtualRows count;
    private CommentRows source;
    private List<CommentRows.Row> rows = List.of();
    private Optional<DocumentEditor> part = Optional.empty();

    @Override
    Control create(Composite parent) {
        TableColumnLayout layout = new TableColumnLayout();
        Composite frame = new Composite(parent, SWT.NONE);
        frame.setLayout(layout);
        table = new Table(frame, SWT.VIRTUAL | SWT.SINGLE | SWT.FULL_SELECTION);
        table.setData(ControlNames.KEY, "blocksmith.comments");
        table.setHeaderVisible(true);
        count = new VirtualRows(table, () -> part.ifPresent(this::selectActive));
        AccessibleControls.name(table, () -> LABELS.get("comments"));
        addColumn(layout, "text", new ColumnWeightData(3, 160));
        addColumn(layout, "subject", new ColumnWeightData(2, 120));
        addColumn(layout, "author", new ColumnPixelData(130));
        addColumn(layout, "time", new ColumnPixelData(175));
        addColumn(layout, "replies", new ColumnPixelData(90));
        addColumn(layout, "state", new ColumnPixelData(90));
        table.addListener(SWT.SetData, event -> {
            if (event.index >= 0 && event.index < rows.size()) {
                ((TableItem) event.item).setText(rows.get(event.index).cells());
            }
        });
        // GTK reports a selection also when the table merely gets the focus, so only clicks and keys count.
        table.addListener(SWT.MouseUp, event -> reveal());
        table.addListener(SWT.KeyUp, event -> {
            if (event.keyCode >= SWT.ARROW_UP && event.keyCode <= SWT.END) {
                reveal();
            }
        });
        table.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.DEL && event.stateMask == SWT.NONE) {
                onSelected(this::delete);
            }
        });
        table.addListener(SWT.DefaultSelection, event -> onSelected(this::open));
        Menu menu = new Menu(table);
        menu.addListener(SWT.Show, event -> fill(menu));
        table.setMenu(menu);
        handle(IWorkbenchCommandConstants.EDIT_UNDO, editor -> editor.session().undo());
        handle(IWorkbenchCommandConstants.EDIT_REDO, editor -> editor.session().redo());
        EditHandlers.COMMENT_ACTIONS.forEach((command, action) -> handle(command, editor -> {
            getSite().getPage().activate(editor);
            editor.editor().perform(action);
        }));
        return table;
    }

    /** Lets a command of the editor work while the list has the keyboard, so that what was done here can be undone here. */
    private void handle(String command, Consumer<DocumentEditor> action) {
        getSite().getService(IHandlerService.class).activateHandler(command, new AbstractHandler() {
            @Override
            public Object execute(ExecutionEvent event) {
                part.ifPresent(action.andThen(editor -> source.refresh()));
                return null;
            }
        });
    }

    private void delete(DocumentEditor editor, CommentThread thread) {
        if (editor.comments().canWrite()) {
            int index = table.getSelectionIndex();
            editor.comments().delete(thread.id());
            show(rows.stream()
                    .filter(row -> !row.thread().id().equals(thread.id()))
                    .toList());
            source.refresh();
            table.setSelection(Math.min(index, rows.size() - 1));
        }
    }

    private void addColumn(TableColumnLayout layout, String key, ColumnLayoutData width) {
        TableColumn column = new TableColumn(table, SWT.LEAD);
        column.setText(LABELS.get("comments." + key));
        layout.setColumnData(column, width);
    }

    private void onSelected(BiConsumer<DocumentEditor, CommentThread> action) {
        int index = table.getSelectionIndex();
        part.filter(editor -> index >= 0 && index < rows.size())
                .ifPresent(editor -> action.accept(editor, rows.get(index).thread()));
    }

    private void reveal() {
        if (table.isFocusControl()) {
            onSelected((editor, thread) -> editor.comments().reveal(thread.id()));
        }
    }

    private void open(DocumentEditor editor, CommentThread thread) {
        getSite().getPage().activate(editor);
        editor.comments().open(thread.id());
    }

    private void fill(Menu menu) {
        Stream.of(menu.getItems()).forEach(MenuItem::dispose);
        onSelected((editor, thread) -> {
            Comments comments = editor.comments();
            addItem(menu, "comments.show", true, () -> open(editor, thread));
            addItem(menu, thread.isResolved() ? "comments.reopen" : "comments.resolve", comments.canWrite(), () -> {
                comments.resolve(thread.id(), !thread.isResolved());
                source.refresh();
            });
            addItem(menu, "comments.delete", comments.canWrite(), () -> delete(editor, thread));
        });
    }

    private static void addItem(Menu menu, String key, boolean enabled, Runnable action) {
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText(LABELS.get(key));
        item.setEnabled(enabled);
        item.addListener(SWT.Selection, event -> action.run());
    }

    @Override
    Events.Subscription attach(DocumentEditor editor) {
        part = Optional.of(editor);
        source = new CommentRows(editor, this::show);
        Events.Subscription content = editor.summaryUpdater().listen(source::refresh);
        Events.Subscription active = editor.comments().listen(() -> selectActive(editor));
        return () -> {
            content.cancel();
            active.cancel();
            source.stop();
        };
    }

    private void show(List<CommentRows.Row> now) {
        if (!now.equals(rows)) {
            rows = now;
            count.show(rows.size());
        }
        setContentDescription(now.isEmpty() && part.isPresent() ? LABELS.get("comments.none") : "");
    }

    private void selectActive(DocumentEditor editor) {
        if (!table.isFocusControl()) {
            editor.comments()
                    .active()
                    .map(id -> IntStream.range(0, rows.size())
                            .filter(i -> rows.get(i).thread().id().equals(id))
                            .findFirst()
                            .orElse(-1))
                    .filter(index -> index != table.getSelectionIndex())
                    .ifPresent(table::setSelection);
        }
    }

    @Override
    void clear() {
        part = Optional.empty();
        show(List.of());
    }
}
