package org.blocksmith.tools.internal.comments;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.blocksmith.model.Block;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTools;

/** Collects changes to the entries of some blocks of an unfolded list, so that each block is written once. */
public final class CommentEdits {
    /** Asking a tool whether a block with more fields than this is valid would slow typing in it. */
    private static final int VALIDATED_FIELDS = 200;

    private final BlockTree tree;
    private final ConfiguredTools tools;
    private final Map<Integer, Map<String, CommentThread>> drafts = new TreeMap<>();
    private final Map<Integer, FieldTexts> texts = new HashMap<>();

    public CommentEdits(BlockTree tree, ConfiguredTools tools) {
        this.tree = tree;
        this.tools = tools;
    }

    public FieldTexts texts(int block) {
        return texts.computeIfAbsent(
                block, index -> FieldTexts.of(tools.content(tree.document().block(index))));
    }

    private Map<String, CommentThread> draft(int block) {
        return drafts.computeIfAbsent(block, index -> {
            Map<String, CommentThread> entries = new LinkedHashMap<>();
            CommentTune.read(tree.document().block(index))
                    .forEach(entry -> entries.merge(entry.id(), entry, (one, other) -> merged(index, one, other)));
            return entries;
        });
    }

    /** The entries that the block will have. */
    private List<CommentThread> entries(int block) {
        return drafts.containsKey(block)
                ? List.copyOf(draft(block).values())
                : CommentTune.read(tree.document().block(block));
    }

    public Optional<CommentThread> entry(int block, String id) {
        return Optional.ofNullable(draft(block).get(id));
    }

    public void remove(int block, String id) {
        draft(block).remove(id);
    }

    /** Puts the entry in the place of the block's entry of that thread. */
    public void set(int block, CommentThread entry) {
        draft(block).put(entry.id(), entry);
    }

    /** Adds an entry. If the block has one of that thread already, the two become one. */
    public void add(int block, CommentThread entry) {
        draft(block).merge(entry.id(), entry, (one, other) -> merged(block, one, other));
    }

    /** Puts a thread on ranges, each of which lies within one field. The first of their blocks gets the messages. */
    public void add(CommentThread thread, List<TextSelection> ranges) {
        Map<Integer, List<Quotation>> byBlock = new TreeMap<>();
        ranges.forEach(range -> byBlock.computeIfAbsent(range.firstBlock(), block -> new ArrayList<>())
                .add(texts(range.firstBlock()).quote(range)));
        boolean first = true;
        for (Map.Entry<Integer, List<Quotation>> block : byBlock.entrySet()) {
            List<Quotation> quotations = united(block.getKey(), block.getValue());
            add(block.getKey(), first ? thread.withQuotations(quotations) : thread.continued(quotations));
            first = false;
        }
    }

    private CommentThread merged(int block, CommentThread one, CommentThread other) {
        boolean gone = one.isGone() && other.isGone();
        List<Quotation> quotations = Stream.of(one, other)
                .filter(entry -> gone || !entry.isGone())
                .flatMap(entry -> entry.quotations().stream())
                .distinct()
                .toList();
        return DocumentComments.joined(List.of(one, other))
                .withQuotations(gone ? quotations : united(block, quotations))
                .withGone(gone);
    }

    /** The quotations in reading order, with one for any that touch or overlap. */
    private List<Quotation> united(int block, List<Quotation> quotations) {
        List<Quotation> united = new ArrayList<>();
        for (Quotation next : quotations.stream()
                .sorted(Comparator.comparingInt(Quotation::field).thenComparingInt(Quotation::offset))
                .toList()) {
            Quotation last = united.isEmpty() ? next : united.get(united.size() - 1);
            if (!united.isEmpty()
                    && last.field() == next.field()
                    && next.offset() <= last.end()
                    && Stream.of(last, next)
                            .allMatch(each -> texts(block).text(each.field()).startsWith(each.text(), each.offset()))) {
                united.set(
                        united.size() - 1,
                        Quotation.of(
                                next.field(),
                                texts(block).text(next.field()),
                                last.offset(),
                                Math.max(last.end(), next.end())));
            } else {
                united.add(next);
            }
        }
        return united;
    }

    /** The blocks that will have an entry of each of these threads, in order. This is a pass over the document. */
    public Map<String, List<Integer>> holders(Set<String> ids) {
        Map<String, List<Integer>> found = new HashMap<>();
        Set<Integer> blocks = new TreeSet<>(drafts.keySet());
        int index = 0;
        for (Block block : tree.document().blocks()) {
            if (CommentTune.isIn(block)) {
                blocks.add(index);
            }
            index++;
        }
        blocks.forEach(block -> entries(block).stream()
                .map(CommentThread::id)
                .filter(ids::contains)
                .distinct()
                .forEach(id ->
                        found.computeIfAbsent(id, key -> new ArrayList<>()).add(block)));
        return found;
    }

    /**
     * The block nearest to an index that can keep a thread whose own place is gone. Editor.js leaves empty and invalid blocks out when it
     * saves, and their tunes with them, so one of those is taken only if there is no other.
     */
    public int shelterNear(int index) {
        int size = tree.document().size();
        int start = Math.max(0, Math.min(index, size - 1));
        int fallback = -1;
        for (int distance = 0; distance < size; distance++) {
            for (int block : new int[] {start - distance, start + distance}) {
                if (block >= 0 && block < size && !tree.isMarker(block) && !tree.isFiller(block)) {
                    if ((!tree.isHead(block) || texts(block).count() > 0) && isSaved(block)) {
                        return block;
                    }
                    fallback = fallback < 0 ? block : fallback;
                }
            }
        }
        return fallback;
    }

    private boolean isSaved(int block) {
        BlockContent content = tools.content(tree.document().block(block));
        return content.fields().size() > VALIDATED_FIELDS
                || !(content.hasText() && content.isEmpty()) && content.isValid();
    }

    /** The blocks that have changed, by their indexes. Entries that a block had before stay in their order. */
    public Map<Integer, Block> changed() {
        Map<Integer, Block> changed = new TreeMap<>();
        drafts.forEach((index, entries) -> {
            Block block = tree.document().block(index);
            Map<String, CommentThread> ordered = new LinkedHashMap<>();
            CommentTune.read(block).stream()
                    .filter(entry -> entries.containsKey(entry.id()))
                    .forEach(entry -> ordered.put(entry.id(), entry));
            ordered.putAll(entries);
            Block written = CommentTune.write(block, List.copyOf(ordered.values()));
            if (written != block) {
                changed.put(index, written);
            }
        });
        return changed;
    }
}
