package org.blocksmith.paste.internal.markdown;

import org.commonmark.node.CustomNode;

/** A formula within a line. */
final class InlineFormula extends CustomNode {
    private final String latex;
    private final boolean display;

    InlineFormula(String latex, boolean display) {
        this.latex = latex;
        this.display = display;
    }

    String latex() {
        return latex;
    }

    /** Whether it stood between double dollar signs. */
    boolean isDisplay() {
        return display;
    }
}
