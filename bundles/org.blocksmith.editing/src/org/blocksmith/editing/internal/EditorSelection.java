package org.blocksmith.editing.internal;

import java.util.Optional;
import org.blocksmith.editing.internal.commands.Formatting;
import org.blocksmith.editing.internal.commands.SelectedSpan;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.model.Mark;
import org.blocksmith.model.RichText;
import org.blocksmith.model.Selection;
import org.blocksmith.tools.api.SelectionApi;

/** The selection module of the API. */
record EditorSelection(Scope scope) implements SelectionApi {

    @Override
    public Selection get() {
        return scope.list().stored(scope.engine().state().selection());
    }

    @Override
    public void set(Selection selection) {
        scope.engine().select(scope.list().unfolded(selection));
    }

    @Override
    public RichText text() {
        return SelectedSpan.text(scope.engine().probe());
    }

    @Override
    public Optional<Mark> findMark(String tag) {
        return Formatting.markAt(scope.engine().probe(), mark -> mark.tag().equals(tag));
    }

    @Override
    public boolean expandToMark(String tag) {
        return scope.engine()
                .attempt(
                        Gesture.CHANGE,
                        transaction -> Formatting.expand(
                                transaction, mark -> mark.tag().equals(tag)));
    }

    @Override
    public void toggle(String inlineTool) {
        scope.engine().tools().inlineTools().stream()
                .filter(configured -> configured.name().equals(inlineTool))
                .findFirst()
                .ifPresent(configured -> scope.engine()
                        .change(Gesture.FORMAT, transaction -> Formatting.toggle(transaction, configured)));
    }
}
