package org.blocksmith.tools.internal.shared;

import java.util.regex.Pattern;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.Step;

/**
 * The language of a document. Editor.js drops keys beside {@code blocks} but keeps unknown tunes, so it is a tune of the first block. Blocks
 * may be put before that one, so it is looked for among the first few.
 */
public final class DocumentLanguage {
    public static final String TUNE = "documentLanguage";

    /** How many blocks are looked at. */
    public static final int REACH = 50;

    private static final Pattern TAG = Pattern.compile("[a-zA-Z]{2,3}(-[a-zA-Z0-9]{1,8}){0,4}");

    private DocumentLanguage() {}

    public static boolean isTag(String text) {
        return TAG.matcher(text).matches();
    }

    /** The language tag, or an empty string. */
    public static String of(Document document) {
        for (int index = 0; index < Math.min(REACH, document.size()); index++) {
            String tag = document.block(index).tunes().text(TUNE);
            if (!tag.isEmpty() && isTag(tag)) {
                return tag;
            }
        }
        return "";
    }

    /** Whether a step can take the tune out of reach, or bring another one in. One that only changes a block's data cannot. */
    public static boolean mayBeLostBy(Step step) {
        return step instanceof Step.Replace replace
                ? replace.index() < REACH
                        && (replace.removed().size() != 1
                                || replace.inserted().size() != 1
                                || !replace.removed()
                                        .get(0)
                                        .id()
                                        .equals(replace.inserted().get(0).id()))
                : step instanceof Step.Move move && Math.min(move.from(), move.to()) < REACH;
    }

    /** The block with the tune, or without it if the tag is empty. */
    public static Block withTag(Block block, String tag) {
        return tag.isEmpty() && !block.tunes().has(TUNE)
                ? block
                : block.withTunes(
                        tag.isEmpty()
                                ? block.tunes().without(TUNE)
                                : block.tunes().with(TUNE, tag));
    }
}
