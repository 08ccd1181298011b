package org.blocksmith.model;

/**
 * The bounds past which input is refused. All lie well above real use.
 *
 * <p>Its constants may be read on any thread.
 *
 * @since 1.0
 */
public final class Limits {
    /** Bytes in a document or an imported file. */
    public static final int FILE_BYTES = 1 << 30;
    /** Objects and arrays inside one another. */
    public static final int JSON_DEPTH = 255;
    /** Elements inside one another, in imported or pasted HTML. */
    public static final int HTML_DEPTH = 256;
    /**
     * Containers inside one another. One that lies deeper is a stub, and its data is kept.
     *
     * @since 1.1
     */
    public static final int CONTAINER_DEPTH = 8;

    /** Levels of a list. */
    public static final int LIST_DEPTH = 64;
    /** Cells of a table, after spans and short rows are filled. */
    public static final int TABLE_CELLS = 1_000_000;
    /** Pixels of an image that is shown. */
    public static final int IMAGE_PIXELS = 64_000_000;
    /** Bytes in the answer to one request. */
    public static final int DOWNLOAD_BYTES = 50 << 20;
    /** Seconds for one request, from connecting to the last byte. */
    public static final int REQUEST_SECONDS = 30;

    private Limits() {}
}
