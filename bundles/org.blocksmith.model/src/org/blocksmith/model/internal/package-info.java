/** Reading, printing and storage behind the model. */
@NonNullByDefault
package org.blocksmith.model.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
