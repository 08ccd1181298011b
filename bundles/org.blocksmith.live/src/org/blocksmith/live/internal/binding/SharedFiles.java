package org.blocksmith.live.internal.binding;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.blocksmith.assets.internal.DocumentFolder;
import org.blocksmith.live.internal.blocks.ChangedBlock;
import org.blocksmith.live.internal.blocks.RoomBlocks;
import org.blocksmith.live.internal.room.RoomFiles;
import org.blocksmith.tools.internal.shared.BlockContent;

/**
 * Sends the pictures and attachments of the blocks that are made here. An address that has come from the room is never sent, or somebody
 * there could ask for any file that lies beside our document by naming it in a block.
 */
final class SharedFiles {
    private final RoomFiles files;
    private final RoomBlocks blocks;
    private final Set<String> settled = new HashSet<>();

    SharedFiles(RoomFiles files, RoomBlocks blocks) {
        this.files = files;
        this.blocks = blocks;
    }

    void received(ChangedBlock block) {
        settled.addAll(addresses(block));
    }

    void send(ChangedBlock block, DocumentFolder folder) {
        for (String address : addresses(block)) {
            if (!settled.contains(address)) {
                folder.resolve(address).ifPresent(file -> {
                    settled.add(address);
                    files.send(address, file);
                });
            }
        }
    }

    private List<String> addresses(ChangedBlock changed) {
        BlockContent content = blocks.tools().content(changed.block());
        return changed.onlyField().isPresent()
                ? DocumentFolder.addressesIn(content, changed.onlyField().stream())
                : DocumentFolder.addressesIn(content);
    }
}
