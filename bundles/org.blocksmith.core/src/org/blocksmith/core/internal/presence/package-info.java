/** Shows where other people are in the document. */
@NonNullByDefault
package org.blocksmith.core.internal.presence;

import org.eclipse.jdt.annotation.NonNullByDefault;
