package org.blocksmith.tools.internal.comments;

import java.util.List;
import org.blocksmith.model.TextSelection;

/**
 * A thread with its place in one version of a document. All indexes are those of the unfolded tree.
 *
 * @param thread its messages and its state, from all the entries that have its id
 * @param block the block where its text begins, or that it is about, or that stores it if it is gone
 * @param ranges its text in reading order, each range within one field; there are none for a thread about a block, or one that is gone
 * @param quoted the text that it is about, or was about
 */
public record PlacedThread(
        CommentThread thread, int block, List<TextSelection> ranges, String quoted, boolean isGone) {}
