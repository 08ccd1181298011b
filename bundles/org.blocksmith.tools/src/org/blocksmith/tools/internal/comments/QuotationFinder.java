package org.blocksmith.tools.internal.comments;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.blocksmith.tools.internal.shared.BlockContent;

/** Finds quoted text again in a block that may have been edited by a program that knows nothing of comments. */
public final class QuotationFinder {
    /** So many characters on each side must be as they were, for other text between them to count as the quotation, reworded. */
    private static final int SURE_CONTEXT = 8;

    /** Reworded text may be this much longer than twice the quotation. */
    private static final int GROWTH = 80;

    private QuotationFinder() {}

    /**
     * The quotation as it is in the block now. Among several places with its text, the one with the most of the old surroundings
     * wins, and then the nearest. If the text is nowhere, it is what now stands between the old surroundings.
     */
    public static Optional<Quotation> find(Quotation wanted, BlockContent content) {
        return find(wanted, content.readableFields().size(), field -> textOf(content, field));
    }

    /** The characters of one of the block's {@link BlockContent#readableFields}. */
    public static String textOf(BlockContent content, int field) {
        return (content.isStub() ? content.readableFields().get(field).read(content.data()) : content.text(field))
                .text();
    }

    private static Optional<Quotation> find(Quotation wanted, int fields, IntFunction<String> texts) {
        if (wanted.text().isEmpty()) {
            return Optional.empty();
        }
        if (wanted.field() < fields) {
            String text = texts.apply(wanted.field());
            if (text.startsWith(wanted.text(), wanted.offset())
                    && Quotation.of(wanted.field(), text, wanted.offset(), wanted.end())
                            .equals(wanted)) {
                return Optional.of(wanted);
            }
        }
        List<Quotation> exact = new ArrayList<>();
        List<Quotation> reworded = new ArrayList<>();
        for (int field = 0; field < fields; field++) {
            String text = texts.apply(field);
            String spaced = spaced(text);
            String quoted = spaced(wanted.text());
            for (int at = spaced.indexOf(quoted); at >= 0; at = spaced.indexOf(quoted, at + 1)) {
                exact.add(Quotation.of(field, text, at, at + quoted.length()));
            }
            between(wanted, field, text).ifPresent(reworded::add);
        }
        return (exact.isEmpty() ? reworded : exact)
                .stream()
                        .min(Comparator.<Quotation>comparingInt(found -> -sharedContext(wanted, found))
                                .thenComparingInt(found -> Math.abs(found.field() - wanted.field()))
                                .thenComparingInt(found -> Math.abs(found.offset() - wanted.offset())));
    }

    /** Browsers turn spaces into no-break spaces and back while the user types. */
    private static String spaced(String text) {
        return text.replace('\u00a0', ' ');
    }

    private static Optional<Quotation> between(Quotation wanted, int field, String text) {
        String before =
                spaced(wanted.before().substring(Math.max(0, wanted.before().length() - SURE_CONTEXT)));
        String after =
                spaced(wanted.after().substring(0, Math.min(wanted.after().length(), SURE_CONTEXT)));
        String spaced = spaced(text);
        int start = spaced.indexOf(before);
        if (start < 0 || before.length() + after.length() < SURE_CONTEXT) {
            return Optional.empty();
        }
        int from = start + before.length();
        int to = after.isEmpty() ? text.length() : spaced.indexOf(after, from);
        return to > from
                        && to - from <= 2 * wanted.text().length() + GROWTH
                        && !text.substring(from, to).isBlank()
                ? Optional.of(Quotation.of(field, text, from, to))
                : Optional.empty();
    }

    /** How many characters next to the two quotations are the same. */
    public static int sharedContext(Quotation one, Quotation other) {
        int before = 0;
        while (before < Math.min(one.before().length(), other.before().length())
                && one.before().charAt(one.before().length() - 1 - before)
                        == other.before().charAt(other.before().length() - 1 - before)) {
            before++;
        }
        int after = 0;
        while (after < Math.min(one.after().length(), other.after().length())
                && one.after().charAt(after) == other.after().charAt(after)) {
            after++;
        }
        return before + after;
    }
}
