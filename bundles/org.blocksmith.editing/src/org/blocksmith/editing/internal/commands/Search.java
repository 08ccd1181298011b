package org.blocksmith.editing.internal.commands;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.blocksmith.editing.internal.mapping.FieldEdit;
import org.blocksmith.editing.internal.scan.BlockSieve;
import org.blocksmith.editing.internal.scan.LiteralFinder;
import org.blocksmith.editing.internal.scan.PlainText;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Mark;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.Atom;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.internal.shared.BlockAtoms;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.PatternDeadline;
import org.eclipse.core.runtime.IProgressMonitor;

/** Find and replace, in every text field of a document. The text of a stub or of an atom is found, but never replaced. A match lies within one field. */
public final class Search {
    /** How long a regular expression may take for one field. A long field gets a little more. */
    private static final Duration PATIENCE = Duration.ofSeconds(1);

    private static final String WORD_PART = "[\\p{L}\\p{M}\\p{N}_]";

    private final Pattern pattern;
    private final boolean regex;
    private final boolean seeksNoBreakSpace;
    private final Optional<LiteralFinder> literal;
    private final Optional<BlockSieve> sieve;

    /**
     * A match, and what would replace it.
     *
     * @param inAtom whether the text was found within the atom that the match covers, where it cannot be replaced
     */
    public record Match(Position from, int end, String replacement, boolean inAtom) {
        public TextSelection selection() {
            return new TextSelection(from, from.at(end));
        }

        public Match withReplacement(String other) {
            return new Match(from, end, other, inAtom);
        }
    }

