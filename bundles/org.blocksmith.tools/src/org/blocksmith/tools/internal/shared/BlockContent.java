package org.blocksmith.tools.internal.shared;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.blocksmith.model.Block;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Limits;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.CellGrid;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.Item;
import org.blocksmith.tools.ItemList;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.ToolboxEntry;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A block as its tool reads it: its text fields, their text, and its items. The platform reaches a block's tool only
 * through this class, which turns the block into a stub if the tool throws.
 */
public final class BlockContent {
    private static final Labels LABELS = Labels.of(BlockContent.class);

    private final BlockContents contents;
    private final Block block;
    private final JsonObject data;
    private final @Nullable ConfiguredTool<BlockTool> configured;
    private final List<Field> fields;
    private final String stubReason;
    private volatile @Nullable Parsed lastParsed;
    private volatile @Nullable Optional<TableLayout> table;

    /** Whether the tool has thrown on this content, where the failure is not remembered for the block. */
    private volatile boolean failedHere;

    /** Where {@link #withText} made this content from, if it did. */
    private volatile @Nullable Retyped retyped;

    private record Retyped(Block earlier, int field) {}

    private record Parsed(int field, RichText text) {}

    private BlockContent(
            BlockContents contents,
            Block block,
            JsonObject data,
            @Nullable ConfiguredTool<BlockTool> configured,
            List<Field> fields,
            String stubReason) {
        this.contents = contents;
        this.block = block;
        this.data = data;
        this.configured = configured;
        this.fields = fields;
        this.stubReason = stubReason;
    }

    static BlockContent read(BlockContents contents, Block block, Optional<ConfiguredTool<BlockTool>> found) {
        if (found.isEmpty()) {
            return stub(contents, block, LABELS.get("stub.missing"));
        }
        ConfiguredTool<BlockTool> configured = found.get();
        if (Markers.isSealed(block)) {
            return stub(contents, block, LABELS.get("stub.deep", Limits.CONTAINER_DEPTH));
        }
        if (configured
                .contribution()
                .slots()
                .filter(slots -> !slots.fits(block.data()))
                .isPresent()) {
            return stub(contents, block, LABELS.get(contents.isGuessed(block) ? "stub.missing" : "stub.unreadable"));
        }
        Optional<BlockTool> tool = configured.instance();
        if (tool.isEmpty()) {
            return stub(
                    contents,
                    block,
                    configured.failure().isEmpty()
                            ? LABELS.get("stub.preparing")
                            : LABELS.get("stub.failed", configured.failure()));
        }
        Optional<String> failure = contents.failure(block);
        if (failure.isPresent()) {
            return stub(contents, block, LABELS.get("stub.failed", failure.get()));
        }
        Json data = block.toJson().get("data");
        boolean isObject = data instanceof JsonObject || data == JsonNull.NULL || data.equals(JsonArray.EMPTY);
        return configured.guard(
                block.id(),
                () -> contents.isGuessed(block) && !(isObject && tool.get().recognizes(block.data()))
                        ? stub(contents, block, LABELS.get("stub.missing"))
                        : isObject && tool.get().accepts(block.data())
                                ? live(contents, block, configured, tool.get())
                                : stub(contents, block, LABELS.get("stub.unreadable")),
                reason -> stub(contents, block, LABELS.get("stub.failed", reason)));
    }

    private static BlockContent live(
            BlockContents contents, Block block, ConfiguredTool<BlockTool> configured, BlockTool tool) {
        JsonObject data = SublistTune.restoredData(block, tool);
        return new BlockContent(contents, block, data, configured, List.copyOf(tool.fields(data)), "");
    }

    private static BlockContent stub(BlockContents contents, Block block, String reason) {
        return new BlockContent(contents, block, block.data(), null, List.of(), reason);
    }

    public Block block() {
        return block;
    }

    /** The block's data, in which the styles of sublists are restored if Editor.js has dropped them. */
    public JsonObject data() {
        return data;
    }

    public boolean isStub() {
        return configured == null;
    }

    /** Whether the block is a stub only because its tool threw on it, so that another try may succeed. */
    public boolean hasFailed() {
        return failedHere || contents.failure(block).isPresent();
    }

