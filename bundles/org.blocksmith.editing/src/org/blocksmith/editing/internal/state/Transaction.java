package org.blocksmith.editing.internal.state;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.blocksmith.editing.internal.mapping.FieldEdit;
import org.blocksmith.editing.internal.mapping.MappingFinder;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.Mapping;
import org.blocksmith.model.Mark;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.Selection;
import org.blocksmith.model.Step;
import org.blocksmith.model.Stretch;
import org.blocksmith.model.TextSelection;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.sanitize.Sanitizer;
import org.blocksmith.sanitize.internal.BlockCleaner;
import org.blocksmith.tools.Atom;
import org.blocksmith.tools.internal.shared.BlockAtoms;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.DocumentLanguage;
import org.blocksmith.tools.internal.shared.Unfolding;

/**
 * Collects the steps of one gesture, each with its mapping. Nothing reaches the editor until all of it has run without
 * failing. A command should use the method that says most about its change: {@link #editFields} and {@link #splice}
 * name the text that was replaced, {@link #regroup} promises that none was, and {@link #replace} leaves it to a
 * comparison.
 */
public final class Transaction {
    private final ConfiguredTools tools;
    private final Sanitizer sanitizer;
    private List<Step> steps = new ArrayList<>();
    private List<Mapping> mappings = new ArrayList<>();
    private final AtomUpkeep atoms;
    private final ListNumbering numbering;
    private CommentUpkeep comments;

    /** The document's language, which a commit keeps although the block that stores it may have gone. It is read at the first step. */
    private Optional<String> language = Optional.empty();

    private BlockTree tree;
    private Map<String, Boolean> opened;
    private boolean structureChanged;
    private boolean hasNewContainer;
    private Selection selection;
    private Optional<Set<Mark>> pendingMarks;
    private boolean selected;
    private boolean elsewhere;

    Transaction(ConfiguredTools tools, Sanitizer sanitizer, State state) {
        this.tools = tools;
        this.sanitizer = sanitizer;
        atoms = new AtomUpkeep(tools);
        numbering = new ListNumbering(tools);
        comments = new CommentUpkeep(state.document(), 0);
        tree = state.tree();
        opened = state.opened();
        selection = state.selection();
        pendingMarks = state.pendingMarks();
    }

    /** Begins again from another state, after the steps so far were committed. */
    void restart(State state) {
        steps = new ArrayList<>();
        mappings = new ArrayList<>();
        comments = new CommentUpkeep(state.document(), 0);
        tree = state.tree();
        opened = state.opened();
        selection = state.selection();
        pendingMarks = state.pendingMarks();
    }

    /** A transaction from the present state, for trying something out. Nothing done to it reaches this one. */
    public Transaction fork() {
        return new Transaction(tools, sanitizer, state());
    }

    public ConfiguredTools tools() {
        return tools;
    }

    /** A cleaner for data and text that enter the document. */
    public BlockCleaner cleaner() {
        return new BlockCleaner(tools, sanitizer);
    }

    /** The unfolded list of blocks. */
    public Document document() {
        return tree.document();
    }

    public BlockTree tree() {
        return tree;
    }

    public Visibility visibility() {
        return new Visibility(tree, tools, opened);
    }

    /** The whole blocks that the selection reaches, within one slot. */
    public BlockRange selectedBlocks() {
        return BlockRange.around(tree, selection.firstBlock(), selection.lastBlock());
    }

    /** Stored blocks in the form that they take in the tree at the index. One within them whose id is taken gets another. */
    public List<Block> unfold(List<Block> stored, int index) {
        return Unfolding.hasContainers(stored, tools)
                ? new Unfolding(tools)
                        .filling()
                        .among(document().blocks().stream())
                        .at(tree.depth(index), stored)
                : stored;
    }

