/** Saves a Markdown file so that only what was edited differs from what was read. */
@NonNullByDefault
package org.blocksmith.formats.internal.markdown;

import org.eclipse.jdt.annotation.NonNullByDefault;
