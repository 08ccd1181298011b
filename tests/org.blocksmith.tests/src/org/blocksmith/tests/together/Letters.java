package org.blocksmith.tests.together;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.blocksmith.editing.internal.state.StateChange;
import org.blocksmith.model.Document;
import org.blocksmith.model.Position;
import org.blocksmith.tools.ToolSet;
import org.blocksmith.tools.internal.shared.BlockContent;

/**
 * Keeps account of letters that are each typed just once, by watching what each writer does in their own editor. A letter must survive unless
 * somebody deleted it, and may be there twice only if somebody copied it, or if two people have deleted it and so can both bring it back.
 */
final class Letters {
    private final Set<Character> typed = new HashSet<>();
    private final Map<Character, Set<Writer>> writtenBy = new HashMap<>();
    private final Map<Character, Set<Writer>> deletedBy = new HashMap<>();
    private final Set<Character> copied = new HashSet<>();
    private final Map<Writer, Map<Character, List<Position>>> lastSeen = new HashMap<>();
    private final List<String> faults = new ArrayList<>();

    /** Where each letter stands in the unfolded document. */
    static Map<Character, List<Position>> in(Document document, ToolSet tools) {
        Map<Character, List<Position>> places = new HashMap<>();
        for (int block = 0; block < document.size(); block++) {
            BlockContent content = tools.configured().content(document.block(block));
            for (int field = 0; field <= content.lastField(); field++) {
                String text = content.text(field).text();
                for (int offset = 0; offset < text.length(); offset++) {
                    if (text.charAt(offset) >= '\uac00' && text.charAt(offset) <= '\ud7a3') {
                        places.computeIfAbsent(text.charAt(offset), letter -> new ArrayList<>())
                                .add(new Position(block, field, offset));
                    }
                }
            }
        }
        return places;
    }

    void watch(Writer writer) {
        lastSeen.put(writer, in(writer.engine.document(), writer.editor.tools()));
        typed.addAll(lastSeen.get(writer).keySet());
        writer.engine.changes().listen(change -> {
            if (change.changesDocument()) {
                Map<Character, List<Position>> after = in(change.after().document(), writer.editor.tools());
                note(writer, change, lastSeen.put(writer, after), after);
            }
        });
    }

    void noteCopies(Set<Character> letters) {
        copied.addAll(letters);
    }

    private void note(
            Writer writer,
            StateChange change,
            Map<Character, List<Position>> before,
            Map<Character, List<Position>> after) {
        boolean isEdit = change.cause() == StateChange.Cause.EDIT;
        after.forEach((letter, places) -> {
            if (isEdit && places.size() > before.getOrDefault(letter, List.of()).size()) {
                writtenBy.computeIfAbsent(letter, key -> new HashSet<>()).add(writer);
                if (!typed.add(letter) || places.size() > 1) {
                    copied.add(letter);
                }
            }
        });
        before.forEach((letter, places) -> {
            List<Position> now = after.getOrDefault(letter, List.of());
            boolean isOwn = writtenBy.getOrDefault(letter, Set.of()).contains(writer);
            if (now.size() < places.size() && (isEdit || isOwn && change.cause() != StateChange.Cause.REMOTE)) {
                deletedBy.computeIfAbsent(letter, key -> new HashSet<>()).add(writer);
            }
            boolean isPlain = !copied.contains(letter) && !deletedBy.containsKey(letter);
            if (!isEdit
                    && isPlain
                    && !change.mapping().get().follow(places.get(0)).stream()
                            .toList()
                            .equals(now)) {
                faults.add(change.cause() + " maps " + letter + " from " + places + " to "
                        + change.mapping().get().follow(places.get(0)) + ", but it is at " + now);
            }
        });
    }

    /** Returns how many letters are there. */
    int check(Writer writer) {
        assertThat(faults).isEmpty();
        Map<Character, List<Position>> present = in(writer.engine.document(), writer.editor.tools());
        assertThat(typed.stream().filter(letter -> !deletedBy.containsKey(letter) && !present.containsKey(letter)))
                .as("lost")
                .isEmpty();
        assertThat(present.keySet().stream()
                        .filter(letter -> present.get(letter).size() > 1
                                && !copied.contains(letter)
                                && deletedBy.getOrDefault(letter, Set.of()).size() < 2))
                .as("doubled")
                .isEmpty();
        return present.size();
    }
}
