package org.blocksmith.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.commands.Axis;
import org.blocksmith.editing.internal.commands.Splitting;
import org.blocksmith.editing.internal.commands.TableLines;
import org.blocksmith.editing.internal.state.RemoteChange;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.fixtures.Driver;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.Mapping;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.Step;
import org.blocksmith.model.json.JsonObject;

/** Makes the changes of another person in an editor, as they would come from a room. */
record OtherWriter(EditorSession editor) {
    /** Runs a command on a copy, and has the editor receive the result. A move arrives as a removal and an insertion. */
    void does(Consumer<Transaction> command) {
        Driver.run(() -> {
            Transaction copy = editor.engine().probe();
            Document document = copy.document();
            command.accept(copy);
            List<Step> steps = new ArrayList<>();
            for (Object each : (List<?>) ask(copy, "steps")) {
                if (each instanceof Step.Move move) {
                    List<Block> blocks = document.blocks().subList(move.from(), move.from() + move.count());
                    steps.add(new Step.Replace(move.from(), blocks, List.of()));
                    steps.add(new Step.Replace(move.to(), List.of(), blocks));
                } else {
                    steps.add((Step) each);
                }
                document = ((Step) each).apply(document);
            }
            assertThat(steps).isNotEmpty();
            editor.engine().receive(new RemoteChange(steps, (Mapping) ask(copy, "mapping")));
        });
    }

    /** Only the engine may ask a transaction what it has recorded. */
    private static Object ask(Transaction transaction, String name) {
        try {
            Method method = Transaction.class.getDeclaredMethod(name);
            method.setAccessible(true);
            return method.invoke(transaction);
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }

    void types(int block, int field, int offset, String text) {
        does(copy -> copy.replaceText(new Position(block, field, offset), offset, RichText.of(text)));
    }

    void adds(int index, String text) {
        does(copy -> copy.insert(index, Block.of("paragraph", JsonObject.of("text", text))));
    }

    void removes(int index, int count) {
        does(copy -> copy.replace(index, count, List.of()));
    }

    void addsRowAbove(int block, int row) {
        does(copy -> new TableLines(block, Axis.ROWS, row, row + 1).insert(copy, -1));
    }

    void pressesEnter(int block, int field, int offset) {
        does(copy -> {
            copy.caret(new Position(block, field, offset));
            Splitting.enter(copy);
        });
    }
}
