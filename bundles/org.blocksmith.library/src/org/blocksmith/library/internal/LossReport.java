package org.blocksmith.library.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.blocksmith.formats.Loss;
import org.blocksmith.library.Blocksmith;
import org.blocksmith.model.Labels;
import org.blocksmith.tools.internal.shared.Log;

/**
 * Takes the losses of one call. They go to the caller's consumer, or else into one entry of the log, which is kept short and on one line,
 * since a stranger may have written the document.
 */
public final class LossReport implements Consumer<Loss>, AutoCloseable {
    private static final Labels LABELS = Labels.of(LossReport.class);
    private static final int LOGGED = 5;
    private static final int LONGEST = 200;

    private final Optional<Consumer<Loss>> consumer;
    private final List<String> first = new ArrayList<>();
    private int unlisted;

    public LossReport(Optional<Consumer<Loss>> consumer) {
        this.consumer = consumer;
    }

    @Override
    public void accept(Loss loss) {
        if (consumer.isPresent()) {
            consumer.get().accept(loss);
        } else if (first.size() < LOGGED) {
            String text = describe(loss).replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
            first.add(text.length() > LONGEST ? text.substring(0, LONGEST) + "\u2026" : text);
        } else {
            unlisted++;
        }
    }

    private static String describe(Loss loss) {
        if (loss.block() >= 0) {
            return LABELS.get("loss.block", loss.block() + 1, loss.type(), loss.message());
        }
        return loss.line() > 0 ? LABELS.get("loss.line", loss.line(), loss.message()) : loss.message();
    }

    @Override
    public void close() {
        if (unlisted > 0) {
            first.add(LABELS.get("loss.more", unlisted));
        }
        if (!first.isEmpty()) {
            Log.warn(Blocksmith.class, LABELS.get("loss.log", String.join("; ", first)));
        }
    }
}
