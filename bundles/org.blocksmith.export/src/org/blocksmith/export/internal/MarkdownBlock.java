package org.blocksmith.export.internal;

import java.util.List;

/** One block as Markdown, with what decides whether another can follow it without a blank line. */
record MarkdownBlock(Kind kind, String text) {
    enum Kind {
        PARAGRAPH,
        /** A heading, a rule or something between fences. */
        CLOSED,
        LIST,
        /** A list that cannot begin on the line after a paragraph, as its first number is not 1. */
        LATE_LIST,
        QUOTE,
        TABLE,
        HTML
    }

    static String join(List<MarkdownBlock> blocks, String separator) {
        String[] texts = new String[blocks.size()];
        for (int i = 0; i < texts.length; i++) {
            texts[i] = blocks.get(i).text;
        }
        return texts.length == 1 ? texts[0] : String.join(separator, texts);
    }

    boolean isList() {
        return kind == Kind.LIST || kind == Kind.LATE_LIST;
    }

    /** Whether the next block is still one of its own if it begins on the next line. */
    boolean touches(MarkdownBlock next) {
        return switch (kind) {
            case CLOSED -> true;
            case HTML -> false;
            case QUOTE -> next.kind == Kind.CLOSED || next.kind == Kind.LIST;
            default ->
                next.kind == Kind.CLOSED
                        || next.kind == Kind.LIST
                        || next.kind == Kind.QUOTE
                        || kind == Kind.PARAGRAPH && next.kind == Kind.TABLE;
        };
    }
}
