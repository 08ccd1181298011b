package org.blocksmith.review.internal.merge;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.blocksmith.model.Block;
import org.blocksmith.model.Labels;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.review.internal.structure.Node;
import org.blocksmith.tools.internal.shared.SlotDeclaration;

/**
 * The block that holds both versions of what could not be merged: {@code {type: "mergeConflict", data: {reason, mine, theirs}}}. It is a
 * container, so both versions can be read and edited. Editor.js shows it as a block that it does not know, and keeps it whole.
 */
public final class Conflict {
    public static final String TYPE = "mergeConflict";

    /** Is added to the id of a block's second version, since ids must differ. Resolving takes it off again. */
    static final String SECOND_ID = "~2";

    static final SlotDeclaration SLOTS = new SlotDeclaration(List.of("mine", "theirs"), "", 0);

    private static final Labels LABELS = Labels.of(Conflict.class);
    private static final String REASON = "reason";
    private static final String SUBJECT = "subject";

    /** Why the versions could not be merged. */
    public enum Reason {
        /** Both sides have changed the same words or the same value. */
        EDITED,
        /** One side has deleted what the other has edited. */
        DELETED,
        /** The sides have moved a block to different places. There is a conflict in each, and the two have the same subject. */
        MOVED,
        /** Both sides have changed a key beside the document's blocks. The versions only show its values, and the file has ours. */
        PROPERTY
    }

    private Conflict() {}

    public static boolean is(Block block) {
        return block.type().equals(TYPE);
    }

    /** A conflict with empty slots. Its id comes from the block's, so that merging twice gives the same file. */
    static Block head(Reason reason, Node node) {
        Block head = head(reason, reason == Reason.MOVED ? node.storedId() + "@" + node.number() : "");
        return node.storedId().isEmpty() ? head : head.withId(node.storedId() + "~conflict");
    }

    static Block head(Reason reason, String subject) {
        JsonObject data = JsonObject.of(REASON, reason.name().toLowerCase(Locale.ROOT));
        return Block.fromJson(JsonObject.of("type", TYPE)
                .with(
                        "data",
                        (subject.isEmpty() ? data : data.with(SUBJECT, subject))
                                .with("mine", JsonArray.EMPTY)
                                .with("theirs", JsonArray.EMPTY)));
    }

    public static Reason reason(JsonObject data) {
        return Stream.of(Reason.values())
                .filter(reason -> reason.name().equalsIgnoreCase(data.text(REASON)))
                .findFirst()
                .orElse(Reason.EDITED);
    }

    /** Whether the two conflicts are the two places of one block that was moved. */
    static boolean belongTogether(Block one, Block other) {
        return is(other)
                && reason(one.data()) == Reason.MOVED
                && one.data().text(SUBJECT).equals(other.data().text(SUBJECT));
    }

    /** A translated sentence that says what the conflict is. */
    public static String describe(JsonObject data) {
        return LABELS.get("conflict." + reason(data).name().toLowerCase(Locale.ROOT), data.text(SUBJECT));
    }
}
