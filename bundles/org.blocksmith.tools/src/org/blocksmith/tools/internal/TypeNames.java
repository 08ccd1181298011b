package org.blocksmith.tools.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
        // Every command line makes one of these, and a lambda's first use costs it more than these loops do.
        List<ConfiguredTool<BlockTool>> ranked = new ArrayList<>();
        int inHouse = 0;
        for (ConfiguredTool<BlockTool> tool : tools) {
            exact.put(tool.name(), tool);
            ranked.add(tool.contribution().isShipped() ? ranked.size() : inHouse++, tool);
        }
        for (ConfiguredTool<BlockTool> tool : tools) {
            for (Json alias : tool.settings().array("aliases")) {
                exact.put(alias.asText(), tool);
            }
        }
        for (ConfiguredTool<BlockTool> tool : ranked) {
            for (Json alias : tool.settings().array("aliases")) {
                similar.putIfAbsent(fold(alias.asText()), tool);
            }
        }
        for (ConfiguredTool<BlockTool> tool : ranked) {
            similar.putIfAbsent(fold(tool.name()), tool);
        }
        for (ConfiguredTool<BlockTool> tool : ranked) {
            for (String alias : tool.contribution().aliases()) {
                similar.putIfAbsent(fold(alias), tool);
            }
        }
        for (String name : settings.keys()) {
            if (settings.object(name).get("enabled") == JsonBoolean.FALSE) {
                switchedOff.add(name);
            }
        }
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
