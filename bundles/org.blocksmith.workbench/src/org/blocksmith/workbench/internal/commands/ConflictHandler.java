package org.blocksmith.workbench.internal.commands;

import java.util.Map;
import java.util.OptionalInt;
import org.blocksmith.conflicts.internal.Conflicts;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.model.Labels;
import org.blocksmith.review.internal.merge.Resolution;
import org.blocksmith.tools.api.Notifier;
import org.blocksmith.workbench.internal.DocumentEditor;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.handlers.HandlerUtil;

/** Review > Next Conflict, and the three ways to decide the conflict at the caret. Deciding goes on to the next one. */
@NonNullByDefault({})
public final class ConflictHandler extends AbstractHandler {
    private static final Labels LABELS = Labels.of(ConflictHandler.class);
    private static final Map<String, Resolution> RESOLUTIONS = Map.of(
            "org.blocksmith.workbench.keepMine", Resolution.MINE,
            "org.blocksmith.workbench.keepTheirs", Resolution.THEIRS,
            "org.blocksmith.workbench.keepBoth", Resolution.BOTH);

    @Override
    public Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof DocumentEditor part) {
            Engine engine = part.engine();
            Notifier notifier = part.session().notifier();
            Resolution resolution = RESOLUTIONS.get(event.getCommand().getId());
            OptionalInt head = Conflicts.atSelection(engine);
            if (resolution != null && (head.isEmpty() || engine.isReadOnly())) {
                notifier.show(LABELS.get(head.isEmpty() ? "conflicts.notHere" : "changed.readOnly"));
                return null;
            }
            if (resolution != null) {
                Conflicts.resolve(engine, head.getAsInt(), resolution);
            }
            if (!Conflicts.goToNext(part.page())) {
                notifier.show(LABELS.get("conflicts.none"));
            }
        }
        return null;
    }
}
