package org.blocksmith.paste.internal.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.select.Evaluator;
import org.jsoup.select.QueryParser;

/**
 * The CSS of each element: the page's style sheets in order of specificity, then its own attribute. Nothing is
 * inherited.
 */
final class Styles {
    private static final Set<String> WANTED = Set.of(
            "display",
            "visibility",
            "mso-hide",
            "mso-list",
            "font",
            "font-weight",
            "font-style",
            "font-family",
            "text-decoration",
            "text-decoration-line",
            "vertical-align",
            "background",
            "background-color",
            "color",
            "white-space",
            "white-space-collapse",
            "list-style",
            "list-style-type",
            "margin",
            "margin-left",
            "mso-level-number-format",
            "mso-level-start-at",
            "text-align");
    private static final Pattern LIST_RULE = Pattern.compile("@list\\s+(l\\d+:level\\d+)\\s*(lfo\\d+)?");
    private static final Pattern SIMPLE_SELECTOR = Pattern.compile("[\\w\\s.#>-]{1,200}");

    private record Rule(Evaluator selector, int specificity, int order, Map<String, String> declarations) {}

    /**
     * The rules, indexed by the last class, id or tag of their selector, so that an element is tested against few of
     * them.
     */
    private final Map<String, List<Rule>> rules = new HashMap<>();

    private final Map<Element, Map<String, String>> resolved = new IdentityHashMap<>();
    private final Map<String, Map<String, String>> listRules = new HashMap<>();
    private int count;

    Styles(Document page) {
        page.select("style").stream()
                .filter(sheet -> !sheet.attr("media").equalsIgnoreCase("print"))
                .forEach(sheet -> read(sheet.data()));
        for (Element element : page.body().getAllElements()) {
            Map<String, String> style = resolve(element);
            if (!style.isEmpty()) {
                resolved.put(element, style);
            }
        }
    }

    /** The value in lower case; empty if the element sets none. */
    String get(Element element, String property) {
        return resolved.getOrDefault(element, Map.of()).getOrDefault(property, "");
    }

    /**
     * What Word's {@code @list} rules say about a level, such as "l0:level2", in a variant of its list, such as "lfo1".
     * A rule can be there and say nothing that we read, which stands for decimal numbers.
     */
    Optional<Map<String, String>> listRule(String level, String override) {
        return Optional.ofNullable(listRules.get(level)).map(general -> {
            Map<String, String> rule = new HashMap<>(general);
            rule.putAll(listRules.getOrDefault(level + override, Map.of()));
            return rule;
        });
    }

    /** Reads the rules at the top level. Those inside at-rules depend on a medium that we do not know. */
    private void read(String sheet) {
        String css = withoutComments(sheet).replace("<!--", "").replace("-->", "");
        int depth = 0;
        int start = 0;
        int open = 0;
        for (int i = 0; i < css.length(); i++) {
            char c = css.charAt(i);
            if (c == '{' && depth++ == 0) {
                open = i;
            } else if (c == '}' && depth > 0 && --depth == 0) {
                add(css.substring(start, open), declarations(css.substring(open + 1, i)));
                start = i + 1;
            } else if (c == ';' && depth == 0) {
                start = i + 1;
            }
        }
    }

    private static String withoutComments(String css) {
        StringBuilder out = new StringBuilder();
        int at = 0;
        for (int open = css.indexOf("/*"); open >= 0; open = css.indexOf("/*", at)) {
            out.append(css, at, open);
            int close = css.indexOf("*/", open + 2);
            at = close < 0 ? css.length() : close + 2;
        }
        return out.append(css, at, css.length()).toString();
    }

