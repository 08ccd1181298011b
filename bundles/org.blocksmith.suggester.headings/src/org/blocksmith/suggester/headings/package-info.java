/** Suggests links to the document's own headings. */
@NonNullByDefault
package org.blocksmith.suggester.headings;

import org.eclipse.jdt.annotation.NonNullByDefault;
