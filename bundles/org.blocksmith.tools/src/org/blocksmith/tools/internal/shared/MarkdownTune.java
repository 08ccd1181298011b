package org.blocksmith.tools.internal.shared;

import org.blocksmith.model.Block;
import org.blocksmith.model.json.JsonObject;

/**
 * The tune in which a block keeps what Markdown has said about it and no tool stores. None of it is text. A block
 * without such facts has no tune.
 */
public final class MarkdownTune {
    /** For a list: the depths, counted from 0, at which blank lines stand between the items. */
    public static final String LOOSE = "loose";

    /** The depth, counted from 1, of the first quotation that the block does not share with the one before it. */
    public static final String NEW_QUOTE = "newQuote";

    /** For a list: it does not go on with the list whose last item holds the block before it. */
    public static final String NEW_LIST = "newList";

    /** For an alert: the quoted blocks that follow belong to it. */
    public static final String HOLDS_MORE = "holdsMore";

    /** For code: all that stands after its fence. It counts only while the block still has the {@link #LANGUAGE}. */
    public static final String INFO = "info";

    public static final String LANGUAGE = "language";

    /** For code at the start of the document: it is front matter between two such lines. */
    public static final String FRONT_MATTER = "frontMatter";

    /** For HTML source: it was read from Markdown, and goes back there as it stands. */
    public static final String VERBATIM = "verbatim";

    /** For a picture: its title. */
    public static final String TITLE = "title";

    /** The key under which the entry of a footnote keeps its label. It is no part of the tune. */
    public static final String LABEL = "label";

    private static final String NAME = "markdown";

    private MarkdownTune() {}

    public static JsonObject of(Block block) {
        return block.tunes().object(NAME);
    }

    /** The block with these facts beside those that it has. */
    public static Block with(Block block, JsonObject facts) {
        return facts.isEmpty()
                ? block
                : block.withTunes(block.tunes().with(NAME, of(block).withAll(facts)));
    }
}
