package org.blocksmith.format.docx.write;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.blocksmith.format.docx.CommentStyle;
import org.blocksmith.format.docx.Markup;
import org.blocksmith.formats.ReviewThread;
import org.blocksmith.model.Labels;
import org.blocksmith.model.RichText;

/** The content of the two parts that hold comments. One has what was said, and the other which are replies and which are resolved. */
final class CommentParts {
    private static final Labels LABELS = Labels.of(CommentParts.class);
    private static final int MOST_INITIALS = 3;

    private final StringBuilder comments = new StringBuilder();
    private final StringBuilder states = new StringBuilder();

    /** The messages get their ids in order, as {@link CommentRanges} expects. */
    CommentParts(List<ReviewThread> threads, Source source) {
        int id = 0;
        for (ReviewThread thread : threads) {
            int first = id;
            for (ReviewThread.Message message : thread.messages()) {
                if (!(message.author() + message.text() + thread.quotation())
                        .codePoints()
                        .allMatch(Markup::isAllowed)) {
                    source.report("out.commentCharacters");
                }
                comment(id, message, thread, id == first);
                states.append("<w15:commentEx w15:paraId=\"" + paragraphId(id) + "\""
                        + Markup.attribute("w15:paraIdParent", id == first ? "" : paragraphId(first))
                        + " w15:done=\"" + (thread.isResolved() ? 1 : 0) + "\"/>");
                id++;
            }
        }
    }

    boolean isEmpty() {
        return comments.isEmpty();
    }

    String comments() {
        return comments.toString();
    }

    String states() {
        return states.toString();
    }

    private void comment(int id, ReviewThread.Message message, ReviewThread thread, boolean isFirst) {
        comments.append("<w:comment w:id=\"" + id + "\" w:author=\"" + Markup.escape(message.author()) + "\""
                + Markup.attribute(
                        "w:date", message.time().map(CommentParts::date).orElse(""))
                + Markup.attribute("w:initials", initials(message.author())) + ">");
        String lead = Look.PLAIN.withStyle("CommentReference").run("<w:annotationRef/>");
        boolean isDeleted = thread.subject() == ReviewThread.Subject.DELETED;
        if (isFirst && (isDeleted || !thread.quotation().isEmpty())) {
            paragraph(
                    "",
                    isDeleted ? CommentStyle.DELETED : CommentStyle.SUBJECT,
                    lead + subject(isDeleted, thread.quotation()));
            lead = "";
        }
        CommentStyle style = thread.subject() == ReviewThread.Subject.BLOCK ? CommentStyle.ON_BLOCK : CommentStyle.TEXT;
        String[] lines = message.text().split("\r\n|\r|\n", -1);
        for (int line = 0; line < lines.length; line++) {
            // The other part names a comment by its last paragraph.
            paragraph(
                    line == lines.length - 1 ? paragraphId(id) : "",
                    style,
                    (line == 0 ? lead : "") + Runs.run(lines[line], Look.PLAIN));
        }
        comments.append("</w:comment>");
    }

    private static String subject(boolean isDeleted, String quotation) {
        if (quotation.isEmpty()) {
            return Runs.run(LABELS.get("comment.deletedBlock"), Look.PLAIN);
        }
        String[] around = LABELS.get(isDeleted ? "comment.deletedText" : "comment.about", "\n")
                .split("\n", -1);
        return Runs.run(around[0], Look.PLAIN)
                + Runs.run(quotation.replace(RichText.OBJECT, "…"), Look.PLAIN.withStyle(CommentStyle.QUOTATION.id()))
                + Runs.run(around[1], Look.PLAIN);
    }

    private void paragraph(String id, CommentStyle style, String runs) {
        comments.append("<w:p" + Markup.attribute("w14:paraId", id) + "><w:pPr><w:pStyle w:val=\"" + style.id()
                + "\"/></w:pPr>" + runs + "</w:p>");
    }

    /** Word demands eight hexadecimal digits that are not all 0. */
    private static String paragraphId(int comment) {
        return String.format("%08X", comment + 1);
    }

    /** The time in UTC. It is empty for a year that Word would take for damage. */
    private static String date(Instant time) {
        String text = time.truncatedTo(ChronoUnit.SECONDS).toString();
        return text.matches("(19|[2-9]\\d)\\d\\d-.*") ? text : "";
    }

    private static String initials(String author) {
        return Arrays.stream(author.split("[\\s._-]+"))
                .flatMap(word -> word.codePoints()
                        .filter(Character::isLetterOrDigit)
                        .limit(1)
                        .boxed())
                .limit(MOST_INITIALS)
                .map(letter -> Character.toString(Character.toUpperCase(letter)))
                .collect(Collectors.joining());
    }
}
