package org.blocksmith.format.pdf.internal.picture;

/**
 * A picture that is in the file already.
 *
 * @param object the number of its object, which draws into the unit square
 * @param width its own width, in CSS pixels
 */
public record Picture(int object, double width, double height) {}
