/** What bundles declare in their {@code plugin.xml}, read from Equinox's registry or from a plain class path. */
@NonNullByDefault
package org.blocksmith.tools.internal.declarations;

import org.eclipse.jdt.annotation.NonNullByDefault;
