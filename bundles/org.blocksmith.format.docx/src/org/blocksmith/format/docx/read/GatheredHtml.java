package org.blocksmith.format.docx.read;

/** The HTML of a cell, a note or a box while it grows. It refuses the file once there is no room to make blocks of it. */
final class GatheredHtml {
    private final HeapBudget budget;
    private final StringBuilder html = new StringBuilder();
    private long bytes;

    GatheredHtml(HeapBudget budget) {
        this.budget = budget;
    }

    void append(String element) {
        html.append(element);
        bytes += HeapBudget.toConvert(element);
        budget.check(bytes);
    }

    boolean isEmpty() {
        return html.isEmpty();
    }

    @Override
    public String toString() {
        return html.toString();
    }
}
