package org.blocksmith.editing.internal.commands;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blocksmith.editing.internal.Transaction;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.internal.BlockContent;
import org.blocksmith.tools.internal.PatternDeadline;
import org.blocksmith.tools.internal.Toolkit;
import org.eclipse.core.runtime.IProgressMonitor;

/** Find and replace, in every text field of a document. A match lies within one field. */
public final class Search {
    /** Each field gets this long, and a little more for its length. */
    private static final Duration PATIENCE = Duration.ofSeconds(1);

    private static final String WORD_PART = "[\\p{L}\\p{M}\\p{N}_]";

    private final Pattern pattern;
    private final boolean regex;

    /** A match, and what would replace it. */
    public record Match(Position from, int end, String replacement) {
        public TextSelection selection() {
            return new TextSelection(from, from.at(end));
        }
    }

    /** @throws PatternSyntaxException if the query is meant as a regular expression and is none */
    public Search(String query, boolean matchCase, boolean wholeWord, boolean regex) {
        this.regex = regex;
        String body = regex ? Pattern.compile(query).pattern() : Pattern.quote(query);
        pattern = Pattern.compile(
                wholeWord ? "(?<!" + WORD_PART + ")(?:" + body + ")(?!" + WORD_PART + ")" : body,
                Pattern.MULTILINE | Pattern.UNICODE_CHARACTER_CLASS | (matchCase ? 0 : Pattern.CASE_INSENSITIVE));
    }

    /**
     * All matches in reading order. Safe off the editor's thread.
     *
     * @param replacement in a regular expression search, {@code $1} stands for a group
     * @throws InputException if the pattern is too slow or too deep, or the replacement names a group that it lacks
     */
    public List<Match> find(Document document, Toolkit tools, String replacement, IProgressMonitor monitor)
            throws InputException {
        List<Match> matches = new ArrayList<>();
        try {
            for (int index = 0; index < document.size() && !monitor.isCanceled(); index++) {
                BlockContent content = tools.content(document.block(index));
                for (int field = 0; field <= content.lastField(); field++) {
                    find(content.text(field).text(), new Position(index, field, 0), replacement, monitor, matches);
                }
            }
        } catch (PatternDeadline.Exceeded | StackOverflowError tooMuch) {
            throw new InputException(Labels.of(Search.class).get("search.slow"), 0);
        }
        return matches;
    }

    private void find(String text, Position field, String replacement, IProgressMonitor monitor, List<Match> into)
            throws InputException {
        // Browsers store no-break spaces where writers typed plain ones.
        String searched = pattern.pattern().indexOf('\u00a0') < 0 ? text.replace('\u00a0', ' ') : text;
        Matcher matcher = pattern.matcher(
                regex
                        ? new PatternDeadline(PATIENCE.plusMillis(text.length() / 1000), monitor::isCanceled)
                                .watch(searched)
                        : searched);
        int appended = 0;
        while (matcher.find()) {
            if (matcher.end() > matcher.start()) {
                into.add(new Match(
                        field.at(matcher.start()),
                        matcher.end(),
                        regex ? expand(matcher, replacement, matcher.start() - appended) : replacement));
                appended = matcher.end();
            }
        }
    }

    private static String expand(Matcher matcher, String replacement, int skipped) throws InputException {
        StringBuilder out = new StringBuilder();
        try {
            matcher.appendReplacement(out, replacement);
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new InputException(
                    Labels.of(Search.class).get("search.replacement", String.valueOf(e.getMessage())), 0);
        }
        return out.substring(skipped);
    }

    /** Replaces matches that were found in this very document. Each takes on the marks of what it replaces. */
    public static void replace(Transaction transaction, List<Match> matches) {
        Map<Integer, Map<Integer, List<Match>>> byBlock = matches.stream()
                .collect(Collectors.groupingBy(
                        match -> match.from().block(),
                        Collectors.groupingBy(match -> match.from().field())));
        if (byBlock.isEmpty()) {
            return;
        }
        int first = matches.get(0).from().block();
        List<Block> blocks = new ArrayList<>(transaction
                .document()
                .blocks()
                .subList(first, matches.get(matches.size() - 1).from().block() + 1));
        byBlock.forEach((index, byField) -> {
            BlockContent content = transaction.content(index);
            Stream<SelectedSpan> spans = byField.keySet().stream()
                    .map(field -> new SelectedSpan(content, new Position(index, field, 0), content.text(field), 0));
            blocks.set(
                    index - first,
                    SelectedSpan.edit(
                            content,
                            spans,
                            span -> replace(
                                    span.text(),
                                    byField.getOrDefault(span.start().field(), List.of()))));
        });
        transaction.replace(first, blocks.size(), blocks);
    }

    private static RichText replace(RichText text, List<Match> matches) {
        List<RichText> parts = new ArrayList<>();
        int copied = 0;
        for (Match match : matches) {
            parts.add(text.slice(copied, match.from().offset()));
            parts.add(RichText.of(match.replacement(), text.marksAt(match.from().offset())));
            copied = match.end();
        }
        parts.add(text.slice(copied));
        return RichText.join("", parts);
    }
}
