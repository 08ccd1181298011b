package org.blocksmith.format.pdf.internal.css;

import com.ibm.icu.text.Bidi;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.blocksmith.format.pdf.internal.css.StyleSheet.Declaration;
import org.blocksmith.format.pdf.internal.css.StyleSheet.Rule;
import org.blocksmith.format.pdf.internal.file.Losses;
import org.blocksmith.format.pdf.internal.file.RecentValues;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/**
 * Gives each element its style. From the weakest to the strongest, the sources are {@code elements.css}, the element's
 * attributes, the export's style sheet followed by {@code paper.css}, and the element's own {@code style}.
 */
public final class Cascade {
    private static final Pattern VARIABLE =
            Pattern.compile("var\\(\\s*(--[\\w-]+)\\s*(?:,((?:[^()]|\\([^()]*\\)){0,200}))?\\)");
    private static final int NESTED_VARIABLES = 4;
    private static final int LONGEST_VALUE = 2000;
    private static final List<String> FONT_SIZES =
            List.of("x-small", "small", "medium", "large", "x-large", "xx-large", "xxx-large");

    private record Key(Style parent, List<List<Declaration>> declarations) {}

    private final List<Rule> defaults;
    private final List<Rule> authored;
    private final Losses losses;
    private final RecentValues<Key, Style> styles = new RecentValues<>(2000);
    private final Set<String> classes = new HashSet<>();
    private final Map<String, List<Rule>> candidates = new HashMap<>();

    public Cascade(String css, double pageWidth, Losses losses) {
        this.losses = losses;
        Consumer<String> unknown = selector -> losses.report("style", selector);
        defaults = sorted(StyleSheet.parse(resource("elements.css"), pageWidth, unknown));
        authored = sorted(StyleSheet.parse(css + resource("paper.css"), pageWidth, unknown));
    }

    private static List<Rule> sorted(List<Rule> rules) {
        return rules.stream().sorted(Comparator.comparingInt(Rule::specificity)).toList();
    }

