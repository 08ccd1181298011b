package org.blocksmith.tools;

import org.blocksmith.model.RichText;
import org.jsoup.nodes.Element;

/**
 * What a block or an atom can see besides its own data while it is exported. It is valid only during {@link BlockTool#toHtml} or {@link
 * AtomTool#toHtml}, on that thread.
 *
 * @noimplement Only Blocksmith implements this interface.
 * @since 1.1
 */
public interface ExportContext {
    /** The document that is being exported. Once a block has asked for it, every heading is exported with its anchor as its id. */
    DocumentContents contents();

    /** How many slots the block has. One that is no container has none. */
    int slotCount();

    /**
     * Appends the exported blocks of a slot to the element, and returns that element. The blocks of a slot that the tool leaves out
     * follow the container, so that none is lost.
     */
    Element appendSlot(int slot, Element parent);

    /** Whether the result is HTML. Markdown and text are derived from the same elements, but need no costly drawing. */
    boolean isHtml();

    /**
     * Returns the marker of a footnote with this text, to be placed in the result. The export numbers the markers in reading order, and
     * writes the notes at the end in the way of its format.
     */
    Element footnote(RichText text);
}
