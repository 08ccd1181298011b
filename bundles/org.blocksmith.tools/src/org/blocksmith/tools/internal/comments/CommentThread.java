package org.blocksmith.tools.internal.comments;

import java.util.List;
import java.util.stream.Stream;
import org.blocksmith.model.Block;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;

/**
 * A thread as one block stores it: its messages, and the quotations of its text in that block. One without quotations is about the
 * whole block. A thread whose text runs over several blocks has an entry with the same id in each, and only the first needs to have the
 * messages.
 */
public record CommentThread(JsonObject json) {
    private static final String MESSAGES = "messages";
    private static final String QUOTES = "quotes";
    private static final String RESOLVED = "resolved";
    private static final String GONE = "gone";
    private static final String UNCUT = "uncut";

    /** A new thread about a whole block. */
    public static CommentThread of(CommentMessage first) {
        return new CommentThread(JsonObject.of("id", newId())).withMessages(List.of(first));
    }

    static String newId() {
        return Block.of("", JsonObject.EMPTY).id();
    }

    public String id() {
        return json.text("id");
    }

    public CommentThread withId(String id) {
        return new CommentThread(json.with("id", id));
    }

    /** The thread without its own id and those of its messages, for comparing what it says. */
    public CommentThread withoutIds() {
        return new CommentThread(json.without("id"))
                .withObjects(
                        MESSAGES,
                        objects(MESSAGES).map(message -> message.without("id")).toList());
    }

    /** The comment, followed by its replies. */
    public List<CommentMessage> messages() {
        return objects(MESSAGES).map(CommentMessage::new).toList();
    }

    public boolean hasMessages() {
        return objects(MESSAGES).findAny().isPresent();
    }

    public CommentThread withMessages(List<CommentMessage> messages) {
        return withObjects(MESSAGES, messages.stream().map(CommentMessage::json).toList());
    }

    /** The parts of this block's text that the thread is about, in reading order. */
    public List<Quotation> quotations() {
        return objects(QUOTES).map(Quotation::fromJson).toList();
    }

    public CommentThread withQuotations(List<Quotation> quotations) {
        return quotations.equals(quotations())
                ? this
                : withObjects(QUOTES, quotations.stream().map(Quotation::toJson).toList());
    }

    /** Whether the entry is about the whole block that stores it. */
    public boolean isOnBlock() {
        return !isGone() && objects(QUOTES).findAny().isEmpty();
    }

    /**
     * The quoted text as it was before the user began to erase it, or else an empty string. Without it, a thread whose text is erased key
     * by key would be left with the last letter.
     */
    public String uncut() {
        return json.text(UNCUT);
    }

    public CommentThread withUncut(String text) {
        return new CommentThread(text.isEmpty() ? json.without(UNCUT) : json.with(UNCUT, text));
    }

    public boolean isResolved() {
        return json.flag(RESOLVED);
    }

    public CommentThread withResolved(boolean resolved) {
        return withFlag(RESOLVED, resolved);
    }

    /** Whether its text or its block was deleted. The block that stores it then only says where that was. */
    public boolean isGone() {
        return json.flag(GONE);
    }

    public CommentThread withGone(boolean gone) {
        return withFlag(GONE, gone);
    }

    /** What was said, without where. */
    public CommentThread withoutPlace() {
        return withQuotations(List.of()).withGone(false).withUncut("");
    }

    /** The entry for a further block of this thread, which has only the id and the quotations. */
    public CommentThread continued(List<Quotation> quotations) {
        return new CommentThread(JsonObject.of("id", id())).withQuotations(quotations);
    }

    private Stream<JsonObject> objects(String key) {
        return json.array(key).items().stream()
                .filter(JsonObject.class::isInstance)
                .map(Json::asObject);
    }

    private CommentThread withObjects(String key, List<JsonObject> objects) {
        return new CommentThread(objects.isEmpty() ? json.without(key) : json.with(key, JsonArray.of(objects)));
    }

    private CommentThread withFlag(String key, boolean on) {
        return new CommentThread(on ? json.with(key, true) : json.without(key));
    }
}
