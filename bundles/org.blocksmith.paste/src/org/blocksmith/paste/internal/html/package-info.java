/** Small passes that reduce the HTML of any program to plain, semantic HTML. */
@NonNullByDefault
package org.blocksmith.paste.internal.html;

import org.eclipse.jdt.annotation.NonNullByDefault;
