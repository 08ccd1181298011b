package org.blocksmith.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.blocksmith.model.internal.InlineReader;
import org.blocksmith.model.internal.InlineWriter;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Text with marks. Offsets count UTF-16 units, and a line break is one {@code \n}.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @since 1.0
 */
public final class RichText {
    public static final RichText EMPTY = new RichText(List.of());

    /** Stands in the text for an {@linkplain Mark#isAtom atom}, or for an element without content. */
    public static final String OBJECT = "\ufffc";

    /** A stretch of text whose characters all have the same marks, outermost first. */
    public record Run(String text, Set<Mark> marks) {
        public Run {
            marks = marks.isEmpty()
                    ? Set.of()
                    : marks.size() == 1
                            ? Set.of(marks.iterator().next())
                            : Collections.unmodifiableSet(new LinkedHashSet<>(marks));
        }

        // The methods that a record gets by itself are linked at their first call, which a short process feels.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Run run && text.equals(run.text) && marks.equals(run.marks);
        }

        @Override
        public int hashCode() {
            return 31 * text.hashCode() + marks.hashCode();
        }
    }

    private final List<Run> runs;
    private final String text;

    private RichText(List<Run> runs) {
        this.runs = runs;
        text = runs.size() == 1 ? runs.get(0).text() : textOf(runs);
    }

    private static String textOf(List<Run> runs) {
        String[] parts = new String[runs.size()];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = runs.get(i).text();
        }
        return String.join("", parts);
    }

    /** Text without marks. It is not read as HTML. */
    public static RichText of(String plain) {
        return of(plain, Set.of());
    }

    /** Text that has these marks throughout. */
    public static RichText of(String text, Set<Mark> marks) {
        return text.isEmpty() ? EMPTY : new RichText(List.of(new Run(text, marks)));
    }

    /**
     * The one character that an atom is.
     *
     * @throws IllegalArgumentException if the mark is not that of an atom
     * @since 1.1
     */
    public static RichText ofAtom(Mark atom) {
        if (!atom.isAtom()) {
            throw new IllegalArgumentException("<" + atom.tag() + "> is no atom; give it its content with withContent");
        }
        return of(OBJECT, Set.of(atom));
    }

    /** Joins the runs. Empty ones vanish, and neighbours with equal marks become one. */
    public static RichText of(List<Run> runs) {
        if (isJoined(runs)) {
            return new RichText(List.copyOf(runs));
        }
        List<Run> joined = new ArrayList<>();
        StringBuilder pending = new StringBuilder();
        Set<Mark> marks = Set.of();
        for (Run run : runs) {
            if (!run.text().isEmpty() && !run.marks().equals(marks)) {
                flush(pending, marks, joined);
                marks = run.marks();
            }
            pending.append(run.text());
        }
        flush(pending, marks, joined);
        return new RichText(List.copyOf(joined));
    }

    private static boolean isJoined(List<Run> runs) {
        for (int i = 0; i < runs.size(); i++) {
            if (runs.get(i).text().isEmpty()
                    || i > 0 && runs.get(i).marks().equals(runs.get(i - 1).marks())) {
                return false;
            }
        }
        return true;
    }

    private static void flush(StringBuilder pending, Set<Mark> marks, List<Run> into) {
        if (!pending.isEmpty()) {
            into.add(new Run(pending.toString(), marks));
            pending.setLength(0);
        }
    }

    /** Reads inline HTML, in which a newline is only white space. Scripts and their like are left out. */
    public static RichText fromHtml(String html) {
        return InlineReader.read(html, false);
    }

    /** The parts, one after the other with the separator between them. */
    public static RichText join(String separator, List<RichText> parts) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        List<Run> all = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            if (i > 0 && !separator.isEmpty()) {
                all.add(new Run(separator, Set.of()));
            }
            all.addAll(parts.get(i).runs);
        }
        return of(all);
    }

    /** Inline HTML, with line breaks as {@code <br>}. */
    public String toHtml() {
        return InlineWriter.write(this, "<br>");
    }

    /** The characters without their marks. */
    public String text() {
        return text;
    }

    /**
     * The text for a place that takes no markup. Each atom gives way to its content, or a picture to its description. The marker of a
     * footnote is left out, since its number would run into the word before it.
     *
     * @since 1.1
     */
    public String plainText() {
        if (!text.contains(OBJECT)) {
            return text;
        }
        StringBuilder plain = new StringBuilder();
        for (Run run : runs) {
            String shown = run.marks().stream()
                    .filter(mark -> mark.isAtom() && !mark.attributes().containsKey("data-tune"))
                    .map(mark -> mark.isVoid()
                            ? mark.attribute("alt")
                            : mark.content().plainText())
                    .collect(Collectors.joining());
            plain.append(run.text().replace(OBJECT, shown));
        }
        return plain.toString();
    }

    /**
     * The mark of the atom at the offset, if one is there.
     *
     * @since 1.1
     */
    public Optional<Mark> atomAt(int offset) {
        return text.startsWith(OBJECT, offset)
                ? marksAt(offset).stream().filter(Mark::isAtom).findFirst()
                : Optional.empty();
    }

    /** The runs in order. None is empty, and neighbours differ in their marks. */
    public List<Run> runs() {
        return runs;
    }

    public int length() {
        return text.length();
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    /**
     * The text from one offset up to another, with its marks.
     *
     * @throws IndexOutOfBoundsException if the range is not within the text
     */
    public RichText slice(int from, int to) {
        Objects.checkFromToIndex(from, to, length());
        List<Run> part = new ArrayList<>();
        int start = 0;
        for (Run run : runs) {
            int end = start + run.text().length();
            if (Math.max(from, start) < Math.min(to, end)) {
                part.add(new Run(text.substring(Math.max(from, start), Math.min(to, end)), run.marks()));
            }
            start = end;
        }
        return new RichText(List.copyOf(part));
    }

    /** The text from an offset to the end. */
    public RichText slice(int from) {
        return slice(from, length());
    }

    public RichText concat(RichText other) {
        return join("", List.of(this, other));
    }

    /** A copy with the text from one offset up to another replaced. The replacement keeps its own marks. */
    public RichText replace(int from, int to, RichText replacement) {
        return join("", List.of(slice(0, from), replacement, slice(to)));
    }

    /** The parts between line breaks; always at least one. */
    public List<RichText> lines() {
        List<RichText> lines = new ArrayList<>();
        List<Run> line = new ArrayList<>();
        for (Run run : runs) {
            String[] parts = run.text().split("\n", -1);
            for (int i = 0; i < parts.length; i++) {
                if (i > 0) {
                    lines.add(of(line));
                    line.clear();
                }
                line.add(new Run(parts[i], run.marks()));
            }
        }
        lines.add(of(line));
        return lines;
    }

    /** A copy without white space at either end, no-break spaces included. */
    public RichText strip() {
        String spaced = text.replace('\u00a0', ' ');
        int end = spaced.stripTrailing().length();
        int start = Math.min(end, length() - spaced.stripLeading().length());
        return start == 0 && end == length() ? this : slice(start, end);
    }

    /** The marks of the character at the offset; none outside the text. */
    public Set<Mark> marksAt(int offset) {
        int end = 0;
        for (Run run : runs) {
            end += run.text().length();
            if (offset >= 0 && offset < end) {
                return run.marks();
            }
        }
        return Set.of();
    }

    /** A copy in which {@code change} has edited the marks of every run. */
    public RichText editMarks(Consumer<Set<Mark>> change) {
        List<Run> changed = new ArrayList<>();
        for (Run run : runs) {
            Set<Mark> marks = new LinkedHashSet<>(run.marks());
            change.accept(marks);
            changed.add(new Run(run.text(), marks));
        }
        return of(changed);
    }

    /** A copy in which {@code change} has edited the marks between the offsets. */
    public RichText editMarks(int from, int to, Consumer<Set<Mark>> change) {
        return replace(from, to, slice(from, to).editMarks(change));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || other instanceof RichText rich && runs.equals(rich.runs);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return toHtml();
    }
}
