package org.blocksmith.paste.internal.rtf;

import java.util.Set;
import java.util.TreeSet;

/** What is in force at one point of an RTF text. A group in braces works on a copy, which ends with it. */
final class RtfState {
    /** Where the text of a group goes. */
    enum Target {
        TEXT,
        NOWHERE,
        FONT_NAME,
        COLOURS,
        LIST_MARKER,
        FIELD_INSTRUCTION,
        PICTURE
    }

    Target target = Target.TEXT;

    /** The HTML tags of the character formats that are on, such as {@code b}. */
    Set<String> tags = new TreeSet<>();

    int font;
    /** An index into the table of colours, where 0 is none. */
    int background;

    /** The same for the letters. */
    int foreground;

    boolean hidden;
    String link = "";

    /** How many characters follow each Unicode character for readers that do not know it. */
    int substitutes = 1;

    int headingLevel;
    int listLevel;
    boolean inTable;
    String align = "";

    RtfState copy() {
        RtfState copy = new RtfState();
        copy.target = target;
        copy.tags = new TreeSet<>(tags);
        copy.font = font;
        copy.background = background;
        copy.foreground = foreground;
        copy.hidden = hidden;
        copy.link = link;
        copy.substitutes = substitutes;
        copy.headingLevel = headingLevel;
        copy.listLevel = listLevel;
        copy.inTable = inTable;
        copy.align = align;
        return copy;
    }

    void resetCharacter(int defaultFont) {
        tags.clear();
        font = defaultFont;
        background = 0;
        foreground = 0;
        hidden = false;
    }

    void resetParagraph() {
        headingLevel = 0;
        listLevel = 0;
        inTable = false;
        align = "";
    }
}
