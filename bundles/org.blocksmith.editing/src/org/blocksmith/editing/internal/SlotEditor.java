package org.blocksmith.editing.internal;

import java.util.function.Consumer;
import org.blocksmith.model.Document;
import org.blocksmith.model.Mapping;
import org.blocksmith.model.Position;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.Assets;
import org.blocksmith.tools.Rules;
import org.blocksmith.tools.ToolSet;
import org.blocksmith.tools.api.Anchor;
import org.blocksmith.tools.api.Blocks;
import org.blocksmith.tools.api.Caret;
import org.blocksmith.tools.api.EditorApi;
import org.blocksmith.tools.api.Events;
import org.blocksmith.tools.api.Notifier;
import org.blocksmith.tools.api.Saved;
import org.blocksmith.tools.api.SelectionApi;
import org.blocksmith.tools.api.Toolbars;

/** The API for the blocks of one slot, as if they were a document. So a tool works within a container without knowing of it. */
record SlotEditor(Scope scope) implements EditorApi {
    @Override
    public Document document() {
        return scope.list().document();
    }

    @Override
    public Blocks blocks() {
        return new EditorBlocks(scope);
    }

    @Override
    public Caret caret() {
        return new EditorCaret(scope);
    }

    @Override
    public SelectionApi selection() {
        return new EditorSelection(scope);
    }

    @Override
    public Anchor anchor(Position position, Mapping.Side side) {
        return scope.anchor(TextSelection.caret(position), side);
    }

    @Override
    public Anchor anchor(TextSelection range) {
        return scope.anchor(range, Mapping.Side.BEFORE);
    }

    @Override
    public Saved save() {
        return scope.engine().cleaner().save(document());
    }

    @Override
    public Toolbars toolbars() {
        return scope.editor().toolbars();
    }

    @Override
    public Notifier notifier() {
        return scope.editor().notifier();
    }

    @Override
    public Events events() {
        return scope.editor().events();
    }

    @Override
    public ToolSet tools() {
        return scope.editor().tools();
    }

    @Override
    public Assets assets() {
        return scope.editor().assets();
    }

    @Override
    public String sanitize(String html, Rules.Tags rules) {
        return scope.editor().sanitize(html, rules);
    }

    @Override
    public void copyText(String text) {
        scope.editor().copyText(text);
    }

    @Override
    public String language() {
        return scope.editor().language();
    }

    @Override
    public void setLanguage(String tag) {
        scope.editor().setLanguage(tag);
    }

    @Override
    public boolean isReadOnly() {
        return scope.editor().isReadOnly();
    }

    @Override
    public void setReadOnly(boolean readOnly) {
        scope.editor().setReadOnly(readOnly);
    }

    @Override
    public void batch(Runnable changes) {
        scope.editor().batch(changes);
    }

    @Override
    public <T> void inBackground(String title, Work<T> work, Consumer<T> done) {
        scope.editor().inBackground(title, work, done);
    }

    @Override
    public void openLink(String address) {
        scope.editor().openLink(address);
    }
}
