package org.blocksmith.library.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.blocksmith.model.Block;
import org.blocksmith.model.Labels;
import org.blocksmith.model.internal.UntrustedHtml;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.review.internal.merge.Conflict;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.jsoup.nodes.Element;

/** What a check has to say about one block. */
final class BlockProblems {
    private static final Labels LABELS = Labels.of(BlockProblems.class);
    private static final Set<String> ACTIVE_TAGS =
            Set.of("script", "iframe", "object", "embed", "applet", "frame", "base", "meta");

    /** One problem. The message is for people; the kind is for programs, and is never translated. */
    record Problem(String kind, String message) {}

    private BlockProblems() {}

    static List<Problem> of(BlockContent content, ConfiguredTools tools) {
        Block block = content.block();
        List<Problem> problems = new ArrayList<>();
        if (Conflict.is(block)) {
            problems.add(new Problem("merge-conflict", LABELS.get("check.conflict", Conflict.describe(block.data()))));
        } else if (tools.blockTool(block.type()).isEmpty()) {
            problems.add(new Problem(
                    "missing-tool",
                    tools.toolFor(block.type())
                            .filter(tool -> !tool.failure().isEmpty())
                            .map(tool -> LABELS.get(
                                    "check.failed",
                                    block.type(),
                                    tool.descriptor().bundle(),
                                    tool.failure()))
                            .orElseGet(() -> LABELS.get("check.missing", block.type()))));
        } else if (content.isStub() || !content.isValid()) {
            problems.add(new Problem(
                    "invalid-block", content.isStub() ? content.stubReason() : LABELS.get("check.invalid")));
        }
        String stored = block.toJson().text("id");
        if (!stored.isEmpty() && !stored.equals(block.id())) {
            problems.add(new Problem("duplicate-id", LABELS.get("check.duplicate", stored)));
        }
        unsafe(content)
                .findFirst()
                .ifPresent(what -> problems.add(new Problem("unsafe-markup", LABELS.get("check.unsafe", what))));
        return problems;
    }

    /**
     * Finds markup that could run script, both in the stored HTML and in the tool's export. The export reveals raw HTML
     * and addresses, while source code stays harmless text in it.
     */
    private static Stream<String> unsafe(BlockContent content) {
        Stream<String> stored = content.isStub()
                ? strings(content.data())
                : content.fields().stream()
                        .filter(field -> field.format() != Field.Format.PLAIN)
                        .map(field -> field.path().get(content.data()).asText());
        Optional<Element> exported =
                content.ask(tool -> tool.toHtml(tool.normalize(content.data())), Optional.<Element>empty());
        return Stream.concat(stored.filter(html -> html.indexOf('<') >= 0).map(UntrustedHtml::parse), exported.stream())
                .flatMap(Element::stream)
                .flatMap(BlockProblems::unsafe);
    }

    private static Stream<String> unsafe(Element element) {
        if (ACTIVE_TAGS.contains(element.normalName())) {
            return Stream.of("<" + element.normalName() + ">");
        }
        return element.attributes().asList().stream()
                .filter(attribute ->
                        attribute.getKey().startsWith("on") || UntrustedHtml.hasScriptAddress(element, attribute))
                .map(attribute -> "<" + element.normalName() + " " + attribute.getKey() + ">");
    }

    private static Stream<String> strings(Json value) {
        return value instanceof JsonString text
                ? Stream.of(text.value())
                : Stream.concat(value.asObject().values().stream(), value.asArray().items().stream())
                        .flatMap(BlockProblems::strings);
    }
}
