package org.blocksmith.model.internal;

import org.blocksmith.model.Addresses;
import org.blocksmith.model.Mark;

/**
 * Reads the common case without building a tree: a few inline tags, properly nested, spelled as a browser writes them.
 * Whatever it accepts, the full parser reads the same way and writes back unchanged.
 */
public final class SimpleMarkup {
    private static final String[] TAGS = {"b", "i", "a", "code", "mark", "u", "s", "sub", "sup", "span", "strong", "em"
    };
    private static final Mark[] BARE_MARKS = new Mark[TAGS.length];
    private static final String[] ENTITIES = {"&amp;", "&lt;", "&gt;", "&nbsp;"};
    private static final String ENTITY_CHARACTERS = "&<>\u00a0";
    private static final String[] ATTRIBUTES = {"class", "href", "target", "rel"};

    /** Each open tag takes this many bits of {@link #open}. No tag stands within itself, so all of them fit. */
    private static final int TAG_BITS = 4;

    static {
        for (int tag = 0; tag < TAGS.length; tag++) {
            BARE_MARKS[tag] = Mark.of(TAGS[tag]);
        }
    }

    private final String html;
    private final Visitor visitor;

    /** The numbers of the open tags, counted from 1, with the innermost in the lowest bits. */
    private long open;

    private int at;

    /** Receives the markup in order. It must be ready for the scan to give up part of the way. */
    public interface Visitor {
        /** Returns false to give up the scan, so that the full parser is used. */
        boolean open(Mark mark);

        default void close() {}

        /** Returns false to give up the scan, so that the full parser is used. */
        boolean lineBreak();

        /** All the characters between two tags, with those that entities stand for. */
        default void text(String source, int start, int end) {}
    }

    private SimpleMarkup(String html, Visitor visitor) {
        this.html = html;
        this.visitor = visitor;
    }

    /** Shows the markup to the visitor, and returns false if it needs the full parser. */
    public static boolean scan(String html, Visitor visitor) {
        SimpleMarkup markup = new SimpleMarkup(html, visitor);
        boolean simple = true;
        while (simple && markup.at < html.length()) {
            simple = html.charAt(markup.at) == '<' ? markup.tag() : markup.text();
        }
        return simple && markup.open == 0;
    }

    private boolean text() {
        int start = at;
        at = endOfText(html, at, '<');
        if (html.startsWith("&", at)) {
            String decoded = decoded(start, '<');
            visitor.text(decoded, 0, decoded.length());
        } else if (at > start) {
            visitor.text(html, start, at);
        }
        return at == html.length() || html.charAt(at) == '<';
    }

    private static int endOfText(String html, int from, char stop) {
        int length = html.length();
        for (int i = from; i < length; i++) {
            char c = html.charAt(i);
            if (c <= '>' ? c != ' ' && (c == stop || c == '<' || c == '>' || c == '&' || c < ' ') : c == '\u00a0') {
                return i;
            }
        }
        return length;
    }

    /** Goes on through entities and the text between them, and returns all from the start. */
    private String decoded(int start, char stop) {
        StringBuilder text = new StringBuilder(html.substring(start, at));
        int entity = 0;
        while (entity < ENTITIES.length) {
            if (skip(ENTITIES[entity])) {
                int from = at;
                at = endOfText(html, from, stop);
                text.append(ENTITY_CHARACTERS.charAt(entity)).append(html, from, at);
                entity = 0;
            } else {
                entity++;
            }
        }
        return text.toString();
    }

    private boolean tag() {
        at++;
        if (skip('/')) {
            int tag = (int) (open & (1 << TAG_BITS) - 1) - 1;
            if (tag < 0 || !skip(TAGS[tag]) || !skip('>')) {
                return false;
            }
            open >>>= TAG_BITS;
            visitor.close();
            return true;
        }
        return skip("br>") ? visitor.lineBreak() : startTag();
    }

    private boolean skip(String expected) {
        boolean found = html.startsWith(expected, at);
        at += found ? expected.length() : 0;
        return found;
    }

    private boolean skip(char expected) {
        boolean found = at < html.length() && html.charAt(at) == expected;
        at += found ? 1 : 0;
        return found;
    }

    /** The index of the name that stands here, or -1. */
    private int name(String[] names) {
        int start = at;
        while (at < html.length() && html.charAt(at) >= 'a') {
            at++;
        }
        for (int i = 0; i < names.length; i++) {
            if (names[i].length() == at - start && html.startsWith(names[i], start)) {
                return i;
            }
        }
        return -1;
    }

    private boolean startTag() {
        int tag = name(TAGS);
        if (tag < 0 || isOpen(tag)) {
            return false;
        }
        Mark mark = BARE_MARKS[tag];
        while (skip(' ')) {
            int name = name(ATTRIBUTES);
            String value = name >= 0 && skip('=') && skip('"') ? value() : "";
            if (value.isEmpty()
                    || mark.attributes().containsKey(ATTRIBUTES[name])
                    || ATTRIBUTES[name].equals("href") && Addresses.runsScript(value)) {
                return false;
            }
            mark = mark.with(ATTRIBUTES[name], value);
        }
        open = open << TAG_BITS | tag + 1;
        return skip('>') && !html.startsWith("</", at) && visitor.open(mark);
    }

    private boolean isOpen(int tag) {
        for (long rest = open; rest != 0; rest >>>= TAG_BITS) {
            if ((rest & (1 << TAG_BITS) - 1) == tag + 1) {
                return true;
            }
        }
        return false;
    }

    /** Reads an attribute's value with its closing quotation mark. The result is empty if the value is not simple. */
    private String value() {
        int start = at;
        at = endOfText(html, at, '"');
        String value = html.startsWith("&", at) ? decoded(start, '"') : html.substring(start, at);
        return skip('"') ? value : "";
    }
}
