package org.blocksmith.workbench.internal.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.blocksmith.review.internal.compare.Change;
import org.blocksmith.review.internal.compare.Span;
import org.blocksmith.review.internal.compare.Version;

/**
 * Says which fields of two versions of a block belong together, and which characters in them. What no change has added, removed or moved
 * is in the same order in both, so counting it is enough.
 */
final class FieldPairs {
    private final int[] ofOld;
    private final int[] ofNew;
    private final Map<FieldKey, List<Span>> changedText = new HashMap<>();

    private record FieldKey(Version version, int field) {}

    FieldPairs(int oldFields, int newFields, List<Change> changes) {
        BitSet aloneInOld = new BitSet();
        BitSet aloneInNew = new BitSet();
        for (Change change : changes) {
            for (Version version : Version.values()) {
                for (Span span : change.in(version).spans()) {
                    if (isWholeFields(change)) {
                        (version == Version.OLD ? aloneInOld : aloneInNew).set(span.field());
                    } else if (!span.marksOnly()) {
                        changedText
                                .computeIfAbsent(new FieldKey(version, span.field()), key -> new ArrayList<>())
                                .add(span);
                    }
                }
            }
        }
        changedText.values().forEach(spans -> spans.sort(Comparator.comparingInt(Span::from)));
        ofOld = new int[oldFields];
        ofNew = new int[newFields];
        Arrays.fill(ofOld, -1);
        Arrays.fill(ofNew, -1);
        for (int before = aloneInOld.nextClearBit(0), after = aloneInNew.nextClearBit(0);
                before < oldFields && after < newFields;
                before = aloneInOld.nextClearBit(before + 1), after = aloneInNew.nextClearBit(after + 1)) {
            ofOld[before] = after;
            ofNew[after] = before;
        }
    }

    /** Whether the change adds, removes or moves items, rows or columns. */
    static boolean isWholeFields(Change change) {
        return change.kind() != Change.Kind.CHANGED
                && Set.of(Change.Subject.ITEM, Change.Subject.ROW, Change.Subject.COLUMN)
                        .contains(change.subject());
    }

    /** The field of the other version, or -1. */
    int partner(Version version, int field) {
        int[] partners = version == Version.OLD ? ofOld : ofNew;
        return field < partners.length ? partners[field] : -1;
    }

    /** The field of the other version before which this one would be inserted. */
    int gapFor(Version version, int field) {
        int previous = field - 1;
        while (previous >= 0 && partner(version, previous) < 0) {
            previous--;
        }
        return previous < 0 ? 0 : partner(version, previous) + 1;
    }

    /** The offset of the same character in the partner of the field, or -1 if the character has changed. */
    int partnerOffset(Version version, int field, int offset) {
        int kept = offset;
        for (Span span : changedText.getOrDefault(new FieldKey(version, field), List.of())) {
            if (span.from() <= offset && offset < span.to()) {
                return -1;
            }
            kept -= span.to() <= offset ? span.to() - span.from() : 0;
        }
        for (Span span : changedText.getOrDefault(new FieldKey(version.other(), partner(version, field)), List.of())) {
            kept += span.from() <= kept ? span.to() - span.from() : 0;
        }
        return kept;
    }
}
