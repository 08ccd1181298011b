package org.blocksmith.review.internal.compare;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blocksmith.model.Document;
import org.blocksmith.model.Step;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.review.internal.merge.Conflict;
import org.blocksmith.review.internal.structure.Node;
import org.blocksmith.review.internal.structure.Outline;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTools;

/**
 * The differences between two versions of a document. Ids, {@code time} and {@code version} are not compared, nor is the layout of the
 * files. It never changes, and is safe for any thread.
 */
public final class Comparison {
    private final ConfiguredTools tools;
    private final PairedOutlines outlines;
    private final CommentChanges comments;
    private final ChangeList changes;

    private Comparison(BlockTree before, BlockTree after, ConfiguredTools tools) {
        this.tools = tools;
        outlines = new PairedOutlines(new Both<>(new Outline(before), new Outline(after)));
        comments = new CommentChanges(outlines, tools);
        changes = new ChangeList(outlines);
        properties(new Both<>(before, after).map(tree -> tree.document().properties()));
        slot(outlines.in(Version.OLD).top(), outlines.in(Version.NEW).top(), new Both<>(0, 0));
    }

    /** Compares two trees, which may be those of editors. The work is for a background thread. */
    public static Comparison of(BlockTree before, BlockTree after, ConfiguredTools tools) {
        return new Comparison(before, after, tools);
    }

    /** Compares two documents as they are stored. */
    public static Comparison of(Document before, Document after, ConfiguredTools tools) {
        return of(BlockTree.unfold(before, tools), BlockTree.unfold(after, tools), tools);
    }

    private void properties(Both<JsonObject> properties) {
        Place first = new Place(0, List.of());
        for (ValueDifference difference : ValueDifference.between(
                properties.map(all -> all.without("time").without("version")))) {
            Both<String> shown = difference.shown();
            changes.add(
                    new Change(
                            difference.kind(),
                            Change.Subject.PROPERTY,
                            difference.name(),
                            first,
                            first,
                            shown.old(),
                            shown.now()),
                    into -> List.of());
        }
    }

    /** Notes the changes in two versions of a slot, whose blocks begin at these indexes. */
    private void slot(List<Node> olds, List<Node> news, Both<Integer> starts) {
        int oldAt = starts.old();
        int newAt = starts.now();
        int old = 0;
        int now = 0;
        while (old < olds.size() || now < news.size()) {
            if (old < olds.size() && !outlines.isInPlace(Version.OLD, olds.get(old))) {
                Node node = olds.get(old++);
                oldAt = outlines.after(Version.OLD, node);
                if (outlines.partner(Version.OLD, node).isEmpty()) {
                    lone(Version.OLD, node, newAt, true);
                }
            } else {
                Node node = news.get(now++);
                newAt = outlines.after(Version.NEW, node);
                if (outlines.isInPlace(Version.NEW, node)) {
                    oldAt = outlines.after(Version.OLD, olds.get(old++));
                }
                newNode(node, oldAt, true);
            }
        }
    }

    private void newNode(Node node, int oldAt, boolean listsAddition) {
        Optional<Node> partner = outlines.partner(Version.NEW, node);
        if (partner.isPresent()) {
            pair(new Both<>(partner.get(), node));
        } else {
            lone(Version.NEW, node, oldAt, listsAddition);
        }
    }

    /** A block that only one version has. What it holds is no further change, unless that was in the other version too. */
    private void lone(Version version, Node node, int placeInOther, boolean listed) {
        boolean added = version == Version.NEW;
        Both<Integer> places =
                added ? new Both<>(placeInOther, node.treeIndex()) : new Both<>(node.treeIndex(), placeInOther);
        if (listed) {
            String text = text(version, node);
            changes.add(
                    blockChange(
                            added ? Change.Kind.ADDED : Change.Kind.REMOVED,
                            places,
                            added ? "" : text,
                            added ? text : ""),
                    into -> into == version
                            ? outlines.replace(Optional.of(node), Optional.empty(), into)
                            : outlines.replace(Optional.empty(), Optional.of(node), into));
        }
        comments.find(node, places, changes);
        node.children().forEach(child -> {
            if (added) {
                newNode(child, placeInOther, false);
            } else if (outlines.partner(version, child).isEmpty()) {
                lone(version, child, placeInOther, false);
            }
        });
    }

