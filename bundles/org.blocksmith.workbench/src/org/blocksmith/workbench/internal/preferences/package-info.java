/** The preference pages. */
@NonNullByDefault
package org.blocksmith.workbench.internal.preferences;

import org.eclipse.jdt.annotation.NonNullByDefault;
