package org.blocksmith.tools.internal.comments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.blocksmith.model.Position;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.internal.shared.BlockContent;

/**
 * Finds quoted text again after a program that knows nothing of comments may have edited it. Each possible place gets a score for how
 * much of the text and of its old surroundings it has. The best wins, and among equals the nearest.
 */
public final class QuotationFinder {
    /** Text is looked for in so many blocks before and after the one that stores its quotation. */
    public static final int REACH = 4;

    /** A neighbour with more fields than this is not searched, since that would slow typing near it. */
    private static final int NEIGHBOUR_FIELDS = 200;

    /** Text of this length is taken for the quotation in a neighbour even if nothing around it is as it was. */
    private static final int DISTINCTIVE = 16;

    /** Fewer equal characters than this around a place may be chance, as spaces are. */
    private static final int SOME_CONTEXT = 4;

    /** A possible place. It has two ranges if the text was divided between two fields. */
    private record Candidate(List<TextSelection> ranges, int score) {}

    private record FieldText(Position start, String text) {}

    private final Quotation wanted;
    private final String quoted;
    private final int home;
    private final List<Candidate> candidates = new ArrayList<>();

    private QuotationFinder(Quotation wanted, int home) {
        this.wanted = wanted;
        this.home = home;
        quoted = spaced(wanted.text());
    }

    /** The quotation as it is in the block now. If its text is nowhere, it is what now stands between the old surroundings. */
    public static Optional<Quotation> find(Quotation wanted, BlockContent content) {
        FieldTexts texts = FieldTexts.of(content);
        return locate(wanted, 0, 1, block -> texts).stream().findFirst().map(texts::quote);
    }

    /**
     * Where the text of a quotation is that a block stores, which may be in a block near it. Each range lies within one field, and
     * there is none if the text is gone.
     *
     * @param size how many blocks the document has
     */
    public static List<TextSelection> locate(Quotation wanted, int block, int size, IntFunction<FieldTexts> blocks) {
        if (wanted.text().isEmpty()) {
            return List.of();
        }
        String hinted = blocks.apply(block).text(wanted.field());
        if (hinted.startsWith(wanted.text(), wanted.offset())
                && Quotation.of(wanted.field(), hinted, wanted.offset(), wanted.end())
                        .equals(wanted)) {
            return List.of(wanted.rangeIn(block));
        }
        return new QuotationFinder(wanted, block).search(size, blocks);
    }

    private List<TextSelection> search(int size, IntFunction<FieldTexts> blocks) {
        FieldText previous = new FieldText(Position.startOf(home), "");
        for (int block = Math.max(0, home - REACH); block < Math.min(size, home + REACH + 1); block++) {
            FieldTexts texts = blocks.apply(block);
            for (int field = 0;
                    field < texts.count() && (block == home || texts.count() <= NEIGHBOUR_FIELDS);
                    field++) {
                FieldText next = new FieldText(new Position(block, field, 0), texts.text(field));
                addWhole(next);
                addDivided(previous, next);
                if (block == home) {
                    Rewording.candidates(wanted, field, next.text())
                            .forEach(found -> add(
                                    List.of(found.rangeIn(home)),
                                    sharedContext(wanted, found) + Rewording.keptLetters(wanted, found)));
                }
                previous = next.text().isBlank() ? previous : next;
            }
        }
        return candidates.stream()
                .min(Comparator.<Candidate>comparingInt(found -> -found.score())
                        .thenComparingInt(found -> Math.abs(start(found).field() - wanted.field()))
                        .thenComparingInt(found -> Math.abs(start(found).offset() - wanted.offset())))
                .map(Candidate::ranges)
                .orElse(List.of());
    }

    private static Position start(Candidate candidate) {
        return candidate.ranges().get(0).from();
    }

    private void add(List<TextSelection> ranges, int score) {
        candidates.add(new Candidate(ranges, score - Math.abs(ranges.get(0).firstBlock() - home)));
    }

    private void addWhole(FieldText field) {
        String text = spaced(field.text());
        for (int at = text.indexOf(quoted); at >= 0; at = text.indexOf(quoted, at + 1)) {
            Quotation found = Quotation.of(field.start().field(), field.text(), at, at + quoted.length());
            int shared = sharedContext(wanted, found);
            boolean plausible = field.start().block() == home
                    ? !isInWord(found)
                            && !spaced(wanted.before() + "\n" + wanted.after()).contains(quoted)
                    : text.strip().equals(quoted.strip());
            if (plausible || shared >= SOME_CONTEXT || quoted.length() >= DISTINCTIVE) {
                add(List.of(found.rangeIn(field.start().block())), shared + 2 * quoted.length());
            }
        }
    }

    /** Whether the place lies within a longer word, although the quotation did not. */
    private boolean isInWord(Quotation found) {
        return touchesLetter(found) && !touchesLetter(wanted);
    }

    private static boolean touchesLetter(Quotation quotation) {
        String before = quotation.before();
        return !before.isEmpty() && Character.isLetter(before.charAt(before.length() - 1))
                || !quotation.after().isEmpty()
                        && Character.isLetter(quotation.after().charAt(0));
    }

    /** Enter within the quoted text leaves its start at the end of one field, and its rest at the start of the next. */
    private void addDivided(FieldText first, FieldText second) {
        String head = spaced(first.text()).stripTrailing();
        String tail = spaced(second.text());
        int indent = tail.length() - tail.stripLeading().length();
        for (int at = Math.max(0, head.length() - quoted.length() + 1); at < head.length(); at++) {
            String rest = head.regionMatches(at, quoted, 0, head.length() - at)
                    ? quoted.substring(head.length() - at).stripLeading()
                    : "";
            if (!rest.isEmpty() && tail.startsWith(rest, indent)) {
                Quotation start = Quotation.of(first.start().field(), first.text(), at, head.length());
                Quotation end = Quotation.of(second.start().field(), second.text(), indent, indent + rest.length());
                add(
                        List.of(
                                start.rangeIn(first.start().block()),
                                end.rangeIn(second.start().block())),
                        2 * quoted.length()
                                - 1
                                + sharedContext(wanted, new Quotation(0, 0, quoted, start.before(), end.after())));
            }
        }
    }

    /** Browsers turn spaces into no-break spaces and back while the user types. */
    static String spaced(String text) {
        return text.replace('\u00a0', ' ');
    }

    /** How many characters next to the two quotations are the same. */
    public static int sharedContext(Quotation one, Quotation other) {
        return sharedStart(reversed(one.before()), reversed(other.before())) + sharedStart(one.after(), other.after());
    }

    private static String reversed(String text) {
        return new StringBuilder(text).reverse().toString();
    }

    private static int sharedStart(String one, String other) {
        int differs = Arrays.mismatch(spaced(one).toCharArray(), spaced(other).toCharArray());
        return differs < 0 ? one.length() : differs;
    }
}
