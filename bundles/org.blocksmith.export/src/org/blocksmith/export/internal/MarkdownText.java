package org.blocksmith.export.internal;

import java.util.Map;

/**
 * Blocks as Markdown.
 *
 * @param body their text, without a last line end
 * @param notes the definition of each of their footnotes, by its label and in reading order
 */
public record MarkdownText(String body, Map<String, String> notes) {}
