package org.blocksmith.core.internal.decoration;

import java.util.List;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.commands.Search;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.model.Block;
import org.blocksmith.model.Position;
import org.blocksmith.tools.Decorator;

/**
 * What a decorator's menu can do to the field that it was opened on.
 *
 * @param asked the version of the block that the decorator has seen
 */
record FieldEditing(EditorSession editor, Block asked, Position field) implements Decorator.Editing {
    @Override
    public void replace(int from, int to, String text) {
        editor.engine().edit(Gesture.REPLACE, transaction -> {
            if (field.block() < transaction.document().size()
                    && transaction.document().block(field.block()) == asked) {
                Search.replace(transaction, List.of(new Search.Match(field.at(from), to, text, false)));
                transaction.caret(field.at(from + text.length()));
            }
        });
    }
}
