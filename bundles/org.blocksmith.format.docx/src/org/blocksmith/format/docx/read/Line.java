package org.blocksmith.format.docx.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.blocksmith.format.docx.Markup;

/** The inline content of a paragraph while it is collected. Word splits text into many runs, so equal ones are joined. */
final class Line {
    private final HeapBudget budget;
    private final List<Span> spans = new ArrayList<>();
    private final StringBuilder plain = new StringBuilder();
    private final List<String> bookmarks = new ArrayList<>();
    private long bytes;

    /** What a stretch of the line is. */
    enum Kind {
        TEXT,
        PICTURE,
        FORMULA,
        DISPLAY_FORMULA,
        RULE,
        OTHER
    }

    /** The content is text for {@link Kind#TEXT}, LaTeX for formulas, and HTML otherwise. The link is a start tag, or empty. The numbers are those of the threads that are about it. */
    record Span(Kind kind, StringBuilder content, Marks marks, String link, Set<Integer> comments) {}

    Line(HeapBudget budget) {
        this.budget = budget;
    }

    void add(Kind kind, String content, Marks marks, String link, Set<Integer> comments) {
        Span last = spans.isEmpty() ? null : spans.get(spans.size() - 1);
        bytes += 12L * content.length();
        if (last != null
                && kind == Kind.TEXT
                && last.kind() == kind
                && last.marks().equals(marks)
                && last.link().equals(link)
                && last.comments().equals(comments)) {
            last.content().append(content);
        } else {
            spans.add(new Span(kind, new StringBuilder(content), marks, link, comments));
            bytes += HeapBudget.NODE + 12L * link.length();
        }
        plain.append(kind == Kind.TEXT ? content : "");
        budget.check(bytes);
    }

    /** Makes these threads be about the whole line, also if it is empty. One that is about a space between its words stays so. */
    void comment(Set<Integer> threads) {
        if (threads.isEmpty()) {
            return;
        } else if (visible().isEmpty()) {
            spans.add(new Span(Kind.TEXT, new StringBuilder(), Marks.NONE, "", threads));
            return;
        }
        Set<Integer> unplaced = new TreeSet<>(threads);
        spans.forEach(span -> unplaced.removeAll(span.comments()));
        spans.replaceAll(span -> {
            Set<Integer> all = new TreeSet<>(span.comments());
            all.addAll(unplaced);
            return new Span(span.kind(), span.content(), span.marks(), span.link(), all);
        });
    }

    /** The attribute that names all threads which are about some of the line, or nothing. */
    String commentAttribute() {
        return Comments.attribute(spans.stream()
                .flatMap(span -> span.comments().stream())
                .distinct()
                .toList());
    }

    List<String> bookmarks() {
        return bookmarks;
    }

    String plainText() {
        return plain.toString();
    }

    /** The spans that show something. */
    List<Span> visible() {
        return spans.stream()
                .filter(span ->
                        span.kind() != Kind.TEXT || !span.content().toString().isBlank())
                .toList();
    }

    /** Removes the first characters of the text, and the white space after them. */
    void dropStart(int count) {
        int rest = count;
        for (Span span : spans) {
            StringBuilder text = span.content();
            int end = span.kind() == Kind.TEXT ? Math.min(rest, text.length()) : 0;
            rest -= end;
            while (span.kind() == Kind.TEXT && end < text.length() && Character.isWhitespace(text.charAt(end))) {
                end++;
            }
            if (!text.delete(0, end).isEmpty()) {
                return;
            }
        }
    }

    /** The HTML of the text without its marks, for a listing. */
    String toCodeHtml() {
        return spans.stream()
                .map(span -> Comments.marked(Markup.escape(span.content().toString()), span.comments()))
                .collect(Collectors.joining());
    }

    String toHtml() {
        StringBuilder html = new StringBuilder();
        String link = "";
        for (Span span : spans) {
            if (!span.link().equals(link)) {
                html.append(link.isEmpty() ? "" : "</a>").append(span.link());
                link = span.link();
            }
            String content = span.content().toString();
            html.append(Comments.marked(
                    switch (span.kind()) {
                        case TEXT ->
                            content.isEmpty()
                                    ? ""
                                    : span.marks().opening()
                                            + Markup.escape(content).replace("&#10;", "<br>")
                                            + span.marks().closing();
                        case FORMULA, DISPLAY_FORMULA ->
                            "<code class=\"math\" role=\"math\">" + Markup.escape(content) + "</code>";
                        default -> content;
                    },
                    span.comments()));
        }
        return html + (link.isEmpty() ? "" : "</a>");
    }
}
