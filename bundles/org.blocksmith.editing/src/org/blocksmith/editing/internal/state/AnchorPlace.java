package org.blocksmith.editing.internal.state;

import java.util.Collections;
import java.util.List;
import org.blocksmith.model.Mapping;
import org.blocksmith.model.Position;
import org.blocksmith.model.TextSelection;

/**
 * Where an anchor is in one version of the document.
 *
 * @param parts one caret for a position; for a range, the pieces that are left of it
 * @param side the character that a caret stays with
 */
record AnchorPlace(List<TextSelection> parts, Mapping.Side side, boolean deleted) {
    AnchorPlace map(Mapping mapping) {
        Position start = parts.get(0).from();
        if (parts.get(0).isCaret()) {
            return new AnchorPlace(
                    List.of(TextSelection.caret(mapping.map(start, side))),
                    side,
                    deleted || !keepsNeighbour(mapping, start));
        }
        List<TextSelection> left =
                parts.stream().flatMap(part -> mapping.map(part).stream()).toList();
        return new AnchorPlace(
                left.isEmpty() ? List.of(TextSelection.caret(mapping.map(start, side))) : left, side, left.isEmpty());
    }

    /** At the start of a field there is no character before the position, so it is there while any of the field is. */
    private boolean keepsNeighbour(Mapping mapping, Position position) {
        if (side == Mapping.Side.BEFORE && position.offset() == 0) {
            return !mapping.map(new TextSelection(position, new Position(position.block(), position.field() + 1, 0)))
                    .isEmpty();
        }
        return mapping.follow(side == Mapping.Side.AFTER ? position : position.at(position.offset() - 1))
                .isPresent();
    }

    /** The range that holds all parts. */
    TextSelection extent() {
        return new TextSelection(
                Collections.min(parts.stream().map(TextSelection::from).toList()),
                Collections.max(parts.stream().map(TextSelection::to).toList()));
    }
}
