package org.blocksmith.live.internal.binding;

import java.util.HashSet;
import java.util.Set;
import org.blocksmith.assets.internal.DocumentFolder;
import org.blocksmith.live.internal.blocks.RoomBlocks;
import org.blocksmith.live.internal.room.RoomFiles;
import org.blocksmith.model.Block;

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

    void received(Block block) {
        settled.addAll(DocumentFolder.addressesIn(blocks.tools().content(block)));
    }

    void send(Block block, DocumentFolder folder) {
        for (String address : DocumentFolder.addressesIn(blocks.tools().content(block))) {
            if (!settled.contains(address)) {
                folder.resolve(address).ifPresent(file -> {
                    settled.add(address);
                    files.send(address, file);
                });
            }
        }
    }
}
