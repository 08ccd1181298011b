package org.blocksmith.review.internal.compare;

/**
 * Characters of a field that differ from the other version. A span is empty where only the other version has text.
 *
 * @param field an index into the block's readable fields
 * @param marksOnly whether the other version has the same characters, with other marks, comments or settings
 */
public record Span(int field, int from, int to, boolean marksOnly) {}
