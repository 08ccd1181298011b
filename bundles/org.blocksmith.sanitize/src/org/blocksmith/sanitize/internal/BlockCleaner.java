package org.blocksmith.sanitize.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.Mark;
import org.blocksmith.model.RichText;
import org.blocksmith.model.internal.SimpleMarkup;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonPath;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.sanitize.Sanitizer;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.InlineTool;
import org.blocksmith.tools.Rules;
import org.blocksmith.tools.TagRule;
import org.blocksmith.tools.Tool;
import org.blocksmith.tools.Tune;
import org.blocksmith.tools.api.Saved;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTool;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.Markers;
import org.blocksmith.tools.internal.shared.SublistTune;
import org.blocksmith.tools.internal.shared.Unfolding;

/** Applies a tool's rules, merged with those of its inline tools and tunes, to whole blocks. It keeps the
 * merged rules, so make a new one for each piece of work, and use it from one thread. */
public final class BlockCleaner {
    private final ConfiguredTools tools;
    private final Sanitizer sanitizer;
    private final Map<String, Merged> byType = new HashMap<>();
    private final Map<Mark, Optional<Mark>> spellings = new HashMap<>();
    private final CleanCheck check = new CleanCheck(this::isSpelledRight);

    /**
     * The rules for one type of block.
     *
     * @param fields the rules for text fields that {@code data} does not cover
     */
    private record Merged(Rules data, Rules.Tags fields) {}

    public BlockCleaner(ConfiguredTools tools, Sanitizer sanitizer) {
        this.sanitizer = sanitizer;
        this.tools = tools;
    }

    /** A cleaner like this one, for another thread. */
    BlockCleaner another() {
        return new BlockCleaner(tools, sanitizer);
    }

    /** The document as Editor.js would save it. Stubs stay as they are. */
    public Saved save(Document document) {
        return save(BlockTree.unfold(document, tools), new CleanedBlocks());
    }

    /** The same, but blocks that {@code known} has from an earlier save are not cleaned again. */
    public Saved save(BlockTree tree, CleanedBlocks known) {
        Document document = tree.document();
        List<Optional<Block>> cleaned = known.of(document.blocks(), this, tools);
        if (!known.hasChangedAny()) {
            return new Saved(tree.fold(), List.of());
        }
        List<Block> kept = new ArrayList<>(document.size());
        List<Block> leftOut = new ArrayList<>();
        StrandedComments comments = new StrandedComments();
        int index = 0;
        while (index < document.size()) {
            Block block = document.block(index);
            Optional<Block> clean = tree.isFiller(index) ? Optional.of(block) : cleaned.get(index);
            // An invalid container stays for the sake of the blocks in it.
            if (clean.isPresent() || !tree.slots(index).stream().allMatch(tree::isEmpty)) {
                kept.add(clean.orElse(block));
                index++;
            } else {
                leftOut.add(block);
                comments.note(block, kept.size());
                index = tree.after(index);
            }
        }
        List<Block> saved = comments.addTo(kept, tools);
        return new Saved(
                tree.isPlain()
                        ? document.replace(0, document.size(), saved)
                        : BlockTree.of(document, saved).fold(),
                List.copyOf(leftOut));
    }

    /** The block as a clean save writes it. The result is empty if the block is invalid. */
    public Optional<Block> save(Block block) {
        return holdsBlocks(block)
                ? save(Document.of(List.of(block))).document().blocks().stream().findFirst()
                : saveAlone(block);
    }

    private boolean holdsBlocks(Block block) {
        return tools.slots(block.type()).filter(slots -> !slots.isFlat()).isPresent();
    }

    /** The same without the blocks in its slots. A block that is clean already comes back as the very same, and stays unparsed. */
    Optional<Block> saveAlone(Block original) {
        if (Markers.isMarker(original)) {
            return Optional.of(original);
        }
        Block block = original.forOnePass();
        BlockContent content = tools.readOnce(block);
        Block stored = block.toJson().text("id").equals(block.id()) ? block : block.withId(block.id());
        return content.ask(
                tool -> {
                    JsonObject data = tool.normalize(content.data());
                    if (!tool.validate(data)) {
                        return Optional.<Block>empty();
                    }
                    List<Field> fields = data == content.data() ? content.fields() : tool.fields(data);
                    Block clean = stored.withData(clean(tool, block.type(), data, fields, JsonObject.EMPTY))
                            .withTunes(tunes(block));
                    return Optional.of(clean.equals(block) ? original : clean);
                },
                Optional.of(stored == block ? original : stored));
    }

