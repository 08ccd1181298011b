package org.blocksmith.tests.together;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntSupplier;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Document;
import org.blocksmith.tests.editing.RandomCommands;

/** Three writers who run seeded commands of every kind, with undo and redo, on a document that has every tool. */
final class RandomWriters {
    private final Random random;
    private final IntSupplier alphabet = RandomCommands.uniqueLetters();
    private final Letters letters = new Letters();
    private final List<Writer> writers = new ArrayList<>();
    private final List<RandomCommands> commands = new ArrayList<>();
    private final int seed;

    RandomWriters(int seed) {
        this.seed = seed;
        random = new Random(~seed);
    }

    /** An editor with the first document. Short ones make the writers collide more often. */
    EditorSession open() throws IOException {
        EditorSession editor = Sketch.open(
                seed % 4 == 2
                        ? "ul:one two;-three four;five six / seven <b>eight</b> nine"
                        : "table:ab,cd;ef,gh / ij kl");
        Document start = seed % 4 == 0 ? Fixtures.everyTool() : seed % 4 == 1 ? Fixtures.nested() : editor.document();
        editor.blocks().render(new RandomCommands(seed, editor, alphabet).relettered(start));
        return editor;
    }

    void add(Writer writer) {
        writers.add(writer);
        commands.add(new RandomCommands(3L * seed + commands.size(), writer.editor, alphabet));
        letters.watch(writer);
    }

    /** One of the writers does something, and may first take in what has come. */
    void step() {
        int index = random.nextInt(writers.size());
        Writer writer = writers.get(index);
        if (random.nextInt(3) > 0) {
            writer.take();
        }
        switch (random.nextInt(12)) {
            case 0, 1 -> writer.editor.undo();
            case 2 -> writer.editor.redo();
            case 3, 4 -> writer.editor.type(Character.toString(alphabet.getAsInt()));
            default -> commands.get(index).next();
        }
        letters.noteCopies(commands.get(index).copiedInBatches());
    }

    void check() {
        for (Writer writer : writers) {
            assertThat(writer.problems).isEmpty();
            writer.assertAgreesWith(writers.get(0));
            letters.check(writer);
        }
    }
}
