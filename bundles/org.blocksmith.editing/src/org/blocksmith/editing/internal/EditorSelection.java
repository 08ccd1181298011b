package org.blocksmith.editing.internal;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.blocksmith.editing.internal.commands.Formatting;
import org.blocksmith.editing.internal.commands.SelectedSpan;
import org.blocksmith.editing.internal.commands.Typing;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Mark;
import org.blocksmith.model.RichText;
import org.blocksmith.model.Selection;
import org.blocksmith.tools.InlineTool;
import org.blocksmith.tools.api.SelectionApi;
import org.blocksmith.tools.internal.shared.ConfiguredTool;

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
        format(inlineTool, Formatting::toggle);
    }

    private void format(String inlineTool, BiConsumer<Transaction, ConfiguredTool<InlineTool>> command) {
        scope.engine().tools().inlineTools().stream()
                .filter(configured -> configured.name().equals(inlineTool))
                .findFirst()
                .ifPresent(configured ->
                        scope.engine().change(Gesture.FORMAT, transaction -> command.accept(transaction, configured)));
    }

    @Override
    public void apply(Mark mark) {
        ConfiguredTool<InlineTool> owner = scope.engine()
                .tools()
                .owner(mark)
                .filter(configured -> !mark.isAtom())
                .orElseThrow(() -> new IllegalArgumentException("No inline tool puts " + mark + " on text"));
        Optional<Mark> clean = scope.engine().cleaner().enter(mark, owner);
        if (clean.isEmpty()) {
            throw new IllegalArgumentException("The tool " + owner.name() + " does not allow " + mark);
        }
        scope.engine().change(Gesture.FORMAT, transaction -> Formatting.set(transaction, owner, clean));
    }

    @Override
    public void remove(String inlineTool) {
        format(inlineTool, (transaction, configured) -> Formatting.set(transaction, configured, Optional.empty()));
    }

    @Override
    public void insert(RichText text) {
        scope.engine().change(Gesture.INSERT, transaction -> Typing.insertAmongMarks(transaction, text));
    }
}
