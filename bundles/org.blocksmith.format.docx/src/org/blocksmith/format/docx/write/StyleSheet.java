package org.blocksmith.format.docx.write;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.select.Evaluator;
import org.jsoup.select.QueryParser;
import org.jsoup.select.Selector;

/**
 * The rules of the page's style sheet that select by a class. They give code and in-house blocks their colours. Rules
 * within {@code @media}, such as those for a dark theme, do not apply to paper.
 */
final class StyleSheet {
    private static final Pattern LAST_CLASS = Pattern.compile("\\.([\\w-]+)$");

    private record Rule(int order, Evaluator selector, Map<String, String> declarations) {}

    private final Map<String, List<Rule>> byClass = new HashMap<>();

    StyleSheet(String css) {
        String plain = css.replaceAll("(?s)/\\*.*?\\*/", "");
        int depth = 0;
        int start = 0;
        int open = 0;
        for (int i = 0; i < plain.length(); i++) {
            if (plain.charAt(i) == '{' && depth++ == 0) {
                open = i;
            } else if (plain.charAt(i) == '}' && depth > 0 && --depth == 0) {
                add(i, plain.substring(start, open).strip(), plain.substring(open + 1, i));
                start = i + 1;
            }
        }
    }

    private void add(int order, String selectors, String body) {
        for (String selector : selectors.startsWith("@") ? new String[0] : selectors.split(",")) {
            Matcher last = LAST_CLASS.matcher(selector.strip());
            try {
                if (last.find()) {
                    Rule rule = new Rule(order, QueryParser.parse(selector.strip()), parse(body));
                    byClass.computeIfAbsent(last.group(1), key -> new ArrayList<>())
                            .add(rule);
                }
            } catch (Selector.SelectorParseException | IllegalArgumentException unknown) {
                // The selector depends on a state such as :hover, which paper does not have.
                continue;
            }
        }
    }

    /** The declarations that apply to the element. A later rule wins, and the {@code style} attribute comes last. */
    Map<String, String> of(Element element) {
        if (element.attributesSize() == 0) {
            return Map.of();
        }
        Map<String, String> all = new HashMap<>();
        element.classNames().stream()
                .flatMap(name -> byClass.getOrDefault(name, List.of()).stream())
                .filter(rule -> element.is(rule.selector()))
                .sorted(Comparator.comparingInt(Rule::order))
                .forEach(rule -> all.putAll(rule.declarations()));
        all.putAll(parse(element.attr("style")));
        return all;
    }

    static Map<String, String> parse(String declarations) {
        Map<String, String> parsed = new LinkedHashMap<>();
        for (String declaration : declarations.toLowerCase(Locale.ROOT).split(";")) {
            int colon = declaration.indexOf(':');
            if (colon > 0) {
                parsed.put(
                        declaration.substring(0, colon).strip(),
                        declaration
                                .substring(colon + 1)
                                .replace("!important", "")
                                .strip());
            }
        }
        return parsed;
    }
}