    /** Shows a container open or closed whatever its data says, or with an empty choice as that says. This is no edit. */
    public void show(int head, Optional<Boolean> open) {
        Map<String, Boolean> changed = new HashMap<>(opened);
        String id = document().block(head).id();
        open.ifPresentOrElse(value -> changed.put(id, value), () -> changed.remove(id));
        opened = Map.copyOf(changed);
    }

    public Selection selection() {
        return selection;
    }

    public Optional<Set<Mark>> pendingMarks() {
        return pendingMarks;
    }

    List<Step> steps() {
        return steps;
    }

    /** The mappings so far, in order. The list grows with the transaction, and is another one after a restart. */
    List<Mapping> mappings() {
        return mappings;
    }

    /** The mapping of all steps so far. */
    Mapping mapping() {
        return compose(mappings);
    }

    /** Halving keeps this quick for a batch of many steps. */
    private static Mapping compose(List<Mapping> all) {
        if (all.size() <= 1) {
            return all.isEmpty() ? Mapping.IDENTITY : all.get(0);
        }
        return compose(all.subList(0, all.size() / 2)).then(compose(all.subList(all.size() / 2, all.size())));
    }

    /** Says that the change has nothing to do with where the selection is, unless the transaction also sets that. */
    public void happensElsewhere() {
        elsewhere = true;
    }

    boolean isAtSelection() {
        return selected || !elsewhere;
    }

    public BlockContent content(int index) {
        return tools.content(document().block(index));
    }

    /** The text of the field that the position lies in. */
    public RichText text(Position position) {
        return content(position.block()).text(position.field());
    }

    private void apply(Step step, Function<MappingFinder, Mapping> find) {
        BlockTree after = tree.apply(step);
        Mapping mapping = find.apply(new MappingFinder(tools, document(), after.document()));
        if (!TreeRepair.keepsStructure(step)) {
            structureChanged = true;
            hasNewContainer |= TreeRepair.bringsContainer(step, after, tools);
        }
        atoms.note(step, document());
        numbering.note(step, document());
        comments.note(step, document());
        if (language.isEmpty() && DocumentLanguage.mayBeLostBy(step)) {
            language = Optional.of(DocumentLanguage.of(document()));
        }
        tree = after;
        steps.add(step);
        mappings.add(mapping);
        selection = SelectionMapping.map(selection, step, mapping, Mapping.Side.BEFORE);
        pendingMarks = Optional.empty();
    }

    private void apply(int index, int count, List<Block> blocks, Function<MappingFinder, Mapping> find) {
        List<Block> removed = document().blocks().subList(index, index + count);
        if (!removed.equals(blocks)) {
            apply(new Step.Replace(index, removed, blocks), find);
        }
    }

    /** Moves {@code count} neighbouring blocks, so that the one at {@code from} ends at {@code to}. */
    public void move(int from, int to, int count) {
        Step.Move move = new Step.Move(from, to, count);
        apply(move, finder -> MappingFinder.of(move));
    }

    /** Replaces {@code count} blocks. What has become of their text is found by comparing. */
    public void replace(int index, int count, List<Block> blocks) {
        apply(index, count, blocks, finder -> finder.compared(index, count));
    }

    /** Replaces blocks by others with the same text in the same order, as when two are joined or one is converted. */
    public void regroup(int index, int count, List<Block> blocks) {
        apply(index, count, blocks, finder -> finder.regrouped(index, count));
    }

    /**
     * Replaces one block by blocks that have all of its text in the same order, but for one range.
     *
     * @param removed the range that is gone, which is a caret if something is only inserted
     * @param inserted what stands in its place in the new blocks
     */
    public void splice(List<Block> blocks, TextSelection removed, TextSelection inserted) {
        int index = removed.firstBlock();
        apply(index, 1, blocks, finder -> finder.spliced(index, 1, removed, inserted));
    }

    /**
     * Like {@link #splice}, for something that is inserted at a position and ends at {@code end} in the new blocks. The
     * caret goes there.
     */
    public void insertAt(Position at, List<Block> blocks, Position end) {
        splice(blocks, TextSelection.caret(at), new TextSelection(at, end));
        caret(end);
    }

