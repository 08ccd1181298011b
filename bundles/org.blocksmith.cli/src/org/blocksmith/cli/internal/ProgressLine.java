package org.blocksmith.cli.internal;

import java.io.PrintWriter;
import java.util.function.LongSupplier;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * A line on a terminal that says how far a batch is, such as {@code 41%  140 of 340  minutes.json}. It appears once the batch has taken a
 * second, is written over in place, and is gone at the end. As a monitor, it follows the work on the present input.
 */
@NonNullByDefault({})
public final class ProgressLine extends NullProgressMonitor implements AutoCloseable {
    /** The launch script sets this if standard error is a terminal. Java itself can tell only whether input and output both are. */
    private static final String TERMINAL = "blocksmith.terminal";

    private static final long QUIET_MILLIS = 1000;
    private static final long REFRESH_MILLIS = 100;

    /** The line must not wrap, or it could not be written over. */
    private static final int NAME_COLUMNS = 32;

    /** From here on, a character may take two columns. */
    private static final int FIRST_WIDE = 0x1100;

    private final PrintWriter terminal;
    private final int count;
    private final LongSupplier clock;
    private long due;
    private int index;
    private String name = "";
    private double total = 1;
    private double done;
    private int columns;

    /** @param clock gives the time in milliseconds */
    public ProgressLine(PrintWriter terminal, int count, LongSupplier clock) {
        this.terminal = terminal;
        this.count = count;
        this.clock = clock;
        due = clock.getAsLong() + QUIET_MILLIS;
    }

    /** A line on standard error, which never appears unless that is a terminal. */
    static ProgressLine on(PrintWriter err, int count) {
        String told = System.getProperty(TERMINAL);
        boolean isTerminal = told == null ? System.console() != null : Boolean.parseBoolean(told);
        return new ProgressLine(err, count, () -> isTerminal ? System.nanoTime() / 1_000_000 : 0);
    }

    /** The input with this index has its turn. */
    public synchronized void begin(int inputIndex, String inputName) {
        index = inputIndex;
        name = inputName;
        done = 0;
        refresh();
    }

    @Override
    public synchronized void beginTask(String task, int totalWork) {
        total = Math.max(totalWork, 1);
    }

    @Override
    public void worked(int work) {
        internalWorked(work);
    }

    @Override
    public synchronized void internalWorked(double work) {
        done += work;
        refresh();
    }

    private void refresh() {
        long now = clock.getAsLong();
        if (now >= due) {
            due = now + REFRESH_MILLIS;
            int percent = (int) (100 * (index + Math.min(done / total, 1)) / count);
            String place = count == 1 ? "" : Invocation.LABELS.get("progress", index + 1, count) + "  ";
            overwrite("%3d%%  %s%s".formatted(percent, place, shortName()));
        }
    }

    /** The end of the name, without characters that would steer the terminal. */
    private String shortName() {
        String plain = name.replaceAll("[\\p{Cc}\\p{Cf}]", "?");
        int start = 0;
        while (width(plain.substring(start)) > NAME_COLUMNS) {
            start = plain.offsetByCodePoints(start, 1);
        }
        return (start > 0 ? "..." : "") + plain.substring(start);
    }

    private static int width(String text) {
        return text.codePoints().map(each -> each < FIRST_WIDE ? 1 : 2).sum();
    }

    /** Spaces erase on every terminal, which escape sequences do not. */
    private void overwrite(String text) {
        terminal.print("\r" + " ".repeat(columns) + "\r" + text);
        terminal.flush();
        columns = width(text);
    }

    /** Takes the line away, so that other text can be written. It comes back with the next progress. */
    public synchronized void erase() {
        if (columns > 0) {
            overwrite("");
        }
    }

    @Override
    public void close() {
        erase();
    }
}
