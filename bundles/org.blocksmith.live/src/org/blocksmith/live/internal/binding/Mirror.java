package org.blocksmith.live.internal.binding;

import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.blocksmith.assets.internal.DocumentFolder;
import org.blocksmith.editing.internal.state.Sharing;
import org.blocksmith.live.internal.blocks.Refresh;
import org.blocksmith.live.internal.blocks.RoomBlocks;
import org.blocksmith.live.internal.layout.Identifiers;
import org.blocksmith.live.internal.layout.NodeTree;
import org.blocksmith.live.internal.layout.RoomWrite;
import org.blocksmith.live.internal.room.Room;
import org.blocksmith.live.internal.writing.ChangeWriting;
import org.blocksmith.live.internal.writing.FlatContainers;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Mapping;
import org.blocksmith.tools.internal.shared.ConfiguredTools;

/** The copy in Java of what a room holds, with the way to the room. It is used by one thread at a time, which is the editor's once there is one. */
final class Mirror {
    private static final Labels LABELS = Labels.of(Mirror.class);

    final Room room;
    final NodeTree tree = new NodeTree();
    final RoomBlocks blocks;
    final Exchange exchange;
    final SharedFiles files;
    private final Identifiers identifiers = new Identifiers(new SecureRandom());
    private boolean flawReported;

    /** The upkeep that waits for an editor, since whoever only reads a room must not write to it. */
    private Optional<List<RoomWrite.Result>> withheld = Optional.of(new ArrayList<>());

    /** The script must have been opened. */
    Mirror(Room room, ConfiguredTools tools) {
        this.room = room;
        blocks = new RoomBlocks(tree, tools);
        exchange = new Exchange(room);
        files = new SharedFiles(room.files(), blocks);
    }

    /** Takes in what has changed in the room, and returns how its texts have changed. */
    Map<String, Refresh.TextChange> receive(Delivery delivery) {
        Map<String, Refresh.TextChange> texts = new HashMap<>();
        delivery.drifts.forEach((id, drift) -> texts.put(id, new Refresh.TextChange(tree.text(id), drift)));
        tree.apply(delivery.changes);
        adopt(delivery.changes.records().keySet());
        if (delivery.hasFlaw) {
            tree.noteFlaw();
        }
        return texts;
    }

    /** Gives all flat containers their blocks, for when their tool has come late. */
    void adoptAll() {
        adopt(tree.ids());
    }

    private void adopt(Set<String> nodes) {
        FlatContainers.adopt(tree, nodes, blocks.tools(), identifiers, write -> {
            tree.apply(write.changes());
            withheld.ifPresentOrElse(
                    writes -> writes.add(write), () -> exchange.write(write, Sharing.NO_STEP, Optional.empty()));
        });
    }

    void allowWriting() {
        withheld.ifPresent(writes -> writes.forEach(write -> exchange.write(write, Sharing.NO_STEP, Optional.empty())));
        withheld = Optional.empty();
    }

    /** Tells the user, once, if the room has something that cannot be shown. */
    void reportFlaw() {
        if (tree.takeFlaw() && !flawReported) {
            flawReported = true;
            room.report(LABELS.get("layout.flaw"));
        }
    }

    /** Makes a change of the editor here, and sends its files. The caller sends the result. */
    RoomWrite.Result write(ChangeWriting change, Mapping mapping, boolean undoable, DocumentFolder folder) {
        change.prepare(write -> {
            exchange.writeOnce(write, text -> !tree.has(text));
            tree.apply(write.changes());
        });
        RoomWrite write = new RoomWrite(tree, identifiers, undoable);
        change.write(write, mapping).forEach(block -> files.send(block, folder));
        RoomWrite.Result result = write.result();
        tree.apply(result.changes());
        return result;
    }
}
