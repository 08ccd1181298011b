/** How comments are stored in a document, and how they find their text again. */
@NonNullByDefault
package org.blocksmith.tools.internal.comments;

import org.eclipse.jdt.annotation.NonNullByDefault;
