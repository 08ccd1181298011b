/** The editor's API on top of its engine, with the clipboard, background work and the conversion of files. */
@NonNullByDefault
package org.blocksmith.editing.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