    /** A block that comes from outside, normalized and sanitized. */
    public Block enter(Block block) {
        if (!holdsBlocks(block)) {
            return enterAlone(block);
        }
        // Empty data gets the slots of a new block. Each block in a slot is cleaned by its own tool.
        Block complete = Unfolding.isContainer(block, tools) || !block.data().isEmpty()
                ? block
                : block.withData(tools.create(block.type(), JsonObject.EMPTY).data());
        Document unfolded =
                BlockTree.unfold(Document.of(List.of(complete)), tools).document();
        return BlockTree.of(
                        unfolded,
                        unfolded.blocks().stream().map(this::enterAlone).toList())
                .fold()
                .block(0);
    }

    private Block enterAlone(Block block) {
        BlockContent content = tools.content(block);
        return content.ask(
                tool -> noted(
                        tool,
                        block.withData(clean(tool, block.type(), tool.normalize(content.data()), JsonObject.EMPTY))),
                block);
    }

    /** The block with new data. Text that the block already had is left as it is. */
    public Block update(Block block, JsonObject data) {
        Block changed = block.withData(data);
        return tools.content(changed)
                .ask(tool -> noted(tool, block.withData(clean(tool, block.type(), data, block.data()))), changed);
    }

    /** The data is the truth about sublists, so the old tune goes before it could restore anything. */
    private Block noted(BlockTool tool, Block block) {
        Block bare = SublistTune.removed(block);
        return tool.items().isPresent() ? tools.content(bare).withSublistsNoted() : bare;
    }

    /** Text that comes from outside, with only the marks that blocks of the type offer, in their own spelling. */
    public RichText enter(RichText text, String type) {
        return RichText.fromHtml(sanitizer.clean(
                respell(text).toHtml(), Rules.MARKS_AND_BREAKS.merge(inlineRules(tools.inlineTools(type), type))));
    }

    /** A mark that comes from outside, as its tool spells and allows it. */
    public Optional<Mark> enter(Mark mark, ConfiguredTool<InlineTool> owner) {
        Rules.Tags rules = owner.ask(Tool::sanitize, Rules.NONE) instanceof Rules.Tags tags ? tags : Rules.NO_TAGS;
        return RichText.fromHtml(
                        sanitizer.clean(respell(RichText.of("x", Set.of(mark))).toHtml(), rules))
                .marksAt(0)
                .stream()
                .flatMap(clean -> respell(clean).stream())
                .findFirst();
    }

    private JsonObject tunes(Block block) {
        JsonObject tunes = block.tunes();
        if (tools.setting(block.type(), "tunes") instanceof JsonArray) {
            for (ConfiguredTool<Tune> configured : tools.tunes(block.type())) {
                Json value = configured.ask(Tune::defaultValue, JsonNull.NULL);
                if (!tunes.has(tools.tuneKey(configured, block)) && value != JsonNull.NULL) {
                    tunes = tunes.with(configured.name(), value);
                }
            }
        }
        return tunes;
    }

    private JsonObject clean(BlockTool tool, String type, JsonObject data, JsonObject before) {
        return clean(tool, type, data, tool.fields(data), before);
    }

    private JsonObject clean(BlockTool tool, String type, JsonObject data, List<Field> fields, JsonObject before) {
        Merged rules = byType.computeIfAbsent(type, key -> merge(tool, type));
        if (before.isEmpty()
                && sanitizer instanceof JsoupSanitizer
                && check.isClean(data, fields, rules.data(), rules.fields())) {
            return data;
        }
        Set<Json> known = new HashSet<>();
        collect(before, known);
        Map<JsonPath, Json> changes = new HashMap<>();
        for (Field field : fields) {
            if (field.format() != Field.Format.PLAIN
                    && field.path().get(data) instanceof JsonString stored
                    && !known.contains(stored)) {
                String html = respell(stored.value(), field.format());
                html = rulesAt(rules.data(), field.path()) instanceof Rules.ByField
                        ? sanitizer.clean(html, rules.fields())
                        : html;
                if (!html.equals(stored.value())) {
                    changes.put(field.path(), new JsonString(html));
                }
            }
        }
        JsonObject changed = JsonPath.setAll(data, changes);
        return rules.data().equals(Rules.NONE)
                ? changed
                : changed.map((key, value) -> value.equals(before.get(key))
                        ? value
                        : sanitizer
                                .clean(JsonObject.of(key, value), rules.data())
                                .asObject()
                                .get(key));
    }

