package org.blocksmith.core.internal.overlay;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.core.internal.viewport.ControlCaret;
import org.blocksmith.core.internal.widgets.AccessibleControls;
import org.blocksmith.core.internal.widgets.Shortcuts;
import org.blocksmith.model.Addresses;
import org.blocksmith.model.Mark;
import org.blocksmith.model.RichText;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.InlineTool;
import org.blocksmith.tools.TextLook;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;

/** A small box for text with marks, such as a footnote. It shows the marks, keeps them through edits, and switches them by their shortcuts. */
final class RichTextBox {
    private final OverlayStage stage;
    private final ConfiguredTools tools;
    private final TextLook look;
    private final boolean takesMarks;
    private final StyledText widget;
    private final Consumer<RichText> edited;
    private RichText text = RichText.EMPTY;
    private Optional<Set<Mark>> pendingMarks = Optional.empty();
    private boolean setting;

    RichTextBox(Panel panel, ConfiguredTools tools, String placeholder, boolean takesMarks, Consumer<RichText> edited) {
        stage = panel.stage;
        this.tools = tools;
        this.takesMarks = takesMarks;
        this.edited = edited;
        look = takesMarks
                ? TextLook.BODY.scaled(0.9)
                : TextLook.BODY.scaled(0.85).with(TextLook.Style.MONOSPACE);
        widget = panel.style(new StyledText(panel, SWT.MULTI | SWT.WRAP), "atom.source");
        widget.setFont(stage.palette().font(look));
        widget.setMargins(4, 5, 4, 5);
        widget.setLineSpacing(3);
        widget.setSelectionBackground(stage.palette().color(Palette.SELECTION));
        widget.setSelectionForeground(stage.palette().color(Ink.TEXT));
        AccessibleControls.name(widget, () -> placeholder);
        widget.addVerifyListener(event -> event.text =
                event.text.replace("\r\n", "\n").replace('\r', '\n').replaceAll("[\\x00-\\x08\\x0b-\\x1f]", ""));
        widget.addExtendedModifyListener(event -> replaced(event.start, event.replacedText.length(), event.length));
        widget.addListener(SWT.Paint, event -> {
            if (text.isEmpty()) {
                event.gc.setForeground(stage.palette().color(Palette.HINT));
                event.gc.drawString(placeholder, widget.getLeftMargin() + 1, widget.getTopMargin(), true);
            }
        });
    }

    StyledText widget() {
        return widget;
    }

    RichText text() {
        return text;
    }

    /** Shows other text, with the caret at its end. */
    void setText(RichText shown) {
        setting = true;
        text = shown;
        widget.setText(shown.text());
        setting = false;
        widget.setSelection(shown.length());
        restyle();
    }

    /** Shows another version of the text, and keeps the caret in its place. */
    void revise(RichText shown) {
        Point selection = ControlCaret.follow(widget.getSelection(), text.text(), shown.text());
        setText(shown);
        widget.setSelection(selection);
    }

    private void replaced(int start, int removed, int inserted) {
        if (!setting) {
            String typed = widget.getTextRange(start, inserted);
            Set<Mark> marks = new LinkedHashSet<>(pendingMarks.orElseGet(() -> marksFor(start)));
            if (takesMarks && Addresses.isWeb(typed) && typed.chars().noneMatch(Character::isWhitespace)) {
                tools.inlineTools().stream()
                        .flatMap(configured ->
                                configured.ask(tool -> tool.markFor(typed), Optional.<Mark>empty()).stream())
                        .findFirst()
                        .ifPresent(marks::add);
            }
            pendingMarks = Optional.empty();
            change(text.replace(start, start + removed, RichText.of(typed, marks)));
        }
    }

    private Set<Mark> marksFor(int offset) {
        Set<Mark> marks = new LinkedHashSet<>(text.marksAt(offset - 1));
        marks.removeIf(mark -> mark.isAtom()
                || !text.marksAt(offset).contains(mark)
                        && !tools.owner(mark)
                                .map(configured -> configured.ask(InlineTool::continues, true))
                                .orElse(false));
        return marks;
    }

    /** Switches the mark of the inline tool that has this shortcut. Returns false if there is no such tool that needs no value. */
    boolean toggle(int stroke) {
        Optional<Mark> found = tools.inlineTools().stream()
                .filter(tools::offers)
                .filter(configured -> takesMarks
                        && widget.getEditable()
                        && Shortcuts.matches(configured.descriptor().shortcut(), stroke))
                .flatMap(configured -> configured
                        .ask(
                                tool -> Optional.of(tool.mark())
                                        .filter(mark ->
                                                !mark.isAtom() && tool.input().isEmpty()),
                                Optional.<Mark>empty())
                        .stream())
                .findFirst();
        found.ifPresent(mark -> {
            Point range = widget.getSelection();
            Set<Mark> typed = new LinkedHashSet<>(pendingMarks.orElseGet(() -> marksFor(range.x)));
            boolean has = range.x == range.y
                    ? typed.contains(mark)
                    : text.slice(range.x, range.y).runs().stream()
                            .allMatch(run -> run.marks().contains(mark));
            Consumer<Set<Mark>> flip = has ? marks -> marks.remove(mark) : marks -> marks.add(mark);
            flip.accept(typed);
            pendingMarks = Optional.of(typed).filter(any -> range.x == range.y);
            change(text.editMarks(range.x, range.y, flip));
        });
        return found.isPresent();
    }

    private void change(RichText changed) {
        text = changed;
        restyle();
        edited.accept(changed);
    }

    private void restyle() {
        Palette palette = stage.palette();
        List<StyleRange> ranges = new ArrayList<>();
        int start = 0;
        for (RichText.Run run : text.runs()) {
            TextLook shown = stage.style().typesetter().look(run.marks(), look);
            StyleRange range = new StyleRange(
                    start,
                    run.text().length(),
                    palette.color(shown.ink()),
                    shown.ground().map(palette::color).orElse(widget.getBackground()));
            range.font = palette.font(shown);
            range.underline = shown.has(TextLook.Style.UNDERLINE);
            range.strikeout = shown.has(TextLook.Style.STRIKETHROUGH);
            ranges.add(range);
            start += run.text().length();
        }
        widget.setStyleRanges(ranges.toArray(StyleRange[]::new));
        widget.redraw();
    }
}
