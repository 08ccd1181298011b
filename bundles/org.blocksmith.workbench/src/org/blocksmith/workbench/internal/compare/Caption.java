package org.blocksmith.workbench.internal.compare;

import java.util.Optional;
import org.blocksmith.core.internal.text.PageStyle;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.core.internal.widgets.AccessibleControls;
import org.blocksmith.core.internal.widgets.ControlNames;
import org.blocksmith.tools.Ink;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** One row of painted text in the page's colours: a strong part, and a fainter one that is shortened first. */
final class Caption extends Canvas {
    private static final int GAP = 8;

    /** No row is wide enough for more characters. */
    private static final int LONGEST = 400;

    private final PageStyle style;
    private Content content = new Content(Optional.empty(), "", "");

    /** @param look gives the sign before the text */
    record Content(Optional<ChangeLook> look, String strong, String faint) {
        String spoken() {
            return faint.isEmpty() ? strong : strong + ", " + faint;
        }
    }

    Caption(Composite parent, PageStyle style, String name, int role) {
        super(parent, SWT.NO_FOCUS | SWT.DOUBLE_BUFFERED);
        this.style = style;
        ControlNames.name(this, name);
        AccessibleControls.describe(this, () -> content.spoken(), role, () -> ACC.STATE_READONLY);
        addListener(SWT.Paint, event -> paint(event.gc));
    }

    Content content() {
        return content;
    }

    void show(Content newContent, String tooltip) {
        if (!newContent.equals(content)) {
            content = newContent;
            setToolTipText(LegacyActionTools.escapeMnemonics(tooltip));
            getAccessible().sendEvent(ACC.EVENT_NAME_CHANGED, null);
            redraw();
        }
    }

    @Override
    public boolean setFocus() {
        return false;
    }

    private void paint(GC gc) {
        Palette palette = style.palette();
        gc.setAntialias(SWT.ON);
        content.look()
                .ifPresent(look ->
                        look.paintBadge(gc, palette, 0, (getSize().y - ChangeLook.BADGE) / 2, ChangeLook.BADGE));
        palette.useControlFont(gc);
        int x = draw(gc, content.strong(), content.look().isPresent() ? ChangeLook.BADGE + GAP : 0, Ink.TEXT);
        draw(gc, content.faint(), x + GAP, Ink.MUTED);
    }

    /** Draws as much as fits, and returns where it ends. */
    private int draw(GC gc, String text, int x, Ink ink) {
        String shown = shortened(text, LONGEST);
        int room = getSize().x - x;
        for (int length = shown.length(); length > 0 && gc.stringExtent(shown).x > room; ) {
            length = Math.min(length - 1, (int) ((long) length * Math.max(0, room) / gc.stringExtent(shown).x));
            shown = length == 0 ? "" : shortened(text, length);
        }
        gc.setForeground(style.palette().color(ink));
        gc.drawString(shown, x, (getSize().y - gc.getFontMetrics().getHeight()) / 2, true);
        return x + gc.stringExtent(shown).x;
    }

    /** The text in one row, with an ellipsis after so many characters if it has more. */
    static String shortened(String text, int length) {
        int end = text.length() <= length
                ? text.length()
                : Character.isLowSurrogate(text.charAt(length)) ? length - 1 : length;
        return text.substring(0, end).replaceAll("[\\s\\p{Cntrl}]+", " ").replace('\ufffc', '\u25ab')
                + (end < text.length() ? "\u2026" : "");
    }
}
