package org.blocksmith.core.internal.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blocksmith.core.internal.page.BlockFrame;
import org.blocksmith.core.internal.page.Page;
import org.blocksmith.editing.internal.Clip;
import org.blocksmith.editing.internal.Engine;
import org.blocksmith.editing.internal.Gesture;
import org.blocksmith.editing.internal.Paster;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.dnd.HTMLTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Takes files, HTML and text that are dropped on the page, and pastes them where they land. */
@NonNullByDefault({})
public final class DropHandler extends DropTargetAdapter {
    private final Page page;

    private DropHandler(Page page) {
        this.page = page;
    }

    public static void install(Page page) {
        DropTarget target = new DropTarget(page, DND.DROP_COPY | DND.DROP_DEFAULT);
        target.setTransfer(FileTransfer.getInstance(), HTMLTransfer.getInstance(), TextTransfer.getInstance());
        target.addDropListener(new DropHandler(page));
    }

    /** Shows where in the text a drop at the point would land. */
    static Optional<Position> mark(Page page, Point point) {
        BlockFrame frame = page.viewport().frameAt(point.y);
        Optional<Position> position = frame.scene().positionAt(frame.index(), point.x, point.y - frame.top());
        page.decorations()
                .setDropMark(position.map(frame::caretBounds)
                        .map(caret -> new Rectangle(caret.x - 1, caret.y, 2, caret.height)));
        return position;
    }

    @Override
    public void dragEnter(DropTargetEvent event) {
        Stream.of(FileTransfer.getInstance(), HTMLTransfer.getInstance())
                .flatMap(best -> Stream.of(event.dataTypes).filter(best::isSupportedType))
                .findFirst()
                .ifPresent(type -> event.currentDataType = type);
        dragOver(event);
    }

    @Override
    public void dragOver(DropTargetEvent event) {
        event.detail = page.engine().isReadOnly() ? DND.DROP_NONE : DND.DROP_COPY;
        mark(page, page.toControl(event.x, event.y));
    }

    @Override
    public void dragLeave(DropTargetEvent event) {
        page.decorations().setDropMark(Optional.empty());
    }

    @Override
    public void drop(DropTargetEvent event) {
        Engine engine = page.engine();
        Point point = page.toControl(event.x, event.y);
        Optional<Position> position = mark(page, point);
        dragLeave(event);
        String text = event.data instanceof String dropped ? dropped : "";
        Clip clip = event.data instanceof String[] names
                ? new Clip("", "", "", Stream.of(names).map(Path::of).toList())
                : HTMLTransfer.getInstance().isSupportedType(event.currentDataType)
                        ? new Clip("", text, "", List.of())
                        : Clip.ofText(text);
        int index = page.viewport().frameAt(point.y).index();
        engine.edit(Gesture.PASTE, transaction -> {
            position.ifPresentOrElse(transaction::caret, () -> transaction.insertDefault(index + 1, RichText.EMPTY));
            new Paster(engine).paste(clip);
        });
        page.setFocus();
    }
}
