package org.blocksmith.tools.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.blocksmith.model.Block;
import org.blocksmith.model.Mark;
import org.blocksmith.model.RichText;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonBoolean;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.Decorator;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.InlineTool;
import org.blocksmith.tools.Suggester;
import org.blocksmith.tools.Tool;
import org.blocksmith.tools.ToolDescriptor;
import org.blocksmith.tools.Tune;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.BlockContents;
import org.blocksmith.tools.internal.shared.ConfiguredTool;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.Contribution;
import org.blocksmith.tools.internal.shared.ExtensionKind;
import org.eclipse.core.runtime.ListenerList;

/** Applies a configuration to the installed tools, and does so again whenever a tool comes or goes. */
final class Toolkit implements ConfiguredTools, ConfiguredTool.Owner {

    private final ToolRegistry registry;
    private final EditorConfig config;
    private final long patienceMillis;
    private final Runnable reload = this::reload;
    private final ListenerList<Runnable> listeners = new ListenerList<>();
    private final BlockContents contents = new BlockContents(this::toolFor, this::isExactType, this::changed);

    private volatile String fileFormat = "";
    private volatile Lineup lineup = new Lineup(
            List.of(), List.of(), List.of(), List.of(), List.of(), new TypeNames(List.of(), JsonObject.EMPTY));

    /** The tools at one moment. It is replaced as a whole, so that other threads never see half a change. */
    private record Lineup(
            List<ConfiguredTool<BlockTool>> blocks,
            List<ConfiguredTool<InlineTool>> inline,
            List<ConfiguredTool<Tune>> tunes,
            List<ConfiguredTool<Decorator>> decorators,
            List<ConfiguredTool<Suggester>> suggesters,
            TypeNames types) {
        List<ConfiguredTool<?>> all() {
            List<ConfiguredTool<?>> all = new ArrayList<>(blocks);
            all.addAll(inline);
            all.addAll(tunes);
            all.addAll(decorators);
            all.addAll(suggesters);
            return all;
        }
    }

    Toolkit(ToolRegistry registry, EditorConfig config, long patienceMillis) {
        this.registry = registry;
        this.config = config;
        this.patienceMillis = patienceMillis;
        registry.listeners().add(reload);
        reload();
    }

    private synchronized void reload() {
        Lineup old = lineup;
        Set<String> disabled = registry.disabled();
        List<Contribution> usable = registry.installed().stream()
                .filter(tool -> !disabled.contains(tool.key()))
                .toList();
        List<ConfiguredTool<BlockTool>> blocks =
                withoutOverruled(configure(usable, ExtensionKind.BLOCK, BlockTool.class, old.blocks()));
        lineup = new Lineup(
                blocks,
                configure(usable, ExtensionKind.INLINE, InlineTool.class, old.inline()),
                configure(usable, ExtensionKind.TUNE, Tune.class, old.tunes()),
                configure(usable, ExtensionKind.DECORATOR, Decorator.class, old.decorators()),
                configure(usable, ExtensionKind.SUGGESTER, Suggester.class, old.suggesters()),
                new TypeNames(blocks, config.json().object("tools")));
        old.all().stream()
                .filter(configured -> !lineup.all().contains(configured))
                .forEach(ConfiguredTool::close);
        contents.forgetFailures();
        changed();
    }

    private <T extends Tool> List<ConfiguredTool<T>> configure(
            List<Contribution> usable, ExtensionKind kind, Class<T> type, List<ConfiguredTool<T>> old) {
        JsonObject tools = config.json().object("tools");
        List<Contribution> ofKind = withoutReplaced(usable, kind);
        Set<String> installed = new HashSet<>();
        for (Contribution tool : ofKind) {
            installed.add(tool.name());
        }
        Map<String, ConfiguredTool<T>> byName = new LinkedHashMap<>();
        for (Contribution tool : ofKind) {
            String own = tool.name();
            List<String> names = new ArrayList<>();
            for (String name : tools.keys()) {
                if (installedName(tools, name).equals(own)) {
                    names.add(name);
                }
            }
            // A tool that the configuration does not mention keeps its own name, unless the configuration gives that
            // name to another tool.
            if (names.isEmpty() && !installed.contains(tools.object(own).text("tool"))) {
                names.add(own);
            }
            for (String name : names) {
                JsonObject settings = installedName(tools, name).equals(own) ? tools.object(name) : JsonObject.EMPTY;
                if (settings.get("enabled") != JsonBoolean.FALSE && !byName.containsKey(name)) {
                    ConfiguredTool<T> configured = new ConfiguredTool<>(this, tool, type, name, settings);
                    for (ConfiguredTool<T> kept : old) {
                        configured = kept.contribution() == tool && kept.name().equals(name) ? kept : configured;
                    }
                    byName.put(name, configured);
                }
            }
        }
        return List.copyOf(byName.values());
    }

    /** The tools of one kind, without the shipped ones whose name an in-house tool has. */
    private static List<Contribution> withoutReplaced(List<Contribution> usable, ExtensionKind kind) {
        List<Contribution> ofKind = new ArrayList<>();
        Set<String> inHouse = new HashSet<>();
        for (Contribution tool : usable) {
            if (tool.kind() == kind) {
                ofKind.add(tool);
                if (!tool.isShipped()) {
                    inHouse.add(tool.name());
                }
            }
        }
        ofKind.removeIf(tool -> tool.isShipped() && inHouse.contains(tool.name()));
        return ofKind;
    }

