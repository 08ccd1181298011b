/** Keys, the pointer, input methods, the clipboard and drops. */
@NonNullByDefault
package org.blocksmith.core.internal.input;

import org.eclipse.jdt.annotation.NonNullByDefault;
