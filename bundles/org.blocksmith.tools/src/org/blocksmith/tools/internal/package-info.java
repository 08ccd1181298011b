/** Reads the tools from the extension registry, and sets them up for a configuration. */
@NonNullByDefault
package org.blocksmith.tools.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
