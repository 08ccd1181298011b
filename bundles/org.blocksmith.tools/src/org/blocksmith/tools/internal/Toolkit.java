package org.blocksmith.tools.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.blocksmith.model.Block;
import org.blocksmith.model.Mark;
import org.blocksmith.model.RichText;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonBoolean;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.InlineTool;
import org.blocksmith.tools.Tool;
import org.blocksmith.tools.ToolDescriptor;
import org.blocksmith.tools.ToolSet;
import org.blocksmith.tools.Tune;
import org.eclipse.core.runtime.ListenerList;

/** The tools of one editor or one conversion. Safe for use from several threads. */
public final class Toolkit implements ToolSet {
    private static final int CACHED_BLOCKS = 256;

    private final InstalledTools registry;
    private final EditorConfig config;
    private final long patienceMillis;
    private final Runnable reload = this::reload;
    private final ListenerList<Runnable> listeners = new ListenerList<>();
    private final Map<String, String> failedBlocks = new ConcurrentHashMap<>();
    /** By id, so that it holds one version of a block however often that is edited. */
    private final Map<String, BlockContent> contents = new LinkedHashMap<>(CACHED_BLOCKS * 2, 0.75f, true);

    private volatile Slots slots = new Slots(List.of(), List.of(), List.of(), Map.of());

    private record Slots(
            List<ConfiguredTool<BlockTool>> blocks,
            List<ConfiguredTool<InlineTool>> inline,
            List<ConfiguredTool<Tune>> tunes,
            Map<String, ConfiguredTool<BlockTool>> byType) {
        List<ConfiguredTool<?>> all() {
            List<ConfiguredTool<?>> all = new ArrayList<>(blocks);
            all.addAll(inline);
            all.addAll(tunes);
            return all;
        }
    }

    /** Takes how long a call waits for a tool's {@link Tool#prepare}. */
    public Toolkit(InstalledTools registry, EditorConfig config, long patienceMillis) {
        this.registry = registry;
        this.config = config;
        this.patienceMillis = patienceMillis;
        registry.listeners().add(reload);
        reload();
    }

    private synchronized void reload() {
        Slots old = slots;
        Set<String> disabled = registry.disabled();
        List<Contribution> usable = registry.installed().stream()
                .filter(tool -> !disabled.contains(tool.key()))
                .toList();
        List<ConfiguredTool<BlockTool>> blocks =
                configure(usable, ToolDescriptor.Kind.BLOCK, BlockTool.class, old.blocks());
        Map<String, ConfiguredTool<BlockTool>> byType = new HashMap<>();
        blocks.forEach(configured -> byType.put(configured.name(), configured));
        blocks.forEach(configured ->
                configured.settings().array("aliases").forEach(alias -> byType.put(alias.asText(), configured)));
        slots = new Slots(
                blocks,
                configure(usable, ToolDescriptor.Kind.INLINE, InlineTool.class, old.inline()),
                configure(usable, ToolDescriptor.Kind.TUNE, Tune.class, old.tunes()),
                byType);
        old.all().stream()
                .filter(configured -> !slots.all().contains(configured))
                .forEach(ConfiguredTool::close);
        failedBlocks.clear();
        changed();
    }

    private <T extends Tool> List<ConfiguredTool<T>> configure(
            List<Contribution> usable, ToolDescriptor.Kind kind, Class<T> type, List<ConfiguredTool<T>> old) {
        JsonObject tools = config.json().object("tools");
        List<Contribution> ofKind =
                usable.stream().filter(tool -> tool.descriptor().kind() == kind).toList();
        Map<String, ConfiguredTool<T>> byName = new LinkedHashMap<>();
        for (Contribution tool : ofKind) {
            String own = tool.descriptor().name();
            List<String> names = new ArrayList<>(tools.keys().stream()
                    .filter(name -> installedName(tools, name).equals(own))
                    .toList());
            // A tool that the configuration does not mention keeps its name, unless another of its kind took that.
            boolean taken = ofKind.stream()
                    .anyMatch(other ->
                            other.descriptor().name().equals(tools.object(own).text("tool")));
            if (names.isEmpty() && !taken) {
                names.add(own);
            }
            for (String name : names) {
                JsonObject settings = installedName(tools, name).equals(own) ? tools.object(name) : JsonObject.EMPTY;
                if (settings.get("enabled") != JsonBoolean.FALSE) {
                    byName.putIfAbsent(
                            name,
                            old.stream()
                                    .filter(configured -> configured.contribution() == tool
                                            && configured.name().equals(name))
                                    .findFirst()
                                    .orElseGet(() -> new ConfiguredTool<>(this, tool, type, name, settings)));
                }
            }
        }
        return List.copyOf(byName.values());
    }

    private static String installedName(JsonObject tools, String name) {
        return tools.object(name).has("tool") ? tools.object(name).text("tool") : name;
    }

