/** The service behind the extension point, and the formats that every installation has. */
@NonNullByDefault
package org.blocksmith.formats.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
