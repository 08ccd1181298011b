package org.blocksmith.library;

/**
 * A problem of one block. It never changes, and is safe for any thread.
 *
 * @param block the index of the block, counted from 0; for a block in a column, that of the outermost container
 * @param line the line on which that block begins in the JSON, counted from 1; 0 if it was not read from JSON
 * @param id the id that the block is stored with, which may be empty
 * @param kind for programs: {@code merge-conflict}, {@code missing-tool}, {@code invalid-block}, {@code duplicate-id} or
 *     {@code unsafe-markup}. Later releases may add kinds.
 * @param message for people, in the language of the default locale
 * @since 1.1
 */
public record Finding(int block, int line, String id, String type, String kind, String message) {}
