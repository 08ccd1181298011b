/** Checks for the authors of tools. It works with any test framework, inside Equinox. */
@NonNullByDefault
package org.blocksmith.testkit;

import org.eclipse.jdt.annotation.NonNullByDefault;
