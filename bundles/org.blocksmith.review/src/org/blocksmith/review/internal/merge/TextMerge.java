package org.blocksmith.review.internal.merge;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.model.Mark;
import org.blocksmith.model.RichText;
import org.blocksmith.review.internal.align.Gap;
import org.blocksmith.review.internal.align.Words;
import org.blocksmith.tools.Field;

/**
 * Merges a text word by word. Edits conflict if they touch the same word, if one lies inside the other, or if both insert at one place.
 * Marks and white space are merged apart from the words, so one side may reword what the other makes bold.
 */
final class TextMerge {
    /** Markup that is not read as text, so that writing the merged text would drop it. */
    private static final Pattern UNREAD =
            Pattern.compile("(?i)<(!--|script|style|template|iframe|object|embed|applet|svg|noscript|textarea|select)");

    private final Three<Words> texts;
    private final Verdict verdict;
    private final Map<Side, Edits> edits = new EnumMap<>(Side.class);
    private final List<RichText.Run> runs = new ArrayList<>();
    private final StringBuilder pending = new StringBuilder();
    private Set<Mark> pendingMarks = Set.of();

    /** The last character that was written, or -1. */
    private int last = -1;

    /** The side whose edit came last, if no kept word has come since. The white space that follows is that side's. */
    private Optional<Side> editor = Optional.empty();

    /** What one side has done to the words: the partner of each, and the edits that are not merged yet. */
    private record Edits(int[] partners, Deque<Gap> open) {}

    private TextMerge(Three<Words> texts, Verdict verdict) {
        this.texts = texts;
        this.verdict = verdict;
        for (Side side : Side.values()) {
            int[] partners = texts.base().partnersIn(texts.in(side));
            edits.put(
                    side,
                    new Edits(
                            partners,
                            new ArrayDeque<>(Gap.between(
                                    partners,
                                    unit -> partners[unit] >= 0,
                                    texts.in(side).size()))));
        }
    }

    /** Merges stored strings. One that comes out as a side has it keeps that side's spelling. */
    static String merge(Three<String> stored, Field.Format format, Verdict verdict) {
        if (stored.winner().isPresent()
                || format != Field.Format.PLAIN && !(isAllRead(stored.ours()) && isAllRead(stored.theirs()))) {
            return verdict.of(stored);
        }
        Three<RichText> texts = stored.map(format::read);
        RichText merged = merge(texts, verdict);
        if (merged.equals(texts.ours()) || merged.equals(texts.theirs())) {
            return merged.equals(texts.ours()) ? stored.ours() : stored.theirs();
        }
        boolean keepsReturns = format == Field.Format.PLAIN
                && stored.map(text -> text.contains("\r\n")).preferringOurs();
        return keepsReturns ? format.write(merged).replace("\n", "\r\n") : format.write(merged);
    }

    static boolean isAllRead(String html) {
        return !UNREAD.matcher(html).find();
    }

    static RichText merge(Three<RichText> texts, Verdict verdict) {
        return texts.winner().map(texts::in).orElseGet(() -> new TextMerge(texts.map(Words::new), verdict).merge());
    }

    private Edits editsOf(Side side) {
        return Objects.requireNonNull(edits.get(side));
    }

    private RichText merge() {
        int unit = 0;
        while (unit <= texts.base().size()) {
            if (startsAt(Side.OURS, unit).isPresent()
                    || startsAt(Side.THEIRS, unit).isPresent()) {
                unit = mergeEditsAt(unit);
            } else {
                keep(unit++);
            }
        }
        flush();
        return RichText.of(runs);
    }

    private Optional<Gap> startsAt(Side side, int unit) {
        return editsOf(side).open().stream().findFirst().filter(edit -> edit.oldFrom() == unit);
    }

    /** Merges the next edit with all that overlap it, and returns the unit after them. */
    private int mergeEditsAt(int unit) {
        Optional<Gap> ours = startsAt(Side.OURS, unit);
        Optional<Gap> theirs = startsAt(Side.THEIRS, unit);
        Side first = ours.isEmpty()
                        || theirs.isPresent()
                                && theirs.get().oldSize() < ours.get().oldSize()
                ? Side.THEIRS
                : Side.OURS;
        Gap edit = editsOf(first).open().remove();
        Deque<Gap> others = editsOf(first.other()).open();
        Gap next = others.peek();
        if (next == null || !overlap(edit, next)) {
            if (next != null && next.oldFrom() == edit.oldTo() && repeats(first, edit, next)) {
                // Both have inserted the same words, and one has also changed the word beside them.
                if (edit.oldSize() == 0) {
                    return unit;
                }
                others.remove();
            }
            apply(first, edit);
            return edit.oldTo();
        }
        int end = edit.oldTo();
        Map<Side, Gap> covered = new EnumMap<>(Map.of(first, edit));
        for (Side side = first.other(); ; side = side.other()) {
            Deque<Gap> open = editsOf(side).open();
            boolean grew = false;
            while (!open.isEmpty()
                    && (!covered.containsKey(side) || open.element().oldFrom() < end)) {
                Gap more = open.remove();
                covered.merge(
                        side,
                        more,
                        (one, other) -> new Gap(one.oldFrom(), other.oldTo(), one.newFrom(), other.newTo()));
                grew |= more.oldTo() > end;
                end = Math.max(end, more.oldTo());
            }
            if (!grew) {
                break;
            }
        }
        mergeOverlapping(
                widened(Objects.requireNonNull(covered.get(Side.OURS)), unit, end),
                widened(Objects.requireNonNull(covered.get(Side.THEIRS)), unit, end));
        return end;
    }