    private static void collect(Json value, Set<Json> strings) {
        if (value instanceof JsonString) {
            strings.add(value);
        }
        value.asObject().values().forEach(member -> collect(member, strings));
        value.asArray().forEach(item -> collect(item, strings));
    }

    /** The rules that reach the value at the path. */
    static Rules rulesAt(Rules rules, JsonPath path) {
        Rules reached = rules;
        for (String key : path.keys()) {
            reached =
                    reached instanceof Rules.ByField byField ? byField.fields().getOrDefault(key, reached) : reached;
        }
        return reached;
    }

    /** The HTML is rewritten only if a mark or a line break in it is not spelled as its tool spells it. */
    private String respell(String html, Field.Format format) {
        if (html.indexOf('<') < 0 || SimpleMarkup.scan(html, new Spelled(format))) {
            return html;
        }
        RichText text = format.read(html);
        RichText respelled = respell(text);
        return respelled == text && !(format == Field.Format.HTML_LINES && html.contains("<br"))
                ? html
                : format.write(respelled);
    }

    private RichText respell(RichText text) {
        if (text.runs().stream().allMatch(run -> run.marks().stream().allMatch(this::isSpelledRight))) {
            return text;
        }
        return text.editMarks(marks -> {
            List<Mark> found = List.copyOf(marks);
            marks.clear();
            found.forEach(mark -> respell(mark).ifPresent(marks::add));
        });
    }

    private boolean isSpelledRight(Mark mark) {
        return respell(mark).equals(Optional.of(mark));
    }

    private Optional<Mark> respell(Mark mark) {
        return spellings.computeIfAbsent(
                mark,
                key -> tools.owner(mark)
                        .map(configured -> configured.ask(tool -> tool.normalize(mark), Optional.of(mark)))
                        .orElse(Optional.of(mark)));
    }

    private Merged merge(BlockTool tool, String type) {
        Rules own = tool.sanitize();
        List<ConfiguredTool<InlineTool>> offered = tools.inlineTools(type);
        // Editor.js does not clean a tool that has neither rules nor a toolbar, so its marks must not be lost here.
        Rules.Tags inline =
                inlineRules(own.equals(Rules.NONE) && offered.isEmpty() ? tools.inlineTools() : offered, type);
        return new Merged(own.merge(inline), Rules.MARKS_AND_BREAKS.merge(inline));
    }

    private Rules.Tags inlineRules(List<ConfiguredTool<InlineTool>> inlineTools, String type) {
        List<ConfiguredTool<? extends Tool>> slots = new ArrayList<>(inlineTools);
        slots.addAll(tools.tunes(type));
        // Editor.js takes these out, but a Markdown file has them, and must not lose them when text is cut and pasted.
        Rules.Tags all = tools.fileFormat().isEmpty()
                ? Rules.MARKS
                : Rules.MARKS
                        .and("a", TagRule.attributes("href", "title"))
                        .and("abbr", TagRule.attributes("title"))
                        .and("kbd", TagRule.NO_ATTRIBUTES);
        for (ConfiguredTool<? extends Tool> configured : slots) {
            if (configured.ask(Tool::sanitize, Rules.NONE) instanceof Rules.Tags tags) {
                for (Map.Entry<String, TagRule> rule : tags.tags().entrySet()) {
                    all = all.and(rule.getKey(), rule.getValue());
                }
            }
        }
        return all;
    }

    /** Gives up at the first mark or line break that needs another spelling. */
    private final class Spelled implements SimpleMarkup.Visitor {
        private final Field.Format format;

        Spelled(Field.Format format) {
            this.format = format;
        }

        @Override
        public boolean open(Mark mark) {
            return isSpelledRight(mark);
        }

        @Override
        public boolean lineBreak() {
            return format != Field.Format.HTML_LINES;
        }
    }
}
