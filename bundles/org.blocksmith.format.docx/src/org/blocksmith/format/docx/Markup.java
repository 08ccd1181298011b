package org.blocksmith.format.docx;

/** Escapes text for XML and HTML. */
public final class Markup {
    private Markup() {}

    /** The text as it must stand in an element or an attribute. Characters that XML forbids become U+FFFD. */
    public static String escape(String text) {
        StringBuilder out = new StringBuilder(text.length() + 16);
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                case '\n' -> out.append("&#10;");
                default -> out.appendCodePoint(isAllowed(c) ? c : 0xfffd);
            }
            i += Character.charCount(c);
        }
        return out.toString();
    }

    /** Whether XML can hold the code point. */
    public static boolean isAllowed(int c) {
        return c >= ' ' && c < 0xd800 || c == '\t' || c == '\n' || c == '\r' || c >= 0xe000 && c < 0xfffe || c > 0xffff;
    }

    /** An attribute with a space before it, or nothing if the value is empty. */
    public static String attribute(String name, String value) {
        return value.isEmpty() ? "" : " " + name + "=\"" + escape(value) + "\"";
    }
}
