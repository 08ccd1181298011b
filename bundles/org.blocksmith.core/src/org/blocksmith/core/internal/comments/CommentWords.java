package org.blocksmith.core.internal.comments;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Optional;
import org.blocksmith.editing.internal.commands.TextUnit;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.model.Document;
import org.blocksmith.model.Labels;
import org.blocksmith.model.RichText;
import org.blocksmith.tools.internal.comments.CommentMessage;
import org.blocksmith.tools.internal.comments.PlacedThread;
import org.blocksmith.tools.internal.shared.ConfiguredTools;

/** Puts comments into words, for the cards, for screen readers and for the view that lists them. */
public final class CommentWords {
    private static final Labels LABELS = Labels.of(CommentWords.class);

    /** More characters than this are of no use in one line. */
    private static final int LINE = 300;

    private CommentWords() {}

    public static String author(CommentMessage message) {
        return author(message.author());
    }

    static String author(String name) {
        return name.isBlank() ? LABELS.get("comment.anonymous") : line(name);
    }

    /** The date and the time of a message, or an empty string if it has none. */
    public static String time(CommentMessage message) {
        return localTime(message)
                .map(DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT)::format)
                .orElse("");
    }

    /** The time of a message from today, and the date of any other. */
    static String shortTime(CommentMessage message) {
        return localTime(message)
                .map(time -> time.format(
                        time.toLocalDate().equals(LocalDate.now())
                                ? DateTimeFormatter.ofLocalizedTime(FormatStyle.SHORT)
                                : DateTimeFormatter.ofLocalizedDate(FormatStyle.MEDIUM)))
                .orElse("");
    }

    private static Optional<ZonedDateTime> localTime(CommentMessage message) {
        try {
            return message.time().map(time -> time.atZone(ZoneId.systemDefault()));
        } catch (DateTimeException beyondTheCalendar) {
            return Optional.empty();
        }
    }

    /** The start of a text, on one line. */
    public static String line(String text) {
        return start(text, LINE)
                .replace(RichText.OBJECT, "\u25a1")
                .replaceAll("[\\s\\p{Cntrl}]+", " ")
                .strip();
    }

    /** At most so many characters of a text, and an ellipsis if it has more. */
    static String start(String text, int length) {
        return text.length() <= length ? text : text.substring(0, TextUnit.snap(text, length)) + "\u2026";
    }

    /** What the thread is about: its text in quotation marks, or its block. It says so if that is gone. */
    public static String subject(PlacedThread placed, Engine engine) {
        return subject(placed, engine.document(), engine.tools());
    }

    /** The same for any thread, with the unfolded list that the comment was placed in. */
    public static String subject(PlacedThread placed, Document document, ConfiguredTools tools) {
        if (placed.isGone()) {
            return placed.quoted().isEmpty()
                    ? LABELS.get("comment.goneBlock")
                    : LABELS.get("comment.gone", line(placed.quoted()));
        }
        return placed.isOnBlock()
                ? LABELS.get(
                        "comment.onBlock",
                        tools.content(document.block(placed.block())).title())
                : LABELS.get("comment.quoted", line(placed.quoted()));
    }

    static String replies(int count) {
        return count == 1 ? LABELS.get("comment.oneReply") : LABELS.get("comment.replies", count);
    }

    static String spoken(CommentMessage message) {
        return LABELS.get("comment.spokenMessage", author(message), time(message), message.text());
    }

    /** The thread in short, for a screen reader. */
    static String spoken(PlacedThread placed) {
        List<CommentMessage> messages = placed.thread().messages();
        if (messages.isEmpty()) {
            return LABELS.get("comment.new");
        }
        String first = LABELS.get(
                "comment.spoken", author(messages.get(0)), line(messages.get(0).text()));
        return messages.size() == 1 ? first : first + ", " + replies(messages.size() - 1);
    }
}
