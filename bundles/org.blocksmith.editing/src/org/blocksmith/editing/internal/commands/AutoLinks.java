package org.blocksmith.editing.internal.commands;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.blocksmith.editing.internal.mapping.FieldEdit;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Addresses;
import org.blocksmith.model.Mark;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;

/** Turns web addresses in text that was just typed or pasted into links. */
public final class AutoLinks {
    private static final Pattern ADDRESS = Pattern.compile(
            "(?i)(?<![\\p{L}\\p{N}/.@-])(?:https?://|www\\.)[\\p{L}\\p{N}\\[][^\\s\\p{Z}<>\"\\ufffc\\u3001\\u3002\\uff0c]*+");
    private static final String PUNCTUATION = ".,;:!?'*_~\u2019\u201c\u201d\u00ab\u00bb\u2026";
    private static final String CLOSING = ")]}";
    private static final String OPENING = "([{";

    private AutoLinks() {}

    /** Links each address whose word ends within the range. The selection stays as it is. */
    public static void apply(Transaction transaction, Position from, Position to) {
        transaction.editFields(SelectedSpan.between(transaction, from, to)
                .flatMap(span -> linked(transaction, span).stream())
                .toList());
    }

    /** Whether the word that reaches the offset is an address, in which signs such as "_" are no Markdown. */
    static boolean isInAddress(String text, int offset) {
        return ADDRESS.matcher(text).region(wordStart(text, offset), offset).find();
    }

    private static int wordStart(String text, int offset) {
        int start = offset;
        while (start > 0 && !Character.isWhitespace(text.charAt(start - 1))) {
            start--;
        }
        return start;
    }

    private static Optional<FieldEdit> linked(Transaction transaction, SelectedSpan span) {
        String plain = span.text().text();

        RichText text = span.text();
        Matcher matcher =
                ADDRESS.matcher(plain).region(wordStart(plain, span.start().offset()), plain.length());
        while (span.field().format().takesMarks() && matcher.find() && matcher.start() < span.end()) {
            String address = withoutPunctuation(matcher.group());
            int end = matcher.start() + address.length();
            boolean bare = !Addresses.isWeb(address);
            Optional<Mark> mark = matcher.end() < span.start().offset()
                            || matcher.end() > span.end()
                            || bare && address.lastIndexOf('.') <= "www".length()
                    ? Optional.empty()
                    : markFor(transaction, span, bare ? "https://" + address : address);
            if (mark.isPresent() && isPlain(transaction, text.slice(matcher.start(), end), mark.get())) {
                text = text.editMarks(matcher.start(), end, marks -> marks.add(mark.get()));
            }
        }
        return text == span.text() ? Optional.empty() : Optional.of(new FieldEdit(span.start(), text, List.of()));
    }

    /** Takes off what ends the sentence rather than the address. A closing bracket stays if the address has opened it. */
    private static String withoutPunctuation(String word) {
        int[] unopened = IntStream.range(0, CLOSING.length())
                .map(i -> word.chars()
                        .map(c -> c == CLOSING.charAt(i) ? 1 : c == OPENING.charAt(i) ? -1 : 0)
                        .sum())
                .toArray();
        int end = word.length();
        while (true) {
            char last = word.charAt(end - 1);
            int bracket = CLOSING.indexOf(last);
            if (bracket < 0 ? PUNCTUATION.indexOf(last) < 0 : unopened[bracket]-- <= 0) {
                return word.substring(0, end);
            }
            end--;
        }
    }

    private static Optional<Mark> markFor(Transaction transaction, SelectedSpan span, String address) {
        return transaction.tools().inlineTools(span.content().block().type()).stream()
                .flatMap(configured -> configured.ask(tool -> tool.markFor(address), Optional.<Mark>empty()).stream())
                .findFirst();
    }

    /** Whether no part of the text is code, or is a link already. */
    private static boolean isPlain(Transaction transaction, RichText text, Mark link) {
        return text.runs().stream()
                .noneMatch(run -> transaction.tools().isCode(run.marks())
                        || run.marks().stream().anyMatch(mark -> mark.tag().equals(link.tag())));
    }
}
