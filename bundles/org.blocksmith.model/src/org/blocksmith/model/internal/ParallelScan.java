package org.blocksmith.model.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blocksmith.model.internal.JsonScanner.Broken;

/**
 * Scans the entries of a long text on all cores. Where an entry begins cannot be known without reading all before it, so each piece
 * guesses: it looks for the bytes that stand between the first two entries. A piece counts only if the scan of all before it ends at
 * just that offset, so a wrong guess costs time and nothing else.
 */
final class ParallelScan {
    /** A shorter text is scanned sooner than other threads would help. */
    static final int LEAST_BYTES = 8 << 20;

    private static final int PIECE_BYTES = 1 << 20;
    private static final int LONGEST_SEAM = 64;

    private final byte[] text;
    private final int depth;
    /** From the closing bracket of an entry to the first letters of the next. */
    private final byte[] seam;

    private ParallelScan(byte[] text, int depth, int firstEnd) {
        this.text = text;
        this.depth = depth;
        int second = JsonScanner.space(text, JsonScanner.space(text, firstEnd) + 1);
        int letters = JsonScanner.space(text, second + 1) + "\"id\"".length();
        seam = Arrays.copyOfRange(text, firstEnd - 1, Math.min(letters, firstEnd + LONGEST_SEAM));
    }

    /** Takes a scan that has read the first entry as far on as the guesses allow. */
    static void extend(EntryScan scan, byte[] text, int depth) throws Broken {
        int from = scan.end();
        ParallelScan guesses = new ParallelScan(text, depth, from);
        List<Optional<EntryScan>> pieces = IntStream.range(0, (text.length - from) / PIECE_BYTES + 1)
                .parallel()
                .mapToObj(piece -> guesses.piece(from + piece * PIECE_BYTES))
                .toList();
        for (Optional<EntryScan> piece : pieces) {
            if (piece.isPresent() && scan.upTo(piece.get().from())) {
                scan.join(piece.get());
            }
        }
    }

    /** A guess that has hit a list within a block comes to the end of that list early, and then the next one is tried. */
    private Optional<EntryScan> piece(int from) {
        int to = (int) Math.min(text.length, (long) from + PIECE_BYTES);
        Optional<EntryScan> last = Optional.empty();
        try {
            for (int guess = nextSeam(from, to); guess < to; ) {
                EntryScan scan = new EntryScan(text, depth, guess);
                last = Optional.of(scan);
                guess = scan.upTo(to) ? to : nextSeam(scan.end() + 1, to);
            }
        } catch (Broken wrongGuessOrText) {
            return Optional.empty();
        }
        return last;
    }

    private int nextSeam(int from, int to) {
        for (int at = from; at < to && at + seam.length <= text.length; at++) {
            if (text[at - 1] == seam[0] && Arrays.equals(text, at - 1, at - 1 + seam.length, seam, 0, seam.length)) {
                return at;
            }
        }
        return to;
    }
}
