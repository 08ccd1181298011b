package org.blocksmith.live.ui.internal;

import java.text.Collator;
import java.util.Comparator;
import org.blocksmith.live.internal.room.RoomStatus;
import org.blocksmith.model.Labels;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** The menu of the status line. It has the people, each of whom leads to their caret, and what can be done with the room. */
final class RoomMenu {
    private static final Labels LABELS = Labels.of(RoomMenu.class);
    private static final int SWATCH = 16;
    private static final int MOST_PEOPLE = 100;
    /** The stand-alone window takes the images from all menu items but those with data under this key. */
    private static final String KEEPS_IMAGE = "org.blocksmith.keepsImage";

    private RoomMenu() {}

    static void open(Membership membership, Control anchor) {
        // The status line makes its controls anew at any time, so the menu belongs to the editor.
        Menu menu = new Menu(membership.part().editor());
        boolean dark = membership.part().editor().appearance().dark();
        boolean connected = membership.status().state() == RoomStatus.State.CONNECTED;
        String heading = !membership.people().isEmpty()
                ? LABELS.get("people.goTo")
                : connected ? LABELS.get("people.none") : membership.shortStatus();
        add(menu, heading, () -> {}).setEnabled(false);
        membership.people().stream()
                .sorted(Comparator.comparing(Person::name, Collator.getInstance()))
                .limit(MOST_PEOPLE)
                .forEach(person -> {
                    MenuItem item = add(menu, person.name(), () -> membership.goTo(person));
                    Image image = new Image(menu.getDisplay(), (ImageDataProvider) zoom ->
                            swatch(dark ? person.ink().dark() : person.ink().light(), SWATCH * zoom / 100));
                    item.setImage(image);
                    item.setData(KEEPS_IMAGE, true);
                    item.addListener(SWT.Dispose, event -> image.dispose());
                });

        new MenuItem(menu, SWT.SEPARATOR);
        membership.remedy().ifPresent(remedy -> add(menu, remedy.title(), remedy.action()));
        add(menu, LABELS.get("command.copyAddress"), membership::copyAddress);
        add(menu, LABELS.get("command.leave"), membership::leave);
        // The choice is reported after the menu has been hidden.
        menu.addListener(SWT.Hide, event -> menu.getDisplay().asyncExec(menu::dispose));
        menu.setLocation(anchor.toDisplay(0, anchor.getSize().y));
        menu.setVisible(true);
    }

    private static MenuItem add(Menu menu, String title, Runnable action) {
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText(title.replace("&", "&&"));
        item.addListener(SWT.Selection, event -> action.run());
        return item;
    }

    /** A disc of the colour, with a smooth edge. */
    private static ImageData swatch(int rgb, int size) {
        ImageData data = new ImageData(size, size, 24, new PaletteData(0xff0000, 0xff00, 0xff));
        double middle = (size - 1) / 2.0;
        for (int y = 0; y < size; y++) {
            for (int x = 0; x < size; x++) {
                double inside = size * 0.36 - Math.hypot(x - middle, y - middle);
                data.setPixel(x, y, rgb);
                data.setAlpha(x, y, (int) (255 * Math.max(0, Math.min(1, inside + 0.5))));
            }
        }
        return data;
    }
}
