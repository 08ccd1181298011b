package org.blocksmith.format.docx;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The name and classes of an HTML element for which Word has no counterpart, such as an alert. An export notes them in
 * the name of a hidden bookmark around the element's paragraphs, like {@code _bs7.aside.alert.alert-info}. An import
 * makes the element again, so that the tool that wrote it can claim it.
 *
 * <p>A content control would be the obvious place, but LibreOffice 7 takes the links and line breaks out of one.
 *
 * @param name the element's name; it is empty for a further bookmark with the classes that did not fit into the first
 * @param classes the names of the classes, with spaces between them
 */
public record BlockTag(String name, String classes) {
    /** Word cuts a bookmark's name after this many characters. */
    private static final int LONGEST = 40;

    private static final Set<String> CONTAINERS =
            Set.of("aside", "blockquote", "details", "div", "figure", "section", "article");
    private static final Set<String> LEAVES = Set.of("p", "pre", "img", "table");
    private static final Pattern CLASS = Pattern.compile("[\\w+#-]{1,30}");
    private static final Pattern STORED = Pattern.compile("_bs([0-9a-z]{1,5})\\.([a-z]*)((?:\\.[\\w+#-]+)*)");

    /** The tag for an element. It is empty if the element needs none. */
    public static Optional<BlockTag> of(String name, Collection<String> classNames) {
        String classes = String.join(
                " ", classNames.stream().filter(CLASS.asMatchPredicate()).toList());
        boolean tellsByName =
                name.equals("pre") || CONTAINERS.contains(name) && !name.equals("div") && !name.equals("figure");
        return Optional.of(new BlockTag(name, classes))
                .filter(tag -> tag.isKnown() && (tellsByName || !classes.isEmpty()));
    }

    /** Reads the name of a bookmark. It is empty for an ordinary one. */
    public static Optional<BlockTag> parse(String bookmark) {
        Matcher parts = STORED.matcher(bookmark);
        return bookmark.length() <= LONGEST && parts.matches()
                ? Optional.of(new BlockTag(
                                parts.group(2), parts.group(3).replace('.', ' ').strip()))
                        .filter(tag -> tag.isKnown() || tag.name().isEmpty())
                : Optional.empty();
    }

    /** The number in the name of a bookmark, which is lower for an outer element. It is 0 for an ordinary bookmark. */
    public static int order(String bookmark) {
        Matcher parts = STORED.matcher(bookmark);
        return bookmark.length() <= LONGEST && parts.matches()
                ? Integer.parseInt(parts.group(1), Character.MAX_RADIX)
                : 0;
    }

    private boolean isKnown() {
        return holdsBlocks() || LEAVES.contains(name);
    }

    /** Whether the element goes around the paragraphs. Otherwise it is the paragraph, picture or table itself. */
    public boolean holdsBlocks() {
        return CONTAINERS.contains(name);
    }

    /** The names of the bookmarks, which are made unique by the numbers from this one on. */
    public List<String> bookmarkNames(int firstNumber) {
        List<String> names = new ArrayList<>();
        String current = prefix(firstNumber) + name;
        for (String each : classes.isEmpty() ? new String[0] : classes.split(" ")) {
            if (current.length() + 1 + each.length() > LONGEST) {
                names.add(current);
                current = prefix(firstNumber + names.size());
            }
            current += "." + each;
        }
        names.add(current);
        return names;
    }

    private static String prefix(int number) {
        return "_bs" + Integer.toString(number, Character.MAX_RADIX) + ".";
    }
}
