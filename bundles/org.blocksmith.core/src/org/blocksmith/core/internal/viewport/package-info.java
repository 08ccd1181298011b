/** Shows the document: the frames of the visible blocks, their layout and their painting. */
@NonNullByDefault
package org.blocksmith.core.internal.viewport;

import org.eclipse.jdt.annotation.NonNullByDefault;