    private static boolean overlap(Gap first, Gap next) {
        return next.oldFrom() < first.oldTo() || next.oldTo() == first.oldFrom();
    }

    /** The edit together with the words that its side has kept between these two units. */
    private static Gap widened(Gap edit, int from, int to) {
        return new Gap(from, to, edit.newFrom() - (edit.oldFrom() - from), edit.newTo() + to - edit.oldTo());
    }

    /** Whether one of two neighbouring edits only inserts what the other has at that end too. */
    private boolean repeats(Side side, Gap edit, Gap next) {
        List<Object> first = keys(texts.in(side), edit.newFrom(), edit.newTo());
        List<Object> second = keys(texts.in(side.other()), next.newFrom(), next.newTo());
        return edit.oldSize() == 0
                ? second.size() > first.size()
                        && second.subList(0, first.size()).equals(first)
                : next.oldSize() == 0
                        && first.size() > second.size()
                        && first.subList(first.size() - second.size(), first.size())
                                .equals(second);
    }

    private static List<Object> keys(Words words, int from, int to) {
        return IntStream.range(from, to).mapToObj(words::key).toList();
    }

    private void mergeOverlapping(Gap ours, Gap theirs) {
        if (keys(texts.ours(), ours.newFrom(), ours.newTo())
                .equals(keys(texts.theirs(), theirs.newFrom(), theirs.newTo()))) {
            for (int i = 0; i < ours.newSize(); i++) {
                sameWord(ours, ours.newFrom() + i, theirs.newFrom() + i);
            }
        } else if (onlyDeletes(Side.OURS, ours) && onlyDeletes(Side.THEIRS, theirs)) {
            IntStream.range(ours.oldFrom(), ours.oldTo())
                    .filter(unit -> partner(Side.OURS, unit) >= 0 && partner(Side.THEIRS, unit) >= 0)
                    .forEach(this::keep);
        } else {
            Side side = verdict.conflict();
            Gap edit = side == Side.OURS ? ours : theirs;
            for (int unit = edit.newFrom(); unit < edit.newTo(); unit++) {
                write(piece(texts.in(side), unit, true), piece(texts.in(side), unit, false));
            }
            editor = Optional.of(side);
        }
    }

    private boolean onlyDeletes(Side side, Gap edit) {
        return IntStream.range(edit.oldFrom(), edit.oldTo())
                        .filter(unit -> partner(side, unit) >= 0)
                        .count()
                == edit.newSize();
    }

    /** Both sides have written the same word. Its marks are merged as if it had had those of the text that it replaces. */
    private void sameWord(Gap edit, int ours, int theirs) {
        Set<Mark> old = edit.oldSize() == 0
                ? Set.of()
                : texts.base().marksAt(texts.base().start(edit.oldFrom()));
        Function<Boolean, Piece> merged = lead -> {
            Piece own = piece(texts.ours(), ours, lead);
            Piece other = piece(texts.theirs(), theirs, lead);
            return merge(
                    new Three<>(
                            new Piece(own.text(), Collections.nCopies(own.text().length(), old)), own, other),
                    Side.OURS);
        };
        write(merged.apply(true), merged.apply(false));
    }

    /** The index of a unit of the ancestor, or of its end, in a side. */
    private int partner(Side side, int unit) {
        return unit == texts.base().size()
                ? texts.in(side).size()
                : editsOf(side).partners()[unit];
    }

    /** Writes a word that both sides have kept. */
    private void keep(int unit) {
        int ours = partner(Side.OURS, unit);
        int theirs = partner(Side.THEIRS, unit);
        Function<Boolean, Three<Piece>> pieces = lead -> new Three<>(
                piece(texts.base(), unit, lead), piece(texts.ours(), ours, lead), piece(texts.theirs(), theirs, lead));
        write(mergeLeads(pieces.apply(true)), merge(pieces.apply(false), Side.OURS));
    }

    private Piece mergeLeads(Three<Piece> leads) {
        return merge(leads, leads.map(Piece::text).winner().or(() -> editor).orElseGet(verdict::conflict));
    }

