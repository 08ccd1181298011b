package org.blocksmith.formats.internal.markdown;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Carries an edit over into Markdown as its author spelled it. It has three texts: that source, the same blocks as our
 * writer spells them, and our spelling after the edit. What differs between the last two is put into the first. The
 * result need not mean the right thing, so the caller reads it back, and asks for a coarser one if it does not.
 */
final class SourcePatch {
    /** How many tokens on either side of an edit are written anew with it. The last takes whole lines. */
    private static final List<Integer> MARGINS = List.of(0, 1, 3, Integer.MAX_VALUE);

    private final Tokens source;
    private final Tokens before;
    private final Tokens after;
    private final String lineEnd;
    private final List<Difference> edits;

    /** For each token of our spelling, the same token in the source, or -1 if it is spelled otherwise there. */
    private final int[] inSource;

    SourcePatch(String source, String before, String after, String lineEnd) {
        this.source = new Tokens(source);
        this.before = new Tokens(before);
        this.after = new Tokens(after);
        this.lineEnd = lineEnd;
        inSource = new int[this.before.size()];
        int token = 0;
        int shift = 0;
        for (Difference spelled : Difference.ofSpelling(this.before, this.source)) {
            for (; token < spelled.to(); token++) {
                inSource[token] = token < spelled.from() ? token + shift : -1;
            }
            shift = spelled.otherTo() - spelled.to();
        }
        for (; token < inSource.length; token++) {
            inSource[token] = token + shift;
        }
        edits = placed(Difference.joined(Difference.ofEdit(this.before, this.after)));
    }

    /** The patched source, from the finest way to the coarsest. Each is made only when it is asked for. */
    Iterator<String> candidates() {
        return IntStream.range(0, 4 * MARGINS.size())
                .mapToObj(way -> apply(MARGINS.get(way / 4), way / 2 % 2 == 1, way % 2 == 0))
                .distinct()
                .iterator();
    }

    /** Among equal tokens, an insertion or a deletion could stand at several places. Each goes where it disturbs least. */
    private List<Difference> placed(List<Difference> found) {
        List<Difference> placed = new ArrayList<>();
        for (int index = 0; index < found.size(); index++) {
            Difference edit = found.get(index);
            int least = placed.isEmpty() ? 0 : placed.get(placed.size() - 1).to();
            int most = index + 1 < found.size() ? found.get(index + 1).from() : before.size();
            while (edit.from() > least && canSlide(edit.moved(-1, -1))) {
                edit = edit.moved(-1, -1);
            }
            Difference best = edit;
            while (edit.to() < most && canSlide(edit)) {
                edit = edit.moved(1, 1);
                best = cost(edit) < cost(best) ? edit : best;
            }
            placed.add(best);
        }
        return placed;
    }

    /** Whether the same edit can be made one token further on. */
    private boolean canSlide(Difference edit) {
        boolean inserts = edit.from() == edit.to();
        List<String> keys = (inserts ? after : before).keys();
        int first = inserts ? edit.otherFrom() : edit.from();
        int next = inserts ? edit.otherTo() : edit.to();
        return (inserts || edit.otherFrom() == edit.otherTo())
                && first >= 0
                && next < keys.size()
                && keys.get(first).equals(keys.get(next));
    }

    private int cost(Difference edit) {
        boolean isWholeLines = before.endsLine(edit.from())
                        && before.endsLine(edit.to())
                        && after.endsLine(edit.otherFrom())
                || edit.from() == 0
                        && (edit.to() > 0 ? before.endsLine(edit.to() - 1) : after.endsLine(edit.otherTo() - 1));
        int respelled = (edit.from() < edit.to() && inSource[edit.from()] < 0 ? 1 : 0)
                + (edit.from() < edit.to() && inSource[edit.to() - 1] < 0 ? 1 : 0);
        return isWholeLines
                ? 0
                : 1 + respelled + (isWithinSpelling(edit.from()) ? 2 : 0) + (isWithinSpelling(edit.to()) ? 2 : 0);
    }

    /** Whether the place before this token has no counterpart in the source, as both its neighbours are spelled otherwise. */
    private boolean isWithinSpelling(int place) {
        return place > 0 && place < inSource.length && inSource[place - 1] < 0 && inSource[place] < 0;
    }

    /**
     * @param otherSide whether to try the less likely side, where the source has something of its own at an edit's edge
     * @param reindents whether new lines begin as the source's line at the edit does
     */
    private String apply(int margin, boolean otherSide, boolean reindents) {
        StringBuilder out = new StringBuilder();
        int copied = 0;
        for (Difference edit : widened(margin)) {
            boolean inserts = edit.from() == edit.to();
            boolean late = inserts
                    ? after.endsLine(edit.otherFrom()) != otherSide
                    : before.endsLine(edit.from()) || margin == 0 && !otherSide;
            int from = Math.max(copied, place(edit.from(), late));
            int to = inserts
                    ? from
                    : Math.max(from, place(edit.to(), before.endsLine(edit.from()) || margin > 0 || otherSide));
            String added = after.text(edit.otherFrom(), edit.otherTo());
            out.append(source.text(copied, from))
                    .append((reindents ? reindented(added, edit.from()) : added).replace("\n", lineEnd));
            copied = to;
        }
        return out.append(source.text(copied, source.size())).toString();
    }

    private String reindented(String added, int place) {
        if (added.indexOf('\n') < 0) {
            return added;
        }
        int first = before.lineStart(place);
        String ours = before.margin(first);
        return IntStream.range(first, place)
                .filter(token -> inSource[token] >= 0)
                .mapToObj(token -> source.margin(source.lineStart(inSource[token])))
                .findFirst()
                .map(theirs -> added.replaceAll("\n" + Pattern.quote(ours) + "(?!\n)", "\n" + theirs))
                .orElse(added);
    }

    /** The place in the source for one in our spelling. What only the source has there comes before it if it is late. */
    private int place(int index, boolean late) {
        int early = index == 0 ? 0 : inSource[index - 1] < 0 ? -1 : inSource[index - 1] + 1;
        int last = index == inSource.length ? source.size() : inSource[index];
        return early < 0 || late && last >= 0 ? last : early;
    }

    /** The edits with their margins, and so wide that both ends have a place in the source. */
    private List<Difference> widened(int margin) {
        List<Difference> wide = new ArrayList<>();
        for (int index = 0; index < edits.size(); index++) {
            Difference edit = edits.get(index);
            int least = wide.isEmpty() ? 0 : wide.get(wide.size() - 1).to();
            int most = index + 1 < edits.size() ? edits.get(index + 1).from() : before.size();
            for (int taken = 0;
                    edit.from() > least
                            && (isWithinSpelling(edit.from()) || taken < margin && !before.endsLine(edit.from() - 1));
                    taken++) {
                edit = edit.moved(-1, 0);
            }
            for (int taken = 0;
                    edit.to() < most && (isWithinSpelling(edit.to()) || taken < margin && !before.endsLine(edit.to()));
                    taken++) {
                edit = edit.moved(0, 1);
            }
            wide.add(edit);
        }
        return Difference.joined(wide);
    }
}
