package org.blocksmith.live.internal.writing;

import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.tools.Field;

/** A text field as it is to be, and where it begins in the editor. */
record DraftText(Position start, Field.Format format, RichText text) {}
