/** The outline, the problems and the live JSON. */
@NonNullByDefault
package org.blocksmith.workbench.internal.views;

import org.eclipse.jdt.annotation.NonNullByDefault;
