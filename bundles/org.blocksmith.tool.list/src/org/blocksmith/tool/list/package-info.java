/** The list tool: bulleted, numbered and checked, at any depth. */
@NonNullByDefault
package org.blocksmith.tool.list;

import org.eclipse.jdt.annotation.NonNullByDefault;