    /** The characters of one side, with merged marks if all three have the same characters. */
    private Piece merge(Three<Piece> pieces, Side side) {
        String text = pieces.in(side).text();
        if (!pieces.allMatch(piece -> piece.text().equals(text))) {
            return pieces.in(side);
        }
        return pieces.winner()
                .map(pieces::in)
                .orElseGet(() -> new Piece(
                        text,
                        IntStream.range(0, text.length())
                                .mapToObj(i -> MarkMerge.merge(
                                        pieces.map(piece -> piece.marks().get(i)), verdict))
                                .toList()));
    }

    /** Writes an edit of words that the other side has kept, though it may have given them other marks. */
    private void apply(Side side, Gap edit) {
        Words words = texts.in(side);
        Optional<MarkMerge.Restyling> restyling =
                edit.newSize() == 0 ? Optional.of(MarkMerge.Restyling.NONE) : restyling(side.other(), edit);
        if (restyling.isEmpty() && verdict.conflict() != side) {
            for (int unit = edit.oldFrom(); unit < edit.oldTo(); unit++) {
                Words other = texts.in(side.other());
                write(
                        piece(other, partner(side.other(), unit), true),
                        piece(other, partner(side.other(), unit), false));
            }
            editor = Optional.of(side.other());
            return;
        }
        UnaryOperator<Piece> restyled = piece -> new Piece(
                piece.text(),
                piece.marks().stream()
                        .map(marks -> restyling.orElse(MarkMerge.Restyling.NONE).apply(marks, verdict, side.other()))
                        .toList());
        for (int unit = edit.newFrom(); unit < edit.newTo(); unit++) {
            Piece lead = piece(words, unit, true);
            if (unit == edit.newFrom() && edit.oldSize() > 0) {
                Piece other = piece(texts.in(side.other()), partner(side.other(), edit.oldFrom()), true);
                Piece old = piece(texts.base(), edit.oldFrom(), true);
                lead = mergeLeads(side == Side.OURS ? new Three<>(old, lead, other) : new Three<>(old, other, lead));
            } else {
                lead = restyled.apply(lead);
            }
            write(lead, restyled.apply(piece(words, unit, false)));
        }
        editor = Optional.of(side);
    }

    /**
     * How a side has changed the marks of the words that an edit replaces, or of both neighbours of an insertion. The result is empty
     * if it has not treated all the replaced words alike.
     */
    private Optional<MarkMerge.Restyling> restyling(Side side, Gap edit) {
        if (edit.oldSize() == 0) {
            int unit = edit.oldFrom();
            boolean between =
                    unit > 0 && unit < texts.base().size() && partner(side, unit - 1) >= 0 && partner(side, unit) >= 0;
            return Optional.of(
                    between
                            ? restylings(side, unit - 1)
                                    .reduce((one, other) -> other)
                                    .orElseThrow()
                                    .shared(restylings(side, unit).findFirst().orElseThrow())
                            : MarkMerge.Restyling.NONE);
        }
        List<MarkMerge.Restyling> all = IntStream.range(edit.oldFrom(), edit.oldTo())
                .boxed()
                .flatMap(unit -> restylings(side, unit))
                .distinct()
                .toList();
        return all.size() == 1 ? Optional.of(all.get(0)) : Optional.empty();
    }

    private Stream<MarkMerge.Restyling> restylings(Side side, int unit) {
        List<Set<Mark>> before = piece(texts.base(), unit, false).marks();
        List<Set<Mark>> after =
                piece(texts.in(side), partner(side, unit), false).marks();
        return IntStream.range(0, before.size())
                .mapToObj(i -> MarkMerge.Restyling.between(before.get(i), after.get(i)));
    }

    /** A word or the white space before one, with the marks of each character. */
    private record Piece(String text, List<Set<Mark>> marks) {}

    private static Piece piece(Words words, int unit, boolean lead) {
        int from = lead ? words.leadStart(unit) : words.start(unit);
        int to = lead ? words.start(unit) : words.end(unit);
        return new Piece(words.text().substring(from, to), words.marks(from, to));
    }

    /** Whichever word comes first gets the white space that began the text, and two words never run together. */
    private void write(Piece lead, Piece word) {
        if (last < 0) {
            append(texts.map(words -> piece(words, 0, true)).preferringOurs());
        } else if (lead.text().isEmpty()
                && !word.text().isEmpty()
                && Words.isWordPart(last)
                && Words.isWordPart(word.text().codePointAt(0))) {
            append(new Piece(" ", List.of(Set.of())));
        } else {
            append(lead);
        }
        append(word);
        last = word.text().isEmpty()
                ? last
                : word.text().codePointBefore(word.text().length());
        editor = Optional.empty();
    }

    private void append(Piece piece) {
        for (int i = 0; i < piece.text().length(); i++) {
            if (!piece.marks().get(i).equals(pendingMarks)) {
                flush();
                pendingMarks = piece.marks().get(i);
            }
            pending.append(piece.text().charAt(i));
        }
    }

    private void flush() {
        runs.add(new RichText.Run(pending.toString(), pendingMarks));
        pending.setLength(0);
    }
}
