/** Finds the way through a company's network: its proxy, and the certificates that it signs with. */
@NonNullByDefault
package org.blocksmith.assets.internal.net;

import org.eclipse.jdt.annotation.NonNullByDefault;
