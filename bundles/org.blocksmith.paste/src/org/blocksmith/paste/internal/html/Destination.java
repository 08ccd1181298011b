package org.blocksmith.paste.internal.html;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jsoup.nodes.Element;

/**
 * What the passes need to know about the tools that will get the HTML.
 *
 * @param ownMark gives the element that an in-house tool reads in the place of this one, which must then be kept
 * @param isClaimed tells whether a tool other than the default one wants this element as a block
 * @param noteMarker takes the content of a footnote and gives its marker. It is absent if no tool has footnotes.
 * @param indents whether a block can be set in under a list item
 * @param nestsQuotes whether a block of any kind can stand in a quotation
 */
public record Destination(
        Function<Element, Optional<Element>> ownMark,
        Predicate<Element> isClaimed,
        Optional<Function<Element, Element>> noteMarker,
        boolean indents,
        boolean nestsQuotes) {}
