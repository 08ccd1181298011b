/** The editor as a part of an Eclipse workbench. */
@NonNullByDefault
package org.blocksmith.workbench;

import org.eclipse.jdt.annotation.NonNullByDefault;
