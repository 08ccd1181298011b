package org.blocksmith.library;

import org.blocksmith.model.Document;

/**
 * The result of a merge. It never changes, and is safe for any thread.
 *
 * @param document always a whole document, in which what was not changed has the text that it had in ours
 * @param conflicts how many blocks of the type {@code mergeConflict} the merge has made. Each holds both versions of what clashed.
 * @since 1.1
 */
public record Merged(Document document, int conflicts) {}
