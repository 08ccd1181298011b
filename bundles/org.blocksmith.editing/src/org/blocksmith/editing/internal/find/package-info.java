/** Searches an editor's document in the background, and keeps the matches up to date while it is edited. */
@NonNullByDefault
package org.blocksmith.editing.internal.find;

import org.eclipse.jdt.annotation.NonNullByDefault;
