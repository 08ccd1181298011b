/** Fonts, colours, and the setting of text with marks. */
@NonNullByDefault
package org.blocksmith.core.internal.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
