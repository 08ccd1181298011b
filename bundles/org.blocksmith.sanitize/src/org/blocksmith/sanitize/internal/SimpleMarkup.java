package org.blocksmith.sanitize.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blocksmith.model.internal.Markup;
import org.blocksmith.tools.Rules;
import org.blocksmith.tools.TagRule;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Tag;

/**
 * Recognizes, without building a tree, the common case: inline HTML that is already what the sanitizer would return.
 * It errs only on the side of saying no.
 */
final class SimpleMarkup {
    /** Tags that a parser leaves exactly as they stand when they are properly nested and none is inside its own kind. */
    private static final Set<String> PLAIN_TAGS = Set.of("a", "b", "i", "u", "s", "mark", "code", "sub", "sup", "span");

    private static final List<String> ENTITIES = List.of("&amp;", "&lt;", "&gt;", "&nbsp;");
    private static final Pattern START_TAG =
            Pattern.compile("<([a-z]+)((?: [a-z-]+=\"[^\"<>&\\x00-\\x1f\\xa0]+\"){0,8})>");

    private final String html;
    private final Rules.Tags rules;
    private final Deque<String> open = new ArrayDeque<>();

    private SimpleMarkup(String html, Rules.Tags rules) {
        this.html = html;
        this.rules = rules;
    }

    static boolean isClean(String html, Rules.Tags rules) {
        SimpleMarkup markup = new SimpleMarkup(html, rules);
        int at = 0;
        while (at >= 0 && at < html.length()) {
            at = markup.skip(at);
        }
        return at >= 0 && markup.open.isEmpty();
    }

    /** The offset after the character, entity or tag at {@code at}; -1 if that needs the parser. */
    private int skip(int at) {
        char c = html.charAt(at);
        if (c == '<') {
            return html.startsWith("</", at) ? endTag(at) : startTag(at);
        }
        if (c == '&') {
            return ENTITIES.stream()
                    .filter(entity -> html.startsWith(entity, at))
                    .findFirst()
                    .map(entity -> at + entity.length())
                    .orElse(-1);
        }
        return c == '>' || c == '\u00a0' || c < ' ' && c != '\n' && c != '\t' ? -1 : at + 1;
    }

    private int endTag(int at) {
        String name = open.poll();
        return name != null && html.startsWith(name, at + 2) && html.startsWith(">", at + 2 + name.length())
                ? at + name.length() + 3
                : -1;
    }

    private int startTag(int at) {
        Matcher tag = START_TAG.matcher(html).region(at, html.length());
        if (!tag.lookingAt()) {
            return -1;
        }
        String name = tag.group(1);
        boolean isBreak = name.equals("br");
        if (!isBreak && (!PLAIN_TAGS.contains(name) || open.contains(name))) {
            return -1;
        }
        TagRule rule = rules.tags().getOrDefault(name, TagRule.REMOVE);
        if (rule.looksAtElement() || !passes(name, tag.group(2), rule)) {
            return -1;
        }
        if (!isBreak) {
            open.push(name);
        }
        return tag.end();
    }

    private static boolean passes(String name, String attributes, TagRule rule) {
        Element element = new Element(Tag.valueOf(name), "");
        List<String> seen = new ArrayList<>();
        int at = 0;
        while (at < attributes.length()) {
            int equals = attributes.indexOf('=', at);
            int end = attributes.indexOf('"', equals + 2);
            Attribute attribute =
                    new Attribute(attributes.substring(at + 1, equals), attributes.substring(equals + 2, end));
            if (seen.contains(attribute.getKey())
                    || !rule.keeps(element, attribute)
                    || Markup.hasScriptAddress(element, attribute)) {
                return false;
            }
            seen.add(attribute.getKey());
            at = end + 1;
        }
        return rule.keeps(element);
    }
}
