package org.blocksmith.decorator.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import javax.swing.text.Segment;
import org.fife.ui.rsyntaxtextarea.Token;
import org.fife.ui.rsyntaxtextarea.TokenMaker;
import org.fife.ui.rsyntaxtextarea.TokenTypes;

/**
 * Scans the versions of one piece of code. A line can only be scanned in the state in which the line before it ended, so those states are
 * kept, and after an edit the scan begins at the first line that has changed.
 */
final class Listing {
    /** A longer line is minified or is data, and is left without colours. */
    private static final int LONGEST_LINE = 5000;

    private final TokenMaker scanner;
    private final int firstState;
    private String text = "";

    /** The state at the start of each line that has been reached, by the line's offset. */
    private final TreeMap<Integer, Integer> states = new TreeMap<>();

    /** A range of the code that has a colour. */
    record Span(int from, int to, TokenKind kind) {}

    /** @param prefix what the scanner is to read before the code, such as the tag that PHP is mostly quoted without */
    Listing(TokenMaker scanner, String prefix) {
        this.scanner = scanner;
        firstState =
                scanner.getLastTokenTypeOnLine(new Segment(prefix.toCharArray(), 0, prefix.length()), TokenTypes.NULL);
    }

    /** The spans of the lines from one offset up to another, in order. Neighbours of one kind are joined. */
    synchronized List<Span> spans(String code, int from, int to) {
        int same = 0;
        while (same < Math.min(text.length(), code.length()) && text.charAt(same) == code.charAt(same)) {
            same++;
        }
        text = code;
        states.tailMap(same, false).clear();
        states.put(0, firstState);
        List<Span> spans = new ArrayList<>();
        int start = states.floorKey(from);
        int state = states.getOrDefault(start, firstState);
        while (start <= to && start <= text.length()) {
            int end = code.indexOf('\n', start) < 0 ? text.length() : code.indexOf('\n', start);
            states.put(start, state);
            state = end - start > LONGEST_LINE
                    ? state
                    : scan(start, end, state, start >= from ? spans : new ArrayList<>());
            start = end + 1;
        }
        return spans;
    }

    /** Returns the state at the line's end. */
    private int scan(int start, int end, int state, List<Span> spans) {
        int last = state;
        for (Token token = scanner.getTokenList(
                        new Segment(text.substring(start, end).toCharArray(), 0, end - start), state, start);
                token != null;
                token = token.getNextToken()) {
            last = token.getType();
            Optional<TokenKind> kind =
                    token.isPaintable() && token.length() > 0 ? TokenKind.of(last) : Optional.empty();
            Span before = spans.isEmpty() ? null : spans.get(spans.size() - 1);
            if (kind.isPresent() && before != null && before.kind() == kind.get() && before.to() == token.getOffset()) {
                spans.set(spans.size() - 1, new Span(before.from(), token.getEndOffset(), kind.get()));
            } else if (kind.isPresent() && (before == null || before.to() <= token.getOffset())) {
                spans.add(new Span(token.getOffset(), token.getEndOffset(), kind.get()));
            }
        }
        return last;
    }
}
