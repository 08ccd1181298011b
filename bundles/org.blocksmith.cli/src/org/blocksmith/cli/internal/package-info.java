/** The command line. */
@NonNullByDefault
package org.blocksmith.cli.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
