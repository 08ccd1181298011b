package org.blocksmith.tools.internal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonBoolean;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.internal.shared.ConfiguredTool;

/**
 * Finds the tool for a block's type. The host of an Editor.js chooses the names, so documents spell them in many ways. A name or
 * alias in the configuration counts first, then a tool's own name. Only after those come other letter cases and the aliases that
 * tools declare, and there other people's tools come before the shipped ones.
 */
final class TypeNames {
    private final Map<String, ConfiguredTool<BlockTool>> exact = new HashMap<>();
    private final Map<String, ConfiguredTool<BlockTool>> similar = new HashMap<>();
    private final Set<String> switchedOff = new HashSet<>();

    /** @param settings the key {@code tools} of the configuration */
    TypeNames(List<ConfiguredTool<BlockTool>> tools, JsonObject settings) {
        tools.forEach(tool -> exact.put(tool.name(), tool));
        tools.forEach(tool -> configuredAliases(tool).forEach(alias -> exact.put(alias, tool)));
        List<ConfiguredTool<BlockTool>> ranked = tools.stream()
                .sorted(Comparator.comparing(
                        (ConfiguredTool<BlockTool> tool) -> tool.contribution().isShipped()))
                .toList();
        ranked.forEach(tool -> configuredAliases(tool).forEach(alias -> similar.putIfAbsent(fold(alias), tool)));
        ranked.forEach(tool -> similar.putIfAbsent(fold(tool.name()), tool));
        ranked.forEach(tool -> tool.contribution().aliases().forEach(alias -> similar.putIfAbsent(fold(alias), tool)));
        settings.keys().stream()
                .filter(name -> settings.object(name).get("enabled") == JsonBoolean.FALSE)
                .forEach(switchedOff::add);
    }

    private static Stream<String> configuredAliases(ConfiguredTool<BlockTool> tool) {
        return tool.settings().array("aliases").items().stream().map(Json::asText);
    }

    private static String fold(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    Optional<ConfiguredTool<BlockTool>> toolFor(String type) {
        ConfiguredTool<BlockTool> tool = exact.get(type);
        if (tool == null && !switchedOff.contains(type)) {
            tool = similar.get(fold(type));
        }
        return tool == null ? Optional.empty() : Optional.of(tool);
    }

    /** Whether the type is the very name or a configured alias of a tool, so that no guess is needed. */
    boolean isExact(String type) {
        return exact.containsKey(type);
    }
}
