package org.blocksmith.review.internal.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blocksmith.model.Block;
import org.blocksmith.model.Mark;
import org.blocksmith.model.RichText;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonPath;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.review.internal.align.Alignment;
import org.blocksmith.review.internal.align.Likeness;
import org.blocksmith.review.internal.structure.BlockLikeness;
import org.blocksmith.review.internal.structure.InnerIds;
import org.blocksmith.review.internal.structure.ListItems;
import org.blocksmith.review.internal.structure.Node;
import org.blocksmith.review.internal.structure.NoteNumbers;
import org.blocksmith.review.internal.structure.TableCells;
import org.blocksmith.tools.Atom;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.internal.comments.CommentTune;
import org.blocksmith.tools.internal.shared.BlockAtoms;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.ConfiguredTools;

/** Finds the changes within two versions of one block, and notes for each how it is taken over. */
final class BlockChanges {
    private static final Json ABSENT = new JsonString("");

    private final Both<Node> nodes;
    private final Both<BlockContent> contents;
    private final ConfiguredTools tools;
    private final ChangeList changes;

    private BlockChanges(Both<Node> nodes, Both<BlockContent> contents, ConfiguredTools tools, ChangeList changes) {
        this.nodes = nodes;
        this.contents = contents;
        this.tools = tools;
        this.changes = changes;
    }

    static void find(Both<Node> nodes, ConfiguredTools tools, ChangeList changes) {
        boolean sameSlots = nodes.old().slots().size() == nodes.now().slots().size();
        if (sameSlots
                && BlockLikeness.equalButForId(nodes.old().bare(), nodes.now().bare())) {
            return;
        }
        Both<Block> levelled = comparable(nodes.map(Node::bare), tools);
        if (!sameSlots || !BlockLikeness.equalButForId(levelled.old(), levelled.now())) {
            new BlockChanges(nodes, levelled.map(tools::content), tools, changes).find(sameSlots);
        }
    }

    /** The blocks with the same numbers and ids for their notes, since those are no change. */
    static Both<Block> comparable(Both<Block> blocks, ConfiguredTools tools) {
        Block now = NoteNumbers.levelled(blocks.now(), tools);
        return new Both<>(InnerIds.adopted(NoteNumbers.levelled(blocks.old(), tools), now, tools), now);
    }

    private void find(boolean sameSlots) {
        int known = changes.size();
        Both<String> types = contents.map(content -> content.block().type());
        Both<Optional<TableCells>> tables = contents.map(TableCells::of);
        if (!types.areEqual()) {
            changes.addReplacing(change(Change.Kind.CHANGED, Change.Subject.SETTING, "type", noSpans(), types), nodes);
            if (!contents.map(BlockChanges::wholeText).areEqual()) {
                wholeBlock();
            }
        } else if (contents.old().itemList().isPresent()
                && contents.now().itemList().isPresent()) {
            new ItemChanges(this, contents.map(ListItems::new)).find();
        } else if (tables.old().isPresent() && tables.now().isPresent()) {
            new TableChanges(this, tables.map(Optional::orElseThrow)).find();
        } else if (sameSlots && contents.map(BlockContent::readableFields).areEqual()) {
            fields();
        }
        if (changes.size() == known) {
            wholeBlock();
        }
    }

    private void fields() {
        List<Field> fields = contents.old().readableFields();
        Map<JsonPath, Json> blanks = new HashMap<>();
        for (int field = 0; field < fields.size(); field++) {
            text(Change.Subject.TEXT, "", new Both<>(field, field));
            blanks.put(fields.get(field).path(), ABSENT);
        }
        settings(contents.map(content -> content.block().withData(JsonPath.setAll(content.data(), blanks))));
    }

    /** Notes a change if the two fields differ. */
    void text(Change.Subject subject, String name, Both<Integer> indexes) {
        Both<String> stored = new Both<>(stored(contents.old(), indexes.old()), stored(contents.now(), indexes.now()));
        if (stored.areEqual()) {
            return;
        }
        Both<RichText> texts = new Both<>(text(contents.old(), indexes.old()), text(contents.now(), indexes.now()));
        TextDifference difference = TextDifference.of(indexes.old(), texts.old(), indexes.now(), texts.now());
        Function<Version, Block> takeOver = into -> withText(into, indexes.in(into), stored.in(into.other()));
        if (difference.before().isEmpty()) {
            // The markup differs in something that is not shown, such as a script or the spelling of an entity.
            String path =
                    "data." + contents.now().readableFields().get(indexes.now()).path();
            add(Change.Kind.CHANGED, Change.Subject.SETTING, path, noSpans(), stored, takeOver);
        } else {
            add(
                    Change.Kind.CHANGED,
                    subject,
                    name,
                    new Both<>(difference.before(), difference.after()),
                    texts.map(RichText::plainText),
                    takeOver);
        }
    }

    private Block withText(Version version, int field, String stored) {
        BlockContent content = contents.in(version);
        return content.block()
                .withData(content.readableFields().get(field).path().set(content.data(), new JsonString(stored)));
    }

