/** What the platform's bundles share about tools, beyond the API. Its implementation is not exported. */
@NonNullByDefault
package org.blocksmith.tools.internal.shared;

import org.eclipse.jdt.annotation.NonNullByDefault;