    /** Why the block is a stub, in words for users. */
    public String stubReason() {
        return stubReason;
    }

    /** The block's tool, which is empty for a stub. */
    public Optional<ConfiguredTool<BlockTool>> configuredTool() {
        ConfiguredTool<BlockTool> tool = configured;
        return tool == null ? Optional.empty() : Optional.of(tool);
    }

    /** The tool's title, or the type of a stub. */
    public String title() {
        return configuredTool().map(tool -> tool.descriptor().title()).orElse(block.type());
    }

    /** Asks the tool. The answer is {@code fallback} for a stub, and if the tool throws. */
    public <R> R ask(Function<BlockTool, R> question, R fallback) {
        ConfiguredTool<BlockTool> tool = configured;
        if (tool == null || hasFailed()) {
            return fallback;
        }
        return tool.guard(block.id(), () -> question.apply(tool.instance().orElseThrow()), reason -> {
            failedHere = !contents.fail(block, reason);
            return fallback;
        });
    }

    /** Runs code of the tool's bundle, such as its view's, under the same guard. False if it did not complete. */
    public boolean run(Runnable code) {
        return ask(
                tool -> {
                    code.run();
                    return true;
                },
                false);
    }

    /** Menu entries of the tool's own. If making them or running one fails, that costs the block and no more. */
    public List<MenuEntry> guarded(Supplier<List<MenuEntry>> entries) {
        return ask(
                tool -> entries.get().stream()
                        .map(entry -> entry.wrap(action -> () -> run(action)))
                        .toList(),
                List.<MenuEntry>of());
    }

    public List<Field> fields() {
        return fields;
    }

    /** The fields that are shown and searched. For a stub, these are the texts that its data holds, which cannot be edited. */
    public List<Field> readableFields() {
        return isStub() ? StubText.in(data) : fields;
    }

    public boolean hasText() {
        return !fields.isEmpty();
    }

    public int lastField() {
        return fields.size() - 1;
    }

    public RichText text(int field) {
        Parsed parsed = lastParsed;
        if (parsed == null || parsed.field() != field) {
            parsed = new Parsed(field, fields.get(field).read(data()));
            lastParsed = parsed;
        }
        return parsed.text();
    }

    /** The end of the last field, for the block at this index. For a block without text, it is the block's start. */
    public Position end(int index) {
        int last = nextField(fields.size(), -1);
        return hasText() ? new Position(index, last, text(last).length()) : Position.startOf(index);
    }

    /** The field before (-1) or after (1) this one that the caret can enter, or -1 if there is none. */
    public int nextField(int field, int direction) {
        Optional<TableLayout> layout = table();
        for (int next = field + direction; next >= 0 && next < fields.size(); next += direction) {
            if (layout.isEmpty() || !layout.get().isCovered(next)) {
                return next;
            }
        }
        return -1;
    }

    public Block withText(int field, RichText text) {
        Block changed = block.withData(fields.get(field).write(data(), text));
        BlockContent content = new BlockContent(contents, changed, changed.data(), configured, fields, "");
        content.table = table().filter(layout -> layout.isCovered(field)).isPresent() ? null : table();
        content.retyped = new Retyped(block, field);
        return contents.remember(content).block();
    }

    /** The block in a version that differs only in a tune which its tool does not read. What is known of this one holds for that too. */
    public Block retuned(Block changed) {
        BlockContent content = new BlockContent(contents, changed, data, configured, fields, stubReason);
        content.table = table;
        content.lastParsed = lastParsed;
        content.retyped = retyped;
        return contents.remember(content).block();
    }

    /** The one field in which this block is known to differ from an earlier version, as it does after a typed key. */
    public OptionalInt onlyFieldChangedSince(Block earlier) {
        Retyped known = retyped;
        return known != null && known.earlier() == earlier ? OptionalInt.of(known.field()) : OptionalInt.empty();
    }

    public boolean isEmpty() {
        return ask(tool -> tool.isEmpty(data()), false);
    }

    /** See {@link BlockTool#sourceLanguage}. */
    public String sourceLanguage() {
        return ask(tool -> tool.sourceLanguage(data()), "");
    }

    public boolean isValid() {
        return ask(tool -> tool.validate(tool.normalize(data())), true);
    }

