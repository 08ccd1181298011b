/** Colours source code, on the screen and in exported HTML. */
@NonNullByDefault
package org.blocksmith.decorator.syntax;

import org.eclipse.jdt.annotation.NonNullByDefault;
