package org.blocksmith.export.internal;

import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blocksmith.model.internal.UntrustedHtml;
import org.blocksmith.tools.Rules;
import org.blocksmith.tools.TagRule;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;

/** The elements and attributes that an export may have. None of them runs script, and only the source of a picture is ever requested. */
final class PageMarkup {
    private static final Set<String> HTML = words(
            "a abbr address article aside b bdi bdo blockquote br caption center cite code col colgroup data dd del"
                    + " details dfn div dl dt em fieldset figcaption figure font footer h1 h2 h3 h4 h5 h6 header hgroup hr i img input ins kbd label legend li main"
                    + " mark meter nav ol p pre progress q rp rt ruby s samp section small span strike strong sub summary sup table tbody td tfoot th"
                    + " thead time tr u ul var wbr");

    /** The elements of MathML that only present. Those that can hold HTML, pictures or actions are missing. */
    private static final Set<String> MATH = words(
            "math annotation menclose merror mfenced mfrac mi mmultiscripts mn mo mover mpadded mphantom mprescripts"
                    + " mroot mrow ms mspace msqrt mstyle msub msubsup msup mtable mtd mtext mtr munder munderover none semantics");

    private static final Set<String> MATH_ATTRIBUTES =
            words("accent accentunder alttext close columnalign columnlines columnspacing columnspan depth"
                    + " display displaystyle encoding fence form height largeop linethickness lspace mathbackground mathcolor mathsize mathvariant maxsize"
                    + " minsize movablelimits notation open rowalign rowlines rowspacing rowspan rspace scriptlevel separator separators stretchy symmetric"
                    + " voffset width xmlns");
    private static final Set<String> COMMON = words("id class title lang dir role hidden align translate");

    private static final Map<String, Set<String>> OWN = Map.ofEntries(
            Map.entry("a", words("href name hreflang")),
            Map.entry("img", words("src alt width height loading")),
            Map.entry("ol", words("start type reversed")),
            Map.entry("li", words("value")),
            Map.entry("data", words("value")),
            Map.entry("details", words("open name")),
            Map.entry("col", words("width span")),
            Map.entry("td", words("colspan rowspan headers")),
            Map.entry("th", words("colspan rowspan headers scope abbr")),
            Map.entry("font", words("color face size")),
            Map.entry("time", words("datetime")),
            Map.entry("ins", words("datetime")),
            Map.entry("del", words("datetime")),
            Map.entry("meter", words("value min max low high optimum")),
            Map.entry("progress", words("value max")),
            Map.entry("input", words("type checked disabled")));
    private static final Pattern RELATIONS =
            Pattern.compile("(\\s*+(nofollow|noopener|noreferrer|ugc|sponsored|external|tag|author|license)){1,9}");

    private PageMarkup() {}

    private static Set<String> words(String text) {
        return Set.of(text.split(" "));
    }

    /** Browsers and parsers disagree about HTML within MathML, so each stays among its own kind. */
    static boolean allows(Element element) {
        Element parent = element.parent();
        boolean inMath = parent != null && MATH.contains(parent.normalName());
        if (inMath || element.nameIs("math")) {
            return MATH.contains(element.normalName())
                    && (parent == null || !inMath || !parent.normalName().matches("mi|mn|mo|ms|mtext|annotation"));
        }
        return HTML.contains(element.normalName())
                && (!element.nameIs("input") || element.attr("type").equals("checkbox"));
    }

    static boolean allows(Element element, Attribute attribute) {
        String key = attribute.getKey();
        String value = attribute.getValue();
        boolean known = COMMON.contains(key)
                || OWN.getOrDefault(element.normalName(), Set.of()).contains(key)
                || MATH.contains(element.normalName()) && MATH_ATTRIBUTES.contains(key)
                || key.equals("style")
                        && new SafeCss(false, removed -> {}).attribute(value).equals(value)
                || element.nameIs("a")
                        && (key.equals("target") && value.equals("_blank")
                                || key.equals("rel") && RELATIONS.matcher(value).matches())
                || isOpenEnded(key);
        return known && !UntrustedHtml.hasScriptAddress(element, attribute);
    }

    private static boolean isOpenEnded(String key) {
        for (int i = 0; i < key.length(); i++) {
            char c = key.charAt(i);
            if ((c < 'a' || c > 'z') && "0123456789_.-".indexOf(c) < 0) {
                return false;
            }
        }
        return key.length() > "data-".length() && (key.startsWith("data-") || key.startsWith("aria-"));
    }

    /** The same as rules for the sanitizer, which has the last word on the HTML as a parser reads it back. */
    static Rules.Tags rules() {
        return ForSanitizer.RULES;
    }

    /** Most exports never need the rules, so they are made at their first use. */
    private static final class ForSanitizer {
        private static final TagRule RULE = TagRule.of(element -> allows(element)
                ? TagRule.attributes(element.attributes().asList().stream()
                        .filter(attribute -> allows(element, attribute))
                        .map(Attribute::getKey)
                        .toArray(String[]::new))
                : TagRule.REMOVE);
        static final Rules.Tags RULES = new Rules.Tags(
                Stream.concat(HTML.stream(), MATH.stream()).collect(Collectors.toMap(tag -> tag, tag -> RULE)), false);
    }
}
