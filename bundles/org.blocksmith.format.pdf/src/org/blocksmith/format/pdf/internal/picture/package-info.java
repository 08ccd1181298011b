/** Turns the bytes of pictures into objects of the PDF file. */
@NonNullByDefault
package org.blocksmith.format.pdf.internal.picture;

import org.eclipse.jdt.annotation.NonNullByDefault;
