package org.blocksmith.format.docx.write;

import java.util.Optional;

/**
 * What a paragraph inherits from the elements around it. Word has no nesting but that of tables, so each paragraph must
 * state all of this itself. A frame is changed only while it is a fresh {@link #copy}. Lengths are in twips.
 */
final class Frame {
    /** The width of the page's text, or of the cell. */
    int width;

    int start;
    int end;
    String style = "Normal";
    Optional<Box> box = Optional.empty();

    /** A value of the CSS property {@code text-align}, or empty. */
    String align = "";

    /** A value of the HTML attribute {@code dir}, or empty. */
    String direction = "";

    boolean keepsSpaces;
    boolean keepsWithNext;
    int listDepth;
    Look look = Look.PLAIN;

    static Frame of(Paper paper) {
        Frame frame = new Frame();
        frame.width = paper.textWidth();
        return frame;
    }

    Frame copy() {
        Frame copy = cell(width, style);
        copy.start = start;
        copy.end = end;
        copy.box = box;
        copy.align = align;
        copy.keepsWithNext = keepsWithNext;
        return copy;
    }

    Frame withStyle(String name) {
        Frame copy = copy();
        copy.style = name;
        return copy;
    }

    /** The frame within a cell of a table that stands in this one. */
    Frame cell(int cellWidth, String cellStyle) {
        Frame cell = new Frame();
        cell.width = cellWidth;
        cell.style = cellStyle;
        cell.direction = direction;
        cell.keepsSpaces = keepsSpaces;
        cell.listDepth = listDepth;
        cell.look = look;
        return cell;
    }

    /** Moves the start in, but leaves the text a quarter of the width. */
    void indent(int twips) {
        start = Math.min(start + twips, Math.max(start, width * 3 / 4));
    }

    int room() {
        return Math.max(300, width - start - end);
    }
}
