/** The editor as tools and embedding programs see it. Call it on the editor's thread; do not implement it. */
@NonNullByDefault
package org.blocksmith.tools.api;

import org.eclipse.jdt.annotation.NonNullByDefault;
