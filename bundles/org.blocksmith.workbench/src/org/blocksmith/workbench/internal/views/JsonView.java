package org.blocksmith.workbench.internal.views;

import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.core.internal.widgets.AccessibleControls;
import org.blocksmith.core.internal.widgets.ControlNames;
import org.blocksmith.model.Document;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.api.Events;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.StoredList;
import org.blocksmith.workbench.internal.DocumentEditor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.LineBackgroundEvent;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** The JSON of the current block as it is typed, between that of its neighbours. */
@NonNullByDefault({})
public final class JsonView extends EditorView {
    private static final int NEIGHBOURS = 8;
    private static final int LONGEST_BLOCK = 20_000;
    private static final int PAUSE_MILLIS = 80;

    /** Where the current block is in the text. */
    private final Point range = new Point(0, 0);

    private StyledText text;

    @Override
    Control create(Composite parent) {
        text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        text.setData(ControlNames.KEY, "blocksmith.json");
        text.setFont(JFaceResources.getTextFont());
        text.setMargins(8, 4, 8, 4);
        AccessibleControls.name(text, this::getPartName);
        text.addLineBackgroundListener(this::highlight);
        return text;
    }

    private void highlight(LineBackgroundEvent line) {
        if (line.lineOffset >= range.x && line.lineOffset < range.y && !line.lineText.isEmpty()) {
            int ground = Palette.isDark(text.getBackground()) ? Ink.ACCENT_GROUND.dark() : Ink.ACCENT_GROUND.light();
            line.lineBackground = new Color(ground >> 16, ground >> 8 & 0xff, ground & 0xff);
        }
    }

    @Override
    Events.Subscription attach(DocumentEditor part) {
        Display display = text.getDisplay();
        Runnable refresh = () -> refresh(part);
        Events.Subscription changes = part.session().onStateChange(() -> display.timerExec(PAUSE_MILLIS, refresh));
        refresh.run();
        return () -> {
            changes.cancel();
            display.timerExec(-1, refresh);
        };
    }

    private void refresh(DocumentEditor part) {
        // Within a container, the view shows the list that the block is stored in.
        BlockTree tree = part.engine().tree();
        int caret = part.engine().state().selection().currentBlock();
        StoredList list = new StoredList(tree, part.engine().tools(), StoredList.slotOf(tree, caret));
        Document document = list.document();
        int current = list.member(caret);
        StringBuilder json = new StringBuilder();

        for (int index = Math.max(0, current - NEIGHBOURS);
                index < Math.min(document.size(), current + NEIGHBOURS + 1);
                index++) {
            String block = document.block(index).toJson().toPrettyJson();
            int start = json.length();
            json.append(block.length() > LONGEST_BLOCK ? block.substring(0, LONGEST_BLOCK) + "\u2026" : block)
                    .append(index < document.size() - 1 ? ",\n" : "\n");
            if (index == current) {
                range.x = start;
                range.y = json.length() - 1;
            }
        }
        if (json.toString().equals(text.getText()) && text.isFocusControl()) {
            // Somebody else has changed another part of the document, while the user reads or selects here.
            return;
        }
        text.setText(json.toString());
        int first = text.getLineAtOffset(range.x);

        text.setCaretOffset(range.x);
        text.setTopIndex(Math.max(0, first - 2));
    }

    @Override
    void clear() {
        text.setText("");
    }
}
