package org.blocksmith.format.docx.write;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import org.blocksmith.export.HtmlPage;
import org.blocksmith.format.docx.BlockTag;
import org.blocksmith.format.docx.Conventions;
import org.blocksmith.format.docx.Markup;

/** Makes bookmarks of the ids of HTML elements, and of the elements that an import should make again. */
final class Bookmarks {
    /** Word cuts a name after 40 characters, and treats some punctuation in it as syntax. */
    private static final Pattern FIT = Pattern.compile("[\\p{L}\\p{N}_.-]{1,40}");

    private static final Pattern INNER_LINK = Pattern.compile(" href=\"#([^\"]++)");

    private final Set<String> used = new HashSet<>();
    private final Set<String> linked = new HashSet<>();
    private final Map<String, Integer> repeats = new HashMap<>();
    private int count;

    /** The XML before and after some paragraphs. */
    record Range(String start, String end) {}

    Bookmarks(HtmlPage page) {
        page.parts()
                .forEach(part -> INNER_LINK
                        .matcher(part.html())
                        .results()
                        .forEach(link -> linked.add(Addresses.decoded(link.group(1)))));
    }

    /** The XML of a bookmark for a heading without an id. It is empty unless a link leads to the heading's title. */
    String markHeading(String title) {
        String slug = Conventions.slug(title);
        int earlier = repeats.merge(slug, 1, Integer::sum) - 1;
        String id = earlier == 0 ? slug : slug + "-" + earlier;
        return linked.contains(id) ? mark(id) : "";
    }

    static String nameFor(String id) {
        return FIT.matcher(id).matches()
                ? id
                : "_"
                        + UUID.nameUUIDFromBytes(id.getBytes(StandardCharsets.UTF_8))
                                .toString()
                                .replace("-", "");
    }

    /** The XML of a bookmark at one place. It is empty for an id that has one already, since links go to the first. */
    String mark(String id) {
        return id.isEmpty() || !used.add(id) ? "" : start(nameFor(id)) + end(count);
    }

    /** The bookmarks that note an element around its paragraphs. */
    Range around(BlockTag tag) {
        StringBuilder starts = new StringBuilder();
        StringBuilder ends = new StringBuilder();
        for (String name : tag.bookmarkNames(count)) {
            starts.append(start(name));
            ends.insert(0, end(count));
        }
        return new Range(starts.toString(), ends.toString());
    }

    private String start(String name) {
        return "<w:bookmarkStart w:id=\"" + ++count + "\"" + Markup.attribute("w:name", name) + "/>";
    }

    private static String end(int number) {
        return "<w:bookmarkEnd w:id=\"" + number + "\"/>";
    }
}
