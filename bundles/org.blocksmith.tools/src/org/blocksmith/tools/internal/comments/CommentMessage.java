package org.blocksmith.tools.internal.comments;

import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.blocksmith.model.json.JsonObject;

/** One contribution to a thread. It wraps the stored object, so that keys which it does not know are kept. */
public record CommentMessage(JsonObject json) {
    /** A message with a new id. */
    public static CommentMessage of(String author, Instant time, String text) {
        return new CommentMessage(JsonObject.of("id", CommentThread.newId())
                .with("author", author)
                .with("time", time.truncatedTo(ChronoUnit.SECONDS).toString())
                .with("text", text));
    }

    public String id() {
        return json.text("id");
    }

    public String author() {
        return json.text("author");
    }

    /** When it was written. The result is empty if the file has no time that can be read. */
    public Optional<Instant> time() {
        try {
            return Optional.of(Instant.parse(json.text("time")));
        } catch (DateTimeParseException unreadable) {
            return Optional.empty();
        }
    }

    /** The plain text, which is never read as markup. */
    public String text() {
        return json.text("text");
    }

    public CommentMessage withText(String text) {
        return new CommentMessage(json.with("text", text));
    }
}
