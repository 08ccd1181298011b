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

    private final Registry registry;
    private final EditorConfig config;
    private final long patienceMillis;
    private final Runnable reload = this::reload;
    private final ListenerList<Runnable> listeners = new ListenerList<>();
    private final Map<String, String> failedBlocks = new ConcurrentHashMap<>();
    /** By id, so that it holds one version of a block however often that is edited. */
    private final Map<String, Content> contents = new LinkedHashMap<>(CACHED_BLOCKS * 2, 0.75f, true);

    private volatile Slots slots = new Slots(List.of(), List.of(), List.of(), Map.of());

    private record Slots(
            List<Slot<BlockTool>> blocks,
            List<Slot<InlineTool>> inline,
            List<Slot<Tune>> tunes,
            Map<String, Slot<BlockTool>> byType) {
        List<Slot<?>> all() {
            List<Slot<?>> all = new ArrayList<>(blocks);
            all.addAll(inline);
            all.addAll(tunes);
            return all;
        }
    }

    /** Takes how long a call waits for a tool's {@link Tool#prepare}. */
    public Toolkit(Registry registry, EditorConfig config, long patienceMillis) {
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
        List<Slot<BlockTool>> blocks = configure(usable, ToolDescriptor.Kind.BLOCK, BlockTool.class, old.blocks());
        Map<String, Slot<BlockTool>> byType = new HashMap<>();
        blocks.forEach(slot -> byType.put(slot.name(), slot));
        blocks.forEach(slot -> slot.settings().array("aliases").forEach(alias -> byType.put(alias.asText(), slot)));
        slots = new Slots(
                blocks,
                configure(usable, ToolDescriptor.Kind.INLINE, InlineTool.class, old.inline()),
                configure(usable, ToolDescriptor.Kind.TUNE, Tune.class, old.tunes()),
                byType);
        old.all().stream().filter(slot -> !slots.all().contains(slot)).forEach(Slot::close);
        failedBlocks.clear();
        changed();
    }

    private <T extends Tool> List<Slot<T>> configure(
            List<Contribution> usable, ToolDescriptor.Kind kind, Class<T> type, List<Slot<T>> old) {
        JsonObject tools = config.json().object("tools");
        List<Contribution> ofKind =
                usable.stream().filter(tool -> tool.descriptor().kind() == kind).toList();
        Map<String, Slot<T>> byName = new LinkedHashMap<>();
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
                                    .filter(slot -> slot.contribution() == tool
                                            && slot.name().equals(name))
                                    .findFirst()
                                    .orElseGet(() -> new Slot<>(this, tool, type, name, settings)));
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

    Registry registry() {
        return registry;
    }

    long patienceMillis() {
        return patienceMillis;
    }

    public EditorConfig config() {
        return config;
    }

    public List<Slot<?>> allSlots() {
        return slots.all();
    }

    public List<Slot<BlockTool>> blockSlots() {
        return slots.blocks();
    }

    public List<Slot<InlineTool>> inlineSlots() {
        return slots.inline();
    }

    public Optional<Slot<BlockTool>> slot(String type) {
        return Optional.ofNullable(slots.byType().get(type));
    }

    /** The inline tools that blocks of the type offer. */
    public List<Slot<InlineTool>> inlineSlots(String type) {
        return choose(slots.inline(), setting(type, "inlineToolbar"));
    }

    /** The tunes that blocks of the type offer. */
    public List<Slot<Tune>> tuneSlots(String type) {
        return choose(slots.tunes(), setting(type, "tunes"));
    }

    /** The tool's own setting; the editor's where it has none, or says true and the editor has a list. */
    public Json setting(String type, String key) {
        Json own = slot(type).map(slot -> slot.settings().get(key)).orElse(JsonNull.NULL);
        Json common = config.json().get(key);
        return own == JsonNull.NULL || own == JsonBoolean.TRUE && common instanceof JsonArray ? common : own;
    }

    private static <T extends Tool> List<Slot<T>> choose(List<Slot<T>> all, Json setting) {
        if (setting instanceof JsonArray names) {
            return names.items().stream()
                    .flatMap(name -> all.stream().filter(slot -> slot.name().equals(name.asText())))
                    .toList();
        }
        return setting == JsonBoolean.FALSE ? List.of() : all;
    }

    /** The inline tool whose mark this is. Only tools that declare the tag are loaded. */
    public Optional<Slot<InlineTool>> owner(Mark mark) {
        for (Slot<InlineTool> slot : slots.inline()) {
            if (slot.contribution().tags().contains(mark.tag()) && slot.ask(tool -> tool.matches(mark), false)) {
                return Optional.of(slot);
            }
        }
        return Optional.empty();
    }

    /** The block together with its tool. */
    public Content content(Block block) {
        synchronized (contents) {
            Content known = contents.get(block.id());
            if (known != null && known.block() == block) {
                return known;
            }
        }
        return remember(Content.of(this, block));
    }

    Content remember(Content content) {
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
                slot(type)
                        .map(slot -> slot.ask(tool -> tool.create(data), data))
                        .orElse(data));
    }

    /** A new default block with the text. */
    public Block createDefault(RichText text) {
        Content empty = content(create(defaultType(), JsonObject.EMPTY));
        return empty.fields().isEmpty()
                ? empty.block().withData(JsonObject.of("text", text.toHtml()))
                : empty.withText(0, text);
    }

    public boolean isDefault(Block block) {
        return slot(block.type()).equals(slot(defaultType()));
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
        return slots.all().stream().map(Slot::descriptor).toList();
    }

    @Override
    public Optional<BlockTool> blockTool(String type) {
        return slot(type).flatMap(Slot::tool);
    }

    @Override
    public String defaultType() {
        String configured = config.json().text("defaultBlock");
        if (slot(configured).isPresent()) {
            return configured;
        }
        List<Slot<BlockTool>> blocks = slots.blocks();
        return blocks.stream()
                .filter(slot -> slot.contribution().isDefault())
                .findFirst()
                .or(() -> blocks.stream().findFirst())
                .map(Slot::name)
                .orElse(configured);
    }

    @Override
    public void close() {
        registry.listeners().remove(reload);
        listeners.clear();
        slots.all().forEach(Slot::close);
    }
}
