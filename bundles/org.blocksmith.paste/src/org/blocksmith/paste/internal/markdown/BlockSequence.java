package org.blocksmith.paste.internal.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blocksmith.model.Block;
import org.blocksmith.model.RichText;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.paste.internal.NestingTunes;
import org.blocksmith.paste.internal.PasteClaims;
import org.blocksmith.paste.internal.html.Nesting;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.MarkdownTune;
import org.blocksmith.tools.internal.shared.SlotDeclaration;

/** The blocks that have been read so far. It gives each the tunes that say where in the Markdown it stood. */
final class BlockSequence {
    private final ConfiguredTools tools;
    private final PasteClaims claims;
    private final NestingTunes nesting;
    private final ToolSpelling spelling;
    private final ImportReport report;
    private final List<Block> blocks = new ArrayList<>();
    private JsonObject facts = JsonObject.EMPTY;
    private int innerBlocks;

    BlockSequence(ConfiguredTools tools, PasteClaims claims, ToolSpelling spelling, ImportReport report) {
        this.tools = tools;
        this.claims = claims;
        this.spelling = spelling;
        this.report = report;
        nesting = new NestingTunes(tools, claims);
    }

    List<Block> blocks() {
        return blocks;
    }

    /** Notes facts for the {@link MarkdownTune} of the next block. Those that were noted earlier win. */
    void note(JsonObject more) {
        facts = more.withAll(facts);
    }

    /** The nesting of the last block. */
    Nesting lastNesting() {
        return blocks.isEmpty() ? Nesting.NONE : nesting.of(blocks.get(blocks.size() - 1));
    }

    Optional<Block> offer(BlockDraft draft) {
        return draft.offer(claims, tools);
    }

    /** Adds the block that a tool makes of the draft. If none does, its texts become default blocks. */
    void add(BlockDraft draft, Nesting place) {
        offer(draft)
                .ifPresentOrElse(
                        block -> add(block, place),
                        () -> addUnclaimed(draft.element().normalName(), draft.texts(), place));
    }

    void addUnclaimed(String tag, List<RichText> texts, Nesting place) {
        report.add("noTool", tag);
        texts.stream().filter(text -> !text.isEmpty()).forEach(text -> add(tools.createDefault(text), place));
    }

    void add(Block block, Nesting place) {
        Block placed = nesting.apply(MarkdownTune.with(spelling.withEntries(block), facts), place);
        if (!place.equals(Nesting.NONE) && !nesting.of(placed).equals(place)) {
            report.add("nesting");
        }
        facts = JsonObject.EMPTY;
        blocks.add(placed);
    }

    /** How many blocks there are, of which a container with all that it holds counts as one. */
    int count() {
        return blocks.size() - innerBlocks;
    }

    /** Makes the blocks that follow a container its own. There were {@code before} of them when it had been added. */
    void closeContainer(int index, int before) {
        Block head = blocks.get(index);
        int held = count() - before;
        tools.slots(head.type()).filter(SlotDeclaration::isFlat).ifPresent(slots -> {
            blocks.set(index, head.withData(head.data().with(slots.countKey(), held)));
            innerBlocks += held;
        });
    }
}
