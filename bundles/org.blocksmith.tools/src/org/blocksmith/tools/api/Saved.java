package org.blocksmith.tools.api;

import java.util.List;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;

/**
 * The result of a clean save.
 *
 * @param leftOut the invalid blocks, as the editor still holds them
 */
public record Saved(Document document, List<Block> leftOut) {}
