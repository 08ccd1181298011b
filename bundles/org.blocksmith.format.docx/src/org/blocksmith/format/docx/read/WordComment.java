package org.blocksmith.format.docx.read;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.blocksmith.format.docx.CommentStyle;
import org.blocksmith.formats.ReviewThread;

/**
 * One of Word's comments, which may be a reply, with its content as plain text.
 *
 * @param paragraph the id of its last paragraph, by which other parts name it
 */
record WordComment(
        String id, String paragraph, ReviewThread.Message message, ReviewThread.Subject subject, String quotation) {
    private static final Set<String> NOT_TEXT = Set.of("hyperlink", "drawing", "pict", "object", "sym", "m:oMath");
    private static final Set<String> MARKS = Set.of("b", "i", "u", "strike", "highlight", "numPr");

    /** @param times the times that a newer Word notes in UTC, by the ids of paragraphs; the comment itself has the author's local time */
    static WordComment read(Xml comment, Map<String, String> times, Styles styles, Input input) {
        List<String> lines = new ArrayList<>();
        ReviewThread.Subject subject = ReviewThread.Subject.TEXT;
        StringBuilder quotation = new StringBuilder();
        String last = "";
        List<Xml> paragraphs = comment.all("p").toList();
        for (Xml paragraph : paragraphs) {
            last = paragraph.attribute("paraId");
            List<String> names =
                    styles.get(paragraph.child("pPr").child("pStyle").value()).names();
            boolean isAdded = paragraph == paragraphs.get(0)
                    && paragraphs.size() > 1
                    && names.contains(CommentStyle.SUBJECT.title());
            if (isAdded) {
                paragraph
                        .all("r")
                        .filter(run -> styles.get(
                                        run.child("rPr").child("rStyle").value())
                                .names()
                                .contains(CommentStyle.QUOTATION.title()))
                        .forEach(run -> quotation.append(text(run, input)));
                subject = names.contains(CommentStyle.DELETED.title())
                        ? ReviewThread.Subject.DELETED
                        : ReviewThread.Subject.BLOCK;
            } else {
                lines.add(text(paragraph, input));
                if (subject == ReviewThread.Subject.TEXT && names.contains(CommentStyle.ON_BLOCK.title())) {
                    subject = ReviewThread.Subject.BLOCK;
                }
            }
        }
        if (comment.find("tbl").exists()) {
            input.report("in.commentFormat");
        }
        String text = String.join("\n", lines);
        input.budget()
                .hold(HeapBudget.BLOCK
                        + 4L
                                * (text.length()
                                        + quotation.length()
                                        + comment.attribute("author").length()));
        return new WordComment(
                comment.attribute("id"),
                last,
                new ReviewThread.Message(
                        comment.attribute("author"), time(times.getOrDefault(last, comment.attribute("date"))), text),
                subject,
                quotation.toString());
    }

    private static String text(Xml element, Input input) {
        if (NOT_TEXT.contains(element.name()) || MARKS.contains(element.name()) && element.isOn()) {
            input.report("in.commentFormat");
        }
        return switch (element.name()) {
            case "t", "m:t" -> element.text();
            case "tab", "ptab" -> "\t";
            case "br", "cr" -> "\n";
            case "noBreakHyphen" -> "\u2011";
            case "del", "moveFrom", "tabs" -> "";
            case "AlternateContent" -> text(Runs.alternative(element), input);
            default ->
                element.children().stream().map(child -> text(child, input)).collect(Collectors.joining());
        };
    }

    /** A time without a zone counts as UTC. */
    private static Optional<Instant> time(String date) {
        try {
            return Optional.of(OffsetDateTime.parse(date.matches(".*T[\\d:.]+") ? date + "Z" : date)
                    .toInstant());
        } catch (DateTimeParseException unreadable) {
            return Optional.empty();
        }
    }
}
