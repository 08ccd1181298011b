/** The handlers of the workbench's commands. */
@NonNullByDefault
package org.blocksmith.workbench.internal.commands;

import org.eclipse.jdt.annotation.NonNullByDefault;