    private static String resource(String name) {
        try (InputStream in = Cascade.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /**
     * Must be called before any element within this one is asked about. Rules are tried only once their classes have occurred, which
     * spares most elements most rules.
     */
    public void expect(Element tree) {
        for (Element element : tree) {
            if (element.hasAttr("class") && classes.addAll(element.classNames())) {
                candidates.clear();
            }
        }
    }

    /** The style of an element for which that of its parent is not at hand. */
    public Style of(Element element) {
        Element parent = element.parent();
        return of(element, parent == null ? Style.ROOT : of(parent));
    }

    public Style of(Element element, Style parent) {
        List<List<Declaration>> all = matching(defaults, "default ", element, "");
        all.add(attributes(element));
        all.addAll(matching(authored, "", element, ""));
        if (element.hasAttr("style")) {
            all.add(StyleSheet.declarations(element.attr("style")));
        }
        return style(parent, all);
    }

    /** A style for the children of an element, in which their type is smaller by the factor. */
    public Style scaled(Style style, double factor) {
        return new Style(style, Map.of("font-size", String.format(Locale.ROOT, "%.3fem", factor)));
    }

    /** The style of the element's {@code before}, {@code after} or {@code marker}, if any rule gives it one. */
    public Optional<Style> ofPart(Element element, Style own, String pseudo) {
        List<List<Declaration>> all = matching(defaults, "default ", element, pseudo);
        all.addAll(matching(authored, "", element, pseudo));
        return all.isEmpty() ? Optional.empty() : Optional.of(style(own, all));
    }

    private List<List<Declaration>> matching(List<Rule> rules, String layer, Element element, String pseudo) {
        List<Rule> possible = candidates.computeIfAbsent(
                layer + element.normalName() + ":" + pseudo,
                unknown -> rules.stream()
                        .filter(rule -> rule.pseudo().equals(pseudo)
                                && (rule.tag().isEmpty() || element.nameIs(rule.tag()))
                                && classes.containsAll(rule.classes()))
                        .toList());
        List<List<Declaration>> found = new ArrayList<>();
        for (Rule rule : possible) {
            if (liesWithin(element, rule.around()) && element.is(rule.selector())) {
                found.add(rule.declarations());
            }
        }
        return found;
    }

    private static boolean liesWithin(Element element, List<String> classes) {
        return classes.isEmpty()
                || classes.stream()
                        .allMatch(name -> element.parents().stream().anyMatch(parent -> parent.hasClass(name)));
    }

    private static List<Declaration> attributes(Element element) {
        if (element.attributesSize() == 0) {
            return List.of();
        }
        List<Declaration> all = new ArrayList<>();
        BiConsumer<String, String> add = (name, value) -> {
            if (!value.isEmpty()) {
                all.add(new Declaration(name, name.equals(Style.LINK) ? value : value.toLowerCase(Locale.ROOT), false));
            }
        };
        String direction = element.attr("dir").toLowerCase(Locale.ROOT);
        add.accept(Style.DIRECTION, direction);
        add.accept("direction", direction.equals("auto") ? firstDirection(element) : direction);
        add.accept(Style.LANGUAGE, element.attr("lang"));
        add.accept(Style.LINK, element.nameIs("a") ? element.attr("href") : "");
        add.accept("text-align", element.attr("align"));
        add.accept("width", element.attr("width"));
        add.accept("height", element.attr("height"));
        add.accept("color", element.attr("color"));
        add.accept("font-family", element.attr("face"));
        add.accept(
                "font-size",
                element.attr("size").matches("[1-7]")
                        ? FONT_SIZES.get(Integer.parseInt(element.attr("size")) - 1)
                        : "");
        add.accept(
                "list-style-type",
                switch (element.nameIs("ol") ? element.attr("type") : "") {
                    case "a" -> "lower-alpha";
                    case "A" -> "upper-alpha";
                    case "i" -> "lower-roman";
                    case "I" -> "upper-roman";
                    case "1" -> "decimal";
                    default -> "";
                });
        return all;
    }

    private static String firstDirection(Element element) {
        return element.nodeStream(TextNode.class)
                .map(text -> Bidi.getBaseDirection(text.getWholeText()))
                .filter(direction -> direction != Bidi.NEUTRAL)
                .findFirst()
                .map(direction -> direction == Bidi.RTL ? "rtl" : "ltr")
                .orElse("");
    }

    private Style style(Style parent, List<List<Declaration>> declarations) {
        Style style = styles.get(new Key(parent, declarations), () -> compute(parent, declarations));
        if (!style.display().equals("none")) {
            style.unsupported().forEach(declaration -> losses.report("style", declaration));
        }
        return style;
    }

    private static Style compute(Style parent, List<List<Declaration>> blocks) {
        List<Declaration> ordered = blocks.stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparing(Declaration::important))
                .toList();
        Map<String, String> own = new HashMap<>();
        // The meaning of the other declarations depends on the variables and on the direction.
        ordered.stream()
                .filter(each -> each.name().startsWith("--") || each.name().equals("direction"))
                .forEach(each -> own.put(each.name(), each.value()));
        boolean rightToLeft =
                own.getOrDefault("direction", parent.get("direction")).equals("rtl");
        for (Declaration each : ordered) {
            if (!each.name().startsWith("--")) {
                Shorthands.expand(each.name(), withVariables(each.value(), own, parent), rightToLeft, own::put);
            }
        }
        return new Style(parent, own);
    }

    private static String withVariables(String value, Map<String, String> own, Style parent) {
        String result = value;
        for (int round = 0;
                round < NESTED_VARIABLES && result.length() < LONGEST_VALUE && result.contains("var(");
                round++) {
            result = VARIABLE.matcher(result)
                    .replaceAll(use -> Matcher.quoteReplacement(
                            Stream.of(own.getOrDefault(use.group(1), parent.get(use.group(1))), use.group(2))
                                    .filter(known -> known != null && !known.isEmpty())
                                    .findFirst()
                                    .orElse("unset")
                                    .strip()));
        }
        return result;
    }
}
