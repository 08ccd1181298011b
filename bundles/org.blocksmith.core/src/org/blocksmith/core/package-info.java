/** The editor as an SWT composite, and the view half of tools. */
@NonNullByDefault
package org.blocksmith.core;

import org.eclipse.jdt.annotation.NonNullByDefault;
