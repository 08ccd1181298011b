package org.blocksmith.paste.internal.html;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/**
 * How deep a block stands in list items and in quotations. Blocks that are lifted out of either get a wrapper that
 * says where they were, and tunes then carry that into the document.
 */
public record Nesting(int items, int quotes) {
    public static final Nesting NONE = new Nesting(0, 0);

    private static final String WRAPPER = "data-lifted-from";

    static Element inItem(List<? extends Node> blocks) {
        return new Element("div").attr(WRAPPER, "item").appendChildren(blocks);
    }

    static Element inQuote(List<? extends Node> blocks) {
        return new Element("div").attr(WRAPPER, "quote").appendChildren(blocks);
    }

    public static boolean isWrapper(Element element) {
        return element.hasAttr(WRAPPER);
    }

    /** The nesting of the blocks in a wrapper that has this nesting. */
    public Nesting within(Element wrapper) {
        return wrapper.attr(WRAPPER).equals("item") ? new Nesting(items + 1, quotes) : new Nesting(items, quotes + 1);
    }

    // The methods that a record gets by itself are linked at their first call, which a short process feels.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Nesting nesting && items == nesting.items && quotes == nesting.quotes;
    }

    @Override
    public int hashCode() {
        return 31 * items + quotes;
    }

    /** The nesting in the form that tunes read from a pasted element. */
    public Element toElement() {
        return new Element("div")
                .attr("data-indent", Integer.toString(items))
                .attr("data-quote-depth", Integer.toString(quotes));
    }
}