    private void pair(Both<Node> nodes) {
        Both<Integer> places = new Both<>(nodes.old().treeIndex(), nodes.now().treeIndex());
        if (!outlines.isInPlace(Version.NEW, nodes.now())
                && !isInLoneConflict(Version.OLD, nodes.old())
                && !isInLoneConflict(Version.NEW, nodes.now())) {
            Both<String> texts = nodes.map(node -> BlockChanges.wholeText(tools.content(node.block())));
            changes.add(
                    blockChange(Change.Kind.MOVED, places, texts.old(), texts.now()),
                    into -> outlines.move(nodes, into));
        }
        BlockChanges.find(nodes, tools, changes);
        comments.find(nodes.now(), places, changes);
        comments.find(nodes.old(), places, changes);
        for (int i = 0;
                i < Math.max(nodes.old().slots().size(), nodes.now().slots().size());
                i++) {
            slot(
                    blocksOf(nodes.old(), i),
                    blocksOf(nodes.now(), i),
                    new Both<>(startOf(Version.OLD, nodes.old(), i), startOf(Version.NEW, nodes.now(), i)));
        }
    }

    /** A conflict that only one version has is a change already. Nobody has moved the blocks in it. */
    private boolean isInLoneConflict(Version version, Node node) {
        return node.parent()
                .filter(parent -> Conflict.is(parent.block())
                        && outlines.partner(version, parent).isEmpty())
                .isPresent();
    }

    private static List<Node> blocksOf(Node container, int slot) {
        return slot < container.slots().size() ? container.slots().get(slot) : List.of();
    }

    private int startOf(Version version, Node container, int slot) {
        return slot < container.slots().size()
                ? tree(version).slots(container.treeIndex()).get(slot) + 1
                : outlines.after(version, container);
    }

    private static Change blockChange(Change.Kind kind, Both<Integer> places, String was, String now) {
        return new Change(
                kind,
                Change.Subject.BLOCK,
                "",
                new Place(places.old(), List.of()),
                new Place(places.now(), List.of()),
                was,
                now);
    }

    /** The text of a block that only one version has, and of the blocks in it that share its fate. */
    private String text(Version version, Node node) {
        String own = BlockChanges.wholeText(tools.content(node.block()));
        return node.slots().isEmpty()
                ? own
                : Stream.concat(
                                Stream.of(own),
                                node.children()
                                        .filter(child ->
                                                outlines.partner(version, child).isEmpty())
                                        .map(child -> text(version, child)))
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining("\n"));
    }

    /** The tree that was compared. */
    public BlockTree tree(Version version) {
        return outlines.in(version).tree();
    }

    /** The changes in the reading order of the new version. What was removed stands where it was. */
    public List<Change> changes() {
        return changes.changes();
    }

    private Optional<Node> nodeAt(Version version, int block) {
        return outlines.nodeNear(version, block).filter(node -> node.treeIndex() == block);
    }

    /** The index that a block of this version has in the other one. It is -1 if that lacks it, and for markers and fillers. */
    public int partner(Version version, int block) {
        return nodeAt(version, block)
                .flatMap(node -> outlines.partner(version, node))
                .map(Node::treeIndex)
                .orElse(-1);
    }

    /** Whether the block of this version has a partner, and neither it nor a container around it has moved. Such pairs never cross. */
    public boolean staysInPlace(Version version, int block) {
        return nodeAt(version, block)
                .filter(node -> staysInPlace(version, node))
                .isPresent();
    }

    private boolean staysInPlace(Version version, Node node) {
        return outlines.isInPlace(version, node)
                && node.parent().map(parent -> staysInPlace(version, parent)).orElse(true);
    }

    /**
     * The steps, to be applied in order to the tree of this version, that make it agree with the other one in this change. There are
     * none for a property, and for a move that must wait until another change is taken over.
     */
    public List<Step> takeOver(Change change, Version into) {
        return changes.takeOver(change, into);
    }

    /**
     * The blocks that this version has once all changes are taken over. Its blocks keep their ids, which matters where the other version
     * was read from a format without any.
     */
    public Document takeAll(Version into) {
        return outlines.otherWithIdsOf(into);
    }
}
