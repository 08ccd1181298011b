package org.blocksmith.paste.internal;

import java.util.Set;
import org.blocksmith.paste.internal.html.Loss;
import org.jsoup.nodes.Element;

/**
 * A page that is ready to be divided into blocks.
 *
 * @param notes the footnotes, which are no longer in the body
 * @param losses what was lost so far. Dividing the page adds to it.
 */
record NormalizedPage(Element body, PastedNotes notes, Set<Loss> losses) {}
