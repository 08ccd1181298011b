package org.blocksmith.format.pdf.internal.css;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.select.Evaluator;
import org.jsoup.select.QueryParser;
import org.jsoup.select.Selector;

/** Reads the rules of a style sheet that hold on paper. The sheets come from the export, which has checked their syntax. */
final class StyleSheet {
    private static final Pattern COMMENT = Pattern.compile("/\\*.*?\\*/", Pattern.DOTALL);
    private static final Pattern PSEUDO_ELEMENT = Pattern.compile("::?(before|after|marker)$");
    private static final Pattern ON_SCREEN_ONLY =
            Pattern.compile(":(hover|focus|active|visited|target|selection|-webkit-|-moz-)");
    private static final Pattern WIDTH_QUERY = Pattern.compile("\\((min|max)-width:\\s*(.+)\\)");
    private static final Pattern BRACKETS = Pattern.compile("\\(.*\\)|\\[[^]]*]");
    private static final Pattern CLASS = Pattern.compile("\\.([\\w-]+)");
    private static final Pattern ANCESTOR_CLASS = Pattern.compile("\\.([\\w-]++)(?=[^\\s>+~]*+(\\s*>|\\s++[^+~]))");
    private static final Pattern LAST_TAG = Pattern.compile("(?:^|[\\s>+~])([a-z][a-z0-9]*)[^\\s>+~]*$");
    private static final Pattern SIMPLE_SELECTOR = Pattern.compile("[#.:\\[]|(?<![\\w#.:\\[=\"'-])[a-z]");

    record Declaration(String name, String value, boolean important) {}

    /**
     * One selector with its declarations.
     *
     * @param pseudo {@code before}, {@code after} or {@code marker}; empty for the element itself
     * @param tag the name that an element must have; empty if any will do
     * @param classes those that must occur somewhere for the selector to match
     * @param around classes that ancestors of the element must have
     */
    record Rule(
            Evaluator selector,
            String pseudo,
            String tag,
            Set<String> classes,
            List<String> around,
            int specificity,
            List<Declaration> declarations) {}

    private final List<Rule> rules = new ArrayList<>();
    private final double pageWidth;
    private final Consumer<String> unknown;

    private StyleSheet(double pageWidth, Consumer<String> unknown) {
        this.pageWidth = pageWidth;
        this.unknown = unknown;
    }

    /** @param unknown is told of each selector that cannot be used */
    static List<Rule> parse(String css, double pageWidth, Consumer<String> unknown) {
        StyleSheet sheet = new StyleSheet(pageWidth, unknown);
        sheet.read(COMMENT.matcher(css).replaceAll(" "));
        return sheet.rules;
    }

    private void read(String css) {
        int depth = 0;
        int start = 0;
        int open = 0;
        for (int i = 0; i < css.length(); i++) {
            if (css.charAt(i) == '{' && depth++ == 0) {
                open = i;
            } else if (css.charAt(i) == '}' && depth > 0 && --depth == 0) {
                String head = css.substring(start, open).strip();
                String body = css.substring(open + 1, i);
                if (!head.startsWith("@media")) {
                    List<Declaration> declarations = declarations(body);
                    Values.split(head, ',').forEach(selector -> add(selector, declarations));
                } else if (Values.split(head.substring("@media".length()), ',').stream()
                        .anyMatch(this::holds)) {
                    read(body);
                }
                start = i + 1;
            }
        }
    }

    private boolean holds(String query) {
        List<String> words = Values.split(query.toLowerCase(Locale.ROOT), ' ');
        return words.contains("not")
                != words.stream().allMatch(word -> {
                    Matcher width = WIDTH_QUERY.matcher(word);
                    return width.matches()
                            ? width.group(1).equals("min")
                                    == pageWidth >= Values.length(width.group(2), Values.ROOT_SIZE, 0)
                            : word.matches("not|only|and|all|print|\\(prefers-color-scheme:\\s*light\\)");
                });
    }

    private void add(String written, List<Declaration> declarations) {
        if (ON_SCREEN_ONLY.matcher(written).find()) {
            return;
        }
        Matcher pseudo = PSEUDO_ELEMENT.matcher(written);
        String part = pseudo.find() ? pseudo.group(1) : "";
        String selector = pseudo.replaceFirst("")
                .replaceFirst("(^|[\\s>+~])$", "$1*")
                .replace(":where(", ":is(")
                .replaceAll(":(any-)?link\\b", "[href]")
                .replace(":checked", "[checked]");
        String outer = BRACKETS.matcher(selector).replaceAll(":");
        Matcher tag = LAST_TAG.matcher(outer);
        // A list within :is() or :not() counts as its first member.
        int specificity = SIMPLE_SELECTOR
                .matcher(selector.replaceAll(":(is|not)\\(([^,()]*)[^()]*\\)", " $2"))
                .results()
                .mapToInt(found -> found.group().equals("#")
                        ? 10_000
                        : Character.isLetter(found.group().charAt(0)) ? 1 : 100)
                .sum();
        Set<String> classes =
                CLASS.matcher(outer).results().map(found -> found.group(1)).collect(Collectors.toSet());
        try {
            rules.add(new Rule(
                    QueryParser.parse(selector),
                    part,
                    tag.find() ? tag.group(1) : "",
                    classes,
                    around(outer),
                    specificity,
                    declarations));
        } catch (Selector.SelectorParseException | IllegalArgumentException unsupported) {
            unknown.accept(written);
        }
    }

    /**
     * A selector with {@code ~} searches all earlier siblings, which would make a long toggle take quadratic time. The classes that it
     * demands of ancestors rule most elements out before that.
     */
    private static List<String> around(String selector) {
        return !selector.contains("~")
                ? List.of()
                : ANCESTOR_CLASS
                        .matcher(selector)
                        .results()
                        .map(found -> found.group(1))
                        .toList();
    }

    static List<Declaration> declarations(String block) {
        List<Declaration> all = new ArrayList<>();
        for (String declaration : Values.split(block, ';')) {
            String[] halves = declaration.split(":", 2);
            if (halves.length == 2) {
                String name = halves[0].strip().toLowerCase(Locale.ROOT);
                String value = halves[1].replace("!important", "").strip();
                boolean isText = name.equals("content") || name.startsWith("list-style") && value.matches(".*[\"'].*");
                all.add(new Declaration(
                        name, isText ? value : value.toLowerCase(Locale.ROOT), halves[1].contains("!important")));
            }
        }
        return List.copyOf(all);
    }
}
