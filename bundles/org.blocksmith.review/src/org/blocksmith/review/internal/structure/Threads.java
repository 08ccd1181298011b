package org.blocksmith.review.internal.structure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.blocksmith.tools.internal.comments.CommentThread;
import org.blocksmith.tools.internal.comments.CommentTune;
import org.blocksmith.tools.internal.comments.DocumentComments;

/** The comments of one version, by the ids of their threads. */
public final class Threads {
    private final Map<String, List<Entry>> byId = new LinkedHashMap<>();

    /** What one block stores of a thread. */
    public record Entry(Node node, CommentThread stored) {}

    public Threads(Outline outline) {
        for (Node node : outline.nodes()) {
            if (CommentTune.isIn(node.block())) {
                CommentTune.read(node.block())
                        .forEach(stored -> byId.computeIfAbsent(stored.id(), id -> new ArrayList<>())
                                .add(new Entry(node, stored)));
            }
        }
    }

    public Set<String> ids() {
        return byId.keySet();
    }

    /** The thread's entries in reading order. There are none if this version lacks it. */
    public List<Entry> entries(String id) {
        return byId.getOrDefault(id, List.of());
    }

    /** What was said in the thread, without where. */
    public Optional<CommentThread> said(String id) {
        return byId.containsKey(id)
                ? Optional.of(DocumentComments.joined(
                        entries(id).stream().map(Entry::stored).toList()))
                : Optional.empty();
    }
}
