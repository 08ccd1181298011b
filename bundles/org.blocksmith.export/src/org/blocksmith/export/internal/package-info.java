/** The export service, and the writers that derive Markdown and text from HTML. */
@NonNullByDefault
package org.blocksmith.export.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
