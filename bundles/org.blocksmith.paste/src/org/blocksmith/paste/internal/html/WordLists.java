package org.blocksmith.paste.internal.html;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/** Word writes a list as paragraphs with an {@code mso-list} level and a literal bullet. This makes lists of them. */
final class WordLists {
    private static final Pattern LEVEL = Pattern.compile("(l\\d+)\\s+level(\\d{1,2})");
    private static final Pattern COUNTER =
            Pattern.compile("\\(?(?:\\w{1,9}\\.){0,9}?(\\d{1,9}|[a-zA-Z]{1,6})[.)]|(?:\\d{1,9}\\.){0,9}(\\d{1,9})");

    private final Styles styles;
    private final ListNesting nesting = new ListNesting();

    private WordLists(Styles styles) {
        this.styles = styles;
    }

    static void apply(Element body, Styles styles) {
        Set<Element> parents = Collections.newSetFromMap(new IdentityHashMap<>());
        body.getAllElements().stream()
                .filter(element -> element != body && isItem(element, styles))
                .forEach(item -> parents.add(Objects.requireNonNull(item.parent())));
        parents.forEach(parent -> Dom.rewrite(parent, new WordLists(styles)::place));
    }

    /** A numbered heading has a list level too, but stays a heading, with its number. */
    private static boolean isItem(Element element, Styles styles) {
        return (element.nameIs("p") || element.nameIs("div"))
                && LEVEL.matcher(styles.get(element, "mso-list")).find();
    }

    private List<Node> place(Node node) {
        Matcher level = LEVEL.matcher(
                node instanceof Element element && isItem(element, styles) ? styles.get(element, "mso-list") : "");
        if (!level.find()) {
            return nesting.pass(node);
        }
        Element list = listFor(takeBullet((Element) node));
        return nesting.add(new Element("li").appendChild(node), Integer.parseInt(level.group(2)), list, level.group(1));
    }

    /** Removes the literal bullet, which Word marks by a style or by conditional comments, and returns it. */
    private String takeBullet(Element paragraph) {
        List<Node> bullet = new ArrayList<>(paragraph.getAllElements().stream()
                .filter(part -> styles.get(part, "mso-list").equals("ignore"))
                .limit(1)
                .toList());
        if (bullet.isEmpty()) {
            Node node = paragraph
                    .nodeStream(Comment.class)
                    .filter(comment -> comment.getData().contains("!supportLists"))
                    .findFirst()
                    .orElse(new Comment(""));
            for (;
                    node != null
                            && !(node instanceof Comment end && end.getData().contains("endif"));
                    node = node.nextSibling()) {
                bullet.add(node);
            }
            if (node == null) {
                return "";
            }
        }
        Element holder = new Element("span");
        bullet.forEach(holder::appendChild);
        return holder.text().replace('\u00a0', ' ').strip();
    }

    private static Element listFor(String bullet) {
        Matcher counter = COUNTER.matcher(bullet);
        if (!counter.matches()) {
            return new Element("ul");
        }
        String value = Objects.requireNonNullElse(counter.group(1), String.valueOf(counter.group(2)));
        Element list = new Element("ol");
        if (Character.isDigit(value.charAt(0))) {
            return list.attr("start", value);
        }
        String lower = value.toLowerCase(Locale.ROOT);
        boolean roman = lower.matches("i|[ivxl]{2,}");
        list.attr("start", Integer.toString(roman ? romanValue(lower) : lower.charAt(0) - 'a' + 1));
        String type = roman ? "i" : "a";
        return list.attr("type", value.equals(lower) ? type : type.toUpperCase(Locale.ROOT));
    }

    private static int romanValue(String numeral) {
        int[] digits = numeral.chars()
                .map(c -> c == 'i' ? 1 : c == 'v' ? 5 : c == 'x' ? 10 : 50)
                .toArray();
        return IntStream.range(0, digits.length)
                .map(i -> i + 1 < digits.length && digits[i] < digits[i + 1] ? -digits[i] : digits[i])
                .sum();
    }
}
