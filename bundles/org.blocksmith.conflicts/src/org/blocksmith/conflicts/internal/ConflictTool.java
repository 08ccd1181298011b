package org.blocksmith.conflicts.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.blocksmith.editing.internal.BlockHandle;
import org.blocksmith.model.Labels;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.review.internal.merge.Conflict;
import org.blocksmith.review.internal.merge.Resolution;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.ExportContext;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.api.BlockApi;
import org.jsoup.nodes.Element;

/** The tool of a {@link Conflict}. Only a merge makes such blocks, so it has no entry in the toolbox. */
public final class ConflictTool implements BlockTool {
    static final Labels LABELS = Labels.of(ConflictTool.class);

    /** The versions in the order of their slots. */
    static final List<Resolution> VERSIONS = List.of(Resolution.MINE, Resolution.THEIRS);

    /** Being invalid lists it among the document's problems. A clean save keeps it all the same, for the blocks in it. */
    @Override
    public boolean validate(JsonObject data) {
        return false;
    }

    @Override
    public List<MenuEntry> settings(BlockApi block) {
        return Stream.of(Resolution.values())
                .map(resolution -> MenuEntry.of(label("keep", resolution), () -> resolve(block, resolution)))
                .toList();
    }

    static String label(String prefix, Resolution resolution) {
        return LABELS.get(prefix + "." + resolution.name().toLowerCase(Locale.ROOT));
    }

    static void resolve(BlockApi block, Resolution resolution) {
        if (block instanceof BlockHandle handle && handle.treeIndex() >= 0) {
            Conflicts.resolve(handle.engine(), handle.treeIndex(), resolution);
        }
    }

    /** An export shows both versions, so that nobody publishes one of them without having chosen it. */
    @Override
    public Optional<Element> toHtml(JsonObject data, JsonObject tunes, ExportContext context) {
        Element both = new Element("div").addClass("merge-conflict");
        for (int slot = 0; slot < context.slotCount(); slot++) {
            both.appendElement("p")
                    .appendElement("b")
                    .text(LABELS.get("title") + ": " + label("version", VERSIONS.get(slot)));
            context.appendSlot(slot, both);
        }
        return Optional.of(both);
    }
}
