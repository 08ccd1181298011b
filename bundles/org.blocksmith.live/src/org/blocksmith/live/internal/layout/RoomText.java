package org.blocksmith.live.internal.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;

/** The content of one {@code Y.Text}, divided into its pieces. It never changes. */
public final class RoomText {
    private final String id;
    private final List<Run> runs = new ArrayList<>(1);
    private final Map<String, Placed> pieces = new LinkedHashMap<>(2);

    /** A piece, and the index of its first character in the {@code Y.Text}. */
    public record Placed(Piece piece, int start) {}

    /** A marker that names a piece of another text, or one that has begun already, is only a character. */
    public RoomText(String id, List<Run> content) {
        this.id = id;
        String piece = id;
        int first = 0;
        int start = 0;
        int index = 0;
        for (Run run : content) {
            index += run.length();
            if (run.piece().startsWith(id + ".") && !run.piece().equals(piece) && !pieces.containsKey(run.piece())) {
                endPiece(piece, first, start);
                runs.add(run);
                piece = run.piece();
                first = runs.size();
                start = index;
            } else {
                addText(run.piece().isEmpty() ? run : Run.of("\ufffd", JsonObject.EMPTY), first);
            }
        }
        endPiece(piece, first, start);
    }

    /** Reads what {@code Y.Text.toDelta} gives. */
    public static RoomText fromJson(String id, JsonArray delta) {
        return new RoomText(
                id,
                delta.items().stream()
                        .map(insertion -> Run.fromJson(insertion.asObject()))
                        .toList());
    }

    private void addText(Run run, int firstOfPiece) {
        int last = runs.size() - 1;
        if (last >= firstOfPiece && runs.get(last).attributes().equals(run.attributes())) {
            runs.set(last, Run.of(runs.get(last).text() + run.text(), run.attributes()));
        } else if (run.length() > 0) {
            runs.add(run);
        }
    }

    private void endPiece(String piece, int firstRun, int start) {
        pieces.put(piece, new Placed(new Piece(piece, List.copyOf(runs.subList(firstRun, runs.size()))), start));
    }

    public RoomText apply(TextEdit edit) {
        return new RoomText(id, edit.applyTo(runs));
    }

    /** The text with its markers, and without its attributes. */
    public String characters() {
        return runs.stream().map(Run::text).collect(Collectors.joining());
    }

    Set<String> pieceIds() {
        return pieces.keySet();
    }

    public Optional<Placed> piece(String piece) {
        return Optional.ofNullable(pieces.get(piece));
    }

    /** The piece in which an index lies, or at whose end. */
    public Placed pieceAt(int index) {
        return pieces.values().stream()
                .filter(placed -> placed.start() <= Math.max(0, index))
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }
}
