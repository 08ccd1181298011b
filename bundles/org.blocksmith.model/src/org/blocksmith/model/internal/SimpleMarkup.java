package org.blocksmith.model.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.blocksmith.model.Addresses;
import org.blocksmith.model.Mark;

/**
 * Reads the common case without building a tree: a few inline tags, properly nested, spelled as a browser writes them.
 * Whatever it accepts, the full parser reads the same way and writes back unchanged.
 */
public final class SimpleMarkup {
    private static final List<String> TAGS = List.of("a", "b", "i", "u", "s", "mark", "code", "sub", "sup", "span");
    private static final List<String> ENTITIES = List.of("&amp;", "&lt;", "&gt;", "&nbsp;");
    private static final String ENTITY_CHARACTERS = "&<>\u00a0";
    private static final List<String> ATTRIBUTES = List.of("class", "href", "target", "rel");

    private final String html;
    private final Visitor visitor;
    private final Deque<String> open = new ArrayDeque<>(4);
    private int at;

    /** Receives the markup in order. It must be ready for the scan to give up part of the way. */
    public interface Visitor {
        /** Returns false to give up the scan, so that the full parser is used. */
        boolean open(Mark mark);

        default void close() {}

        /** Returns false to give up the scan, so that the full parser is used. */
        boolean lineBreak();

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
            simple = markup.next();
        }
        return simple && markup.open.isEmpty();
    }

    private boolean next() {
        int start = at;
        skipText('<');
        if (at > start) {
            visitor.text(html, start, at);
            return true;
        }
        if (skip("</")) {
            String tag = open.poll();
            if (tag == null || !skip(tag) || !skip(">")) {
                return false;
            }
            visitor.close();
            return true;
        }
        if (skip("<br>")) {
            return visitor.lineBreak();
        }
        if (skip("<")) {
            return startTag();
        }
        for (int i = 0; i < ENTITIES.size(); i++) {
            if (skip(ENTITIES.get(i))) {
                visitor.text(ENTITY_CHARACTERS, i, i + 1);
                return true;
            }
        }
        return false;
    }

    private void skipText(char stop) {
        while (at < html.length()) {
            char c = html.charAt(at);
            if (c <= '>' ? c == stop || c == '<' || c == '>' || c == '&' || c < ' ' : c == '\u00a0') {
                return;
            }
            at++;
        }
    }

    private boolean skip(String expected) {
        boolean found = html.startsWith(expected, at);
        at += found ? expected.length() : 0;
        return found;
    }

    /** The name that stands here, or the empty string. */
    private String name(List<String> names) {
        for (String name : names) {
            if (html.startsWith(name, at)
                    && at + name.length() < html.length()
                    && " >=".indexOf(html.charAt(at + name.length())) >= 0) {
                at += name.length();
                return name;
            }
        }
        return "";
    }

    private boolean startTag() {
        String tag = name(TAGS);
        Map<String, String> attributes = new LinkedHashMap<>(4);
        while (skip(" ")) {
            String name = name(ATTRIBUTES);
            if (name.isEmpty() || !skip("=\"")) {
                return false;
            }
            int start = at;
            skipText('"');
            String value = html.substring(start, at);
            if (!skip("\"")
                    || value.isEmpty()
                    || attributes.put(name, value) != null
                    || name.equals("href") && Addresses.runsScript(value)) {
                return false;
            }
        }
        if (tag.isEmpty() || open.contains(tag) || !skip(">") || html.startsWith("</", at)) {
            return false;
        }
        open.push(tag);
        return visitor.open(new Mark(tag, attributes));
    }
}
