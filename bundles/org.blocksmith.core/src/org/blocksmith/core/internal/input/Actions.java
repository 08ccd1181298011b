package org.blocksmith.core.internal.input;

import java.util.stream.IntStream;
import org.blocksmith.core.BlockEditor;
import org.blocksmith.core.internal.page.Page;
import org.blocksmith.editing.internal.Engine;
import org.blocksmith.editing.internal.Gesture;
import org.blocksmith.editing.internal.Paster;
import org.blocksmith.editing.internal.commands.Navigation;
import org.blocksmith.editing.internal.commands.Ranges;
import org.blocksmith.editing.internal.commands.TextUnit;
import org.blocksmith.tools.Key;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;

/** The actions that keys, the context menu and the host's commands share. */
public final class Actions {
    private static final int[] ZOOMS = {50, 67, 80, 90, 100, 110, 125, 150, 175, 200, 250, 300};

    private final Page page;
    private final Engine engine;

    public Actions(Page page) {
        this.page = page;
        engine = page.engine();
    }

    public void perform(BlockEditor.Action action) {
        if (page.getDisplay().getFocusControl() instanceof Text box && performIn(box, action)) {
            return;
        }
        Display display = page.getDisplay();
        int zoom = page.palette().appearance().zoom();
        switch (action) {
            case CUT -> {
                if (SystemClipboard.write(display, engine)) {
                    engine.edit(Gesture.DELETE, Ranges::delete);
                }
            }
            case COPY -> SystemClipboard.write(display, engine);
            case PASTE -> SystemClipboard.paste(display, engine);
            case PASTE_PLAIN -> new Paster(engine).pastePlain(SystemClipboard.text(display));
            case PASTE_MARKDOWN -> new Paster(engine).pasteMarkdown(SystemClipboard.text(display));
            case DELETE -> engine.press(Key.DELETE);
            case SELECT_ALL -> engine.edit(Gesture.CHANGE, Navigation::selectAll);
            case FIND -> page.overlays().findBar().open();
            case FIND_NEXT -> page.overlays().findBar().step(1);
            case FIND_PREVIOUS -> page.overlays().findBar().step(-1);
            case ZOOM_IN ->
                zoom(IntStream.of(ZOOMS).filter(step -> step > zoom).min().orElse(zoom));
            case ZOOM_OUT ->
                zoom(IntStream.of(ZOOMS).filter(step -> step < zoom).max().orElse(zoom));
            case ZOOM_RESET -> zoom(100);
        }
    }

    private void zoom(int percent) {
        page.setAppearance(page.palette().appearance().withZoom(percent));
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
