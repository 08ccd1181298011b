package org.blocksmith.format.docx.read;

/** What all the text of a document shares, be it in the body, in a note or in a page header. */
record Definitions(
        Input input,
        Styles styles,
        Numbering numbering,
        Notes notes,
        Comments comments,
        Anchors anchors,
        Media media) {}
