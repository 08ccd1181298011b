package org.blocksmith.core.internal.access;

import java.text.BreakIterator;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleTextEvent;

/** Divides a text into the characters, words, sentences, lines and paragraphs by which a screen reader moves through it. */
final class TextSegments {
    private TextSegments() {}

    /**
     * Answers the event's question: a range of the text, or the segment that lies {@code count} segments from the one at its
     * start. The count is corrected to how far it could go, from which macOS learns the number of a line.
     *
     * @param rowStarts gives the offsets at which the rows on the screen begin
     */
    static void answer(AccessibleTextEvent event, String text, Supplier<IntStream> rowStarts) {
        int start = Math.max(0, Math.min(event.start, text.length()));
        // On Linux, an end of -1 stands for the end of the text.
        int end = event.end < 0 ? text.length() : Math.max(start, Math.min(event.end, text.length()));
        if (event.type != ACC.TEXT_BOUNDARY_ALL) {
            int[] starts = IntStream.concat(IntStream.of(0), starts(event.type, text, rowStarts))
                    .sorted()
                    .distinct()
                    .toArray();
            int found = Arrays.binarySearch(starts, event.count > 0 ? end : start);
            int from = found >= 0 ? found : -found - 2;
            int reached = (int) Math.max(0, Math.min((long) from + event.count, starts.length - 1));
            boolean pastEnd = event.count > reached - from;
            event.count = reached - from;
            start = pastEnd ? text.length() : starts[reached];
            end = reached + 1 < starts.length ? starts[reached + 1] : text.length();
        }
        event.start = start;
        event.end = end;
        event.result = text.substring(start, end);
    }

    private static IntStream starts(int boundary, String text, Supplier<IntStream> rowStarts) {
        IntStream paragraphs = IntStream.rangeClosed(1, text.length()).filter(at -> text.charAt(at - 1) == '\n');
        return switch (boundary) {
            case ACC.TEXT_BOUNDARY_CHAR ->
                Pattern.compile("\\X").matcher(text).results().mapToInt(MatchResult::end);
            case ACC.TEXT_BOUNDARY_WORD ->
                breaks(BreakIterator.getWordInstance(), text)
                        .filter(at -> Character.isLetterOrDigit(text.codePointAt(at)));
            case ACC.TEXT_BOUNDARY_SENTENCE -> breaks(BreakIterator.getSentenceInstance(), text);
            case ACC.TEXT_BOUNDARY_LINE ->
                IntStream.concat(paragraphs, rowStarts.get().filter(at -> at <= text.length()));
            default -> paragraphs;
        };
    }

    private static IntStream breaks(BreakIterator iterator, String text) {
        iterator.setText(text);
        return IntStream.iterate(
                iterator.first(), at -> at != BreakIterator.DONE && at < text.length(), at -> iterator.next());
    }
}
