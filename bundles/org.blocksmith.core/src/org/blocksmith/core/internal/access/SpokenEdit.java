package org.blocksmith.core.internal.access;

import java.util.List;
import java.util.stream.Stream;
import org.blocksmith.editing.internal.commands.TextUnit;
import org.eclipse.swt.accessibility.ACC;

/**
 * Text that was removed from a field or inserted into it. Windows reads the text from the event, since what was removed can
 * no longer be asked for.
 *
 * @param type {@link ACC#DELETE} or {@link ACC#INSERT}
 */
public record SpokenEdit(int type, int start, String text) {
    /** Whole strings are compared far quicker than their characters, which counts at each key in a long code block. */
    private static final int CHUNK = 4096;

    /** The removal and the insertion that lead from one text to the other. Among equal letters, the edit ends at the caret. */
    public static List<SpokenEdit> between(String before, String after, int caret) {
        if (before.equals(after)) {
            return List.of();
        }
        int common = Math.min(before.length(), after.length());
        int tail = 0;
        while (tail + CHUNK <= Math.min(common, after.length() - caret)
                && sameChunk(before, before.length() - tail - CHUNK, after, after.length() - tail - CHUNK)) {
            tail += CHUNK;
        }
        while (tail < Math.min(common, after.length() - caret)
                && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
            tail++;
        }
        int head = 0;
        while (head + CHUNK <= common - tail && sameChunk(before, head, after, head)) {
            head += CHUNK;
        }
        while (head < common - tail && before.charAt(head) == after.charAt(head)) {
            head++;
        }
        int start = Math.min(TextUnit.snap(before, head), TextUnit.snap(after, head));
        return Stream.of(
                        new SpokenEdit(ACC.DELETE, start, before.substring(start, before.length() - tail)),
                        new SpokenEdit(ACC.INSERT, start, after.substring(start, after.length() - tail)))
                .filter(edit -> !edit.text.isEmpty())
                .toList();
    }

    private static boolean sameChunk(String one, int at, String other, int otherAt) {
        return one.substring(at, at + CHUNK).equals(other.substring(otherAt, otherAt + CHUNK));
    }

    Object[] asEventData() {
        return new Object[] {type, start, start + text.length(), text};
    }
}
