package org.blocksmith.tools.internal.comments;

import java.util.List;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.internal.shared.ConfiguredTools;

/** The comments of a whole document. */
public final class DocumentComments {
    private DocumentComments() {}

    /** The threads of an unfolded list of blocks, in the order of their places. */
    public static List<PlacedThread> in(Document unfolded, ConfiguredTools tools) {
        return new CommentIndex(unfolded, tools).all();
    }

    /** What the entries of one thread say together. Several have messages where a block was copied, as in a merge conflict. */
    public static CommentThread joined(List<CommentThread> entries) {
        List<CommentThread> speaking =
                entries.stream().filter(CommentThread::hasMessages).toList();
        CommentThread first = (speaking.isEmpty() ? entries : speaking).get(0).withoutPlace();
        return speaking.size() < 2
                ? first
                : first.withMessages(speaking.stream()
                        .flatMap(entry -> entry.messages().stream())
                        .distinct()
                        .toList());
    }

    /** The stored document without any comment, also in the blocks of containers that have no tool here. */
    public static Document removed(Document stored) {
        return stored.replace(
                0,
                stored.size(),
                stored.blocks().stream().map(DocumentComments::removed).toList());
    }

    /** The block without its comments and those of the blocks in its data. It is the same block if it has none. */
    public static Block removed(Block block) {
        Json bare = withoutTune(block.toJson());
        return bare == block.toJson() ? block : Block.identified(block.id(), bare.asObject());
    }

    private static Json withoutTune(Json value) {
        if (value instanceof JsonObject object) {
            JsonObject tunes = object.object("tunes");
            JsonObject rest = tunes.without(CommentTune.NAME);
            JsonObject bare =
                    rest == tunes ? object : rest.isEmpty() ? object.without("tunes") : object.with("tunes", rest);
            return bare.map((key, member) -> withoutTune(member));
        }
        JsonArray array = value.asArray();
        for (int i = 0; i < array.size(); i++) {
            Json bare = withoutTune(array.get(i));
            array = bare == array.get(i) ? array : array.with(i, bare);
        }
        return array == value.asArray() ? value : array;
    }
}
