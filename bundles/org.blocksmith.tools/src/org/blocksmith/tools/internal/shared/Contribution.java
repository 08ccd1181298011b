package org.blocksmith.tools.internal.shared;

import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.blocksmith.model.InputException;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.AtomTool;
import org.blocksmith.tools.Icon;
import org.blocksmith.tools.Tool;
import org.blocksmith.tools.ToolDescriptor;
import org.blocksmith.tools.ToolboxEntry;
import org.blocksmith.tools.internal.declarations.Declaration;

/**
 * One tool's element in a {@code plugin.xml}.
 *
 * @param description has the translated titles and the icons, which a conversion seldom needs and takes long to find
 * @param tags the tags that an inline tool reads
 * @param triggers what is typed to open a suggester's list
 * @param css the path of the style sheet that HTML exports get from the tool, or an empty string
 * @param delimiters what is typed around text to get an inline tool's mark
 * @param aliases the other types that a block tool opens if it recognizes their data
 * @param recognizedBy the key by which a tune knows its value under another name, or an empty string
 * @param slots where a container keeps its blocks
 */
public record Contribution(
        ExtensionKind kind,
        String name,
        String bundle,
        LazyDescriptor description,
        int order,
        boolean isDefault,
        List<String> tags,
        boolean isAtom,
        List<String> triggers,
        String css,
        List<String> delimiters,
        List<Typing> typing,
        List<String> aliases,
        String recognizedBy,
        Optional<SlotDeclaration> slots,
        Declaration element) {
    private static final int LAST = 1000;
    private static final List<String> SHIPPED = List.of(
            "org.blocksmith.tool.",
            "org.blocksmith.inline.",
            "org.blocksmith.tune.",
            "org.blocksmith.decorator.",
            "org.blocksmith.suggester.");
    private static final String CONFIG_KEYS = "configKeys";

    /**
     * Text that turns a default block into this tool's. {@code $1} in the data's strings stands for the first group.
     */
    public record Typing(Pattern pattern, JsonObject data) {}

    /** @throws IllegalArgumentException naming what is wrong with the element */
    public static Contribution read(Declaration element, ExtensionKind kind) {
        required(element, "class");
        if (!element.has("title")) {
            throw lacking(element, "title");
        }
        for (Declaration entry : element.children("toolbox")) {
            data(entry);
        }
        List<Typing> typing = new ArrayList<>();
        for (Declaration rule : element.children("typing")) {
            typing.add(new Typing(Pattern.compile(required(rule, "pattern")), data(rule)));
        }
        return new Contribution(
                kind,
                required(element, "name"),
                element.bundle(),
                new LazyDescriptor(() -> describe(element, kind)),
                Integer.parseInt(optional(element, "order", "" + LAST)),
                Boolean.parseBoolean(optional(element, "default", "")),
                kind == ExtensionKind.INLINE ? words(required(element, "tags")) : List.of(),
                element.tag().equals("atom"),
                kind == ExtensionKind.SUGGESTER ? words(required(element, "triggers")) : List.of(),
                optional(element, "css", ""),
                words(optional(element, "delimiters", "")),
                List.copyOf(typing),
                words(optional(element, "aliases", "")),
                optional(element, "recognizedBy", ""),
                SlotDeclaration.read(element),
                element);
    }

    private static ToolDescriptor describe(Declaration element, ExtensionKind kind) {
        String title = optional(element, "title", "");
        Optional<Icon> icon = icon(element);
        List<ToolboxEntry> toolbox = element.children("toolbox").stream()
                .map(entry -> new ToolboxEntry(
                        optional(entry, "title", title), icon(entry).or(() -> icon), data(entry)))
                .toList();
        return new ToolDescriptor(
                required(element, "name"),
                kind.described(),
                title,
                icon,
                optional(element, "shortcut", ""),
                toolbox,
                element.bundle(),
                element.version());
    }

    public ToolDescriptor descriptor() {
        return description.get();
    }

    /** Tells tools apart in the preferences: {@code block/header}. */
    public String key() {
        return kind.id() + "/" + name;
    }

    /** Whether the tool is one of Blocksmith's own, which gives way to any other of the same name. */
    public boolean isShipped() {
        for (String prefix : SHIPPED) {
            if (bundle.startsWith(prefix)) {
                return true;
            }
        }
        return false;
    }

    /** The keys of a config that the tool does not read. There are none unless it has declared those that it does. */
    public List<String> unknownKeys(JsonObject config) {
        return element.attribute(CONFIG_KEYS).isEmpty() ? List.of() : unknownKeys(config, "");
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

    /** Whether the tool declares that a file in this format keeps what it makes. */
    public boolean isKeptBy(String format) {
        return words(attribute("formats")).contains(format);
    }

    public List<String> configKeys() {
        return words(optional(element, CONFIG_KEYS, ""));
    }

    /** A new instance of the class that the attribute names, if there is the attribute. This starts the bundle. */
    public <T> Optional<T> create(String attribute, Class<T> type) {
        if (element.attribute(attribute).isEmpty()) {
            return Optional.empty();
        }
        Object made = element.create(attribute);
        if (!type.isInstance(made)) {
            throw new IllegalStateException(made.getClass().getName() + " does not implement " + type.getName());
        }
        return Optional.of(type.cast(made));
    }

    /** A new instance of the tool's class. This starts the bundle. */
    public Tool createTool() {
        return isAtom
                ? create("class", AtomTool.class).orElseThrow()
                : create("class", kind.type()).orElseThrow();
    }

    /** An attribute of the declaration, or an empty string. A tool whose bundle has just gone has none. */
    public String attribute(String name) {
        return element.isValid() ? optional(element, name, "") : "";
    }

    /** A file of the tool's bundle. */
    public Optional<URL> entry(String path) {
        return element.file(path);
    }

    /** Why the declared classes or files cannot be used, if they cannot. This starts the bundle, but prepares no tool and needs no display. */
    public Optional<String> defect() {
        try {
            createTool();
            if (!attribute("view").isEmpty()) {
                element.loadClass(attribute("view").replaceFirst(":.*", ""));
            }
        } catch (ClassNotFoundException | LinkageError e) {
            return Optional.of(e.toString());
        } catch (RuntimeException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
        return css.isEmpty() || entry(css).isPresent()
                ? Optional.empty()
                : Optional.of("the bundle has no file " + css);
    }

    private static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        for (StringTokenizer each = new StringTokenizer(text); each.hasMoreTokens(); ) {
            words.add(each.nextToken());
        }
        return List.copyOf(words);
    }

    private static String optional(Declaration element, String name, String fallback) {
        return element.attribute(name).orElse(fallback);
    }

    private static String required(Declaration element, String name) {
        String value = optional(element, name, "");
        if (value.isEmpty()) {
            throw lacking(element, name);
        }
        return value;
    }

    private static IllegalArgumentException lacking(Declaration element, String name) {
        return new IllegalArgumentException("<" + element.tag() + "> lacks the attribute " + name);
    }

    private static Optional<Icon> icon(Declaration element) {
        return element.attribute("icon")
                .flatMap(element::file)
                .map(BundleFiles::toUri)
                .map(Icon::new);
    }

    private static JsonObject data(Declaration element) {
        try {
            Optional<String> data = element.attribute("data");
            return data.isEmpty() ? JsonObject.EMPTY : Json.parse(data.get()).asObject();
        } catch (InputException e) {
            throw new IllegalArgumentException("the data of <" + element.tag() + ">: " + e.getMessage(), e);
        }
    }
}
