package org.blocksmith.paste.internal.markdown;

import org.commonmark.node.CustomBlock;

/** A formula between two {@code $$}. If the second never comes, the block is no formula, and holds a paragraph instead. */
public final class FormulaBlock extends CustomBlock {
    private String latex = "";

    public String latex() {
        return latex;
    }

    void setLatex(String source) {
        latex = source;
    }

    public boolean isClosed() {
        return getFirstChild() == null;
    }
}
