package org.blocksmith.workbench.internal.compare;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.blocksmith.assets.internal.DocumentFolder;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Step;
import org.blocksmith.model.TextSelection;
import org.blocksmith.review.internal.compare.Change;
import org.blocksmith.tools.api.Notifier;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.Markers;
import org.blocksmith.workbench.internal.BlockingWork;
import org.blocksmith.workbench.internal.DocumentSwap;
import org.eclipse.core.runtime.OperationCanceledException;

/** Carries changes from one pane into the other, each as one undo step, together with the files that they refer to. */
final class TakeOver {
    private static final Labels LABELS = Labels.of(TakeOver.class);

    private final Pane from;
    private final Pane into;

    TakeOver(Pane from, Pane into) {
        this.from = from;
        this.into = into;
    }

    static boolean isPossible(Change change) {
        return change.subject() != Change.Subject.PROPERTY;
    }

    /** Takes over a change of a comparison that is current. Returns false if nothing was done. */
    boolean change(Differences differences, int number) {
        List<Step> steps = differences.comparison().takeOver(differences.change(number), into.version());
        List<Block> inserted = steps.stream()
                .flatMap(step -> step instanceof Step.Replace replace ? replace.inserted().stream() : Stream.empty())
                .filter(block -> !Markers.isMarker(block))
                .toList();
        if (!into.isEditable() || steps.isEmpty()) {
            String reason =
                    !into.isEditable() ? "readOnly" : isPossible(differences.change(number)) ? "later" : "property";
            into.page().editor().notifier().show(LABELS.get("compare.takeOver." + reason));
            return false;
        }
        if (!bringFiles(inserted)) {
            return false;
        }
        boolean blank = into.isBlank();
        // The caret is put there first, since undo goes back to where it was.
        into.engine().select(TextSelection.caret(differences.start(number, into.version())));
        into.engine().edit(Gesture.CHANGE, transaction -> {
            Runnable apply = () -> steps.forEach(step -> apply(step, transaction));
            // A comment on text that goes stays, as after any edit. Only a change of the comment itself removes it.
            if (differences.change(number).subject() == Change.Subject.COMMENT) {
                transaction.stateComments(apply);
            } else {
                apply.run();
            }
            if (blank) {
                transaction.remove(transaction.document().size() - 1);
            }
            transaction.happensElsewhere();
        });
        return true;
    }

    private static void apply(Step step, Transaction transaction) {
        if (step instanceof Step.Replace replace) {
            transaction.replace(replace.index(), replace.removed().size(), replace.inserted());
        } else if (step instanceof Step.Move move) {
            transaction.move(move.from(), move.to(), move.count());
        }
    }

    /** Replaces all that the pane holds. Returns false if nothing was done. */
    boolean document(Document wanted) {
        DocumentSwap swap = new DocumentSwap(into.engine(), wanted);
        if (!bringFiles(swap.foreign())) {
            return false;
        }
        swap.apply();
        return true;
    }

    /**
     * Copies pictures and attachments into the pane's folder. Returns false if that failed, or if either pane has changed while the user
     * was shown progress.
     */
    private boolean bringFiles(List<Block> blocks) {
        DocumentFolder source = from.page().editor().folder();
        DocumentFolder target = into.page().editor().folder();
        Notifier notifier = into.page().editor().notifier();
        BlockTree sourceTree = from.engine().tree();
        BlockTree targetTree = into.engine().tree();
        try {
            if (!blocks.isEmpty()
                    && !target.folders().isEmpty()
                    && !target.folders().containsAll(source.folders())) {
                List<String> problems = BlockingWork.run(
                        LABELS.get("compare.takeOver"),
                        monitor -> target.takeFrom(source, blocks, into.engine().tools()));
                if (!problems.isEmpty()) {
                    notifier.error(String.join("\n", problems));
                }
            }
            return into.isEditable()
                    && !into.engine().isClosed()
                    && sourceTree == from.engine().tree()
                    && targetTree == into.engine().tree();
        } catch (IOException e) {
            notifier.error(LABELS.get(
                    "compare.filesFailed",
                    InputException.describe(target.folders().get(0).toString(), e)));
            return false;
        } catch (OperationCanceledException cancelled) {
            return false;
        }
    }
}
