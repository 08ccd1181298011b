package org.blocksmith.tools;

import java.util.Optional;
import org.blocksmith.model.json.JsonObject;

/**
 * One way to add a block of a tool, with the data that it starts from.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @since 1.0
 */
public record ToolboxEntry(String title, Optional<Icon> icon, JsonObject data) {}
