package org.blocksmith.editing.internal.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.blocksmith.model.Mapping;
import org.blocksmith.model.Position;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.internal.comments.FieldTexts;

/**
 * Takes a commented range through a mapping, as a reader would expect it to go. It takes in what is typed within it, what replaces its
 * first or last words, and letters that continue its last word.
 *
 * @param size how many blocks the document has after the change
 * @param blocks the texts of those blocks
 */
public record FollowedRange(Mapping mapping, int size, IntFunction<FieldTexts> blocks) {
    /** The scripts before this character put spaces between words. In others, a word that is continued would never end. */
    private static final int SPACED_SCRIPTS_END = 0x0e00;

    /** What is left of a range that lay within one field, with a range for each field that now has some of it. */
    public List<TextSelection> kept(TextSelection range) {
        List<TextSelection> parts = new ArrayList<>();
        mapping.map(range).forEach(part -> addByField(part, parts));
        return parts;
    }

    /** The same, with the new text that it takes in at its ends. */
    List<TextSelection> of(TextSelection range) {
        List<TextSelection> parts = new ArrayList<>(kept(range));
        Position from = range.from();
        Position to = range.to();
        boolean startIsReplaced = isDeleted(from) && (from.offset() == 0 || !isDeleted(from.at(from.offset() - 1)));
        Optional<TextSelection> newEnd = mapping.follow(to)
                .filter(next -> isDeleted(to.at(to.offset() - 1)) && exists(next))
                .map(next -> new TextSelection(startOfNew(next), next))
                .filter(replacement -> !replacement.isCaret());
        if (parts.isEmpty()) {
            return newEnd.filter(replacement -> startIsReplaced && !isBlank(replacement)).stream()
                    .toList();
        }
        if (startIsReplaced) {
            parts.set(
                    0,
                    new TextSelection(
                            startOfNew(parts.get(0).from()), parts.get(0).to()));
        }
        TextSelection last = parts.get(parts.size() - 1);
        Position end = newEnd.filter(replacement -> replacement.from().equals(last.to()))
                .map(TextSelection::to)
                .orElseGet(() -> endOfWord(last.to()));
        parts.set(parts.size() - 1, new TextSelection(last.from(), end));
        boolean hasLostText = isDeleted(from) || isDeleted(to.at(to.offset() - 1));
        return hasLostText && parts.stream().allMatch(this::isBlank) ? List.of() : parts;
    }

    /** Fields that were pasted into the midst of the range are no part of it. */
    private void addByField(TextSelection part, List<TextSelection> parts) {
        for (int block = part.firstBlock(); block <= Math.min(part.lastBlock(), size - 1); block++) {
            FieldTexts texts = blocks.apply(block);
            int last = block == part.lastBlock() ? Math.min(part.to().field(), texts.count() - 1) : texts.count() - 1;
            for (int field = block == part.firstBlock() ? part.from().field() : 0; field <= last; field++) {
                Position start = new Position(block, field, 0);
                int length = texts.text(field).length();
                int from = start.sameField(part.from()) ? part.from().offset() : 0;
                int to = start.sameField(part.to()) ? Math.min(length, part.to().offset()) : length;
                TextSelection piece = new TextSelection(start.at(from), start.at(to));
                if (from < to && !mapping.invert().map(piece).isEmpty()) {
                    parts.add(piece);
                }
            }
        }
    }

    private boolean isDeleted(Position oldCharacter) {
        return mapping.follow(oldCharacter).isEmpty();
    }

    private boolean isNew(Position character) {
        return mapping.invert().follow(character).isEmpty();
    }

    private boolean exists(Position position) {
        return position.block() < size && position.offset() <= text(position).length();
    }

    private String text(Position position) {
        return blocks.apply(position.block()).text(position.field());
    }

    private boolean isBlank(TextSelection range) {
        return text(range.from())
                .substring(range.from().offset(), range.to().offset())
                .isBlank();
    }

    /** The start of the new text that ends at the position. */
    private Position startOfNew(Position end) {
        Position start = end;
        while (start.offset() > 0 && isNew(start.at(start.offset() - 1))) {
            start = start.at(start.offset() - 1);
        }
        return start;
    }

    private Position endOfWord(Position end) {
        String text = text(end);
        int offset = end.offset();
        while (offset < text.length()
                && isInSpacedWord(text.charAt(offset - 1))
                && isInSpacedWord(text.charAt(offset))
                && isNew(end.at(offset))) {
            offset++;
        }
        return end.at(offset);
    }

    private static boolean isInSpacedWord(char character) {
        return character < SPACED_SCRIPTS_END && Character.isLetterOrDigit(character);
    }
}
