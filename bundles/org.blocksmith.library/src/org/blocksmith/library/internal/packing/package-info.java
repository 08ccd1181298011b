/** Packs bundles into one jar for a plain class path: the library when it is built, and an installation for its commands. */
@NonNullByDefault
package org.blocksmith.library.internal.packing;

import org.eclipse.jdt.annotation.NonNullByDefault;
