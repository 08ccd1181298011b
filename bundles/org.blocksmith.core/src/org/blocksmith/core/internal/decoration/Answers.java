package org.blocksmith.core.internal.decoration;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.blocksmith.editing.internal.state.StateChange;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.Mapping;
import org.blocksmith.model.Position;
import org.blocksmith.tools.Decoration;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.FieldSnapshot;

/** What one decorator has said about the fields on and near the screen. The decorations of a field that is edited follow its text until they are renewed. */
final class Answers {
    private Map<DecoratedField.Key, Answer> known = new HashMap<>();

    /** @param current the version of the block that the decorator was asked about, unless that is out of date */
    private record Answer(Optional<Block> current, int index, int from, int to, List<Decoration> decorations) {}

    List<Decoration> in(DecoratedField.Key field) {
        Answer answer = known.get(field);
        return answer == null ? List.of() : answer.decorations();
    }

    /** Whether the decorator was asked about this version of the field, and about all of this part. */
    boolean covers(DecoratedField field) {
        Answer answer = known.get(field.key());
        return answer != null
                && answer.current()
                        .filter(block -> block == field.content().block())
                        .isPresent()
                && answer.from() <= field.from()
                && answer.to() >= field.to();
    }

    /** Returns whether the part of the field that is seen now looks different. */
    boolean put(FieldSnapshot field, DecoratedField seen, List<Decoration> decorations) {
        boolean differs = !within(in(seen.key()), seen).equals(within(decorations, seen));
        known.put(
                seen.key(),
                new Answer(
                        Optional.of(field.block()),
                        seen.index(),
                        field.from(),
                        field.to(),
                        new ArrayList<>(decorations)));
        return differs;
    }

    private static List<Decoration> within(List<Decoration> decorations, DecoratedField part) {
        return decorations.stream()
                .filter(each -> each.to() > part.from() && each.from() < part.to())
                .toList();
    }

    void keepOnly(Set<DecoratedField.Key> fields) {
        known.keySet().retainAll(fields);
    }

    /** Has every field asked about again. What is shown stays until then. */
    void expire() {
        known.replaceAll((key, answer) -> new Answer(Optional.empty(), answer.index(), 0, 0, answer.decorations()));
    }

    void clear() {
        known.clear();
    }

    /** An edit of one field leaves the answers about the other fields of its block current, which matters in a large table. */
    void follow(StateChange change, ConfiguredTools tools) {
        Document after = change.after().document();
        Map<DecoratedField.Key, Answer> moved = new HashMap<>();
        known.forEach((key, answer) -> {
            int index = answer.index();
            for (int i = 0; i < change.steps().size() && index >= 0; i++) {
                index = change.steps().get(i).map(index);
            }
            Block earlier = change.before().document().block(answer.index());
            if (index >= 0 && isUntouched(key.field(), earlier, after.block(index), tools)) {
                Block later = after.block(index);
                Optional<Block> current = answer.current().map(asked -> later);
                moved.put(key, new Answer(current, index, answer.from(), answer.to(), answer.decorations()));
            } else if (!answer.decorations().isEmpty()) {
                carry(
                        new Position(answer.index(), key.field(), 0),
                        answer.decorations(),
                        change.mapping().get(),
                        after,
                        moved);
            }
        });
        known = moved;
    }

    private static boolean isUntouched(int field, Block earlier, Block later, ConfiguredTools tools) {
        return earlier == later
                || tools.content(later).onlyFieldChangedSince(earlier).orElse(field) != field;
    }

    /** A colour takes in what is typed at its end, since that mostly continues the same word. */
    private static void carry(
            Position field,
            List<Decoration> decorations,
            Mapping mapping,
            Document after,
            Map<DecoratedField.Key, Answer> into) {
        for (Decoration each : decorations) {
            Position from = mapping.map(field.at(each.from()), Mapping.Side.AFTER);
            Position to = mapping.map(
                    field.at(each.to()),
                    each.style() == Decoration.Style.TEXT ? Mapping.Side.AFTER : Mapping.Side.BEFORE);
            if (from.sameField(to) && from.offset() < to.offset() && from.block() < after.size()) {
                DecoratedField.Key key =
                        new DecoratedField.Key(after.block(from.block()).id(), from.field());
                into.computeIfAbsent(key, any -> new Answer(Optional.empty(), from.block(), 0, 0, new ArrayList<>()))
                        .decorations()
                        .add(each.at(from.offset(), to.offset()));
            }
        }
    }
}
