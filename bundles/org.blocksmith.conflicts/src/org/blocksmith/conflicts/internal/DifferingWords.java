package org.blocksmith.conflicts.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.blocksmith.core.internal.page.Page;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.review.internal.compare.Change;
import org.blocksmith.review.internal.compare.Comparison;
import org.blocksmith.review.internal.compare.Place;
import org.blocksmith.review.internal.compare.Span;
import org.blocksmith.review.internal.compare.Version;
import org.blocksmith.review.internal.merge.Conflict;
import org.blocksmith.tools.Decoration;
import org.blocksmith.tools.Decorator;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.VisibleText;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.FieldSnapshot;

/** Highlights the words in which the two versions of a conflict differ. A page gets it when its first conflict comes on screen. */
final class DifferingWords implements Decorator {
    private static final String KEY = DifferingWords.class.getName();

    /** Tints of the colours that the two versions have in the view. Yellow would look like the marker. */
    private static final List<Ink> GROUNDS = List.of(new Ink(0xd3e4fd, 0x27456f), new Ink(0xe8dafb, 0x4c376f));

    private final Engine engine;
    private volatile Runnable outdated = () -> {};

    /** The conflict that was asked about last. Only the decorator's own thread uses it. */
    private Optional<Compared> last = Optional.empty();

    /** @param spans the differences, by the index that their block has when counted from the conflict's head */
    private record Compared(List<Block> blocks, Map<Integer, List<Span>> spans) {}

    private DifferingWords(Engine engine) {
        this.engine = engine;
    }

    static void showIn(Page page) {
        if (page.getData(KEY) == null) {
            DifferingWords decorator = new DifferingWords(page.editor().engine());
            page.setData(KEY, decorator);
            page.paintSources().decorations().add(decorator);
            decorator.engine.changes().listen(change -> {
                // An edit of one version changes what is highlighted in the other.
                if (change.changesDocument()
                        && conflictAround(
                                        change.after().tree(),
                                        change.after().selection().currentBlock())
                                .isPresent()) {
                    decorator.outdated.run();
                }
            });
        }
    }

    private static OptionalInt conflictAround(BlockTree tree, int index) {
        return tree.ancestors(index)
                .filter(head -> Conflict.is(tree.document().block(head)))
                .findFirst();
    }

    @Override
    public void connect(Runnable listener) {
        outdated = listener;
    }

    @Override
    public List<Decoration> decorate(VisibleText text) {
        if (!(text instanceof FieldSnapshot field)) {
            return List.of();
        }
        BlockTree present = engine.tree();
        BlockTree tree = present.document() == field.document()
                ? present
                : BlockTree.of(field.document(), field.document().blocks());
        OptionalInt conflict = conflictAround(tree, field.index());
        if (conflict.isEmpty()) {
            return List.of();
        }
        int head = conflict.getAsInt();
        Ink ground = GROUNDS.get(field.index() < tree.endOf(head + 1) ? 0 : 1);
        return compared(tree, head).spans().getOrDefault(field.index() - head, List.of()).stream()
                .filter(span -> span.field() == field.field())
                .map(span -> Decoration.of(span.from(), span.to(), Decoration.Style.GROUND, ground))
                .toList();
    }

    private Compared compared(BlockTree tree, int head) {
        List<Block> blocks = tree.document().blocks().subList(head, tree.after(head));
        Compared compared = last.filter(known -> known.blocks().equals(blocks))
                .orElseGet(() -> new Compared(blocks, differences(tree, head)));
        last = Optional.of(compared);
        return compared;
    }

    private Map<Integer, List<Span>> differences(BlockTree tree, int head) {
        List<Integer> slots = tree.slots(head);
        List<BlockTree> versions = slots.stream()
                .map(slot -> BlockTree.of(
                        Document.of(List.of()),
                        withoutIds(tree.document().blocks().subList(slot + 1, tree.endOf(slot)))))
                .toList();
        Map<Integer, List<Span>> spans = new HashMap<>();
        if (slots.stream().noneMatch(tree::isEmpty)) {
            for (Change change : Comparison.of(versions.get(0), versions.get(1), engine.tools())
                    .changes()) {
                if (change.subject() == Change.Subject.COMMENT) {
                    // Its spans are the words that it is about, which need not differ.
                    continue;
                }
                for (Version version : Version.values()) {
                    Place place = change.in(version);
                    spans.computeIfAbsent(
                                    slots.get(version.ordinal()) + 1 + place.block() - head, index -> new ArrayList<>())
                            .addAll(place.spans());
                }
            }
        }
        return spans;
    }

    /** The versions have different ids, which would keep them from being paired. */
    private static List<Block> withoutIds(List<Block> blocks) {
        return blocks.stream()
                .map(block -> Block.identified(block.id(), block.toJson().without("id")))
                .toList();
    }
}
