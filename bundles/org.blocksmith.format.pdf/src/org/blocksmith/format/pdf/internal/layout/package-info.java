/** Sets HTML as one endless column, the galley, which knows nothing of pages but their height. */
@NonNullByDefault
package org.blocksmith.format.pdf.internal.layout;

import org.eclipse.jdt.annotation.NonNullByDefault;
