package org.blocksmith.tool.code;

import org.blocksmith.core.BlockView;
import org.blocksmith.core.Surface;
import org.blocksmith.model.Labels;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.TextLook;
import org.blocksmith.tools.api.BlockApi;
import org.blocksmith.tools.api.Caret;
import org.eclipse.swt.graphics.Rectangle;

/** Looks like any code. Code that has no field yet is shown line by line, and a click or Ctrl+Enter makes it editable. */
public final class CodeBoxView implements BlockView {
    private static final Labels LABELS = Labels.of(CodeBoxView.class);
    private static final TextLook LOOK = TextLook.BODY.scaled(0.85).with(TextLook.Style.MONOSPACE);

    @Override
    public int layout(Surface surface) {
        if (CodeBoxTool.isEditable(surface.data())) {
            return new CodeView().layout(surface);
        }
        BlockApi block = surface.block();
        int top = surface.px(8);
        int padding = surface.px(14);
        int y = top + surface.px(10);
        for (String line : CodeBoxTool.source(surface.data()).split("\n", -1)) {
            y += surface.label(line.isEmpty() ? " " : line, padding, y, surface.width() - 2 * padding, LOOK);
        }
        Rectangle box = new Rectangle(0, top, surface.width(), y + surface.px(10) - top);
        surface.fill(box, surface.px(8), Ink.PANEL);
        surface.button(box, LABELS.get("box.edit"), () -> edit(block)).forField(-1);
        return box.height + 2 * top;
    }

    private static void edit(BlockApi block) {
        block.editor().batch(() -> {
            block.tool().ifPresent(tool -> block.setData(tool.normalize(block.data())));
            block.editor().caret().toBlock(block.index(), Caret.Edge.START);
        });
    }
}
