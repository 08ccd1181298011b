/** The state of an editor, its history and events, and the API on top of them. */
@NonNullByDefault
package org.blocksmith.editing.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
