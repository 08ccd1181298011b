package org.blocksmith.format.docx.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.blocksmith.format.docx.BlockTag;
import org.blocksmith.format.docx.Conventions;
import org.blocksmith.model.Block;

/**
 * Makes anchors of bookmarks. In the HTML a bookmark is a comment, by which {@link Batches} finds its block. Word sets
 * many bookmarks for itself, whose names begin with an underscore; those are kept only if a link leads to them.
 */
final class Anchors {
    private static final Pattern MARK = Pattern.compile("<!--(\\d+)-->");

    private final Input input;
    private final List<String> names = new ArrayList<>();
    private final Set<String> linked = new HashSet<>();
    private final Set<String> inner = new HashSet<>();
    private final Set<String> slugs = new HashSet<>();
    private final Map<Integer, List<String>> byBlock = new LinkedHashMap<>();

    Anchors(Input input) {
        this.input = input;
    }

    void linkTo(String bookmark) {
        if (linked.add(bookmark)) {
            input.budget().hold(HeapBudget.NODE + bookmark.length());
        }
    }

    /**
     * The comments for the bookmarks of a paragraph.
     *
     * @param heading its text if it is a heading, which links reach by the name that is made of that text
     */
    String marks(List<String> bookmarks, String heading) {
        String slug = heading.isEmpty() ? "" : Conventions.slug(heading);
        boolean isFirst = slugs.add(slug);
        StringBuilder html = new StringBuilder();
        for (String name : bookmarks) {
            if (!name.isEmpty()
                    && !name.equals("_GoBack")
                    && BlockTag.parse(name).isEmpty()
                    && !(isFirst && name.equals(slug))) {
                input.budget().hold(HeapBudget.NODE + name.length());
                html.append("<!--").append(names.size()).append("-->");
                names.add(name);
            }
        }
        return html.toString();
    }

    static boolean hasMarks(String html) {
        return html.contains("<!--");
    }

    /** Gives the bookmarks in the HTML to the block with this index, and returns the HTML without their comments. */
    String place(String html, int block) {
        int firstEnd = html.indexOf("</");
        return MARK.matcher(html).replaceAll(found -> {
            String name = names.get(Integer.parseInt(found.group(1)));
            byBlock.computeIfAbsent(block, key -> new ArrayList<>()).add(name);
            if (found.start() > firstEnd) {
                inner.add(name);
            }
            return "";
        });
    }

    /** Sets the anchors. A block has only one, so links to its other bookmarks are led to that. */
    void apply(List<Block> blocks, StoredShapes shapes) {
        Map<String, String> aliases = new HashMap<>();
        byBlock.forEach((index, bookmarks) -> {
            List<String> wanted = bookmarks.stream()
                    .filter(name -> linked.contains(name) || !name.startsWith("_"))
                    .toList();
            if (!wanted.isEmpty() && index < blocks.size()) {
                shapes.withAnchor(blocks.get(index), wanted.get(0))
                        .ifPresentOrElse(block -> blocks.set(index, block), () -> input.report("in.bookmarks"));
                wanted.stream().skip(1).filter(linked::contains).forEach(name -> aliases.put(name, wanted.get(0)));
            }
        });
        if (inner.stream().anyMatch(name -> linked.contains(name) || !name.startsWith("_"))) {
            input.report("in.innerBookmarks");
        }
        if (!aliases.isEmpty()) {
            blocks.replaceAll(block -> StoredShapes.withLinks(block, aliases));
        }
    }
}
