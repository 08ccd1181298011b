package org.blocksmith.live.internal.blocks;

import java.util.OptionalInt;
import org.blocksmith.model.Block;

/**
 * A block that is new, or differs from its earlier version.
 *
 * @param onlyField the one field that differs, if that is known
 */
public record ChangedBlock(Block block, OptionalInt onlyField) {}