    /** A shipped tool whose name the configuration gives to another as an alias would only make blocks for that other. */
    private static List<ConfiguredTool<BlockTool>> withoutOverruled(List<ConfiguredTool<BlockTool>> tools) {
        List<ConfiguredTool<BlockTool>> kept = new ArrayList<>(tools);
        for (ConfiguredTool<BlockTool> other : tools) {
            for (Json alias : other.settings().array("aliases")) {
                kept.removeIf(tool ->
                        tool != other && tool.contribution().isShipped() && alias.equals(new JsonString(tool.name())));
            }
        }
        return List.copyOf(kept);
    }

    private static String installedName(JsonObject tools, String name) {
        return tools.object(name).has("tool") ? tools.object(name).text("tool") : name;
    }

    @Override
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    private void changed() {
        contents.clearCache();
        listeners.forEach(Runnable::run);
    }

    @Override
    public long patienceMillis() {
        return patienceMillis;
    }

    @Override
    public void prepare(String name, Tool tool, Runnable work) {
        registry.prepare(name, tool, work);
    }

    @Override
    public void preparedLate() {
        changed();
    }

    @Override
    public void failedToLoad(Contribution tool, String reason) {
        registry.noteFailure(tool, reason);
    }

    @Override
    public EditorConfig config() {
        return config;
    }

    @Override
    public List<ConfiguredTool<?>> allTools() {
        return lineup.all();
    }

    @Override
    public List<ConfiguredTool<BlockTool>> blockTools() {
        return lineup.blocks();
    }

    @Override
    public List<ConfiguredTool<InlineTool>> inlineTools() {
        return lineup.inline();
    }

    @Override
    public Optional<ConfiguredTool<BlockTool>> toolFor(String type) {
        return lineup.types().toolFor(type);
    }

    private boolean isExactType(String type) {
        return lineup.types().isExact(type);
    }

    @Override
    public List<ConfiguredTool<InlineTool>> inlineTools(String type) {
        List<ConfiguredTool<InlineTool>> chosen = choose(lineup.inline(), setting(type, "inlineToolbar"));
        return fileFormat.isEmpty()
                ? chosen
                : chosen.stream().filter(this::offers).toList();
    }

    @Override
    public String fileFormat() {
        return fileFormat;
    }

    @Override
    public void limitTo(String format) {
        if (!format.equals(fileFormat)) {
            fileFormat = format;
            changed();
        }
    }

    @Override
    public List<ConfiguredTool<Tune>> tunes(String type) {
        return choose(lineup.tunes(), setting(type, "tunes"));
    }

    @Override
    public String tuneKey(ConfiguredTool<Tune> tune, Block block) {
        JsonObject values = block.tunes();
        if (values.isEmpty() || values.has(tune.name())) {
            return tune.name();
        }
        String sign = tune.contribution().recognizedBy();
        return values.keys().stream()
                .filter(key -> !sign.isEmpty() && values.object(key).has(sign))
                .filter(key ->
                        lineup.tunes().stream().noneMatch(other -> other.name().equals(key)))
                .findFirst()
                .orElse(tune.name());
    }

    @Override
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

    @Override
    public Optional<ConfiguredTool<InlineTool>> owner(Mark mark) {
        return MarkOwners.find(lineup.inline(), mark);
    }

    @Override
    public List<ConfiguredTool<Decorator>> decorators() {
        return lineup.decorators();
    }

    @Override
    public List<ConfiguredTool<Suggester>> suggesters() {
        return lineup.suggesters();
    }

    @Override
    public BlockContent content(Block block) {
        return contents.of(block);
    }

    @Override
    public BlockContent readOnce(Block block) {
        return contents.read(block);
    }

    @Override
    public void keepNothing() {
        contents.keepNothing();
    }

    @Override
    public Block create(String type, JsonObject data) {
        return Block.of(
                type,
                toolFor(type)
                        .map(configured -> configured.ask(tool -> tool.create(data), data))
                        .orElse(data));
    }

    @Override
    public Block createDefault(RichText text) {
        BlockContent empty = content(create(defaultType(), JsonObject.EMPTY));
        return empty.fields().isEmpty()
                ? empty.block().withData(JsonObject.of("text", text.toHtml()))
                : empty.withText(0, text);
    }

    @Override
    public boolean isDefault(Block block) {
        return toolFor(block.type()).equals(toolFor(defaultType()));
    }

    @Override
    public void retryFailedBlocks() {
        if (contents.forgetFailures()) {
            changed();
        }
    }

    @Override
    public List<ToolDescriptor> descriptors() {
        return lineup.all().stream()
                .filter(configured -> configured.contribution().kind().compareTo(ExtensionKind.TUNE) <= 0)
                .map(ConfiguredTool::descriptor)
                .toList();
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
        List<ConfiguredTool<BlockTool>> blocks = lineup.blocks();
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
        lineup.all().forEach(ConfiguredTool::close);
    }
}
