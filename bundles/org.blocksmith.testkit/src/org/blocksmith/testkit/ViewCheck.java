package org.blocksmith.testkit;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.blocksmith.core.BlockEditor;
import org.blocksmith.core.internal.page.Page;
import org.blocksmith.core.internal.viewport.Scene;
import org.blocksmith.model.Document;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.EditorConfig;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Resource;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;

/** See {@link ToolCheck#view()}. */
final class ViewCheck {

    private ViewCheck() {}

    static void run(Document document, EditorConfig config) {
        Display display = Display.getDefault();
        AtomicReference<Optional<AssertionError>> failure = new AtomicReference<>(Optional.empty());
        display.syncExec(() -> {
            boolean wasTracking = display.isTracking();
            try {
                // The first round fills the caches that the platform keeps for good.
                show(display, document, config);
                display.setTracking(true);
                List<Object> before = resources(display);
                show(display, document, config);
                List<Object> leaked = resources(display).stream()
                        .filter(resource -> before.stream().noneMatch(old -> old == resource))
                        .toList();
                ToolCheck.require(leaked.isEmpty(), "The view leaves these undisposed: " + leaked);
            } catch (AssertionError e) {
                failure.set(Optional.of(e));
            } finally {
                display.setTracking(wasTracking);
            }
        });
        failure.get().ifPresent(error -> {
            throw error;
        });
    }

    private static List<Object> resources(Display display) {
        return Stream.of(display.getDeviceData().objects)
                .filter(object -> object instanceof Resource && !(object instanceof Color))
                .toList();
    }

    private static void show(Display display, Document document, EditorConfig config) {
        Shell shell = new Shell(display);
        try {
            shell.setLayout(new FillLayout());
            shell.setSize(900, 700);
            BlockEditor editor = new BlockEditor(shell, SWT.NONE, document, config);
            shell.layout(true, true);
            Page page = (Page) editor.getChildren()[0];
            for (boolean dark : new boolean[] {true, false}) {
                editor.setAppearance(editor.appearance().withDark(dark));
                paint(page);
            }
            editor.editor().blocks().at(0).dispatchChange();
            JsonObject saved = editor.editor().document().block(0).data();
            document.block(0)
                    .data()
                    .keys()
                    .forEach(key -> ToolCheck.require(
                            saved.get(key).equals(document.block(0).data().get(key)),
                            "The view saves " + key + " as " + saved.get(key)));
            editor.editor().setReadOnly(true);
            editor.editor().blocks().at(0).setOpen(true);
            requireSlotsApart(page.viewport().frame(0).scene());
            paint(page);
            Stream.of(page.viewport().frame(0).getChildren()).forEach(ViewCheck::requireLocked);
        } finally {
            shell.dispose();
        }
    }

    private static void paint(Page page) {
        Image image = new Image(page.getDisplay(), 900, 700);
        GC gc = new GC(image);
        page.viewport().paint(gc, image.getBounds());
        gc.dispose();
        image.dispose();
        ToolCheck.requireLive(page.editor());
    }

    private static void requireSlotsApart(Scene scene) {
        ToolCheck.require(!scene.hasForgottenSlot(), "The view does not place every slot");
        List<Rectangle> places = scene.slots().stream()
                .map(slot -> new Rectangle(slot.x(), slot.y(), slot.width(), slot.height()))
                .toList();
        for (int slot = 0; slot < places.size(); slot++) {
            ToolCheck.require(
                    places.subList(0, slot).stream().noneMatch(places.get(slot)::intersects),
                    "Slot " + slot + " overlaps another");
        }
    }

    private static void requireLocked(Control control) {
        boolean editable = control instanceof Text text
                ? text.getEditable()
                : control instanceof Combo
                        || control instanceof Spinner
                        || control instanceof Button && (control.getStyle() & SWT.PUSH) == 0;
        ToolCheck.require(!editable || !control.isEnabled(), control + " can be changed in read-only mode");
        if (control instanceof Composite parent) {
            Stream.of(parent.getChildren()).forEach(ViewCheck::requireLocked);
        }
    }
}
