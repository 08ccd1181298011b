package org.blocksmith.review.internal.compare;

import java.util.List;

/**
 * Where a change lies in one version.
 *
 * @param block the block's index in the unfolded tree. If this version lacks the block, it is the index at which the block would be
 *     inserted, which may be that of a marker or the size of the list.
 * @param spans the text to highlight, in reading order. An item, row or column has a span over each of its fields. There are none for a
 *     whole block or a setting, or where this version lacks the item, row or column.
 */
public record Place(int block, List<Span> spans) {}
