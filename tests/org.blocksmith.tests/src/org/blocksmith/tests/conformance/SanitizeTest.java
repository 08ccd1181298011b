package org.blocksmith.tests.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.blocksmith.fixtures.Cases;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Prose;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.sanitize.Sanitizer;
import org.blocksmith.tools.Rules;
import org.blocksmith.tools.TagRule;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The recorded cases of the sanitizer, and what its rules can do beyond them. */
class SanitizeTest {
    private final Sanitizer sanitizer = Fixtures.service(Sanitizer.class);

    private static Rules.Tags rules(JsonObject recorded) {
        Rules.Tags rules = Rules.MARKS;
        for (String tag : recorded.keys()) {
            JsonObject attributes = recorded.object(tag);
            rules = rules.and(
                    tag,
                    recorded.flag(tag)
                            ? TagRule.ALL_ATTRIBUTES
                            : recorded.get(tag) instanceof JsonObject ? TagRule.NO_ATTRIBUTES : TagRule.REMOVE);
            for (String name : attributes.keys()) {
                rules = rules.and(
                        tag,
                        attributes.get(name) instanceof JsonString value
                                ? TagRule.fixed(name, value.value())
                                : attributes.flag(name) ? TagRule.attributes(name) : TagRule.NO_ATTRIBUTES);
            }
        }
        return rules;
    }

    @TestFactory
    Stream<DynamicTest> recorded() throws IOException {
        return Cases.of(
                "sanitize",
                input -> sanitizer.clean(input.text("html"), rules(input.object("rules"))),
                Map.of(
                        "javascript link passes an href rule",
                        html -> assertThat(html).isEqualTo("<a>click</a>")),
                (html, expected) -> assertThat(html).isEqualTo(expected.text("html")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "javascript:go()",
                " JAVASCRIPT:go()",
                "java\tscript:go()",
                "&#106;avascript&colon;go()",
                "\u0001javascript:go()",
                "java&#10;script:go()",
                "vbscript:go()",
                "data:text/html,go()",
                "data:image/svg+xml,go()",
                "\u200bjavascript:go()"
            })
    void noRuleLetsAScriptAddressPass(String address) {
        Rules.Tags all = Rules.tag("a", TagRule.ALL_ATTRIBUTES)
                .and("img", TagRule.ALL_ATTRIBUTES)
                .and("form", TagRule.ALL_ATTRIBUTES);
        String html = "<a href=\"%1$s\">x</a><img src=\"%1$s\" srcset=\"a.png 1x, %1$s\"><form action=\"%1$s\"></form>";
        assertThat(sanitizer.clean(html.formatted(address), all)).isEqualTo("<a>x</a><img><form></form>");
        assertThat(sanitizer.clean(html.formatted("b.png"), all)).isEqualTo(html.formatted("b.png"));
    }

    @Test
    void aRuleCanBeAFunctionOfTheElement() {
        Rules.Tags rules = Rules.tag(
                "span", TagRule.of(span -> span.text().startsWith("@") ? TagRule.attributes("id") : TagRule.REMOVE));
        assertThat(sanitizer.clean("<span id=\"1\" class=\"c\">@ann</span><span id=\"2\">bob</span>", rules))
                .isEqualTo("<span id=\"1\">@ann</span>bob");
    }

    @Test
    void fieldRulesReachThroughNestedData() {
        Rules rules = Rules.field("text", Rules.MARKS)
                .and("title", Rules.NO_TAGS)
                .and("code", Rules.UNTOUCHED)
                .merge(Rules.tag("b", TagRule.NO_ATTRIBUTES));
        assertThat(sanitizer.clean(
                        Fixtures.json(
                                "{'rows': [{'text': ['<b>a</b><i>b</i>'], 'title': '<b>c</b>', 'code': '<i>', 'url': '?a&b', 'n': 1}]}"),
                        rules))
                .isEqualTo(Fixtures.json(
                        "{'rows': [{'text': ['<b>a</b>b'], 'title': 'c', 'code': '<i>', 'url': '?a&b', 'n': 1}]}"));
    }

    /** A comment in front sends the same markup past the short cut for simple markup. */
    @Test
    void cleaningTwiceIsCleaningOnce() {
        Random random = new Random(5);
        for (int round = 0; round < 3000; round++) {
            Rules.Tags rules = Rules.MARKS;
            for (String tag : List.of(
                    "p", "b", "i", "a", "li", "ul", "table", "tr", "td", "pre", "br", "u", "code", "mark", "div")) {
                rules = rules.and(
                        tag,
                        Prose.pick(random, List.of(TagRule.ALL_ATTRIBUTES, TagRule.NO_ATTRIBUTES, TagRule.REMOVE)));
            }
            String html =
                    round % 2 == 0 ? Prose.soup(random) : Prose.rich(random).toHtml();
            String once = sanitizer.clean(html, rules);
            assertThat(sanitizer.clean(once, rules))
                    .as(html)
                    .isEqualTo(once)
                    .isEqualTo(sanitizer.clean("<!---->" + html, rules));
        }
    }
}
