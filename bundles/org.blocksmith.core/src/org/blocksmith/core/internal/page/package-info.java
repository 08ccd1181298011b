/** The virtual page: the frames of the visible blocks, their layout and their painting. */
@NonNullByDefault
package org.blocksmith.core.internal.page;

import org.eclipse.jdt.annotation.NonNullByDefault;
