package org.blocksmith.editing.internal.commands;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.blocksmith.editing.internal.mapping.MappingFinder;
import org.blocksmith.editing.internal.state.FollowedRange;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.Mapping;
import org.blocksmith.model.Position;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.internal.comments.CommentEdits;
import org.blocksmith.tools.internal.comments.CommentIndex;
import org.blocksmith.tools.internal.comments.CommentThread;
import org.blocksmith.tools.internal.comments.CommentTune;
import org.blocksmith.tools.internal.comments.DocumentComments;
import org.blocksmith.tools.internal.comments.PlacedThread;
import org.blocksmith.tools.internal.comments.QuotationFinder;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTools;

/** Lets comments travel with text and blocks that are copied, cut or dragged. */
public final class CommentClips {
    private CommentClips() {}

    /** The stored blocks that were made of the selection, with the comments on what they hold and with no others. */
    static List<Block> withOwnComments(Transaction transaction, List<Block> copied) {
        Selection selection = transaction.selection();
        int end = transaction.tree().after(selection.lastBlock());
        List<Block> all = transaction.document().blocks();
        if (copied.isEmpty()
                || all
                        .subList(
                                Math.max(0, selection.firstBlock() - QuotationFinder.REACH),
                                Math.min(all.size(), end + QuotationFinder.REACH))
                        .stream()
                        .noneMatch(CommentTune::isIn)) {
            return copied;
        }
        ConfiguredTools tools = transaction.tools();
        BlockTree carried = BlockTree.unfold(Document.of(copied), tools);
        BlockTree clip = withoutComments(carried);
        Mapping mapping = new MappingFinder(tools, transaction.document(), clip.document())
                .copied(SelectedSpan.all(transaction)
                        .map(span ->
                                new TextSelection(span.start(), span.start().at(span.end())))
                        .toList());
        Map<String, PlacedThread> threads = new LinkedHashMap<>();
        new CommentIndex(transaction.document(), tools)
                .around(selection.firstBlock(), end)
                .forEach(placed -> threads.put(placed.id(), placed));
        CommentEdits edits = new CommentEdits(clip, tools);
        threads.values().forEach(placed -> edits.add(placed.thread(), follow(placed, mapping, clip, edits)));
        byBlock(carried, tools)
                .forEach((block, entries) -> entries.forEach(entry -> {
                    PlacedThread placed = threads.remove(entry.id());
                    if (placed != null && holdsWhole(transaction, placed.block())) {
                        edits.add(block, placed.thread().withQuotations(entry.quotations()));
                    }
                }));
        List<Block> blocks = new ArrayList<>(clip.document().blocks());
        edits.changed().forEach(blocks::set);
        return BlockTree.of(clip.document(), blocks).fold().blocks();
    }

    private static boolean holdsWhole(Transaction transaction, int block) {
        return !(transaction.selection() instanceof TextSelection text)
                || text.from().compareTo(Position.startOf(block)) <= 0
                        && text.to().compareTo(transaction.content(block).end(block)) >= 0;
    }

    /** The entries that go with their blocks and not with text: those about a block, and those in a stub. */
    private static Map<Integer, List<CommentThread>> byBlock(BlockTree tree, ConfiguredTools tools) {
        Map<Integer, List<CommentThread>> found = new TreeMap<>();
        for (int index = 0; index < tree.document().size(); index++) {
            Block block = tree.document().block(index);
            List<CommentThread> entries = CommentTune.read(block).stream()
                    .filter(entry -> entry.isOnBlock()
                            || !entry.isGone() && tools.content(block).isStub())
                    .toList();
            if (!entries.isEmpty()) {
                found.put(index, entries);
            }
        }
        return found;
    }

    /** A block that had comments gets its id stored, so that it can be found again after it was folded into a container. */
    private static BlockTree withoutComments(BlockTree tree) {
        return BlockTree.of(
                tree.document(),
                tree.document().blocks().stream()
                        .map(block -> CommentTune.isIn(block)
                                ? CommentTune.write(block, List.of()).withId(block.id())
                                : block)
                        .toList());
    }

    private static List<TextSelection> follow(
            PlacedThread placed, Mapping mapping, BlockTree target, CommentEdits edits) {
        FollowedRange followed = new FollowedRange(mapping, target.document().size(), edits::texts);
        return placed.ranges().stream()
                .flatMap(range -> followed.kept(range).stream())
                .toList();
    }

    /** Whether any of the stored blocks has a comment. */
    public static boolean hasComments(List<Block> stored) {
        return stored.stream().anyMatch(block -> DocumentComments.removed(block) != block);
    }

    /**
     * Has stored blocks inserted without their comments, and then puts those on what has arrived. A thread that still has a place in the
     * document stays there alone. One that has lost it, as by the cut before this paste, gets the new one.
     */
    public static void paste(Transaction transaction, List<Block> stored, Consumer<List<Block>> insert) {
        ConfiguredTools tools = transaction.tools();
        if (!hasComments(stored)) {
            insert.accept(stored);
            return;
        }
        if (!Commenting.isPossible(tools)) {
            insert.accept(stored.stream().map(DocumentComments::removed).toList());
            return;
        }
        BlockTree clip = BlockTree.unfold(Document.of(stored), tools);
        List<Block> bare = withoutComments(clip).fold().blocks();
        Mapping paste = transaction.track(() -> {
            insert.accept(bare);
            transaction.stateComments(() -> {});
        });
        Mapping arrival = new MappingFinder(tools, clip.document(), transaction.document()).pasted(paste);
        Commenting.edit(transaction, edits -> attach(transaction, clip, arrival, edits));
    }

    private static void attach(Transaction transaction, BlockTree clip, Mapping arrival, CommentEdits edits) {
        List<PlacedThread> brought = DocumentComments.in(clip.document(), transaction.tools());
        Map<String, List<Integer>> holders =
                edits.holders(brought.stream().map(PlacedThread::id).collect(Collectors.toSet()));
        Map<Integer, List<CommentThread>> byBlock = byBlock(clip, transaction.tools());
        for (PlacedThread placed : brought) {
            Map<Integer, CommentThread> present = Commenting.entries(edits, placed.id(), holders);
            Optional<CommentThread> withBlock = byBlock.getOrDefault(placed.block(), List.of()).stream()
                    .filter(entry -> entry.id().equals(placed.id()))
                    .findFirst();
            List<TextSelection> ranges = follow(placed, arrival, transaction.tree(), edits);
            if (present.values().stream().allMatch(CommentThread::isGone)
                    && (withBlock.isPresent() || !ranges.isEmpty())) {
                CommentThread thread = present.values().stream().anyMatch(CommentThread::hasMessages)
                        ? DocumentComments.joined(List.copyOf(present.values()))
                        : placed.thread();
                present.keySet().forEach(block -> edits.remove(block, placed.id()));
                withBlock.ifPresentOrElse(
                        entry -> edits.add(
                                arrivalOf(transaction, clip, placed.block(), arrival),
                                thread.withQuotations(entry.quotations())),
                        () -> edits.add(thread, ranges));
            }
        }
    }

    /** The pasted block itself, or else the one that its text has joined. */
    private static int arrivalOf(Transaction transaction, BlockTree clip, int block, Mapping arrival) {
        int index = transaction.document().indexOf(clip.document().block(block).id());
        return index >= 0
                ? index
                : arrival.follow(Position.startOf(block))
                        .map(Position::block)
                        .orElse(transaction.selection().currentBlock());
    }
}
