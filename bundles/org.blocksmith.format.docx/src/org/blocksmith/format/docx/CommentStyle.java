package org.blocksmith.format.docx;

/**
 * The styles within a comment. Word knows only comments on text, so an export notes any other subject by the style of a comment's
 * paragraphs, and an import looks for these names.
 */
public enum CommentStyle {
    /** What someone wrote about a piece of text. */
    TEXT("CommentText", "annotation text"),
    /** What someone wrote about a whole block. */
    ON_BLOCK("CommentOnBlock", "comment on block"),
    /** The line that an export adds to say what a comment is about, if the document does not show that. */
    SUBJECT("CommentSubjectLine", "comment subject line"),
    /** The line that an export adds to say that what a comment was about has been deleted. */
    DELETED("CommentDeletedLine", "comment deleted line"),
    /** The characters of the quotation in either of these lines. */
    QUOTATION("CommentQuotation", "comment quotation");

    private final String id;
    private final String title;

    CommentStyle(String id, String title) {
        this.id = id;
        this.title = title;
    }

    public String id() {
        return id;
    }

    /** The name in lower case. Word keeps that, while it may give a style another id. */
    public String title() {
        return title;
    }
}
