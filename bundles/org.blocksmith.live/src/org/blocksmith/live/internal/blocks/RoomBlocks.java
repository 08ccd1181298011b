package org.blocksmith.live.internal.blocks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blocksmith.live.internal.layout.Holder;
import org.blocksmith.live.internal.layout.NodeTree;
import org.blocksmith.live.internal.layout.Shown;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.Limits;
import org.blocksmith.model.RichText;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTools;

/** Knows which node each block of an editor shows, and works out the steps that bring the editor into line with the room. */
public final class RoomBlocks {
    private static final int HINTS = 1000;

    private final NodeTree tree;
    private ConfiguredTools tools;
    private final BlockFinder finder = new BlockFinder();
    private final Map<String, RoomBlock> byId = new HashMap<>();

    /** The ids that the blocks have in the editor, by their nodes. They are the stored ones, unless those are missing or taken. */
    private final Map<String, String> ids = new HashMap<>();

    private final Map<String, Integer> fieldHints = new HashMap<>();
    private Optional<Block> filler = Optional.empty();

    public RoomBlocks(NodeTree tree, ConfiguredTools tools) {
        this.tree = tree;
        this.tools = tools;
    }

    public NodeTree tree() {
        return tree;
    }

    public ConfiguredTools tools() {
        return tools;
    }

    /** A room is read before there is an editor, whose own tools then take over. */
    public void useTools(ConfiguredTools editors) {
        tools = editors;
    }

    /** The result is empty for a marker, for a filler, and for a block that the room does not have yet. */
    public Optional<RoomBlock> of(Block block) {
        return Optional.ofNullable(byId.get(block.id()));
    }

    /** The block that is shown while the room has none. */
    public Optional<Block> filler() {
        return filler;
    }

    /** The index of the block that shows the node or has it in its data, or -1. */
    public int indexOf(Document document, String node) {
        List<String> way = wayToBlock(node);
        String id = ids.get(way.get(way.size() - 1));
        return id == null ? -1 : finder.indexOf(document, id);
    }

    /** The node and those around it, up to the first that the editor has as a block. */
    List<String> wayToBlock(String node) {
        List<String> way = new ArrayList<>(List.of(node));
        for (String last = node;
                way.size() < Limits.JSON_DEPTH && !last.isEmpty() && !ids.containsKey(last);
                way.add(last)) {
            last = tree.place(last).map(place -> place.holder().node()).orElse("");
        }
        return way;
    }

    /** The field of a block that shows the piece. The search begins where the piece was last found. */
    OptionalInt fieldOf(Block block, String piece) {
        List<Field> fields = tools.content(block).fields();
        Optional<RoomBlock> inRoom = of(block);
        int hint = fieldHints.getOrDefault(piece, 0);
        OptionalInt found = IntStream.range(0, fields.size())
                .map(tried -> (hint + tried) % fields.size())
                .filter(field -> inRoom.stream()
                        .flatMap(known -> known.pieces(fields.get(field)).stream())
                        .anyMatch(each -> each.id().equals(piece)))
                .findFirst();
        if (fieldHints.size() == HINTS) {
            fieldHints.clear();
        }
        found.ifPresent(field -> fieldHints.put(piece, field));
        return found;
    }

    /** Notes that a block which was made in the editor is this node. */
    public void bind(Block block, String node) {
        ids.put(node, block.id());
    }

    /** Notes that the editor no longer has the block. */
    public void forget(RoomBlock block) {
        byId.remove(block.block().id(), block);
        ids.remove(block.node());
    }

    /** Reads one block's node again, after a change that has left its JSON as it was. */
    public void reread(RoomBlock block) {
        Shown shown = tree.shown(block.node()).orElseThrow();
        List<Holder> slots = block.slots().isEmpty()
                ? List.of()
                : Slots.of(shown, tools, 0).map(Slots::holders).orElse(block.slots());
        byId.put(block.block().id(), new RoomBlock(shown, block.block(), slots));
    }

