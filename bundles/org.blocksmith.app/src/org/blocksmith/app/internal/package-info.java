/** The stand-alone workbench. */
@NonNullByDefault
package org.blocksmith.app.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
