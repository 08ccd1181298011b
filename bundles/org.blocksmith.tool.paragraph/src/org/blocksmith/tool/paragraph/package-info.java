/** The paragraph tool. */
@NonNullByDefault
package org.blocksmith.tool.paragraph;

import org.eclipse.jdt.annotation.NonNullByDefault;
