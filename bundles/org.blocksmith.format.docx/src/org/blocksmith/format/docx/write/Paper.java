package org.blocksmith.format.docx.write;

/** The size of a page, in twips. */
record Paper(int width, int height) {
    static final Paper A4 = new Paper(11906, 16838);
    static final Paper LETTER = new Paper(12240, 15840);
    static final int MARGIN = 1304;

    /** The height that a picture may have, so that its caption still fits on a page of either size. */
    static final int TALLEST_PICTURE = 11800;

    int textWidth() {
        return width - 2 * MARGIN;
    }
}
