package org.blocksmith.core.internal.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blocksmith.core.internal.drag.DropMark;
import org.blocksmith.core.internal.viewport.Viewport;
import org.blocksmith.editing.internal.Clip;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;

/** Takes files, HTML and text that are dropped on the page, and pastes them where they land. */
@NonNullByDefault({})
public final class DropHandler extends DropTargetAdapter {
    private final Control page;
    private final EditorSession editor;
    private final Viewport viewport;
    private final DropMark mark;

    private DropHandler(Control page, EditorSession editor, Viewport viewport, DropMark mark) {
        this.page = page;
        this.editor = editor;
        this.viewport = viewport;
        this.mark = mark;
    }

    public static void install(Control page, EditorSession editor, Viewport viewport, DropMark mark) {
        DropTarget target = new DropTarget(page, DND.DROP_COPY | DND.DROP_DEFAULT);
        target.setTransfer(forms().toArray(Transfer[]::new));
        target.addDropListener(new DropHandler(page, editor, viewport, mark));
    }

    /** What can be dropped, the best first. */
    private static Stream<Transfer> forms() {
        return Stream.of(
                        List.<Transfer>of(FileTransfer.getInstance()),
                        ForeignHtml.FORMS,
                        List.<Transfer>of(TextTransfer.getInstance()))
                .flatMap(List::stream);
    }

    @Override
    public void dragEnter(DropTargetEvent event) {
        forms().flatMap(best -> Stream.of(event.dataTypes).filter(best::isSupportedType))
                .findFirst()
                .ifPresent(type -> event.currentDataType = type);
        dragOver(event);
    }

    @Override
    public void dragOver(DropTargetEvent event) {
        event.detail = editor.isReadOnly() ? DND.DROP_NONE : DND.DROP_COPY;
        mark.showAt(page.toControl(event.x, event.y));
    }

    @Override
    public void dragLeave(DropTargetEvent event) {
        mark.hide();
    }

    @Override
    public void drop(DropTargetEvent event) {

        Point point = page.toControl(event.x, event.y);
        Optional<Position> position = mark.showAt(point);
        dragLeave(event);
        String text = event.data instanceof String dropped ? dropped : "";
        Clip clip = event.data instanceof String[] names
                ? new Clip("", "", "", Stream.of(names).map(Path::of).toList())
                : ForeignHtml.FORMS.stream()
                        .filter(form -> form.isSupportedType(event.currentDataType))
                        .findFirst()
                        .map(form -> new Clip("", ForeignHtml.of(form, event.data), "", List.of()))
                        .orElseGet(() -> Clip.ofText(text));
        int index = viewport.frameAt(point).index();
        editor.engine().edit(Gesture.PASTE, transaction -> {
            position.ifPresentOrElse(
                    transaction::caret,
                    () -> transaction.insertDefault(transaction.tree().after(index), RichText.EMPTY));
            editor.paster().paste(clip);
        });
        page.setFocus();
    }
}
