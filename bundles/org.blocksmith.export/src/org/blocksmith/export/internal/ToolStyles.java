package org.blocksmith.export.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.blocksmith.model.internal.InlineReader;
import org.blocksmith.tools.InlineTool;
import org.blocksmith.tools.internal.shared.ConfiguredTool;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.jsoup.nodes.Element;

/** Collects the CSS of the tools that an export has used, each sheet once. */
final class ToolStyles {
    private final Set<ConfiguredTool<?>> seen = new HashSet<>();
    private final Map<String, String> sheets = new LinkedHashMap<>();

    /** Takes the sheet that the tool declares, if any. The consumer is told of what cannot be used. */
    void use(ConfiguredTool<?> tool, Consumer<String> removed) {
        String path = tool.contribution().css();
        if (!path.isEmpty() && seen.add(tool)) {
            try (InputStream in = tool.contribution()
                    .entry(path)
                    .orElseThrow(() -> new IOException(path))
                    .openStream()) {
                add(new String(in.readAllBytes(), StandardCharsets.UTF_8), removed);
            } catch (IOException unreadable) {
                removed.accept(tool.descriptor().bundle() + "/" + path);
            }
        }
    }

    /** Takes the sheets of the inline tools whose marks are within the element. */
    void useMarks(Element element, ConfiguredTools tools, Consumer<String> removed) {
        for (ConfiguredTool<InlineTool> tool : tools.inlineTools()) {
            if (!tool.contribution().css().isEmpty()
                    && element.childrenSize() > 0
                    && !seen.contains(tool)
                    && element.stream()
                            .anyMatch(part -> tool.contribution().tags().contains(part.normalName())
                                    && tools.owner(InlineReader.markOf(part)).equals(Optional.of(tool)))) {
                use(tool, removed);
            }
        }
    }

    void add(String css, Consumer<String> removed) {
        sheets.computeIfAbsent(css, new SafeCss(false, what -> removed.accept("CSS: " + what))::sheet);
    }

    String css() {
        return String.join("", sheets.values());
    }
}
