package org.blocksmith.workbench.internal.compare;

import java.text.NumberFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.blocksmith.core.internal.overlay.FlatButton;
import org.blocksmith.core.internal.text.PageStyle;
import org.blocksmith.core.internal.widgets.AccessibleControls;
import org.blocksmith.core.internal.widgets.ControlNames;
import org.blocksmith.model.Labels;
import org.blocksmith.review.internal.compare.Version;
import org.blocksmith.tools.Ink;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The toolbar of a comparison: previous and next, the current change in words, and buttons that act on the documents. */
final class ChangeBar extends Composite {
    static final int HEIGHT = 38;

    private static final Labels LABELS = Labels.of(ChangeBar.class);
    private static final int COUNT_WIDTH = 40;
    private static final int VALUE_LENGTH = 48;
    private static final int TOOLTIP_VALUE_LENGTH = 600;

    private final PageStyle style;
    private final Map<FlatButton, BarButton> buttons = new LinkedHashMap<>();
    private final Caption count;
    private final Caption summary;

    /** The first buttons stand before the text, and the others after it. */
    ChangeBar(Composite parent, PageStyle style, List<BarButton> first, List<BarButton> others, Runnable escape) {
        super(parent, SWT.NONE);
        this.style = style;
        ControlNames.name(this, "compare.bar");
        AccessibleControls.describe(this, () -> LABELS.get("compare.bar"), ACC.ROLE_TOOLBAR, () -> ACC.STATE_NORMAL);
        setLayout(GridLayoutFactory.fillDefaults()
                .numColumns(first.size() + others.size() + 2)
                .margins(8, 5)
                .spacing(4, 0)
                .create());
        first.forEach(button -> add(button, escape));
        count = new Caption(this, style, "compare.count", ACC.ROLE_LABEL);
        count.setLayoutData(
                GridDataFactory.fillDefaults().indent(6, 0).hint(COUNT_WIDTH, 1).create());
        summary = new Caption(this, style, "compare.summary", ACC.ROLE_STATUSBAR);
        summary.setLayoutData(
                GridDataFactory.fillDefaults().grab(true, true).hint(0, 1).create());
        others.forEach(button -> add(button, escape));
        addListener(SWT.Paint, event -> {
            int towardsPanes = getLocation().y > 0 ? 0 : getSize().y - 1;
            style.palette().fill(event.gc, new Rectangle(0, towardsPanes, getSize().x, 1), 0, Ink.BORDER);
        });
    }

    private void add(BarButton wanted, Runnable escape) {
        FlatButton button = new FlatButton(this, style, wanted.title(), wanted.icon(), wanted.action());
        ControlNames.name(button, "compare." + wanted.name());
        button.addListener(
                SWT.MouseEnter, event -> button.setToolTipText(wanted.tooltip().get()));
        button.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ESC) {
                escape.run();
            }
        });
        buttons.put(button, wanted);
    }

    /** Gives the first button that can be pressed the keyboard, and returns false if there is none. */
    @Override
    public boolean setFocus() {
        return buttons.keySet().stream()
                .filter(Control::getEnabled)
                .findFirst()
                .map(Control::forceFocus)
                .orElse(false);
    }

    boolean holdsFocus() {
        return buttons.keySet().stream().anyMatch(Control::isFocusControl);
    }

    /** What a screen reader is told of the current change. */
    String spoken() {
        return (count.content().spoken() + " " + summary.content().spoken()).strip();
    }

    void restyle() {
        Color ground = style.palette().color(Ink.PANEL);
        Stream.concat(Stream.of(this), Stream.of(getChildren())).forEach(control -> control.setBackground(ground));
    }

    void updateButtons() {
        buttons.forEach((button, wanted) -> button.setEnabled(wanted.enabled().getAsBoolean()));
    }

    /** Shows a sentence in the place of the number and the change. */
    void showState(String text) {
        showCount(text, text);
        summary.show(new Caption.Content(Optional.empty(), "", ""), "");
    }

    /** Shows the current change, or else how many there are. */
    void show(Differences differences, int current, Version onLeft) {
        NumberFormat format = NumberFormat.getIntegerInstance();
        String total = format.format(differences.count());
        if (current == ChangeCursor.NONE) {
            showState(LABELS.get(
                    differences.count() == 0
                            ? "compare.none"
                            : differences.count() == 1 ? "compare.one" : "compare.many",
                    total));
            return;
        }
        showCount(
                LABELS.get("compare.position", format.format(current + 1L), total),
                LABELS.get("compare.position", total, total));
        ChangeWords words = new ChangeWords(differences, current);
        summary.show(
                new Caption.Content(
                        Optional.of(differences.look(current)), words.title(onLeft), words.values(VALUE_LENGTH)),
                (words.title(onLeft) + "\n" + words.values(TOOLTIP_VALUE_LENGTH)).strip());
    }

    /** The number has the room of its widest form, so that the words after it stay still from change to change. */
    private void showCount(String text, String widest) {
        count.show(new Caption.Content(Optional.empty(), text, ""), "");
        GC gc = new GC(this);
        style.palette().useControlFont(gc);
        int width = gc.stringExtent(widest).x + 14;
        gc.dispose();
        if (count.getLayoutData() instanceof GridData data && data.widthHint != width) {
            data.widthHint = width;
            layout();
        }
    }
}
