/** Immutable JSON values. Objects keep their key order and numbers their spelling. */
@NonNullByDefault
package org.blocksmith.model.json;

import org.eclipse.jdt.annotation.NonNullByDefault;
