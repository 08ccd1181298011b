package org.blocksmith.model.internal;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.parser.Tag;

/** Quick ways to make and to walk jsoup's trees, for code that runs for every element of a document. */
public final class Trees {
    private static final Map<String, Prototype> COMMON = new HashMap<>();

    static {
        String names =
                "a b blockquote body br caption code div em figcaption footer h1 h2 h3 h4 h5 h6 header html i input li mark ol p"
                        + " s span strong sub summary sup td th tr u ul";
        for (String name : names.split(" ")) {
            COMMON.put(name, new Prototype(name));
        }
    }

    private Trees() {}

    /** The same as {@code new Element(name)}, which makes a new set of tags each time to look the name up in. */
    public static Element element(String name) {
        Prototype tag = COMMON.get(name);
        return tag == null ? new Element(name) : new Element(tag.copy(), null);
    }

    /** The node that follows in reading order, or null at the end of the root. */
    public static @Nullable Node next(Node node, Node root) {
        return node.childNodeSize() > 0 ? node.childNode(0) : after(node, root);
    }

    /** The node that follows this one and all within it, or null at the end of the root. */
    public static @Nullable Node after(Node node, Node root) {
        for (Node at = node; at != null && at != root; at = at.parentNode()) {
            Node sibling = at.nextSibling();
            if (sibling != null) {
                return sibling;
            }
        }
        return null;
    }

    /** One of HTML's tags. A tool could change the tag of its element, so each element gets a copy. */
    private static final class Prototype extends Tag {
        Prototype(String name) {
            super(name);
            Tag known = Tag.valueOf(name);
            for (int option = 1; option != 0; option <<= 1) {
                if (known.is(option)) {
                    set(option);
                }
            }
        }

        Tag copy() {
            return clone();
        }
    }
}
