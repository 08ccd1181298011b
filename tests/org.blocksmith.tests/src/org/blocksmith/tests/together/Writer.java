package org.blocksmith.tests.together;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.blocksmith.editing.Editor;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.fixtures.Remarks;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.live.internal.binding.Binding;
import org.blocksmith.live.internal.binding.RoomDocument;
import org.blocksmith.live.internal.room.Room;
import org.blocksmith.model.Block;
import org.blocksmith.model.TextSelection;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.Key;
import org.blocksmith.tools.ToolSet;
import org.eclipse.core.runtime.NullProgressMonitor;

/** One person in a room, whose editor takes in the others' changes only when the test says so. */
final class Writer implements AutoCloseable {
    final Room room;
    final EditorSession editor;
    final Engine engine;
    final Binding binding;
    final List<String> problems = Collections.synchronizedList(new ArrayList<>());
    private final Queue<Runnable> waiting = new ConcurrentLinkedQueue<>();

    Writer(String name, Room room, EditorSession editor, RoomDocument document) {
        this.room = room;
        this.editor = editor;
        engine = editor.engine();
        room.onProblem(problems::add);
        binding = document.bind(editor, name, waiting::add);
    }

    static Writer sharing(String name, Room room, EditorSession editor) throws IOException {
        return new Writer(
                name,
                room,
                editor,
                RoomDocument.create(
                        room, editor.engine().tree(), editor.tools(), editor.folder(), new NullProgressMonitor()));
    }

    static Writer joining(String name, Room room, EditorConfig config) throws IOException {
        try (ToolSet tools = ToolSet.open(config)) {
            RoomDocument document = RoomDocument.load(room, tools.configured(), new NullProgressMonitor());
            return new Writer(name, room, (EditorSession) Editor.create(document.stored(), config), document);
        }
    }

    /** Waits until the room has done all that it was given. */
    void awaitRoom() {
        room.call(script -> true);
    }

    /** Takes in what has come so far, without waiting for the room. */
    void take() {
        while (!waiting.isEmpty()) {
            waiting.remove().run();
        }
    }

    void catchUp() {
        do {
            take();
            awaitRoom();
        } while (!waiting.isEmpty());
    }

    /** Selects these words, as {@link Remarks#find} finds them. */
    Writer select(String words) {
        engine.select(Remarks.find(editor, words));
        return this;
    }

    Writer after(String words) {
        engine.select(TextSelection.caret(((TextSelection) Remarks.find(editor, words)).to()));
        return this;
    }

    Writer before(String words) {
        engine.select(TextSelection.caret(((TextSelection) Remarks.find(editor, words)).from()));
        return this;
    }

    Writer type(String text) {
        text.codePoints().forEach(key -> editor.type(Character.toString(key)));
        return this;
    }

    Writer press(Key key) {
        editor.press(key);
        return this;
    }

    Writer edit(Consumer<Transaction> command) {
        engine.edit(Gesture.CHANGE, command);
        return this;
    }

    /** The blocks as they would be saved. */
    List<JsonObject> stored() {
        return engine.stored().blocks().stream().map(Block::toJson).toList();
    }

    void assertAgreesWith(Writer other) {
        assertHas(other.stored());
    }

    void assertHas(List<JsonObject> blocks) {
        assertAlike("blocks", JsonArray.of(stored()), JsonArray.of(blocks));
    }

    /** It goes into the values, so that a failure names the place. */
    private static void assertAlike(String path, Json own, Json other) {
        if (own instanceof JsonArray items && other instanceof JsonArray others && items.size() == others.size()) {
            IntStream.range(0, items.size())
                    .forEach(i -> assertAlike(path + "[" + i + "]", items.get(i), others.get(i)));
        } else if (own instanceof JsonObject object) {
            object.keys().stream()
                    .filter(other.asObject()::has)
                    .forEach(key -> assertAlike(
                            path + "." + key, object.get(key), other.asObject().get(key)));
        }
        assertThat(own).as(path).isEqualTo(other);
    }

    /** The document as a {@link Sketch} without a selection. */
    String sketch() {
        return Sketch.of(engine.stored().blocks(), editor.tools());
    }

    @Override
    public void close() {
        binding.close();
        editor.close();
        room.close();
    }
}
