package org.blocksmith.core.internal.input;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.blocksmith.core.Appearance;
import org.blocksmith.core.BlockEditor;
import org.blocksmith.core.internal.comments.Comments;
import org.blocksmith.core.internal.overlay.Overlays;
import org.blocksmith.core.internal.text.PageStyle;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.commands.Navigation;
import org.blocksmith.editing.internal.commands.Ranges;
import org.blocksmith.editing.internal.commands.TextUnit;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.tools.Key;
import org.eclipse.swt.custom.ST;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;

/**
 * Carries out the actions that keys, the context menu and the host's commands have in common, such as Copy and Find.
 */
public final class Actions {
    private static final int[] ZOOMS = {50, 67, 80, 90, 100, 110, 125, 150, 175, 200, 250, 300};

    private final Display display;
    private final EditorSession editor;
    private final Overlays overlays;
    private final Comments comments;
    private final PageStyle style;
    private final Consumer<Appearance> restyle;
    private final Engine engine;

    public Actions(
            Display display,
            EditorSession editor,
            Overlays overlays,
            Comments comments,
            PageStyle style,
            Consumer<Appearance> restyle) {
        this.comments = comments;
        this.display = display;
        this.editor = editor;
        this.overlays = overlays;
        this.style = style;
        this.restyle = restyle;
        engine = editor.engine();
    }

    public void perform(BlockEditor.Action action) {
        if (display.getFocusControl() instanceof Text box && performIn(box, action)
                || display.getFocusControl() instanceof StyledText styled && performIn(styled, action)
                || comments.performInCard(action)) {
            return;
        }

        int zoom = style.palette().appearance().zoom();
        switch (action) {
            case CUT -> {
                if (SystemClipboard.write(display, editor)) {
                    engine.edit(Gesture.DELETE, Ranges::delete);
                }
            }
            case COPY -> SystemClipboard.write(display, editor);
            case PASTE -> SystemClipboard.paste(display, editor);
            case PASTE_PLAIN -> editor.paster().pastePlain(SystemClipboard.text(display));
            case PASTE_MARKDOWN -> editor.paster().pasteMarkdown(SystemClipboard.text(display));
            case DELETE -> editor.press(Key.DELETE);
            case SELECT_ALL -> engine.edit(Gesture.CHANGE, Navigation::selectAll);
            case FIND -> overlays.openFindBar();
            case FIND_NEXT -> overlays.findBar().step(1);
            case FIND_PREVIOUS -> overlays.findBar().step(-1);
            case ZOOM_IN ->
                zoom(IntStream.of(ZOOMS).filter(step -> step > zoom).min().orElse(zoom));
            case ZOOM_OUT ->
                zoom(IntStream.of(ZOOMS).filter(step -> step < zoom).max().orElse(zoom));
            case ZOOM_RESET -> zoom(100);
            case ADD_COMMENT -> comments.add();
            case NEXT_COMMENT -> comments.step(1);
            case PREVIOUS_COMMENT -> comments.step(-1);
            case REMOVE_COMMENTS -> comments.removeAll();
        }
    }

    boolean offersComments() {
        return comments.canWrite();
    }

    private void zoom(int percent) {
        restyle.accept(style.palette().appearance().withZoom(percent));
    }

    private static boolean performIn(StyledText box, BlockEditor.Action action) {
        switch (action) {
            case CUT -> box.cut();
            case COPY -> box.copy();
            case PASTE, PASTE_PLAIN, PASTE_MARKDOWN -> box.paste();
            case SELECT_ALL -> box.selectAll();
            case DELETE -> box.invokeAction(ST.DELETE_NEXT);
            default -> {
                return false;
            }
        }
        return true;
    }

    private static boolean performIn(Text box, BlockEditor.Action action) {
        switch (action) {
            case CUT -> box.cut();
            case COPY -> box.copy();
            case PASTE, PASTE_PLAIN, PASTE_MARKDOWN -> box.paste();
            case SELECT_ALL -> box.selectAll();
            case DELETE -> {
                if (box.getSelectionCount() == 0) {
                    box.setSelection(
                            box.getCaretPosition(), TextUnit.CHARACTER.step(box.getText(), box.getCaretPosition(), 1));
                }
                box.insert("");
            }
            default -> {
                return false;
            }
        }
        return true;
    }
}
