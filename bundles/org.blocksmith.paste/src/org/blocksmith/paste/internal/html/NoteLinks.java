package org.blocksmith.paste.internal.html;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** Recognizes the links between a footnote and its place in the text, as different programs write them. */
final class NoteLinks {
    private static final Pattern REFERENCE_CLASS = Pattern.compile("(?i)footnote-?ref(erence)?|sd(foot|end)noteanc");
    private static final Pattern REFERENCE_NAME =
            Pattern.compile("(?i)(_ftnref|_ednref|ftnt_ref|(user-content-)?fnref|(foot|end)note-ref-).*");
    private static final Pattern BACKLINK_CLASS = Pattern.compile("(?i)footnote-back(ref)?|reversefootnote");
    private static final Pattern WRAPPER_ID = Pattern.compile("(ftn|edn|sdfootnote|sdendnote)\\d+");

    private NoteLinks() {}

    /** The name that a link leads to. A browser that copies a link puts the page's address before it. */
    static String fragment(Element link) {
        String address = link.attr("href");
        return address.indexOf('#') < 0 ? "" : address.substring(address.indexOf('#') + 1);
    }

    /** Whether the link stands in the text and leads to a note. */
    static boolean isReference(Element link) {
        Element parent = Objects.requireNonNull(link.parent());
        return link.attr("role").equals("doc-noteref")
                || link.attr("epub:type").equals("noteref")
                || link.attr("rel").equals("footnote")
                || link.hasAttr("data-footnote-ref")
                || hasClass(link, REFERENCE_CLASS)
                || isReferenceName(link.id())
                || isReferenceName(link.attr("name"))
                || parent.nameIs("sup") && (hasClass(parent, REFERENCE_CLASS) || isReferenceName(parent.id()));
    }

    /** Whether the link stands in a note and leads back to the text. */
    static boolean isBacklink(Element link) {
        return link.attr("role").equals("doc-backlink")
                || link.hasAttr("data-footnote-backref")
                || hasClass(link, BACKLINK_CLASS)
                || link.hasClass("sdfootnotesym")
                || link.hasClass("sdendnotesym")
                || isReferenceName(fragment(link));
    }

    /**
     * The note that a reference's target stands for. Word processors link to the number at the start of the note's
     * first paragraph, and put all its paragraphs into a {@code div}.
     */
    static Optional<Element> noteAt(Element target) {
        if (!target.nameIs("a")) {
            return Optional.of(target).filter(note -> note.normalName().matches("li|p|div|aside|section|dd"));
        }
        Optional<Element> line = target.parents().stream().filter(Dom::isBlock).findFirst();
        return line.map(Element::parent)
                .filter(wrapper -> wrapper.nameIs("div")
                        && WRAPPER_ID.matcher(wrapper.id()).matches())
                .or(() -> line.filter(note -> note.normalName().matches("li|p|div") && isBacklink(target)));
    }

    private static boolean isReferenceName(String name) {
        return REFERENCE_NAME.matcher(name).matches();
    }

    private static boolean hasClass(Element element, Pattern name) {
        return element.classNames().stream().anyMatch(name.asMatchPredicate());
    }
}
