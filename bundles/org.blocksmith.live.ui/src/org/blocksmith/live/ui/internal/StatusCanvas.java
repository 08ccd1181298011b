package org.blocksmith.live.ui.internal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.core.internal.widgets.AccessibleControls;
import org.blocksmith.core.internal.widgets.ControlNames;
import org.blocksmith.live.internal.room.RoomStatus;
import org.blocksmith.model.Labels;
import org.blocksmith.tools.Ink;
import org.eclipse.jface.action.StatusLineLayoutData;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** Shows the state of the connection and who is in the room. A few people are named, and more are shown by their initials. */
final class StatusCanvas extends Canvas {
    private static final Labels LABELS = Labels.of(StatusCanvas.class);
    private static final Ink GOOD = new Ink(0x1f9d55, 0x5fd08a);
    private static final Ink WAITING = new Ink(0xd98a00, 0xe8b04a);
    private static final int MARGIN = 8;
    private static final int GAP = 6;
    private static final int DOT = 8;
    /** The names may take this many pixels. */
    private static final int NAMES_WIDTH = 300;

    private static final int MOST_INITIALS = 8;
    private static final int MOST_IN_TIP = 30;

    private final Membership membership;
    private final StatusLineLayoutData room = new StatusLineLayoutData();
    private final Font initials;

    StatusCanvas(Composite parent, Membership membership, Runnable openMenu) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        this.membership = membership;
        initials = FontDescriptor.createFrom(getFont())
                .setStyle(SWT.BOLD)
                .increaseHeight(-2)
                .createFont(getDisplay());
        ControlNames.name(this, "room.status");
        AccessibleControls.describe(this, this::summary, ACC.ROLE_PUSHBUTTON, () -> ACC.STATE_NORMAL);
        AccessibleControls.act(getAccessible(), () -> LABELS.get("command.people"), openMenu);
        setLayoutData(room);
        setCursor(getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        addListener(SWT.Paint, event -> arrange(event.gc, true));
        addListener(SWT.MouseUp, event -> openMenu.run());
        addListener(SWT.Dispose, event -> initials.dispose());
        measure();
    }

    static Color color(int rgb) {
        return new Color(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff);
    }

    private Color color(Ink ink) {
        return color(Palette.isDark(getBackground()) ? ink.dark() : ink.light());
    }

    private String summary() {
        List<Person> people = membership.people();
        return membership.shortStatus()
                + (people.isEmpty()
                        ? ""
                        : ": "
                                + people.stream()
                                        .limit(MOST_IN_TIP)
                                        .map(Person::name)
                                        .collect(Collectors.joining(", ")));
    }

    void refresh() {
        int width = room.widthHint;
        measure();
        if (width != room.widthHint) {
            getParent().layout(true);
        }
        redraw();
    }

    private void measure() {
        GC gc = new GC(this);
        room.widthHint = arrange(gc, false);
        room.heightHint = gc.getFontMetrics().getHeight();
        gc.dispose();
        setToolTipText(Stream.concat(
                        Stream.of(
                                membership.address().toString(),
                                RoomNotices.shortened(membership.status().message())),
                        membership.people().stream().limit(MOST_IN_TIP).map(person -> "\u2022 " + person.name()))
                .collect(Collectors.joining("\n"))
                .replace("&", "&&"));
    }

    /** Goes through the parts from left to right, and returns the width that they take. */
    private int arrange(GC gc, boolean paints) {
        gc.setFont(getFont());
        RoomStatus.State state = membership.status().state();
        if (paints) {
            gc.setAntialias(SWT.ON);
            gc.setBackground(color(
                    state == RoomStatus.State.CONNECTING || state == RoomStatus.State.OFFLINE
                            ? WAITING
                            : membership.remedy().isPresent() ? Ink.DANGER : GOOD));
            gc.fillOval(MARGIN, (getSize().y - DOT) / 2, DOT, DOT);
        }
        int x = text(gc, membership.shortStatus(), MARGIN + DOT + GAP, Ink.TEXT, paints) + 2 * GAP;
        List<Person> people = membership.people();
        int size = gc.getFontMetrics().getHeight() + 1;
        if (people.isEmpty()) {
            return state == RoomStatus.State.CONNECTED
                    ? text(gc, LABELS.get("status.alone"), x, Ink.MUTED, paints) + MARGIN
                    : x;
        }
        boolean named = people.size() <= MOST_INITIALS
                && people.stream()
                                .mapToInt(person -> size + 3 * GAP + gc.stringExtent(person.name()).x)
                                .sum()
                        <= NAMES_WIDTH;
        int count = people.size() <= MOST_INITIALS ? people.size() : MOST_INITIALS - 1;
        for (Person person : people.subList(0, count)) {
            if (paints) {
                paintBadge(gc, person, x, Math.min(size, getSize().y));
            }
            x = named ? text(gc, person.name(), x + size + GAP - 1, Ink.TEXT, paints) + 2 * GAP : x + size + 2;
        }
        return (count < people.size() ? text(gc, "+" + (people.size() - count), x + 2, Ink.TEXT, paints) : x) + MARGIN;
    }

    private int text(GC gc, String text, int x, Ink ink, boolean paints) {
        Point extent = gc.stringExtent(text);
        if (paints) {
            gc.setForeground(color(ink));
            gc.drawString(text, x, (getSize().y - extent.y) / 2, true);
        }
        return x + extent.x;
    }

    private void paintBadge(GC gc, Person person, int x, int size) {
        int y = (getSize().y - size) / 2;
        gc.setBackground(color(person.ink()));
        gc.fillOval(x, y, size, size);
        gc.setFont(initials);
        gc.setForeground(color(Ink.PAGE));
        Point extent = gc.stringExtent(person.initial());
        gc.drawString(person.initial(), x + (size - extent.x + 1) / 2, y + (size - extent.y + 1) / 2, true);
        gc.setFont(getFont());
    }
}
