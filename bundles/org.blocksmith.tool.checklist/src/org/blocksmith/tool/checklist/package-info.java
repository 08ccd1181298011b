/** The flat checklist tool. */
@NonNullByDefault
package org.blocksmith.tool.checklist;

import org.eclipse.jdt.annotation.NonNullByDefault;
