/** The two uploaders, and a document's folder. */
@NonNullByDefault
package org.blocksmith.assets.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
