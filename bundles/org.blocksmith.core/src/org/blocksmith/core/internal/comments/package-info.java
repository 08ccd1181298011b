/** Shows comments beside the text, and lets the user write them. */
@NonNullByDefault
package org.blocksmith.core.internal.comments;

import org.eclipse.jdt.annotation.NonNullByDefault;
