package org.blocksmith.export.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.blocksmith.tools.internal.shared.ConfiguredTool;

/** Collects the CSS of the tools that an export has used, each sheet once. */
final class ToolStyles {
    /** The sheets that tools declare, by their text. Those that come out of a document's blocks are never kept here. */
    private static final Map<String, Sheet> DECLARED = new ConcurrentHashMap<>();

    private final Set<ConfiguredTool<?>> seen = new HashSet<>();
    private final Map<String, String> sheets = new LinkedHashMap<>();

    /** The safe part of a style sheet, and what has been left out of it. */
    private record Sheet(String css, List<String> removed) {
        static Sheet of(String source) {
            List<String> removed = new ArrayList<>();
            return new Sheet(new SafeCss(false, removed::add).sheet(source), removed);
        }
    }

    /** Takes the sheet that the tool declares. The consumer is told of what cannot be used. */
    void use(ConfiguredTool<?> tool, Consumer<String> removed) {
        if (seen.add(tool)) {
            try {
                String source = tool.styleSheet();
                Sheet known = DECLARED.get(source);
                add(source, known != null ? known : DECLARED.computeIfAbsent(source, Sheet::of), removed);
            } catch (IOException unreadable) {
                removed.accept(
                        tool.descriptor().bundle() + "/" + tool.contribution().css());
            }
        }
    }

    void add(String source, Consumer<String> removed) {
        if (!sheets.containsKey(source)) {
            add(source, Sheet.of(source), removed);
        }
    }

    private void add(String source, Sheet sheet, Consumer<String> removed) {
        if (sheets.putIfAbsent(source, sheet.css()) == null) {
            for (String what : sheet.removed()) {
                removed.accept("CSS: " + what);
            }
        }
    }

    String css() {
        return String.join("", sheets.values());
    }
}
