package org.blocksmith.review.internal.compare;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.Labels;
import org.blocksmith.model.RichText;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.StoredList;

/** Describes the changes of a comparison: as lines for people, and as JSON for programs. */
public final class ChangeReport {
    private static final Labels LABELS = Labels.of(ChangeReport.class);

    /** So many unchanged characters are shown on either side of a change. */
    private static final int CONTEXT = 40;

    /** Characters that could steer a terminal, or turn the order of a line around. */
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u202a-\\u202e\\u2066-\\u2069&&[^\\n\\t]]");

    private final Comparison comparison;
    private final ConfiguredTools tools;
    private final Both<StoredList> stored;
    private final Both<Document> documents;

    /** Compares two documents as they are stored. */
    public ChangeReport(Document before, Document after, ConfiguredTools tools) {
        this.tools = tools;
        comparison = Comparison.of(before, after, tools);
        stored = new Both<>(Version.OLD, Version.NEW)
                .map(version -> new StoredList(comparison.tree(version), tools, BlockTree.TOP));
        documents = new Both<>(before, after);
    }

    /** Whether the documents are equal. */
    public boolean isEmpty() {
        return comparison.changes().isEmpty();
    }

    /** For each change, a heading and then the text, with what was removed in {@code [- -]} and what was added in <code>{+ +}</code>. */
    public String toText() {
        StringBuilder out = new StringBuilder();
        for (Change change : comparison.changes()) {
            out.append("@@ ").append(heading(change).replace('\n', ' ')).append('\n');
            body(change).lines().forEach(line -> out.append("  ").append(line).append('\n'));
        }
        return CONTROL.matcher(out)
                .replaceAll(found -> "\\\\u%04x".formatted((int) found.group().charAt(0)));
    }

    /** The block of a change, if this version has it. A thread that it lacks has none either. */
    private Optional<Block> block(Change change, Version version) {
        boolean absent = change.subject() == Change.Subject.PROPERTY
                || !change.isIn(version)
                        && (change.subject() == Change.Subject.BLOCK || change.subject() == Change.Subject.COMMENT);
        return absent
                ? Optional.empty()
                : Optional.of(comparison
                        .tree(version)
                        .document()
                        .block(change.in(version).block()));
    }

    /** The index of the outermost stored block that the change is in. */
    private int outermost(Change change, Version version) {
        return stored.in(version).member(change.in(version).block());
    }

    private String heading(Change change) {
        Version version = block(change, Version.NEW).isPresent() ? Version.NEW : Version.OLD;
        boolean moved = change.kind() == Change.Kind.MOVED && change.subject() == Change.Subject.BLOCK;
        return block(change, version)
                .map(block -> LABELS.get(
                        "report.block",
                        (moved ? outermost(change, Version.OLD) + 1 + " \u2192 " : "")
                                + (outermost(change, version) + 1),
                        block.type(),
                        change.title()))
                .orElse(change.title());
    }

    private String body(Change change) {
        if (change.kind() == Change.Kind.MOVED) {
            return shortened(change.now().replace('\n', ' '), 2 * CONTEXT, 0);
        }
        if (change.kind() != Change.Kind.CHANGED
                || change.subject() == Change.Subject.SETTING
                || change.subject() == Change.Subject.PROPERTY) {
            return replacement(change.was(), change.now());
        }
        if (change.subject() == Change.Subject.BLOCK || change.subject() == Change.Subject.COMMENT) {
            return inline(new Both<>(change.was(), change.now()).map(RichText::of));
        }
        Both<Block> compared = BlockChanges.comparable(
                new Both<>(Version.OLD, Version.NEW)
                        .map(version -> block(change, version).orElseThrow()),
                tools);
        return inline(new Both<>(Version.OLD, Version.NEW)
                .map(version -> BlockChanges.text(
                        tools.content(compared.in(version)),
                        change.in(version).spans().get(0).field())));
    }

    private static String inline(Both<RichText> texts) {
        TextDifference difference = TextDifference.of(0, texts.old(), 0, texts.now());
        StringBuilder out = new StringBuilder();
        int at = 0;
        for (int i = 0; i < difference.after().size(); i++) {
            Span old = difference.before().get(i);
            Span now = difference.after().get(i);
            Both<RichText> parts = new Both<>(
                    texts.old().slice(old.from(), old.to()), texts.now().slice(now.from(), now.to()));
            boolean showsMarkup =
                    now.marksOnly() || parts.map(RichText::plainText).areEqual();
            Both<String> shown = parts.map(showsMarkup ? RichText::toHtml : RichText::plainText);
            out.append(shortened(texts.now().slice(at, now.from()).plainText(), i == 0 ? 0 : CONTEXT, CONTEXT));
            out.append(replacement(shown.old(), shown.now()));
            at = now.to();
        }
        return out + shortened(texts.now().slice(at).plainText(), CONTEXT, 0);
    }

    private static String replacement(String was, String now) {
        return (was.isEmpty() ? "" : "[-" + was + "-]") + (now.isEmpty() ? "" : "{+" + now + "+}");
    }

    /** The text with no more than so many characters of its start and of its end. */
    private static String shortened(String text, int head, int tail) {
        return text.codePointCount(0, text.length()) <= head + tail + CONTEXT / 2
                ? text
                : text.substring(0, text.offsetByCodePoints(0, head)) + "\u2026"
                        + text.substring(text.offsetByCodePoints(text.length(), -tail));
    }

    /** An object for each change. Its kind and subject are never translated. */
    public JsonArray toJson() {
        Both<int[]> lines = documents.map(document -> isEmpty() ? new int[0] : document.lines());
        return JsonArray.of(comparison.changes().stream()
                .map(change -> JsonObject.of("kind", change.kind().name().toLowerCase(Locale.ROOT))
                        .with("subject", change.subject().name().toLowerCase(Locale.ROOT))
                        .with("name", change.name())
                        .with("message", change.title())
                        .with("old", side(change, Version.OLD, lines.old()))
                        .with("new", side(change, Version.NEW, lines.now())))
                .toList());
    }

    /** @param lines the line on which each stored block of this version begins */
    private Json side(Change change, Version version, int[] lines) {
        if (!change.isIn(version)) {
            return JsonNull.NULL;
        }
        JsonObject place = block(change, version)
                .map(block -> JsonObject.EMPTY
                        .with("block", outermost(change, version) + 1)
                        .with("line", lines[outermost(change, version)])
                        .with("id", block.toJson().text("id"))
                        .with("type", block.type()))
                .orElse(JsonObject.EMPTY);
        return place.with("text", version == Version.OLD ? change.was() : change.now())
                .with(
                        "ranges",
                        JsonArray.of(change.in(version).spans().stream()
                                .map(span -> JsonObject.EMPTY
                                        .with("field", span.field())
                                        .with("from", span.from())
                                        .with("to", span.to())
                                        .with("marksOnly", span.marksOnly()))
                                .toList()));
    }
}
