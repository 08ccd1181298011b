package org.blocksmith.export.internal;

/**
 * Something that an export left out or changed, in words for users.
 *
 * @param index the index of the block in the stored document, or of the outermost container that holds it; -1 for none
 * @param type the type of the block itself
 */
public record ExportLoss(int index, String type, String message) {}
