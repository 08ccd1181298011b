/** Installs, updates and removes features through p2, for the command line and the workbench. */
@NonNullByDefault
package org.blocksmith.app.internal.provisioning;

import org.eclipse.jdt.annotation.NonNullByDefault;
