package org.blocksmith.export.internal;

/**
 * How one text of Markdown is written.
 *
 * @param inPlace true when a file is saved that was opened as Markdown. Its HTML is then written as it stands, even if
 *     it could run script.
 * @param atStart whether the text begins the file, where front matter can stand
 */
public record MarkdownSettings(MarkdownStyle style, NoteLabels labels, boolean inPlace, boolean atStart) {}
