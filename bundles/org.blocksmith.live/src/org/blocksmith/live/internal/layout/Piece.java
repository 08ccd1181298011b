package org.blocksmith.live.internal.layout;

import java.util.List;
import java.util.stream.Collectors;

/** The part of a {@code Y.Text} from its start or a marker up to the next marker. A node with the same id says which field shows it. */
public record Piece(String id, List<Run> runs) {
    /** The key of the {@code Y.Text} that has the piece with this id. */
    public static String textOf(String id) {
        int dot = id.indexOf('.');
        return dot < 0 ? id : id.substring(0, dot);
    }

    public int length() {
        int length = 0;
        for (Run run : runs) {
            length += run.length();
        }
        return length;
    }

    public String text() {
        return runs.size() == 1
                ? runs.get(0).text()
                : runs.stream().map(Run::text).collect(Collectors.joining());
    }
}