    /**
     * Replaces one block by a version whose fields the command has rearranged itself.
     *
     * @param kept all that the block has kept of its text, with the places where that has gone
     */
    public void rearrange(int index, Block block, List<Stretch> kept) {
        apply(index, 1, List.of(block), finder -> finder.stated(index, kept));
    }

    public void set(int index, Block block) {
        replace(index, 1, List.of(block));
    }

    public void insert(int index, Block block) {
        replace(index, 0, List.of(block));
    }

    public void remove(int index) {
        replace(index, 1, List.of());
    }

    /** Replaces the characters of a field from a position up to an offset. */
    public void replaceText(Position from, int to, RichText replacement) {
        FieldEdit edit = FieldEdit.replacing(text(from), from, to, replacement);
        if (!edit.text().equals(text(from))) {
            editFields(List.of(edit));
        }
    }

    /** Gives fields new text, in one step. The edits come in reading order, with at most one for each field. */
    public void editFields(List<FieldEdit> edits) {
        if (edits.isEmpty()) {
            return;
        }
        EditedBlocks edited = new EditedBlocks(document(), tools, edits);
        int count = edited.blocks().size();
        apply(
                edited.index(),
                count,
                edited.blocks(),
                finder -> edited.isExact() ? FieldEdit.mappingOf(edits) : finder.compared(edited.index(), count));
    }

    /** Replaces a block by a version with the same characters in the same places, in which only marks or tunes differ. */
    public void restate(int index, Block block) {
        apply(index, 1, List.of(block), finder -> Mapping.IDENTITY);
    }

    /** Puts another atom in the place of the one at the position. */
    public void setAtom(Position at, Atom atom) {
        BlockContent content = content(at.block());
        List<BlockAtoms.Placed> all = new ArrayList<>(BlockAtoms.withEntries(content));
        Set<JsonObject> old = all.stream().map(placed -> placed.atom().entry()).collect(Collectors.toSet());
        all.removeIf(placed -> placed.field() == at.field() && placed.offset() == at.offset());
        boolean hasEntry = !atom.mark().attribute(BlockAtoms.TUNE).isEmpty();
        all.add(new BlockAtoms.Placed(
                at.field(), at.offset(), hasEntry ? AtomUpkeep.identified(atom, id -> true) : atom));
        all.sort(Comparator.comparingInt(BlockAtoms.Placed::field).thenComparingInt(BlockAtoms.Placed::offset));
        restate(at.block(), BlockAtoms.write(content, all, old::contains));
    }

    /** Says that the text which is about to be inserted has these atoms, so that their entries come along. */
    public void bringAtoms(List<Atom> brought) {
        atoms.bring(brought);
    }

    /** Gives the document this language, or none if the tag is empty. */
    public void setLanguage(String tag) {
        language = Optional.of(tag);
        keepLanguage();
    }

    private void keepLanguage() {
        language.filter(tag -> !tag.equals(DocumentLanguage.of(document()))).ifPresent(tag -> {
            for (int index = 0;
                    index < Math.min(DocumentLanguage.REACH, document().size());
                    index++) {
                restate(index, DocumentLanguage.withTag(document().block(index), index == 0 ? tag : ""));
            }
        });
    }

    /** Adds the steps that keep what tunes say about text, and about the whole document, true. The engine calls it before a commit. */
    void settle() {
        makeValid();
        Optional<Set<Mark>> marks = pendingMarks;
        numbering.settle(this);
        atoms.settle(this);
        keepLanguage();
        settleComments();
        language = Optional.empty();
        pendingMarks = marks;
    }

    private void settleComments() {
        if (comments.isNeeded()) {
            makeValid();
            Mapping mapping = compose(mappings.subList(comments.firstMapping(), mappings.size()));
            comments.settled(tree, tools, mapping).forEach(this::retune);
        }
        comments = new CommentUpkeep(document(), mappings.size());
    }

