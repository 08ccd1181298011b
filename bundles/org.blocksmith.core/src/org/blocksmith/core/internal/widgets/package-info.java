/** Small services for any control: its name for tests, what screen readers say of it, and shortcuts. */
@NonNullByDefault
package org.blocksmith.core.internal.widgets;

import org.eclipse.jdt.annotation.NonNullByDefault;
