package org.blocksmith.tests.review;

import java.util.List;
import java.util.function.Consumer;
import org.blocksmith.editing.Editor;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.Step;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.review.internal.merge.Conflict;
import org.blocksmith.review.internal.merge.Resolution;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.ToolSet;

/** Makes the versions of documents that the tests compare and merge. */
final class Versions {
    private Versions() {}

    /** The document of a sketch, without ids or anything else that is drawn at random. */
    static Document of(String sketch) {
        try (Editor editor = Sketch.open(sketch)) {
            return Fixtures.read(withoutIds(editor.document()).toJson().replaceAll("fk-[-0-9a-f]+", "fk"));
        }
    }

    /** A reading of Markdown, in which only the blocks lack ids. */
    static Document ofMarkdown(String markdown) {
        return withoutIds(edited(of("|"), editor -> editor.paster().pasteMarkdown(markdown)));
    }

    static Document withoutIds(Document document) {
        return Fixtures.documentOf(withoutIds(
                JsonArray.of(document.blocks().stream().map(Block::toJson).toList())));
    }

    private static Json withoutIds(Json value) {
        if (value instanceof JsonObject object) {
            return (object.has("type") && object.has("data") ? object.without("id") : object)
                    .map((key, member) -> withoutIds(member));
        }
        return value instanceof JsonArray array ? array.map(Versions::withoutIds) : value;
    }

    /** The document as it is saved after the work of an editor. */
    static Document edited(Document document, Consumer<EditorSession> work) {
        try (EditorSession editor = (EditorSession) Editor.create(document, EditorConfig.DEFAULT)) {
            work.accept(editor);
            return Fixtures.read(editor.document().toJson());
        }
    }

    static void apply(EditorSession editor, List<? extends Step> steps) {
        editor.engine()
                .edit(
                        Gesture.CHANGE,
                        transaction -> steps.forEach(step -> {
                            if (step instanceof Step.Replace replace) {
                                transaction.replace(
                                        replace.index(), replace.removed().size(), replace.inserted());
                            } else if (step instanceof Step.Move move) {
                                transaction.move(move.from(), move.to(), move.count());
                            }
                        }));
    }

    /** The document with every conflict resolved in one way. */
    static Document resolved(Document document, Resolution resolution) {
        return edited(document, editor -> {
            for (int index = 0; index < editor.engine().document().size(); index++) {
                if (Conflict.is(editor.engine().document().block(index))) {
                    apply(editor, resolution.steps(editor.engine().tree(), index, editor.tools()));
                    index = -1;
                }
            }
        });
    }

    /** The sketch of a document, without a caret. */
    static String sketch(Document document, ToolSet tools) {
        return Sketch.of(document.blocks(), tools);
    }
}
