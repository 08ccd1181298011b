/** The subscript mark. */
@NonNullByDefault
package org.blocksmith.inline.subscript;

import org.eclipse.jdt.annotation.NonNullByDefault;
