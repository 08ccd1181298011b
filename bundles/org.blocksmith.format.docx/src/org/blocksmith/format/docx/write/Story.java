package org.blocksmith.format.docx.write;

import java.util.Optional;
import java.util.function.Consumer;
import org.blocksmith.format.docx.BlockTag;

/** A sequence of paragraphs and tables: the main text, or the footnotes. It keeps neighbours apart that need room. */
final class Story {
    private static final String SPACER = "<w:pPr><w:pStyle w:val=\"Spacer\"/></w:pPr>";

    /** What was written last. */
    private enum Last {
        NOTHING,
        PARAGRAPH,
        LIST,
        BOX,
        TABLE
    }

    private final Consumer<String> out;
    private final Links links;
    private final Bookmarks bookmarks;
    private final StringBuilder lead = new StringBuilder();
    private final StringBuilder waitingStarts = new StringBuilder();
    private Last last = Last.NOTHING;
    private boolean beginsBox;

    /** The end tag of the last paragraph waits, so that a bookmark can still end within it. */
    private boolean isParagraphOpen;

    private Optional<Marker> marker = Optional.empty();

    /** The bullet or number of a list item. The indent is where the item's text starts. */
    record Marker(int numbering, int level, int indent) {}

    Story(Consumer<String> out, Links links, Bookmarks bookmarks) {
        this.out = out;
        this.links = links;
        this.bookmarks = bookmarks;
    }

    Links links() {
        return links;
    }

    Bookmarks bookmarks() {
        return bookmarks;
    }

    /** Has the next paragraph begin with this XML. */
    void leadWith(String xml) {
        lead.append(xml);
    }

    /** Has the last paragraph end with this XML. If something else was written after that, it gets a paragraph of its own. */
    void trailWith(String xml) {
        if (!xml.isEmpty()) {
            if (!isParagraphOpen || !lead.isEmpty()) {
                open(SPACER, takeLead());
            }
            out.accept(xml);
        }
    }

    /** Makes the next paragraph a list item. */
    void mark(Marker next) {
        marker = Optional.of(next);
    }

    boolean awaitsItem() {
        return marker.isPresent();
    }

    /**
     * Puts hidden bookmarks around what the action writes, if it writes anything. Both ends stand within paragraphs,
     * since LibreOffice misplaces those between them.
     */
    void tagged(Optional<BlockTag> tag, Runnable action) {
        Bookmarks.Range range = tag.map(bookmarks::around).orElse(new Bookmarks.Range("", ""));
        waitingStarts.append(range.start());
        action.run();
        if (!waitingStarts.isEmpty()) {
            waitingStarts.setLength(waitingStarts.length() - range.start().length());
        } else if (tag.isPresent()) {
            if (!isParagraphOpen) {
                open(SPACER, "");
            }
            out.accept(range.end());
        }
    }

    /** Keeps what the action writes apart from its neighbours. Word would join two equal boxes into one. */
    void boxed(Runnable action) {
        beginsBox = true;
        action.run();
        last = beginsBox || last == Last.TABLE ? last : Last.BOX;
        beginsBox = false;
    }

    void endList() {
        last = last == Last.PARAGRAPH ? Last.LIST : last;
    }

    void paragraph(Frame frame, boolean rightToLeft, String runs) {
        boolean followsBox = beginsBox && last == Last.BOX;
        if (followsBox) {
            open(SPACER, "");
        }
        boolean hasOwnSpace = followsBox || frame.style.startsWith("Heading") || frame.style.equals("Caption");
        int before = hasOwnSpace
                ? 0
                : switch (last) {
                    case NOTHING -> 0;
                    case TABLE, BOX -> 220;
                    case LIST -> 160;
                    case PARAGRAPH -> beginsBox ? 200 : 0;
                };
        String properties = ParagraphProperties.of(frame, marker, rightToLeft, before);
        open(properties, takeLead() + runs);
        beginsBox = false;
        marker = Optional.empty();
        last = Last.PARAGRAPH;
    }

    /** Writes a table whose rows the action writes. Word joins tables that no paragraph separates. */
    void table(String properties, Runnable rows) {
        if (last != Last.NOTHING && last != Last.PARAGRAPH || !waitingStarts.isEmpty()) {
            open(SPACER, takeStarts());
        }
        append("<w:tbl>" + properties);
        beginsBox = false;
        rows.run();
        append("</w:tbl>");
        last = Last.TABLE;
    }

    /** Writes a cell or a footnote, which has paragraphs of its own. */
    void container(String opening, Runnable content, String closing) {
        append(opening);
        last = Last.NOTHING;
        content.run();
        endWithParagraph();
        append(closing);
    }

    /** Word demands a paragraph at the end of a document, a cell and a footnote. */
    void endWithParagraph() {
        if (!isParagraphOpen || !lead.isEmpty()) {
            open(SPACER, takeLead());
        }
        append("");
    }

    /** Writes XML that stands between paragraphs. */
    void append(String xml) {
        out.accept(isParagraphOpen ? "</w:p>" + xml : xml);
        isParagraphOpen = false;
    }

    private void open(String properties, String content) {
        append("<w:p>" + properties + content);
        isParagraphOpen = true;
    }

    private String takeStarts() {
        String starts = waitingStarts.toString();
        waitingStarts.setLength(0);
        return starts;
    }

    private String takeLead() {
        String xml = takeStarts() + lead;
        lead.setLength(0);
        return xml;
    }
}
