package org.blocksmith.editing.internal.mapping;

import java.util.ArrayList;
import java.util.List;
import org.blocksmith.model.Mapping;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.Stretch;
import org.blocksmith.tools.Field;

/**
 * New text for one field, with the places where characters were replaced. Without any, only marks have changed.
 *
 * @param field any position in the field
 * @param splices in reading order
 */
public record FieldEdit(Position field, RichText text, List<Splice> splices) {
    /** The old characters from one offset up to another have given way to {@code length} new ones. */
    public record Splice(int from, int to, int length) {}

    /** The edit that replaces the characters of {@code old} from a position up to an offset. */
    public static FieldEdit replacing(RichText old, Position from, int to, RichText replacement) {
        return new FieldEdit(
                from,
                old.replace(from.offset(), to, replacement),
                List.of(new Splice(from.offset(), to, replacement.length())));
    }

    /**
     * Whether reading the text back from the format gives the same characters. Only these three can come back changed.
     */
    public boolean isStoredExactlyIn(Field.Format format) {
        String plain = text.text();
        return !(plain.contains(RichText.OBJECT) || plain.contains("\r") || plain.contains("\0"))
                || format.read(format.write(text)).text().equals(plain);
    }

    /** The mapping of edits in different fields, which come in reading order. */
    public static Mapping mappingOf(List<FieldEdit> edits) {
        List<Stretch> kept = new ArrayList<>();
        Position from = Position.startOf(0);
        Position target = from;
        for (FieldEdit edit : edits) {
            int growth = 0;
            for (Splice splice : edit.splices) {
                kept.add(new Stretch(from, edit.field.at(splice.from), target));
                growth += splice.length - (splice.to - splice.from);
                from = edit.field.at(splice.to);
                target = edit.field.at(splice.to + growth);
            }
        }
        kept.add(new Stretch(from, Stretch.END, target));
        return Mapping.of(kept);
    }
}
