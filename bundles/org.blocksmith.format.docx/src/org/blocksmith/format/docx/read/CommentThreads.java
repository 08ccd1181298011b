package org.blocksmith.format.docx.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.blocksmith.formats.ReviewThread;

/** Reads the parts that hold comments, and gathers each comment and its replies into a thread. */
final class CommentThreads {
    private CommentThreads() {}

    /** The threads in the order of the file, each under the id of its first comment. */
    static Map<String, ReviewThread> read(Input input, Relationships parts, Styles styles) {
        Map<String, String> parents = attributes(input, parts.part("commentsExtended"), "paraId", "paraIdParent");
        Map<String, String> done = attributes(input, parts.part("commentsExtended"), "paraId", "done");
        Map<String, String> times = universalTimes(input, parts);
        Map<String, WordComment> comments = new LinkedHashMap<>();
        input.read(parts.part("comments"), element -> {
            if (element.is("comment")) {
                WordComment comment = WordComment.read(element, times, styles, input);
                // A comment whose id is taken can have no place in the text, and is kept all the same.
                comments.put(comments.containsKey(comment.id()) ? " " + comments.size() : comment.id(), comment);
            }
        });
        Map<String, List<WordComment>> byFirst = new LinkedHashMap<>();
        Map<String, List<WordComment>> byParagraph = new HashMap<>();
        for (boolean replies : new boolean[] {false, true}) {
            comments.forEach((id, comment) -> {
                if (parents.containsKey(comment.paragraph()) == replies) {
                    List<WordComment> thread = replies ? byParagraph.get(parents.get(comment.paragraph())) : null;
                    if (thread == null) {
                        thread = new ArrayList<>();
                        byFirst.put(id, thread);
                    }
                    thread.add(comment);
                    byParagraph.put(comment.paragraph(), thread);
                }
            });
        }
        Map<String, ReviewThread> threads = new LinkedHashMap<>();
        byFirst.forEach((id, thread) -> threads.put(
                id,
                new ReviewThread(
                        thread.stream().map(WordComment::message).toList(),
                        done.getOrDefault(thread.get(0).paragraph(), "").matches("1|true|on"),
                        thread.get(0).subject(),
                        thread.get(0).quotation())));
        return threads;
    }

    private static Map<String, String> universalTimes(Input input, Relationships parts) {
        Map<String, String> byDurableId = attributes(input, parts.part("commentsExtensible"), "durableId", "dateUtc");
        Map<String, String> times = attributes(input, parts.part("commentsIds"), "paraId", "durableId");
        times.values().retainAll(byDurableId.keySet());
        times.replaceAll((paragraph, durableId) -> byDurableId.getOrDefault(durableId, ""));
        return times;
    }

    /** One attribute by another, for the elements of a part that have both. */
    private static Map<String, String> attributes(Input input, String part, String key, String value) {
        Map<String, String> found = new HashMap<>();
        input.read(part, element -> {
            if (!element.attribute(key).isEmpty() && !element.attribute(value).isEmpty()) {
                found.put(element.keep().attribute(key), element.attribute(value));
            }
        });
        return found;
    }
}
