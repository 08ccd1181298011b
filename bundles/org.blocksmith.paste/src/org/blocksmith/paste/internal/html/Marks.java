package org.blocksmith.paste.internal.html;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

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
    private final Styles styles;
    private final Colours colours;
    private final Function<Element, Optional<Element>> ownMark;
    private final Set<Loss> losses;

    /** The colours in a look that came from a {@code font} with a style, which is how a document stores one that a writer chose. */
    private final Set<Element> chosen = Dom.newSet();

    private Marks(Styles styles, Colours colours, Function<Element, Optional<Element>> ownMark, Set<Loss> losses) {
        this.losses = losses;
        this.colours = colours;
        this.ownMark = ownMark;
        this.styles = styles;
    }

    static void apply(Element body, Styles styles, Function<Element, Optional<Element>> ownMark, Set<Loss> losses) {
        new Marks(styles, new Colours(body, styles), ownMark, losses).children(body, Map.of());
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
            if (element.nameIs("span")
                    && element.hasAttr("style")
                    && ownMark.apply(element)
                            .filter(own -> own.hasAttr("style"))
                            .isEmpty()) {
                Colours.removeFrom(element);
            }
            return dissolves(element) ? Dom.takeChildren(element) : List.of(element);
        });
    }

    private static boolean dissolves(Element element) {
        return TAGS.containsKey(element.normalName())
                || element.nameIs("font")
                || element.normalName().contains(":");
    }

    private static Node wrap(Node node, Map<String, Element> look) {
        Node wrapped = node;
        List<Element> outermostFirst = List.copyOf(look.values());
        for (int i = outermostFirst.size() - 1; i >= 0; i--) {
            wrapped = Dom.emptyCopy(outermostFirst.get(i)).appendChild(wrapped);
        }
        return wrapped;
    }

    private Map<String, Element> look(Element element, Map<String, Element> around) {
        Map<String, Element> look = new LinkedHashMap<>(around);
        String tag = TAGS.getOrDefault(element.normalName(), "");
        Optional<Element> inHouse = Dom.isBlock(element) ? Optional.empty() : ownMark.apply(element);
        boolean own = inHouse.isPresent();
        if (own && dissolves(element) && !tag.equals("a")) {
            look.put("own " + element.normalName(), inHouse.orElseThrow());
        } else if (tag.equals("a") && (own || element.hasAttr("href"))) {
            look.put("a", Dom.emptyCopy(element));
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
            inlineLook(element, look, own);
        }
        if (!own) {
            colour(element, look);
        }
        return look;
    }

    /** Links, code and headings have their colours by nature. */
    private void colour(Element element, Map<String, Element> look) {
        OptionalInt rgb = colours.textColour(element);
        boolean isChosen = element.nameIs("font") && element.hasAttr("style") && rgb.orElse(0) != 0;
        if (look.containsKey("a")
                || look.containsKey("code")
                || rgb.isPresent() && (Dom.isHeading(element) || !colours.isDeliberate(rgb.getAsInt()))) {
            Element around = look.remove("font");
            if (isChosen || rgb.isEmpty() && around != null && chosen.contains(around)) {
                losses.add(Loss.COLOURS);
            }
        } else if (rgb.isPresent()) {
            Element font = Colours.text(rgb.getAsInt());
            look.put("font", font);
            if (isChosen) {
                chosen.add(font);
            }
        }
        if (!Dom.isBlock(element) && !look.containsKey("code")) {
            colours.highlight(element).ifPresent(ground -> look.put("mark", Colours.ground(ground)));
        }
    }

    private void inlineLook(Element element, Map<String, Element> look, boolean own) {
        String rise = styles.get(element, "vertical-align");
        if (rise.equals("super") || rise.equals("sub")) {
            set(look, rise.equals("sub") ? "sub" : "sup", true);
        }
        boolean key = element.nameIs("kbd") && !own;
        if (key
                || SemanticTags.isMonospace(styles.get(element, "font-family")
                        + element.attr("face").toLowerCase(Locale.ROOT))) {
            set(look, "code", true);
        }
    }

    private static void set(Map<String, Element> look, String tag, boolean on) {
        if (on) {
            look.computeIfAbsent(tag, Element::new);
        } else {
            look.remove(tag);
        }
    }
}
