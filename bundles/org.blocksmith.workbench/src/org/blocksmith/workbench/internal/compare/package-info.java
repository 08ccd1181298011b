/** Shows two versions of a document side by side, for File > Compare With and for the IDE's compare editors. */
@NonNullByDefault
package org.blocksmith.workbench.internal.compare;

import org.eclipse.jdt.annotation.NonNullByDefault;
