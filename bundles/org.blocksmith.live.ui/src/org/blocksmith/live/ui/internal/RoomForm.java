package org.blocksmith.live.ui.internal;

import java.util.Optional;
import java.util.stream.Stream;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.core.internal.widgets.ControlNames;
import org.blocksmith.live.internal.room.RoomAddress;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.tools.Ink;
import org.blocksmith.workbench.internal.Settings;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The fields of the dialog, with the line that says what is wrong with them. */
final class RoomForm extends Composite {
    private static final Labels LABELS = Labels.of(RoomForm.class);
    private static final int WIDTH = 440;

    private final Combo address;
    private final Text name;
    private final Text token;
    private final Button keep;
    private final Label message;
    private final boolean isForToken;

    /** @param isForToken whether only a token is asked for, and the address cannot be changed */
    RoomForm(Composite parent, String introduction, String initialAddress, boolean isForToken) {
        super(parent, SWT.NONE);
        this.isForToken = isForToken;
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(16, 14)
                .spacing(12, 8)
                .applyTo(this);
        paragraph().setText(introduction);
        caption("form.address");
        address = field(new Combo(this, SWT.DROP_DOWN), "address");
        address.setItems(RecentRooms.addresses().toArray(String[]::new));
        address.setText(initialAddress);
        caption("form.name");
        name = field(new Text(this, SWT.BORDER), "name");
        name.setText(Settings.config(toldByTheEditor -> {}).author());
        caption("form.token");
        token = field(new Text(this, SWT.BORDER | SWT.PASSWORD), "token");
        token.setMessage(isForToken ? "" : LABELS.get("form.token.hint"));
        new Label(this, SWT.NONE);
        keep = field(new Button(this, SWT.CHECK), "keep");
        keep.setText(LABELS.get("form.keep"));
        keep.setSelection(true);
        message = paragraph();
        ControlNames.name(message, "room.message");
        setEditable(true);
    }

    private Label paragraph() {
        Label label = new Label(this, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(WIDTH, SWT.DEFAULT)
                .applyTo(label);
        return label;
    }

    private void caption(String key) {
        new Label(this, SWT.NONE).setText(LABELS.get(key));
    }

    private <T extends Control> T field(T control, String key) {
        ControlNames.name(control, "room." + key);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(WIDTH * 3 / 4, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }

    /** Calls the listener after each edit, when the last error has given way to any warning. */
    void onEdit(Runnable listener) {
        Stream.of(address, name, token)
                .forEach(field -> field.addListener(SWT.Modify, event -> {
                    showWarning();
                    listener.run();
                }));
    }

    void showWarning() {
        boolean exposed;
        try {
            exposed = token.getCharCount() > 0 && RoomRequest.exposesToken(RoomAddress.parse(address.getText()));
        } catch (InputException toldOnEnter) {
            exposed = false;
        }
        show(exposed ? LABELS.get("form.exposed") : "", exposed);
    }

    /** The dialog grows for a long message, and never shrinks, so that its buttons do not jump about. */
    void show(String text, boolean isProblem) {
        int danger = Palette.isDark(getShell().getBackground()) ? Ink.DANGER.dark() : Ink.DANGER.light();
        message.setForeground(isProblem ? StatusCanvas.color(danger) : getChildren()[0].getForeground());
        message.setText(text.replace("&", "&&"));
        Point size = getShell().getSize();
        getShell().layout(true, true);
        getShell().setSize(size.x, Math.max(size.y, getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true).y));
    }

    /** Shows an error, and gives the keyboard to the field that can mend it. A screen reader says the error with that field. */
    void fail(String text, boolean isAboutToken) {
        fail(text, isAboutToken ? token : address);
    }

    private void fail(String text, Control field) {
        show(text, true);
        message.getAccessible().setFocus(ACC.CHILDID_SELF);
        field.setFocus();
        token.selectAll();
    }

    /** The keyboard waits in a field that takes no text. There Esc still works, and a stray space does not press Cancel. */
    void setEditable(boolean on) {
        if (!on) {
            token.setFocus();
        }
        address.setEnabled(on && !isForToken);
        name.setEnabled(on && !isForToken);
        token.setEditable(on);
        keep.setEnabled(on);
    }

    /** The last part of the address is selected, since that is what differs from room to room. */
    void takeFocus() {
        if (isForToken) {
            token.setFocus();
        } else {
            address.setFocus();
            address.setSelection(new Point(
                    address.getText().lastIndexOf('/') + 1, address.getText().length()));
        }
    }

    /** What the user has entered. If that is not enough, the form says why. */
    Optional<RoomRequest> read() {
        try {
            RoomAddress room = RoomAddress.parse(address.getText());
            Optional<String> typed = Optional.of(token.getText().strip()).filter(text -> !text.isEmpty());
            if (name.getText().isBlank() && !isForToken) {
                fail(LABELS.get("form.name.missing"), name);
            } else if (typed.isEmpty() && isForToken) {
                fail(LABELS.get("form.token.missing"), token);
            } else {
                return Optional.of(new RoomRequest(room, name.getText().strip(), typed, keep.getSelection()));
            }
        } catch (InputException e) {
            fail(InputException.cause(e), address);
        }
        return Optional.empty();
    }
}
