/** Where the files of images and attachments go, and the one way in which Blocksmith makes requests. */
@NonNullByDefault
package org.blocksmith.assets;

import org.eclipse.jdt.annotation.NonNullByDefault;
