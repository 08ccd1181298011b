package org.blocksmith.live.internal.blocks;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.blocksmith.editing.internal.mapping.MappingFinder;
import org.blocksmith.live.internal.layout.Drift;
import org.blocksmith.live.internal.layout.RoomText;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.Mapping;
import org.blocksmith.model.Step;
import org.blocksmith.model.Stretch;
import org.blocksmith.tools.internal.shared.BlockTree;

/** The changes that bring an editor into line with the room. It holds only until the room changes again. */
public final class Refresh {
    private final RoomBlocks blocks;
    private final Document before;
    private final List<Replacement> replacements;
    private final Map<String, RoomBlock> former;
    private final List<Step> steps;
    private final BlockTree after;

    /** How one {@code Y.Text} has changed. */
    public record TextChange(RoomText before, Drift drift) {}

    Refresh(RoomBlocks blocks, BlockTree editor, List<Replacement> replacements, Map<String, RoomBlock> former) {
        this.blocks = blocks;
        this.replacements = replacements;
        this.former = former;
        before = editor.document();
        steps = Replacement.steps(replacements, before);
        BlockTree tree = editor;
        for (Step step : steps) {
            tree = tree.apply(step);
        }
        after = tree;
    }

    public List<Step> steps() {
        return steps;
    }

    public BlockTree after() {
        return after;
    }

    /** The blocks that are new or changed. */
    public Stream<ChangedBlock> arrivals() {
        return replacements.stream()
                .flatMap(replacement -> replacement.blocks().stream()
                        .map(block -> new ChangedBlock(
                                block,
                                replacement.growth() == 0
                                                && replacement.blocks().size() == 1
                                        ? blocks.tools()
                                                .content(block)
                                                .onlyFieldChangedSince(before.block(replacement.from()))
                                        : OptionalInt.empty())));
    }

    /** The mapping, found by comparing. It is for an editor that did not show the room as it was before. */
    public Mapping comparedMapping() {
        if (replacements.isEmpty()) {
            return Mapping.IDENTITY;
        }
        int from = replacements.get(0).from();
        return new MappingFinder(blocks.tools(), before, after.document())
                .compared(from, replacements.get(replacements.size() - 1).to() - from);
    }

    /** The exact mapping, which follows each character of the room. */
    public Mapping mapping(Map<String, TextChange> texts) {
        PieceMapping mapping = new PieceMapping(blocks, texts);
        int done = 0;
        int growth = 0;
        for (Replacement replacement : replacements) {
            mapping.keepBlocks(done, replacement.from(), done + growth);
            for (int index = replacement.from(); index < replacement.to(); index++) {
                Block block = before.block(index);
                mapping.addOld(index, block, Optional.ofNullable(former.get(block.id())));
            }
            for (int i = 0; i < replacement.blocks().size(); i++) {
                mapping.addNew(
                        replacement.from() + growth + i, replacement.blocks().get(i));
            }
            done = replacement.to();
            growth += replacement.growth();
        }
        mapping.keepBlocks(done, Stretch.END.block(), done + growth);
        return mapping.build();
    }
}
