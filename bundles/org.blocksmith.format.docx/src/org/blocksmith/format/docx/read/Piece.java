package org.blocksmith.format.docx.read;

import java.util.Optional;

/**
 * A paragraph, a table or a whole box, before it is joined with its neighbours.
 *
 * @param tag the name of its element; it is empty for content that stands directly in its container
 * @param attributes the attributes of that element other than its class, each with a space before it
 * @param classes the names of its classes, with spaces between them
 * @param html its content
 * @param indent the twips from the margin to its text
 */
record Piece(Kind kind, String tag, String attributes, String classes, String html, int indent, Optional<Item> item) {
    /** The kinds of pieces that are joined in ways of their own. */
    enum Kind {
        TEXT,
        HEADING,
        QUOTE,
        QUOTE_SOURCE,
        CODE,
        PICTURE,
        CAPTION,

        BLOCK
    }

    /**
     * The place of a piece in a list.
     *
     * @param list equal for the items that Word counts as one list
     * @param type the {@code type} of an {@code ol}, or one of the constants of this class
     * @param number the item's number; in a checklist, 1 if it is checked
     */
    record Item(String list, int level, String type, int number) {
        static final String BULLET = "bullet";
        static final String CHECKLIST = "checklist";
        static final String CONTENTS = "contents";

        /** A further paragraph of the item before it at this level. */
        static final String CONTINUED = "continued";

        boolean isCounted() {
            return type.length() == 1;
        }
    }

    static Piece of(Kind kind, String tag, String html) {
        return new Piece(kind, tag, "", "", html, 0, Optional.empty());
    }

    Piece as(Kind newKind, String newTag, String newHtml) {
        return new Piece(newKind, newTag, attributes, classes, newHtml, indent, item);
    }

    Piece withClasses(String more) {
        return new Piece(kind, tag, attributes, (classes + " " + more).strip(), html, indent, item);
    }

    Piece withAttributes(String more) {
        return new Piece(kind, tag, attributes + more, classes, html, indent, item);
    }

    Piece at(int newIndent, Optional<Item> newItem) {
        return new Piece(kind, tag, attributes, classes, html, newIndent, newItem);
    }

    String toHtml() {
        if (tag.isEmpty()) {
            return html;
        }
        String start = "<" + tag + (classes.isEmpty() ? "" : " class=\"" + classes + "\"") + attributes + ">";
        // A line break at either end of a listing does not count, so each end gets one to spare.
        String margin = tag.equals("pre") ? "\n" : "";
        return start + margin + html + margin + (tag.equals("hr") ? "" : "</" + tag + ">");
    }
}
