package org.blocksmith.editing.internal.mapping;

import java.util.ArrayList;
import java.util.List;
import org.blocksmith.model.Document;
import org.blocksmith.model.Position;
import org.blocksmith.model.Stretch;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The text of one field, or a part of it, at its place in a document. The text is parsed only when it is needed, since
 * most fields that are compared turn out to be stored alike. A block without fields has one empty passage.
 */
final class Passage {
    /** The {@code to} of a passage that includes the end of its field. */
    private static final int THROUGH_END = Integer.MAX_VALUE;

    private final Position start;
    private final int to;
    private final boolean inLastField;
    private final String stored;
    private final Field.Format format;
    private @Nullable String text;

    private Passage(BlockContent content, Position start, int to) {
        this.start = start;
        this.to = to;
        inLastField = start.field() >= content.lastField();
        stored = content.hasText()
                ? content.fields().get(start.field()).path().get(content.data()).asText()
                : "";
        format = content.hasText() ? content.fields().get(start.field()).format() : Field.Format.PLAIN;
    }

    /** The passages from one position up to another, in reading order. */
    static List<Passage> between(Document document, ConfiguredTools tools, Position from, Position to) {
        List<Passage> passages = new ArrayList<>();
        for (int block = from.block();
                block < document.size() && Position.startOf(block).compareTo(to) < 0;
                block++) {
            BlockContent content = tools.content(document.block(block));
            for (int field = block == from.block() ? from.field() : 0;
                    field <= Math.max(0, content.lastField());
                    field++) {
                Position start = block == from.block() && field == from.field() ? from : new Position(block, field, 0);
                if (start.compareTo(to) >= 0) {
                    break;
                }
                passages.add(new Passage(content, start, start.sameField(to) ? to.offset() : THROUGH_END));
            }
        }
        return passages;
    }

    /** The passages of the blocks from one index up to another. */
    static List<Passage> ofBlocks(Document document, ConfiguredTools tools, int from, int to) {
        return between(document, tools, Position.startOf(from), Position.startOf(to));
    }

    /** The position of the character at an offset into the passage. */
    Position at(int offset) {
        return start.at(start.offset() + offset);
    }

    String text() {
        String known = text;
        if (known == null) {
            String whole = format.read(stored).text();
            known = whole.substring(Math.min(start.offset(), whole.length()), Math.min(to, whole.length()));
            text = known;
        }
        return known;
    }

    boolean endsField() {
        return to == THROUGH_END;
    }

    /** The string in the block's data. A tool that moves a field to another place keeps this very object. */
    String stored() {
        return stored;
    }

    boolean readsLike(Passage other) {
        return endsField() == other.endsField()
                && (start.offset() == other.start.offset()
                                && to == other.to
                                && format == other.format
                                && stored.equals(other.stored)
                        || text().equals(other.text()));
    }

    /** Whether this passage begins the field after the other's, in the same block. */
    boolean follows(Passage other) {
        return start.block() == other.start.block() && start.field() == other.start.field() + 1;
    }

    /** Where a stretch ends that puts all of this passage in the place of one that reads alike. */
    Position endAs(Passage other) {
        return endsField() ? endFor(other) : start.at(to);
    }

    /** The stretch that makes the end of this passage's field the end of the other's. */
    Stretch endKeptAs(Passage other) {
        return new Stretch(
                at(text().length()), endFor(other), other.at(other.text().length()));
    }

    /**
     * Between two last fields the stretch runs on to the next block, so that it joins the stretch that begins there.
     */
    private Position endFor(Passage other) {
        return inLastField && other.inLastField
                ? Position.startOf(start.block() + 1)
                : new Position(start.block(), start.field() + 1, 0);
    }
}
