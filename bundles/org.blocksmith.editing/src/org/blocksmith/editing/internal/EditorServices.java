package org.blocksmith.editing.internal;

import org.blocksmith.assets.internal.Uploaders;
import org.blocksmith.export.Export;
import org.blocksmith.paste.Paste;
import org.blocksmith.sanitize.Sanitizer;

/** The OSGi services that an editor works with. */
record EditorServices(Sanitizer sanitizer, Paste paste, Export export, Uploaders uploaders) {}