    /**
     * Runs a command that says itself which comments the blocks have, so that none is moved or brought back afterwards. It finds the
     * comments where the steps so far have put them. It must not run within {@link #carryText}.
     */
    public void stateComments(Runnable command) {
        settleComments();
        command.run();
        comments = new CommentUpkeep(document(), mappings.size());
    }

    /** Replaces a block by a version that differs only in its comments. After a key, that becomes part of the key's own step. */
    public void retune(int index, Block block) {
        Block old = document().block(index);
        List<Block> now = List.of(old.data() == block.data() ? content(index).retuned(block) : block);
        Step step = new Step.Replace(index, List.of(old), now);
        tree = tree.apply(step);
        atoms.noteRetuned(old, now.get(0));
        int last = steps.size() - 1;
        if (last >= 0
                && steps.get(last) instanceof Step.Replace key
                && key.inserted().equals(List.of(old))) {
            steps.set(last, new Step.Replace(index, key.removed(), now));
        } else {
            steps.add(step);
            mappings.add(Mapping.IDENTITY);
        }
    }

    /** Inserts a default block, and puts the caret at its start. */
    public void insertDefault(int index, RichText text) {
        insert(index, tools.createDefault(text));
        caret(Position.startOf(index));
    }

    /** Runs a command, and returns the mapping of what it did. */
    public Mapping track(Runnable command) {
        int first = mappings.size();
        command.run();
        return compose(mappings.subList(first, mappings.size()));
    }

    /** Runs a command that deletes text and inserts it again elsewhere, and maps that text to its new place. */
    public void carryText(Runnable command) {
        Document before = document();
        int first = mappings.size();
        Mapping known = track(command);
        mappings.subList(first, mappings.size()).clear();
        mappings.add(new MappingFinder(tools, before, document()).moved(known));
    }

    /**
     * Runs a command at another selection than the user's, who is meanwhile working elsewhere. The user's selection
     * stays on its text, and the page does not scroll to it.
     */
    public void aside(Runnable command) {
        Selection own = selection;
        Optional<Set<Mark>> marks = pendingMarks;
        int firstStep = steps.size();
        int firstMapping = mappings.size();
        command.run();
        for (int i = 0; firstStep + i < steps.size(); i++) {
            own = SelectionMapping.map(
                    own, steps.get(firstStep + i), mappings.get(firstMapping + i), Mapping.Side.AFTER);
        }
        selection = own;
        pendingMarks = marks;
        selected = false;
        elsewhere = true;
    }

    public void select(Selection newSelection) {
        selection = newSelection;
        selected = true;
        pendingMarks = Optional.empty();
    }

    /** Corrects the selection for a repair, which is no reason to scroll. */
    void keepSelection(Selection corrected) {
        selection = corrected;
    }

    /** A field or offset past the end means the end, and a block without text is selected whole. */
    public void caret(Position position) {
        select(TextSelection.caret(position));
    }

    public void caretAtEnd(int block) {
        caret(new Bounds(visibility()).clamp(new Position(block, Integer.MAX_VALUE, 0)));
    }

    public void setPendingMarks(Set<Mark> marks) {
        pendingMarks = Optional.of(marks);
    }

    /** Sees to it that the containers are whole, that the document has a block, and that the selection lies within it and can be seen. */
    void makeValid() {
        if (structureChanged) {
            TreeRepair repair = new TreeRepair(this);
            repair.mendSlots();
            if (hasNewContainer) {
                repair.unfoldNewContainers();
            }
            structureChanged = false;
            hasNewContainer = false;
        }
        if (document().size() == 0) {
            insertDefault(0, RichText.EMPTY);
        }
        selection = new Bounds(visibility()).clamp(selection);
        opened = visibility().revealing(selection);
    }

    /** The state so far, made valid. */
    public State state() {
        makeValid();
        return new State(tree, selection, pendingMarks, opened);
    }
}
