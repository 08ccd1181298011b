/** Prepares an installation, so that the commands that work on documents start without Equinox. */
@NonNullByDefault
package org.blocksmith.cli.internal.direct;

import org.eclipse.jdt.annotation.NonNullByDefault;
