package org.blocksmith.export.internal;

import java.text.Bidi;
import org.blocksmith.model.internal.Trees;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Finds text that runs from right to left. */
final class TextDirection {
    /** No character before the Hebrew alphabet does. */
    private static final char FIRST = '\u0590';

    private TextDirection() {}

    static boolean hasRightToLeft(Element root) {
        for (Node node = root; node != null; node = Trees.next(node, root)) {
            if (node instanceof TextNode text && hasRightToLeft(text.getWholeText())) {
                return true;
            }
        }
        return false;
    }

    /** The tables of {@link Bidi} are slow to load, so the dashes and quotation marks of ordinary prose are passed over too. */
    private static boolean hasRightToLeft(String text) {
        int length = text.length();
        for (int i = 0; i < length; i++) {
            char c = text.charAt(i);
            if (c >= FIRST && (c < '\u2010' || c > '\u2027')) {
                return Bidi.requiresBidi(text.toCharArray(), i, length);
            }
        }
        return false;
    }
}
