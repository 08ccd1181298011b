package org.blocksmith.formats.internal.markdown;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A text in the pieces that are compared: words, runs of spaces, line ends, and single other characters. */
final class Tokens {
    private static final Pattern TOKEN = Pattern.compile("(?s)[\\p{L}\\p{N}\\p{M}]++|[ \\t]++|\r\n|.");

    private final String text;
    private final int[] starts;
    private final List<String> keys;

    Tokens(String text) {
        this.text = text;
        starts = IntStream.concat(
                        TOKEN.matcher(text).results().mapToInt(MatchResult::start), IntStream.of(text.length()))
                .toArray();
        keys = IntStream.range(0, starts.length - 1)
                .mapToObj(i -> text.charAt(starts[i]) == '\r' ? "\n" : text(i, i + 1))
                .toList();
    }

    int size() {
        return keys.size();
    }

    /** The tokens as they are compared, in which all kinds of line end are one. */
    List<String> keys() {
        return keys;
    }

    String text(int from, int to) {
        return text.substring(starts[from], starts[to]);
    }

    /** Whether a line ends before the token at this index. The text's end does too. */
    boolean endsLine(int index) {
        return index == size() || keys.get(index).equals("\n");
    }

    /** The index of each line's first token, and then the number of tokens. */
    int[] lineStarts() {
        return IntStream.concat(IntStream.range(0, size()).filter(i -> i == 0 || endsLine(i - 1)), IntStream.of(size()))
                .toArray();
    }

    /** The index of the first token of the line in which this place lies. */
    int lineStart(int place) {
        int start = place;
        while (start > 0 && !endsLine(start - 1)) {
            start--;
        }
        return start;
    }

    /** The spaces and the signs of quotations from the start of a line on. */
    String margin(int start) {
        int end = start;
        while (!endsLine(end) && (keys.get(end).isBlank() || keys.get(end).equals(">"))) {
            end++;
        }
        return text(start, end);
    }

    /** The indexes of the words from one token up to another. */
    int[] words(int from, int to) {
        return IntStream.range(from, to)
                .filter(i -> Character.isLetterOrDigit(keys.get(i).codePointAt(0)))
                .toArray();
    }
}