    /** @throws PatternSyntaxException if the query is meant as a regular expression and is none */
    public Search(String query, boolean matchCase, boolean wholeWord, boolean regex) {
        this.regex = regex;
        seeksNoBreakSpace = query.indexOf('\u00a0') >= 0;
        literal = regex ? Optional.empty() : LiteralFinder.of(query);
        sieve = regex ? Optional.empty() : BlockSieve.of(query);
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
    public List<Match> find(Document document, ConfiguredTools tools, String replacement, IProgressMonitor monitor)
            throws InputException {
        List<Match> matches = new ArrayList<>();
        for (int index = 0; index < document.size() && !monitor.isCanceled(); index++) {
            matches.addAll(findInBlock(document, index, tools, replacement, monitor));
        }
        return matches;
    }

    /** The matches in one block. Only a field that may have atoms is read with its marks. */
    public List<Match> findInBlock(
            Document document, int index, ConfiguredTools tools, String replacement, IProgressMonitor monitor)
            throws InputException {
        Block block = document.block(index);
        if (sieve.isPresent() && !sieve.get().mayBeIn(block)) {
            return List.of();
        }
        List<Match> matches = new ArrayList<>();
        BlockContent content = tools.readOnce(block.forOnePass());
        List<Field> fields = content.readableFields();
        for (int field = 0; field < fields.size(); field++) {
            String text = PlainText.of(fields.get(field), content.data());
            Position start = new Position(index, field, 0);
            if (text.contains(RichText.OBJECT)) {
                matches.addAll(
                        find(content, fields.get(field).read(content.data()), start, tools, replacement, monitor));
            } else {
                find(text, start, replacement, monitor, matches);
            }
        }
        return matches;
    }

    /** The matches in the text of one field of the block. */
    public List<Match> find(
            BlockContent content,
            RichText text,
            Position field,
            ConfiguredTools tools,
            String replacement,
            IProgressMonitor monitor)
            throws InputException {
        List<Match> matches = new ArrayList<>(0);
        find(text.text(), field, replacement, monitor, matches);
        for (Map.Entry<Integer, Mark> found : BlockAtoms.in(text).entrySet()) {
            int offset = found.getKey();
            Atom atom = (content.isStub() ? Optional.<Atom>empty() : BlockAtoms.at(content, field.field(), offset))
                    .orElse(Atom.of(found.getValue()));
            List<Match> inside = new ArrayList<>();
            find(
                    tools.askAtom(
                            atom.mark(),
                            tool -> tool.text(atom),
                            atom.mark().content().text()),
                    field,
                    "",
                    monitor,
                    inside);
            if (!inside.isEmpty()
                    && matches.stream().noneMatch(match -> match.from().offset() <= offset && offset < match.end())) {
                matches.add(new Match(field.at(offset), offset + 1, "", true));
                matches.sort(Comparator.comparing(Match::from));
            }
        }
        return matches;
    }

    private void find(String text, Position field, String replacement, IProgressMonitor monitor, List<Match> into)
            throws InputException {
        // Browsers store no-break spaces where writers typed plain ones.
        String searched = seeksNoBreakSpace ? text : text.replace('\u00a0', ' ');
        try {
            if (literal.isPresent()) {
                findLiteral(literal.get(), searched, field, replacement, into);
            } else {
                findPattern(searched, field, replacement, monitor, into);
            }
        } catch (PatternDeadline.Exceeded | StackOverflowError tooMuch) {
            throw new InputException(Labels.of(Search.class).get("search.slow"), 0);
        }
    }

    /** The finder skips to each place where the query may stand, and the pattern decides on its case and the edges of words. */
    private void findLiteral(LiteralFinder finder, String text, Position field, String replacement, List<Match> into) {
        int at = finder.next(text, 0);
        if (at < 0) {
            return;
        }
        Matcher matcher = pattern.matcher(text).useTransparentBounds(true);
        while (at >= 0) {
            boolean matches = matcher.region(at, text.length()).lookingAt();
            if (matches) {
                into.add(new Match(field.at(at), matcher.end(), replacement, false));
            }
            at = finder.next(text, matches ? matcher.end() : at + 1);
        }
    }

    private void findPattern(
            String text, Position field, String replacement, IProgressMonitor monitor, List<Match> into)
            throws InputException {
        Matcher matcher = pattern.matcher(
                regex
                        ? new PatternDeadline(PATIENCE.plusMillis(text.length() / 1000), monitor::isCanceled)
                                .watch(text)
                        : text);
        int appended = 0;
        while (matcher.find()) {
            if (matcher.end() > matcher.start()) {
                into.add(new Match(
                        field.at(matcher.start()),
                        matcher.end(),
                        regex ? expand(matcher, replacement, matcher.start() - appended) : replacement,
                        false));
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

    /**
     * Replaces matches that were found in this very document, given in reading order. Each takes on the marks of what
     * it replaces.
     */
    public static void replace(Transaction transaction, List<Match> found) {
        List<Match> matches = replaceable(transaction, found);
        List<FieldEdit> edits = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= matches.size(); next++) {
            Position field = matches.get(first).from();
            if (next == matches.size() || !matches.get(next).from().sameField(field)) {
                edits.add(replace(transaction.text(field), matches.subList(first, next)));
                first = next;
            }
        }
        transaction.editFields(edits);
    }

    /** The matches that do not lie in stubs or atoms. */
    public static List<Match> replaceable(Transaction transaction, List<Match> matches) {
        return matches.stream()
                .filter(match -> !match.inAtom()
                        && !transaction.content(match.from().block()).isStub())
                .toList();
    }

    private static FieldEdit replace(RichText text, List<Match> matches) {
        List<RichText> parts = new ArrayList<>();
        List<FieldEdit.Splice> splices = new ArrayList<>();
        int copied = 0;
        for (Match match : matches) {
            int from = match.from().offset();
            parts.add(text.slice(copied, from));
            parts.add(RichText.of(match.replacement(), text.marksAt(from))
                    .editMarks(marks -> marks.removeIf(Mark::isAtom)));
            splices.add(
                    new FieldEdit.Splice(from, match.end(), match.replacement().length()));
            copied = match.end();
        }
        parts.add(text.slice(copied));
        return new FieldEdit(matches.get(0).from(), RichText.join("", parts), splices);
    }
}
