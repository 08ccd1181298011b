/** Documents, blocks, inline text, selections and the steps that change them. All are immutable. */
@NonNullByDefault
package org.blocksmith.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
