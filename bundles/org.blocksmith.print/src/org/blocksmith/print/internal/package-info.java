/** File > Print, which sends the pages of the PDF export to a printer. */
@NonNullByDefault
package org.blocksmith.print.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
