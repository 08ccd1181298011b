package org.blocksmith.tests.exchange;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.tools.ToolSet;
import org.blocksmith.tools.internal.comments.CommentMessage;
import org.blocksmith.tools.internal.comments.CommentThread;
import org.blocksmith.tools.internal.comments.CommentTune;
import org.blocksmith.tools.internal.comments.DocumentComments;
import org.blocksmith.tools.internal.comments.FieldTexts;
import org.blocksmith.tools.internal.comments.PlacedThread;
import org.blocksmith.tools.internal.comments.Quotation;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTools;

/** Puts comments into a document as the editor stores them. All indexes are those of the unfolded tree. */
public final class Commenting {
    public static final Instant TIME = Instant.parse("2026-03-04T05:06:07Z");

    private final ConfiguredTools tools;
    private final Document stored;
    private final List<Block> blocks;

    public Commenting(Document document, ToolSet tools) {
        this.tools = tools.configured();
        stored = document;
        blocks = new ArrayList<>(
                BlockTree.unfold(document, this.tools).document().blocks());
    }

    /** A thread with one message by Ann Lee. */
    public static CommentThread saying(String text) {
        return CommentThread.of(CommentMessage.of("Ann Lee", TIME, text));
    }

    /** Comments on the first place of each text, in one thread whose message is the first text. */
    public Commenting on(String... texts) {
        return on(saying(texts[0]), texts);
    }

    public Commenting on(CommentThread thread, String... texts) {
        Map<Integer, List<Quotation>> byBlock = new TreeMap<>();
        for (String text : texts) {
            int block = IntStream.range(0, blocks.size())
                    .filter(index -> fields(index).stream().anyMatch(field -> field.contains(text)))
                    .findFirst()
                    .orElseThrow();
            List<String> fields = fields(block);
            int field = IntStream.range(0, fields.size())
                    .filter(index -> fields.get(index).contains(text))
                    .findFirst()
                    .orElseThrow();
            int from = fields.get(field).indexOf(text);
            byBlock.computeIfAbsent(block, key -> new ArrayList<>())
                    .add(Quotation.of(field, fields.get(field), from, from + text.length()));
        }
        int first = byBlock.keySet().iterator().next();
        byBlock.forEach((block, quotations) ->
                in(block, block == first ? thread.withQuotations(quotations) : thread.continued(quotations)));
        return this;
    }

    /** Stores the entry in the block as it is. */
    public Commenting in(int block, CommentThread entry) {
        List<CommentThread> entries = new ArrayList<>(CommentTune.read(blocks.get(block)));
        entries.add(entry);
        blocks.set(block, CommentTune.write(blocks.get(block), entries));
        return this;
    }

    public List<Block> blocks() {
        return blocks;
    }

    /** The texts of the block's fields. */
    public List<String> fields(int block) {
        BlockContent content = tools.content(blocks.get(block));
        return IntStream.range(0, content.readableFields().size())
                .mapToObj(FieldTexts.of(content)::text)
                .toList();
    }

    public Document document() {
        return BlockTree.of(stored, blocks).fold();
    }

    public List<PlacedThread> threads() {
        return DocumentComments.in(stored.replace(0, stored.size(), blocks), tools);
    }

    /** Each thread as "message @ type: quotation", with "gone" before the quotation of one whose text is. */
    public List<String> summary() {
        return threads().stream()
                .map(placed -> placed.thread().messages().get(0).text() + " @ "
                        + blocks.get(placed.block()).type() + (placed.isGone() ? " gone" : "")
                        + (placed.quoted().isEmpty() ? "" : ": " + placed.quoted()))
                .toList();
    }
}
