package org.blocksmith.format.docx.read;

/**
 * Estimates what an import holds in memory, and refuses the file before the heap is full. Running out of it could break
 * any other thread of the program too.
 */
final class HeapBudget {
    /** The bytes of an XML node or an entry of a map, without its text. */
    static final int NODE = 200;

    /** The bytes of a finished block, without its text. */
    static final int BLOCK = 700;

    /** The bytes that each tag of HTML needs while blocks are made of it. */
    private static final int TAG = 350;

    private final long limit = Runtime.getRuntime().maxMemory() / 4 * 3;
    private long held;

    /** Counts bytes that stay until the import ends. */
    void hold(long bytes) {
        held += bytes;
        check(0);
    }

    /** Refuses the file unless there is room for this many more bytes. */
    void check(long bytes) {
        if (held + bytes > limit) {
            throw new Refusal("in.heap", Runtime.getRuntime().maxMemory() >> 20);
        }
    }

    /** The bytes that it takes to make blocks of the HTML. */
    static long toConvert(String html) {
        return 8L * html.length() + TAG * html.chars().filter(c -> c == '<').count();
    }
}