    /** Notes each value in which the blocks differ. The caller has made them equal in all that it has reported itself. */
    void settings(Both<Block> rest) {
        Both<JsonObject> stored = rest.map(block -> block.toJson().without("id").with("tunes", block.tunes()));
        for (ValueDifference difference : ValueDifference.between(stored)) {
            add(difference.kind(), Change.Subject.SETTING, difference.name(), noSpans(), difference.shown(), into -> {
                Block own = contents.in(into).block();
                Block changed = Block.identified(own.id(), difference.takeOver(own.toJson(), into));
                return changed.withTunes(changed.tunes());
            });
        }
    }

    /** For versions whose fields are not the same ones. Their text is still compared, but they are taken over as a whole. */
    private void wholeBlock() {
        Both<List<RichText>> texts = contents.map(BlockChanges::texts);
        Both<List<Span>> spans = new Both<>(new ArrayList<>(), new ArrayList<>());
        Alignment.of(texts.old(), texts.now(), Likeness.byJson(text -> new JsonString(text.text())))
                .forEach((old, now) -> {
                    TextDifference difference = TextDifference.of(
                            old,
                            old < 0 ? RichText.EMPTY : texts.old().get(old),
                            now,
                            now < 0 ? RichText.EMPTY : texts.now().get(now));
                    spans.old().addAll(old < 0 ? List.of() : difference.before());
                    spans.now().addAll(now < 0 ? List.of() : difference.after());
                });
        spans.old().sort(Comparator.comparingInt(Span::field));
        Both<String> shown = contents.map(BlockChanges::wholeText);
        changes.addReplacing(
                change(
                        Change.Kind.CHANGED,
                        Change.Subject.BLOCK,
                        "",
                        spans,
                        shown.areEqual()
                                ? contents.map(content -> content.data().toJson())
                                : shown),
                nodes);
    }

    /** Notes a change, with the function that makes the block of one version agree with the other in it. */
    void add(
            Change.Kind kind,
            Change.Subject subject,
            String name,
            Both<List<Span>> spans,
            Both<String> shown,
            Function<Version, Block> takeOver) {
        changes.add(change(kind, subject, name, spans, shown), into -> {
            Node own = nodes.in(into);
            Block changed = withEntriesFrom(contents.in(into.other()), takeOver.apply(into), into);
            return ChangeList.replacing(own, CommentTune.write(changed, CommentTune.read(own.block())));
        });
    }

    /** Text that is taken over brings the entries of its footnotes along. */
    private Block withEntriesFrom(BlockContent source, Block changed, Version into) {
        if (!BlockAtoms.mayHaveEntries(source.block()) && !BlockAtoms.mayHaveEntries(changed)) {
            return changed;
        }
        Map<Mark, Atom> known = new HashMap<>();
        Set<JsonObject> oldEntries = new HashSet<>();
        BlockAtoms.withEntries(source).forEach(placed -> known.put(placed.atom().mark(), placed.atom()));
        BlockAtoms.withEntries(contents.in(into))
                .forEach(placed -> oldEntries.add(placed.atom().entry()));
        BlockContent content = tools.content(changed);
        List<BlockAtoms.Placed> atoms = new ArrayList<>();
        for (BlockAtoms.Placed placed : BlockAtoms.withEntries(content)) {
            oldEntries.add(placed.atom().entry());
            Atom atom = placed.atom().entry().isEmpty()
                    ? known.getOrDefault(placed.atom().mark(), placed.atom())
                    : placed.atom();
            atoms.add(new BlockAtoms.Placed(placed.field(), placed.offset(), atom));
        }
        return BlockAtoms.write(content, atoms, oldEntries::contains);
    }

    private Change change(
            Change.Kind kind, Change.Subject subject, String name, Both<List<Span>> spans, Both<String> shown) {
        return new Change(
                kind,
                subject,
                name,
                new Place(nodes.old().treeIndex(), spans.old()),
                new Place(nodes.now().treeIndex(), spans.now()),
                shown.old(),
                shown.now());
    }

    static Both<List<Span>> noSpans() {
        return new Both<>(List.of(), List.of());
    }

    /** A span over each of the fields. */
    static List<Span> over(BlockContent content, IntStream fields, boolean marksOnly) {
        return fields.mapToObj(field -> new Span(field, 0, content.text(field).length(), marksOnly))
                .toList();
    }

    private static String stored(BlockContent content, int field) {
        return content.readableFields().get(field).path().get(content.data()).asText();
    }

    static RichText text(BlockContent content, int field) {
        return content.readableFields().get(field).read(content.data());
    }

    private static List<RichText> texts(BlockContent content) {
        return content.readableFields().stream()
                .map(field -> field.read(content.data()))
                .toList();
    }

    /** The text of all fields, a line for each. */
    static String wholeText(BlockContent content) {
        return texts(content).stream()
                .filter(text -> !text.isEmpty())
                .map(RichText::plainText)
                .collect(Collectors.joining("\n"));
    }
}