    public Optional<ItemList> itemList() {
        return ask(BlockTool::items, Optional.<ItemList>empty());
    }

    /** A list of the block's items that may be changed; empty if it has none. */
    public List<Item> items() {
        return new ArrayList<>(
                ask(tool -> tool.items().map(list -> list.read(data())).orElse(List.of()), List.<Item>of()));
    }

    /** The item whose text is this field, if the block is a list. */
    public Optional<Item> item(int field) {
        return field > lastField()
                ? Optional.empty()
                : ask(tool -> tool.items().map(list -> list.itemAt(data(), field)), Optional.<Item>empty());
    }

    /** The block with other items, whose depths are first made consistent. There must be at least one. */
    public Block withItems(List<Item> items) {
        return ask(
                tool -> {
                    ItemList list = tool.items().orElseThrow();
                    JsonObject written = list.write(data(), ItemOutline.level(items, list.levels()));
                    boolean mixed =
                            items.stream().anyMatch(item -> !item.style().isEmpty());
                    return SublistTune.noted(block.withData(written), mixed ? list.read(written) : List.of());
                },
                block);
    }

    /** The block after a change near one item, which must leave the depths consistent. See {@link ItemList#editAround}. */
    public Block withItemsAround(int index, ObjIntConsumer<List<Item>> change) {
        return ask(
                tool -> {
                    ItemList list = tool.items().orElseThrow();
                    AtomicBoolean mixed = new AtomicBoolean(block.tunes().has(SublistTune.NAME));
                    JsonObject written = list.editAround(data(), index, (run, at) -> {
                        change.accept(run, at);
                        mixed.compareAndSet(
                                false,
                                run.stream().anyMatch(item -> !item.style().isEmpty()));
                    });
                    return SublistTune.noted(block.withData(written), mixed.get() ? list.read(written) : List.of());
                },
                block);
    }

    /** The block with its {@link SublistTune} brought up to date, for data that was written by other means than {@link #withItems}. */
    public Block withSublistsNoted() {
        return isStub() ? block : SublistTune.noted(block, items());
    }

    /** The name of the list's style. It is empty if the tool has no styles, or is no list. */
    public String listStyle() {
        return ask(tool -> tool.items().map(list -> list.style(data())).orElse(""), "");
    }

    /** How many levels the list can have. */
    public int listLevels() {
        return ask(tool -> tool.items().map(ItemList::levels).orElse(1), 1);
    }

    /** Whether the item has a box to check when it stands in this list. */
    public boolean hasBox(Item item) {
        return ask(
                tool -> tool.items().filter(list -> list.checks(data(), item)).isPresent(), false);
    }

    /** The size and layout of the table, if the block's fields are cells. */
    public Optional<TableLayout> table() {
        Optional<TableLayout> known = table;
        if (known == null) {
            known = ask(tool -> tool.grid().map(this::readTable), Optional.<TableLayout>empty());
            table = known;
        }
        return known;
    }

    private TableLayout readTable(CellGrid grid) {
        int columns = fields.isEmpty() ? 0 : grid.columns(data());
        if (hasText() && (columns <= 0 || fields.size() % columns != 0)) {
            throw new IllegalStateException(fields.size() + " fields do not make rows of " + columns + " cells");
        }
        return TableLayout.read(
                block,
                fields.size() / Math.max(1, columns),
                columns,
                field -> text(field).isEmpty());
    }

    public boolean hasHeadingRow() {
        return ask(
                tool -> tool.grid().filter(grid -> grid.hasHeadingRow(data())).isPresent(), false);
    }

    /** The string that the data stores for a field. */
    public String stored(int field) {
        return fields.get(field).path().get(data()).asText();
    }

    /** The toolbox entry whose preset the data has. If several fit, it is the one that presets the most keys. */
    public Optional<ToolboxEntry> toolboxEntry() {
        JsonObject normal = ask(tool -> tool.normalize(data()), data());
        return configuredTool().stream()
                .flatMap(tool -> tool.descriptor().toolbox().stream())
                .filter(entry -> entry.data().keys().stream()
                        .allMatch(key -> entry.data().get(key).equals(normal.get(key))))
                .max(Comparator.comparingInt(entry -> entry.data().keys().size()));
    }
}
