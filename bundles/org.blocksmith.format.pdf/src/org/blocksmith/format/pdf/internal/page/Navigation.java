package org.blocksmith.format.pdf.internal.page;

import java.awt.geom.Rectangle2D;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.blocksmith.format.pdf.internal.file.Content;
import org.blocksmith.format.pdf.internal.file.Losses;
import org.blocksmith.format.pdf.internal.file.PdfFile;

/** The bookmarks and the links of a file. They are written last, as they can lead to any page. */
final class Navigation {
    private static final Pattern ABSOLUTE = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]+:");
    private static final Pattern NOT_IN_NAME = Pattern.compile("[^\\p{L}\\p{M}\\p{N} _-]");
    private static final int LONGEST_TITLE = 300;

    /**
     * A height on a page, in points from its foot.
     *
     * @param object the page's object in the file
     */
    record Place(int number, int object, double y) {
        String destination() {
            return "/Dest[" + PdfFile.reference(object) + "/XYZ null " + Content.numbers(y) + "null]";
        }
    }

    /** @param bounds in points from the page's bottom left */
    record Link(Rectangle2D bounds, String address, int block) {}

    private record Bookmark(int object, int level, String entries, List<Bookmark> children) {}

    private final PdfFile file;
    private final Losses losses;
    private final Map<String, Place> targets = new HashMap<>();
    private final Map<String, Place> headings = new HashMap<>();
    private final Map<String, Integer> namesakes = new HashMap<>();
    private final Deque<Bookmark> open = new ArrayDeque<>();

    Navigation(PdfFile file, Losses losses) {
        this.file = file;
        this.losses = losses;
        open.push(new Bookmark(file.reserve(), 0, "/Type/Outlines", new ArrayList<>()));
    }

    void addTarget(String id, Place place) {
        targets.putIfAbsent(id, place);
    }

    /** The place of an id, which may be written as in an address. */
    Optional<Place> target(String id) {
        String decoded = URLDecoder.decode(
                id.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25"), StandardCharsets.UTF_8);
        return Optional.ofNullable(targets.get(id))
                .or(() -> Optional.ofNullable(targets.getOrDefault(decoded, headings.get(decoded))));
    }

    /** In the editor a link can name a heading by its words, as on GitHub, though the heading has no id in the HTML. */
    private void nameHeading(String title, Place place) {
        String name = NOT_IN_NAME
                .matcher(title.toLowerCase(Locale.ROOT))
                .replaceAll("")
                .replace(' ', '-');
        int earlier = namesakes.merge(name, 1, Integer::sum) - 1;
        headings.putIfAbsent(earlier == 0 ? name : name + "-" + earlier, place);
    }

    void addBookmark(int level, String title, Place place) {
        nameHeading(title, place);
        while (open.element().level() >= level) {
            open.pop();
        }
        String shown = title.codePointCount(0, title.length()) > LONGEST_TITLE
                ? title.substring(0, title.offsetByCodePoints(0, LONGEST_TITLE)) + "…"
                : title;
        Bookmark bookmark = new Bookmark(
                file.reserve(), level, "/Title" + PdfFile.text(shown) + place.destination(), new ArrayList<>());
        open.element().children().add(bookmark);
        open.push(bookmark);
    }

    /** Writes the links of one page, and returns the page's entry for them. */
    String writeLinks(List<Link> links, Place start) {
        StringBuilder all = new StringBuilder();
        for (Link link : links) {
            Rectangle2D box = link.bounds();
            action(link, start)
                    .ifPresent(action -> all.append(
                                    PdfFile.reference(file.add("<</Type/Annot/Subtype/Link/Border[0 0 0]/Rect["
                                            + Content.numbers(box.getX(), box.getY(), box.getMaxX(), box.getMaxY())
                                            + "]" + action + ">>")))
                            .append(' '));
        }
        return all.isEmpty() ? "" : "/Annots[" + all + "]";
    }

    private Optional<String> action(Link link, Place start) {
        String address = link.address().strip();
        if (address.startsWith("#")) {
            Optional<Place> place =
                    target(address.substring(1)).or(() -> Optional.of(start).filter(top -> address.matches("#(top)?")));
            if (place.isEmpty()) {
                losses.reportIn(link.block(), "link.target", address);
            }
            return place.map(Place::destination);
        } else if (address.startsWith("//")) {
            return Optional.of(uri("https:" + address));
        } else if (!ABSOLUTE.matcher(address).lookingAt()) {
            losses.reportIn(link.block(), "link.file", address);
        }
        return Optional.of(uri(address));
    }

    /** An address in a PDF file has only ASCII. */
    private static String uri(String address) {
        StringBuilder plain = new StringBuilder();
        for (byte each : address.getBytes(StandardCharsets.UTF_8)) {
            plain.append(
                    each > ' ' && each < 0x7f
                            ? Character.toString(each)
                            : "%" + HexFormat.of().withUpperCase().toHexDigits(each));
        }
        return "/A<</S/URI/URI(" + plain.toString().replaceAll("[()\\\\]", "\\\\$0") + ")>>";
    }

    /** Writes the bookmarks, and returns the entries of the catalog for them. */
    String writeBookmarks() {
        Bookmark root = open.getLast();
        write(root, "");
        return root.children().isEmpty()
                ? ""
                : "/Outlines " + PdfFile.reference(root.object()) + "/PageMode/UseOutlines";
    }

    /** Returns the number of the bookmark's descendants. */
    private int write(Bookmark bookmark, String relatives) {
        List<Bookmark> children = bookmark.children();
        int count = children.size();
        for (int i = 0; i < children.size(); i++) {
            count += write(
                    children.get(i),
                    "/Parent " + PdfFile.reference(bookmark.object())
                            + (i > 0
                                    ? "/Prev "
                                            + PdfFile.reference(
                                                    children.get(i - 1).object())
                                    : "")
                            + (i + 1 < children.size()
                                    ? "/Next "
                                            + PdfFile.reference(
                                                    children.get(i + 1).object())
                                    : ""));
        }
        String below = children.isEmpty()
                ? ""
                : "/First " + PdfFile.reference(children.get(0).object()) + "/Last "
                        + PdfFile.reference(children.get(children.size() - 1).object()) + "/Count " + count;
        file.put(bookmark.object(), "<<" + bookmark.entries() + relatives + below + ">>");
        return count;
    }
}
