/** Tags and comments of HTML within a line of Markdown. */
@NonNullByDefault
package org.blocksmith.inline.html;

import org.eclipse.jdt.annotation.NonNullByDefault;
