/** Sharing and joining in the workbench: the commands, the dialog, and the status line. */
@NonNullByDefault
package org.blocksmith.live.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
