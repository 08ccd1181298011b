package com.example.requirements;

import java.util.Objects;
import org.blocksmith.core.BlockView;
import org.blocksmith.core.Surface;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.api.BlockApi;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** A text box for the id and a combo box for the priority, under the requirement's rich text. */
public final class RequirementView implements BlockView {
    private @Nullable Form form;

    private record Form(Text id, Combo priority) {}

    private Form form() {
        return Objects.requireNonNull(form);
    }

    @Override
    public void render(Composite parent, BlockApi block) {
        Text id = new Text(parent, SWT.BORDER);
        id.setMessage(RequirementTool.LABELS.get("id"));
        Combo priority = new Combo(parent, SWT.READ_ONLY);
        RequirementTool.PRIORITIES.forEach(name -> priority.add(RequirementTool.LABELS.get(name)));
        form = new Form(id, priority);
        updated(block);
        connect(id, "id", block);
        connect(priority, "priority", block);
    }

    private static void connect(Control control, String label, BlockApi block) {
        control.setEnabled(!block.editor().isReadOnly());
        control.addListener(SWT.Modify, event -> block.dispatchChange());
        control.getAccessible()
                .addAccessibleListener(
                        AccessibleListener.getNameAdapter(event -> event.result = RequirementTool.LABELS.get(label)));
    }

    @Override
    public void updated(BlockApi block) {
        form().id().setText(block.data().text("id"));
        form().priority().select(RequirementTool.PRIORITIES.indexOf(RequirementTool.priority(block.data())));
    }

    @Override
    public JsonObject save(JsonObject data) {
        return data.with("id", form().id().getText())
                .with(
                        "priority",
                        RequirementTool.PRIORITIES.get(
                                Math.max(0, form().priority().getSelectionIndex())));
    }

    @Override
    public int layout(Surface surface) {
        int margin = surface.px(8);
        int padding = surface.px(14);
        int y = margin + padding;
        y += surface.field(
                        0,
                        padding,
                        y,
                        surface.width() - 2 * padding,
                        surface.look(),
                        RequirementTool.LABELS.get("requirement"))
                + margin;
        int height = form().priority().computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        surface.place(form().id(), new Rectangle(padding, y, 140, height));
        surface.place(form().priority(), new Rectangle(padding + 140 + margin, y, 140, height));
        y += height + padding;
        surface.outline(new Rectangle(0, margin, surface.width(), y - margin), margin, Ink.BORDER);
        return y + margin;
    }
}
