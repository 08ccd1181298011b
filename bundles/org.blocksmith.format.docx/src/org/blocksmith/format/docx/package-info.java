/** What reading and writing Word documents have in common. */
@NonNullByDefault
package org.blocksmith.format.docx;

import org.eclipse.jdt.annotation.NonNullByDefault;
