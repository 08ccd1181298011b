package org.blocksmith.tests.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.blocksmith.editing.Editor;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.formats.Loss;
import org.blocksmith.formats.internal.markdown.MarkdownFile;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Position;
import org.blocksmith.model.TextSelection;
import org.blocksmith.sanitize.Sanitizer;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.Key;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.eclipse.core.runtime.NullProgressMonitor;

/** A Markdown text in an editor without a window. */
record OpenMarkdown(MarkdownFile file, EditorSession editor, List<Loss> losses) implements AutoCloseable {
    private static final Sanitizer SANITIZER = Fixtures.service(Sanitizer.class);

    static MarkdownFile read(String source) throws InputException {
        return MarkdownFile.read(source, Trip.TOOLS.configured(), SANITIZER, new NullProgressMonitor());
    }

    static String write(MarkdownFile file, Document document) {
        return file.write(document, Trip.TOOLS.configured(), SANITIZER, loss -> {});
    }

    static OpenMarkdown of(String source) throws InputException {
        MarkdownFile file = read(source);
        EditorSession editor = (EditorSession) Editor.create(file.document(), EditorConfig.DEFAULT);
        editor.tools().limitTo(MarkdownFile.FORMAT);
        return new OpenMarkdown(file, editor, new ArrayList<>());
    }

    String save() {
        return file.write(editor.document(), editor.tools(), SANITIZER, losses::add);
    }

    /** Selects the first place that has this text. */
    OpenMarkdown select(String text) {
        Engine engine = editor.engine();
        for (int block = 0; block < engine.document().size(); block++) {
            BlockContent content = engine.content(block);
            for (int field = 0; field <= content.lastField(); field++) {
                int at = content.text(field).text().indexOf(text);
                if (at >= 0) {
                    engine.select(new TextSelection(
                            new Position(block, field, at), new Position(block, field, at + text.length())));
                    return this;
                }
            }
        }
        throw new AssertionError("No block has the text " + text);
    }

    /** Puts the caret after the first place that has this text. */
    OpenMarkdown after(String text) {
        select(text);
        editor.engine()
                .select(TextSelection.caret(
                        editor.engine().state().text().orElseThrow().to()));
        return this;
    }

    /** Types the text, in which ⏎ is Enter, ⇥ is Tab, ⌫ is Backspace and ⌦ is Delete. */
    OpenMarkdown type(String keys) {
        Map<Integer, Key> special =
                Map.of((int) '⏎', Key.ENTER, (int) '⇥', Key.TAB, (int) '⌫', Key.BACKSPACE, (int) '⌦', Key.DELETE);
        keys.codePoints().forEach(key -> {
            if (special.containsKey(key)) {
                editor.press(special.get(key));
            } else {
                editor.type(Character.toString(key));
            }
        });
        return this;
    }

    @Override
    public void close() {
        editor.close();
    }
}