    /** What the room's changes since the last call do to the editor. */
    public Refresh refresh(BlockTree editor) {
        return tree.takeEdits(new InPlace(this, editor)::blocksOf)
                .map(edited -> replace(editor, edited))
                .orElseGet(() -> refresh(editor, tree.takeGaps()));
    }

    private Refresh replace(BlockTree editor, NavigableMap<Integer, RoomBlock> edited) {
        Map<String, RoomBlock> former = new HashMap<>();
        List<Replacement> replacements = new ArrayList<>();
        edited.forEach((index, now) -> {
            former.put(now.block().id(), byId.put(now.block().id(), now));
            replacements.addAll(new Replacement(index, index + 1, List.of(now.block())).narrowed(editor.document()));
        });
        return new Refresh(this, editor, replacements, former);
    }

    /** What the editor needs to show the room, whatever it shows now. */
    public Refresh refreshAll(BlockTree editor) {
        Set<String> present = editor.document().blocks().stream().map(Block::id).collect(Collectors.toSet());
        byId.keySet().retainAll(present);
        ids.values().retainAll(present);
        return refresh(editor, List.of(tree.takeAll()));
    }

    private Refresh refresh(BlockTree editor, List<NodeTree.Gap> gaps) {
        Document document = editor.document();
        Map<String, RoomBlock> former = new HashMap<>();
        Set<String> given = new HashSet<>();
        Unfolder unfolder = new Unfolder(
                tools, editor, node -> idOf(node, former, given), id -> Optional.ofNullable(former.get(id)));
        List<Replacement> ranges = new ArrayList<>();
        for (NodeTree.Gap gap : gaps) {
            int from = gap.previous()
                    .map(node -> editor.after(requireIndex(document, node)))
                    .orElse(0);
            int to = gap.next().map(node -> requireIndex(document, node)).orElse(document.size());
            unfolder.reuse(from, to);
            for (Block block : document.blocks().subList(from, to)) {
                of(block).ifPresent(known -> former.put(block.id(), byId.remove(block.id())));
            }
            ranges.add(new Replacement(from, to, List.of()));
        }
        List<Replacement> replacements = new ArrayList<>();
        for (int i = 0; i < gaps.size(); i++) {
            Replacement range = ranges.get(i);
            List<Block> blocks = unfolder.unfold(gaps.get(i).blocks());
            boolean isEmpty = blocks.isEmpty() && range.to() - range.from() == document.size();
            filler = isEmpty ? filler.or(() -> Optional.of(tools.createDefault(RichText.EMPTY))) : Optional.empty();
            replacements.addAll(new Replacement(
                            range.from(), range.to(), filler.map(List::of).orElse(blocks))
                    .narrowed(document));
        }
        former.values().forEach(block -> ids.remove(block.node()));
        for (RoomBlock block : unfolder.made()) {
            byId.put(block.block().id(), block);
            ids.put(block.node(), block.block().id());
        }
        return new Refresh(this, editor, replacements, former);
    }

    private int requireIndex(Document document, String node) {
        int index = finder.indexOf(document, ids.getOrDefault(node, ""));
        if (index < 0) {
            throw new IllegalStateException("The editor lacks the block of the node " + node);
        }
        return index;
    }

    /** A block that was converted is another node, and gets the id that the earlier one has given up. */
    private String idOf(Shown node, Map<String, RoomBlock> former, Set<String> given) {
        String known = ids.get(node.id());
        if (known != null && given.add(known)) {
            return known;
        }
        String stored = node.json().asObject().text("id");
        RoomBlock owner = former.get(stored);
        boolean isFree = !stored.isEmpty()
                && !byId.containsKey(stored)
                && (owner == null || tree.shown(owner.node()).isEmpty());
        return isFree && given.add(stored)
                ? stored
                : Block.fromJson(JsonObject.EMPTY).id();
    }
}