    /** Called, on any thread, when a tool came, went, became ready or failed on a block. */
    public ListenerList<Runnable> listeners() {
        return listeners;
    }

    void changed() {
        synchronized (contents) {
            contents.clear();
        }
        listeners.forEach(Runnable::run);
    }

    InstalledTools registry() {
        return registry;
    }

    long patienceMillis() {
        return patienceMillis;
    }

    public EditorConfig config() {
        return config;
    }

    public List<ConfiguredTool<?>> allTools() {
        return slots.all();
    }

    public List<ConfiguredTool<BlockTool>> blockTools() {
        return slots.blocks();
    }

    public List<ConfiguredTool<InlineTool>> inlineTools() {
        return slots.inline();
    }

    public Optional<ConfiguredTool<BlockTool>> toolFor(String type) {
        return Optional.ofNullable(slots.byType().get(type));
    }

    /** The inline tools that blocks of the type offer. */
    public List<ConfiguredTool<InlineTool>> inlineTools(String type) {
        return choose(slots.inline(), setting(type, "inlineToolbar"));
    }

    /** The tunes that blocks of the type offer. */
    public List<ConfiguredTool<Tune>> tunes(String type) {
        return choose(slots.tunes(), setting(type, "tunes"));
    }

    /** The tool's own setting; the editor's where it has none, or says true and the editor has a list. */
    public Json setting(String type, String key) {
        Json own =
                toolFor(type).map(configured -> configured.settings().get(key)).orElse(JsonNull.NULL);
        Json common = config.json().get(key);
        return own == JsonNull.NULL || own == JsonBoolean.TRUE && common instanceof JsonArray ? common : own;
    }

    private static <T extends Tool> List<ConfiguredTool<T>> choose(List<ConfiguredTool<T>> all, Json setting) {
        if (setting instanceof JsonArray names) {
            return names.items().stream()
                    .flatMap(name ->
                            all.stream().filter(configured -> configured.name().equals(name.asText())))
                    .toList();
        }
        return setting == JsonBoolean.FALSE ? List.of() : all;
    }

    /** The inline tool whose mark this is. Only tools that declare the tag are loaded. */
    public Optional<ConfiguredTool<InlineTool>> owner(Mark mark) {
        for (ConfiguredTool<InlineTool> configured : slots.inline()) {
            if (configured.contribution().tags().contains(mark.tag())
                    && configured.ask(tool -> tool.matches(mark), false)) {
                return Optional.of(configured);
            }
        }
        return Optional.empty();
    }

    /** The block together with its tool. */
    public BlockContent content(Block block) {
        synchronized (contents) {
            BlockContent known = contents.get(block.id());
            if (known != null && known.block() == block) {
                return known;
            }
        }
        return remember(BlockContent.of(this, block));
    }

    BlockContent remember(BlockContent content) {
        synchronized (contents) {
            if (contents.size() >= CACHED_BLOCKS) {
                contents.remove(contents.keySet().iterator().next());
            }
            if (!content.isStub()) {
                contents.put(content.block().id(), content);
            }
        }
        return content;
    }

    /** A new block, whose data the tool completes. */
    public Block create(String type, JsonObject data) {
        return Block.of(
                type,
                toolFor(type)
                        .map(configured -> configured.ask(tool -> tool.create(data), data))
                        .orElse(data));
    }

    /** A new default block with the text. */
    public Block createDefault(RichText text) {
        BlockContent empty = content(create(defaultType(), JsonObject.EMPTY));
        return empty.fields().isEmpty()
                ? empty.block().withData(JsonObject.of("text", text.toHtml()))
                : empty.withText(0, text);
    }

    public boolean isDefault(Block block) {
        return toolFor(block.type()).equals(toolFor(defaultType()));
    }

    Optional<String> failure(Block block) {
        return Optional.ofNullable(failedBlocks.get(block.id()));
    }

    void fail(Block block, String reason) {
        if (failedBlocks.putIfAbsent(block.id(), reason) == null) {
            changed();
        }
    }

    @Override
    public List<ToolDescriptor> descriptors() {
        return slots.all().stream().map(ConfiguredTool::descriptor).toList();
    }

    @Override
    public Optional<BlockTool> blockTool(String type) {
        return toolFor(type).flatMap(ConfiguredTool::instance);
    }

    @Override
    public String defaultType() {
        String named = config.json().text("defaultBlock");
        if (toolFor(named).isPresent()) {
            return named;
        }
        List<ConfiguredTool<BlockTool>> blocks = slots.blocks();
        return blocks.stream()
                .filter(configured -> configured.contribution().isDefault())
                .findFirst()
                .or(() -> blocks.stream().findFirst())
                .map(ConfiguredTool::name)
                .orElse(named);
    }

    @Override
    public void close() {
        registry.listeners().remove(reload);
        listeners.clear();
        slots.all().forEach(ConfiguredTool::close);
    }
}
