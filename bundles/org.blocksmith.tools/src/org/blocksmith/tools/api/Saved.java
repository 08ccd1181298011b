package org.blocksmith.tools.api;

import java.util.List;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;

/**
 * The result of a clean save.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @param leftOut the invalid blocks, as the editor still holds them
 * @since 1.0
 */
public record Saved(Document document, List<Block> leftOut) {}
