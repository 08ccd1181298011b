package org.blocksmith.format.pdf.internal.font;

/**
 * The font that a style asks for.
 *
 * @param families the value of {@code font-family}, in lower case
 * @param language the text's language tag, which decides between the Chinese, Japanese and Korean forms of a character
 */
public record FontRequest(String families, boolean bold, boolean italic, String language) {}
