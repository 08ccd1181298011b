package org.blocksmith.library;

import java.util.List;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.review.internal.compare.ChangeReport;

/**
 * The changes from one version of a document to another, in the reading order of the newer. It never changes, and is safe for any thread.
 *
 * @since 1.1
 */
public final class Changes {
    private final String text;
    private final JsonArray json;

    /**
     * One change. A block that was both moved and edited has several.
     *
     * @param kind {@code added}, {@code removed}, {@code moved} or {@code changed}
     * @param subject what that has happened to, such as {@code block}, {@code text}, {@code item}, {@code cell} or {@code setting}
     * @param message a few words for people, such as "Item 3 added"
     * @param oldBlock the index of the outermost block in the older version, counted from 0; -1 if there is none
     * @param newBlock the same in the newer version
     * @param oldText the plain text or value as it was; empty for what was added
     * @param newText the same as it is now; empty for what was removed
     */
    public record Change(
            String kind, String subject, String message, int oldBlock, int newBlock, String oldText, String newText) {}

    Changes(ChangeReport report) {
        text = report.toText();
        json = report.toJson();
    }

    /** Whether the two versions say the same. */
    public boolean isEmpty() {
        return json.size() == 0;
    }

    /** Each change. */
    public List<Change> list() {
        return json.items().stream().map(Json::asObject).map(Changes::change).toList();
    }

    private static Change change(JsonObject change) {
        JsonObject old = change.object("old");
        JsonObject now = change.object("new");
        return new Change(
                change.text("kind"),
                change.text("subject"),
                change.text("message"),
                (int) old.number("block", 0) - 1,
                (int) now.number("block", 0) - 1,
                old.text("text"),
                now.text("text"));
    }

    /** The changes for people, as {@code blocksmith diff} prints them below the names of the files. */
    public String toText() {
        return text;
    }

    /** The changes with their ids and ranges of text, as {@code blocksmith diff --json} prints them. Blocks are counted from 1 there. */
    public JsonArray toJson() {
        return json;
    }

    @Override
    public String toString() {
        return text;
    }
}
