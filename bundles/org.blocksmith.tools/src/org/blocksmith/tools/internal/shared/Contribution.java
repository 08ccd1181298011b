package org.blocksmith.tools.internal.shared;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.blocksmith.model.InputException;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Icon;
import org.blocksmith.tools.ToolDescriptor;
import org.blocksmith.tools.ToolboxEntry;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.osgi.framework.Bundle;

/**
 * One tool's element in a {@code plugin.xml}.
 *
 * @param tags the tags that an inline tool reads
 * @param delimiters what is typed around text to get an inline tool's mark
 * @param aliases the other types that a block tool opens if it recognizes their data
 * @param recognizedBy the key by which a tune knows its value under another name, or an empty string
 * @param slots where a container keeps its blocks
 */
public record Contribution(
        ToolDescriptor descriptor,
        int order,
        boolean isDefault,
        List<String> tags,
        List<String> delimiters,
        List<Typing> typing,
        List<String> aliases,
        String recognizedBy,
        Optional<SlotDeclaration> slots,
        IConfigurationElement element) {
    private static final int LAST = 1000;
    private static final Pattern SHIPPED = Pattern.compile("org\\.blocksmith\\.(tool|inline|tune)\\.");
    private static final String CONFIG_KEYS = "configKeys";

    /**
     * Text that turns a default block into this tool's. {@code $1} in the data's strings stands for the first group.
     */
    public record Typing(Pattern pattern, JsonObject data) {}

    /** @throws IllegalArgumentException naming what is wrong with the element */
    public static Contribution read(IConfigurationElement element, ToolDescriptor.Kind kind, Bundle bundle) {
        required(element, "class");
        String title = required(element, "title");
        Optional<Icon> icon = icon(element, bundle);
        List<ToolboxEntry> toolbox = Stream.of(element.getChildren("toolbox"))
                .map(entry -> new ToolboxEntry(
                        optional(entry, "title", title), icon(entry, bundle).or(() -> icon), data(entry)))
                .toList();
        List<Typing> typing = Stream.of(element.getChildren("typing"))
                .map(rule -> new Typing(Pattern.compile(required(rule, "pattern")), data(rule)))
                .toList();
        ToolDescriptor descriptor = new ToolDescriptor(
                required(element, "name"),
                kind,
                title,
                icon,
                optional(element, "shortcut", ""),
                toolbox,
                bundle.getSymbolicName(),
                bundle.getVersion().toString());
        return new Contribution(
                descriptor,
                Integer.parseInt(optional(element, "order", "" + LAST)),
                Boolean.parseBoolean(element.getAttribute("default")),
                kind == ToolDescriptor.Kind.INLINE ? words(required(element, "tags")) : List.of(),
                words(optional(element, "delimiters", "")),
                typing,
                words(optional(element, "aliases", "")),
                optional(element, "recognizedBy", ""),
                SlotDeclaration.read(element),
                element);
    }

    /** Tells tools apart in the preferences: {@code block/header}. */
    public String key() {
        return descriptor.kind().id() + "/" + descriptor.name();
    }

    /** Whether the tool is one of Blocksmith's own, which gives way to any other of the same name. */
    public boolean isShipped() {
        return SHIPPED.matcher(descriptor.bundle()).lookingAt();
    }

    /** The keys of a config that the tool does not read. There are none unless it has declared those that it does. */
    public List<String> unknownKeys(JsonObject config) {
        return element.getAttribute(CONFIG_KEYS) == null ? List.of() : unknownKeys(config, "");
    }

    private List<String> unknownKeys(JsonObject object, String path) {
        List<String> known = configKeys();
        return object.keys().stream()
                .filter(key -> !known.contains(path + key))
                .flatMap(key -> known.stream().anyMatch(name -> name.startsWith(path + key + "."))
                        ? unknownKeys(object.object(key), path + key + ".").stream()
                        : Stream.of(path + key))
                .toList();
    }

    public List<String> configKeys() {
        return words(optional(element, CONFIG_KEYS, ""));
    }

    /** A new instance of the class that the attribute names, if there is the attribute. This starts the bundle. */
    public <T> Optional<T> create(String attribute, Class<T> type) {
        if (element.getAttribute(attribute) == null) {
            return Optional.empty();
        }
        try {
            return Optional.of(type.cast(element.createExecutableExtension(attribute)));
        } catch (CoreException e) {
            throw new IllegalStateException(e.getMessage() + " " + rootCause(e), e);
        }
    }

    private static Throwable rootCause(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null ? failure : rootCause(cause);
    }

    private static List<String> words(String text) {
        return text.isBlank() ? List.of() : List.of(text.strip().split("\\s+"));
    }

    private static String optional(IConfigurationElement element, String name, String fallback) {
        return Objects.requireNonNullElse(element.getAttribute(name), fallback);
    }

    private static String required(IConfigurationElement element, String name) {
        String value = optional(element, name, "");
        if (value.isEmpty()) {
            throw new IllegalArgumentException("<" + element.getName() + "> lacks the attribute " + name);
        }
        return value;
    }

    private static Optional<Icon> icon(IConfigurationElement element, Bundle bundle) {
        return Optional.ofNullable(element.getAttribute("icon")).flatMap(path -> Icon.find(bundle, path));
    }

    private static JsonObject data(IConfigurationElement element) {
        try {
            return Json.parse(optional(element, "data", "{}")).asObject();
        } catch (InputException e) {
            throw new IllegalArgumentException("the data of <" + element.getName() + ">: " + e.getMessage(), e);
        }
    }
}
