package org.blocksmith.paste.internal.html;

import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.parser.Tag;

/**
 * Works out how each piece of text looks, from tags and CSS alike, and wraps it in the plain tags for that look. The
 * elements that gave the look go, so a mark around whole blocks, or one that CSS cancels, does no harm.
 */
final class Marks {
    private static final Map<String, String> TAGS = Map.ofEntries(
            Map.entry("b", "b"),
            Map.entry("strong", "b"),
            Map.entry("i", "i"),
            Map.entry("em", "i"),
            Map.entry("var", "i"),
            Map.entry("dfn", "i"),
            Map.entry("u", "u"),
            Map.entry("ins", "u"),
            Map.entry("s", "s"),
            Map.entry("strike", "s"),
            Map.entry("del", "s"),
            Map.entry("sup", "sup"),
            Map.entry("sub", "sub"),
            Map.entry("mark", "mark"),
            Map.entry("code", "code"),
            Map.entry("tt", "code"),
            Map.entry("samp", "code"),
            Map.entry("a", "a"));
    private static final Pattern HEX = Pattern.compile("#(\\p{XDigit}{6}|\\p{XDigit}{3})\\b");
    private static final Pattern RGB =
            Pattern.compile("rgba?\\((\\d{1,3}),\\s*(\\d{1,3}),\\s*(\\d{1,3})(?:,\\s*1)?\\)");
    private static final Set<String> HIGHLIGHTERS =
            Set.of("yellow", "lime", "aqua", "cyan", "fuchsia", "magenta", "red", "orange", "gold", "pink");

    private final Styles styles;

    private Marks(Styles styles) {
        this.styles = styles;
    }

    static void apply(Element body, Styles styles) {
        new Marks(styles).children(body, Map.of());
    }

    /** The look maps each tag to the element that is cloned around text. */
    private void children(Element parent, Map<String, Element> look) {
        Dom.rewrite(parent, node -> {
            if (!(node instanceof Element element) || node.nameIs("br")) {
                return List.of(wrap(node, look));
            }
            if (!element.nameIs("pre")) {
                children(element, look(element, look));
            }
            boolean dissolves = TAGS.containsKey(element.normalName())
                    || element.nameIs("font")
                    || element.normalName().contains(":");
            return dissolves ? Dom.takeChildren(element) : List.of(element);
        });
    }

    private static Node wrap(Node node, Map<String, Element> look) {
        Node wrapped = node;
        List<Element> outermostFirst = List.copyOf(look.values());
        for (int i = outermostFirst.size() - 1; i >= 0; i--) {
            wrapped = outermostFirst.get(i).shallowClone().appendChild(wrapped);
        }
        return wrapped;
    }

    private Map<String, Element> look(Element element, Map<String, Element> around) {
        Map<String, Element> look = new LinkedHashMap<>(around);
        String tag = TAGS.getOrDefault(element.normalName(), "");
        if (tag.equals("a") && element.hasAttr("href")) {
            look.put("a", new Element(Tag.valueOf("a"), "", element.attributes().clone()));
        } else if (!tag.isEmpty() && !tag.equals("a")) {
            set(look, tag, true);
        }
        // Headings are bold by nature, and a done task is struck out by nature: neither is a mark.
        boolean boldByNature = Dom.isHeading(element) || element.nameIs("th") || element.nameIs("header");
        String weight = styles.get(element, "font-weight");
        if (boldByNature || weight.matches("normal|lighter|bold|bolder|\\d+")) {
            set(look, "b", !boldByNature && weight.matches("bold|bolder|[6-9]\\d\\d|1000"));
        }
        String slant = styles.get(element, "font-style");
        if (slant.matches("normal|italic|oblique.*") && !element.nameIs("blockquote")) {
            set(look, "i", !slant.equals("normal"));
        }
        String decoration = styles.get(element, "text-decoration");
        if (decoration.contains("underline") && !look.containsKey("a")) {
            set(look, "u", true);
        }
        if (decoration.contains("line-through") && element.closest("li[aria-checked=true]") == null) {
            set(look, "s", true);
        }
        if (!Dom.isBlock(element)) {
            inlineLook(element, look);
        }
        return look;
    }

    private void inlineLook(Element element, Map<String, Element> look) {
        String rise = styles.get(element, "vertical-align");
        if (rise.equals("super") || rise.equals("sub")) {
            set(look, rise.equals("sub") ? "sub" : "sup", true);
        }
        boolean key = element.nameIs("kbd");
        if (key
                || SemanticTags.isMonospace(styles.get(element, "font-family")
                        + element.attr("face").toLowerCase(Locale.ROOT))) {
            set(look, "code", true);
        }
        if (isHighlight(styles.get(element, "background-color")) && !element.nameIs("code")) {
            set(look, "mark", true);
        }
    }

    private static void set(Map<String, Element> look, String tag, boolean on) {
        if (on) {
            look.computeIfAbsent(tag, Element::new);
        } else {
            look.remove(tag);
        }
    }

    /**
     * Whether a background colour is bright enough to be a highlight. Browsers also write the page's own white, grey or
     * dark background onto what is copied.
     */
    private static boolean isHighlight(String colour) {
        Matcher hex = HEX.matcher(colour);
        Matcher rgb = RGB.matcher(colour);
        IntSummaryStatistics channels;
        if (hex.find()) {
            String digits = hex.group(1).length() == 3 ? hex.group(1).replaceAll(".", "$0$0") : hex.group(1);
            channels = IntStream.range(0, 3)
                    .map(i -> Integer.parseInt(digits, 2 * i, 2 * i + 2, 16))
                    .summaryStatistics();
        } else if (rgb.find()) {
            channels = IntStream.rangeClosed(1, 3)
                    .map(i -> Integer.parseInt(rgb.group(i)))
                    .summaryStatistics();
        } else {
            return HIGHLIGHTERS.contains(colour);
        }
        return channels.getMax() > 180 && channels.getMax() - channels.getMin() > 40;
    }
}
