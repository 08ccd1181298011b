/** Checks spelling with Hunspell dictionaries. */
@NonNullByDefault
package org.blocksmith.decorator.spelling;

import org.eclipse.jdt.annotation.NonNullByDefault;
