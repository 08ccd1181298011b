package org.blocksmith.cli.internal;

import java.io.PrintWriter;
import java.util.List;
import org.blocksmith.formats.Loss;
import org.blocksmith.model.Document;

/** Prints the losses of one input's conversion, each on a line that begins with its place. */
final class LossLines {
    private final String input;
    private final PrintWriter err;
    private Document document = Document.of(List.of());
    private int[] lines = new int[0];
    private boolean empty = true;

    LossLines(String input, PrintWriter err) {
        this.input = input;
        this.err = err;
    }

    /** The losses from now on name the blocks of this document. */
    void follow(Document next) {
        document = next;
        lines = new int[0];
    }

    void print(Loss loss) {
        empty = false;
        if (loss.block() >= 0 && lines.length == 0) {
            lines = document.lines();
        }
        String place = loss.block() >= 0
                ? Invocation.place(input, lines[loss.block()], loss.block(), loss.type())
                : Invocation.nameOf(input) + (loss.line() > 0 ? ":" + loss.line() : "");
        err.println(place + ": " + loss.message());
    }

    boolean isEmpty() {
        return empty;
    }
}
