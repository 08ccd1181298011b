package org.blocksmith.sanitize.internal;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.blocksmith.model.Mark;
import org.blocksmith.model.internal.SimpleMarkup;
import org.blocksmith.model.internal.UntrustedHtml;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.sanitize.Sanitizer;
import org.blocksmith.tools.Rules;
import org.blocksmith.tools.TagRule;
import org.eclipse.jdt.annotation.Nullable;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** The sanitizer service. Its treatment of nested blocks and white space is that recorded from Editor.js. */
public final class JsoupSanitizer implements Sanitizer {
    private static final Set<String> BLOCKS =
            Set.of("p", "li", "td", "th", "div", "h1", "h2", "h3", "h4", "h5", "h6", "pre");
    private static final Set<String> INLINE = Set.of("a", "b", "strong", "i", "em", "sub", "sup", "u", "strike");
    /**
     * Empty elements by their tag, to pass to rules that only look at the tag. They are kept because making one is
     * costly.
     */
    private static final Map<String, Element> SAMPLES = new ConcurrentHashMap<>();

    private static final Set<String> CODE = Set.of("script", "style");
    /**
     * Removing an element can leave HTML that parses into another tree, so it is cleaned again until it no longer
     * changes.
     */
    private static final int ROUNDS = 8;

    @Override
    public Json clean(Json data, Rules rules) {
        if (data instanceof JsonString text && rules instanceof Rules.Tags tags) {
            String cleaned = clean(text.value(), tags);
            return cleaned.equals(text.value()) ? text : new JsonString(cleaned);
        }
        if (data instanceof JsonArray array) {
            return array.map(item -> clean(item, rules));
        }
        if (data instanceof JsonObject object) {
            return object.map((key, value) -> clean(
                    value,
                    rules instanceof Rules.ByField byField ? byField.fields().getOrDefault(key, rules) : rules));
        }
        return data;
    }

    @Override
    public String clean(String html, Rules.Tags rules) {
        return clean(html, rules, true);
    }

    @Override
    public String cleanPage(String html, Rules.Tags rules) {
        return clean(html, rules, false);
    }

    private static String clean(String html, Rules.Tags rules, boolean flatten) {
        if (SimpleMarkup.scan(html, new Passes(rules))) {
            return html;
        }
        String current = html;
        for (int round = 0; round < ROUNDS; round++) {
            String cleaned = once(current, rules, flatten);
            if (cleaned.equals(current)) {
                return cleaned;
            }
            current = cleaned;
        }
        return once(current, Rules.NO_TAGS, flatten);
    }

    private static String once(String html, Rules.Tags rules, boolean flatten) {
        Element body = UntrustedHtml.parse(html);
        body.nodeStream().filter(JsoupSanitizer::isNoise).toList().forEach(Node::remove);
        for (Element element : body.getAllElements()) {
            if (element != body) {
                clean(
                        element,
                        flatten && isMisplaced(element, body)
                                ? TagRule.REMOVE
                                : rules.tags().getOrDefault(element.normalName(), TagRule.REMOVE));
            }
        }
        return body.html();
    }

    private static boolean isNoise(Node node) {
        return node instanceof TextNode text
                ? text.isBlank() && (isBlock(text.previousSibling()) || isBlock(text.nextSibling()))
                : !(node instanceof Element || node instanceof DataNode);
    }

    private static boolean isBlock(@Nullable Node node) {
        return node != null && BLOCKS.contains(node.normalName());
    }

    private static void clean(Element element, TagRule rule) {
        if (rule.keeps(element)) {
            element.attributes().asList().stream()
                    .filter(attribute ->
                            !rule.keeps(element, attribute) || UntrustedHtml.hasScriptAddress(element, attribute))
                    .toList()
                    .forEach(attribute -> element.removeAttr(attribute.getKey()));
        } else if (CODE.contains(element.normalName())) {
            element.remove();
        } else {
            // The content of iframe, xmp and their like is raw; outside them it must be text.
            element.dataNodes().forEach(raw -> raw.replaceWith(new TextNode(raw.getWholeData())));
            element.unwrap();
        }
    }

    private static boolean isMisplaced(Element element, Element body) {
        if (INLINE.contains(element.normalName())) {
            return element.children().stream().anyMatch(JsoupSanitizer::isBlock);
        }
        return isBlock(element) && element.parent() != body && isBlock(element.parent());
    }

    /** Checks simple markup without a tree, and gives up at the first thing that the rules would change. */
    record Passes(Rules.Tags rules) implements SimpleMarkup.Visitor {
        @Override
        public boolean open(Mark mark) {
            TagRule rule = rules.tags().getOrDefault(mark.tag(), TagRule.REMOVE);
            Element element = SAMPLES.computeIfAbsent(mark.tag(), Element::new);
            return !rule.looksAtElement()
                    && rule.keeps(element)
                    && mark.attributes().entrySet().stream()
                            .allMatch(each -> rule.keeps(element, new Attribute(each.getKey(), each.getValue())));
        }

        @Override
        public boolean lineBreak() {
            return open(Mark.of("br"));
        }
    }
}
