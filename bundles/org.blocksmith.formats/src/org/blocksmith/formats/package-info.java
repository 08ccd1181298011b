/** The extension point for import and export formats, and the service that runs them. */
@NonNullByDefault
package org.blocksmith.formats;

import org.eclipse.jdt.annotation.NonNullByDefault;