    private void add(String selectors, Map<String, String> declarations) {
        Matcher list = LIST_RULE.matcher(selectors.strip().toLowerCase(Locale.ROOT));
        if (list.matches()) {
            listRules.put(list.group(1) + Objects.requireNonNullElse(list.group(2), ""), declarations);
        }
        if (declarations.isEmpty() || selectors.contains("@")) {
            return;
        }
        for (String part : selectors.split(",")) {
            String selector = part.strip();
            if (SIMPLE_SELECTOR.matcher(selector).matches()) {
                String key = selector.replaceFirst("(?s).*[\\s>]", "")
                        .replaceFirst(".+(?=[.#])", "")
                        .toLowerCase(Locale.ROOT);
                int specificity = selector.chars()
                                .map(c -> c == '#' ? 10_000 : c == '.' ? 100 : 0)
                                .sum()
                        + (int) Stream.of(selector.split("[\\s>]+"))
                                .filter(compound -> compound.matches("\\w.*"))
                                .count();
                parse(selector)
                        .ifPresent(parsed -> rules.computeIfAbsent(key, any -> new ArrayList<>())
                                .add(new Rule(parsed, specificity, count++, declarations)));
            }
        }
    }

    private static Optional<Evaluator> parse(String selector) {
        try {
            return Optional.of(QueryParser.parse(selector));
        } catch (IllegalStateException | IllegalArgumentException invalid) {
            // Browsers skip a rule with such a selector too.
            return Optional.empty();
        }
    }

    private Map<String, String> resolve(Element element) {
        Map<String, String> own = declarations(element.attr("style"));
        if (rules.isEmpty()) {
            return own;
        }
        Map<String, String> style = new HashMap<>();
        Stream.concat(
                        Stream.of(element.normalName(), "#" + element.id()),
                        element.classNames().stream().map(name -> "." + name))
                .flatMap(key -> rules.getOrDefault(key.toLowerCase(Locale.ROOT), List.of()).stream())
                .filter(rule -> element.is(rule.selector()))
                .sorted(Comparator.comparingInt(Rule::specificity).thenComparingInt(Rule::order))
                .forEach(rule -> rule.declarations().forEach((name, value) -> {
                    if (!name.equals("color") || isWritersChoice(element, rule)) {
                        style.put(name, value);
                    }
                }));
        style.putAll(own);
        return style;
    }

    /** The colour that a sheet gives to a tag, a paragraph or a heading is the page's design. Office programs colour words and cells by class. */
    private static boolean isWritersChoice(Element element, Rule rule) {
        return rule.specificity() >= 100 && (!Dom.isBlock(element) || element.nameIs("td") || element.nameIs("th"));
    }

    private static Map<String, String> declarations(String block) {
        Map<String, String> found = new HashMap<>();
        for (String declaration : block.toLowerCase(Locale.ROOT).split(";")) {
            int colon = declaration.indexOf(':');
            String name = colon < 0 ? "" : declaration.substring(0, colon).strip();
            if (WANTED.contains(name)) {
                put(
                        found,
                        name,
                        declaration
                                .substring(colon + 1)
                                .replace("!important", "")
                                .strip());
            }
        }
        return found;
    }

    private static void put(Map<String, String> style, String name, String value) {
        switch (name) {
            case "font" -> {
                List<String> words = List.of(value.split("\\s+"));
                style.put(
                        "font-weight",
                        words.stream()
                                .filter(word -> word.matches("bold|bolder|[1-9]00"))
                                .findFirst()
                                .orElse("normal"));
                style.put("font-style", words.contains("italic") || words.contains("oblique") ? "italic" : "normal");
                style.put("font-family", value);
            }
            case "margin" -> {
                String[] sides = value.split("\\s+");
                style.put("margin-left", sides[sides.length > 3 ? 3 : sides.length > 1 ? 1 : 0]);
            }
            case "text-decoration-line" -> style.put("text-decoration", value);
            case "background" -> style.put("background-color", value);
            case "list-style" -> style.put("list-style-type", value);
            case "white-space-collapse" -> style.put("white-space", value.equals("collapse") ? "normal" : "pre-wrap");
            default -> style.put(name, value);
        }
    }
}
