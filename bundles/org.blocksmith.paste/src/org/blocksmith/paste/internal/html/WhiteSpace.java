package org.blocksmith.paste.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Makes white space what a browser shows. Preformatted text becomes one text node; elsewhere no newline remains. */
final class WhiteSpace {
    private static final Pattern ANY_RUN = Pattern.compile("[ \t\n\f]+");

    private final Styles styles;
    /** The text that ends the line so far, if it ends in a space that may still fall away. */
    private @Nullable TextNode openSpace;

    private boolean lineStart = true;

    private WhiteSpace(Styles styles) {
        this.styles = styles;
    }

    static void apply(Element body, Styles styles) {
        new WhiteSpace(styles).element(body, "");
    }

    private void element(Element element, String inherited) {
        boolean breaks = Dom.isBlock(element) || element.nameIs("br") || element.nameIs("img");
        if (breaks) {
            endLine();
        }
        if (element.nameIs("pre")) {
            StringBuilder text = new StringBuilder();
            preformatted(element, text);
            int end = text.length() - (text.length() > 0 && text.charAt(text.length() - 1) == '\n' ? 1 : 0);
            element.empty().appendText(text.substring(0, end).replace('\u00a0', ' '));
            return;
        }
        String own = styles.get(element, "white-space");
        String mode = own.isEmpty() ? inherited : own;
        Dom.rewrite(element, node -> {
            if (node instanceof Element child) {
                element(child, mode);
            }
            return node instanceof TextNode text ? text(text, mode) : List.of(node);
        });
        if (breaks) {
            endLine();
        }
    }

    private static void preformatted(Element parent, StringBuilder out) {
        for (Node node : parent.childNodes()) {
            if (node instanceof TextNode text) {
                out.append(text.getWholeText());
            } else if (node.nameIs("br")) {
                out.append('\n');
            } else if (node instanceof Element child) {
                endPreformattedLine(child, out);
                preformatted(child, out);
                endPreformattedLine(child, out);
            }
        }
    }

    private static void endPreformattedLine(Element element, StringBuilder out) {
        if (Dom.isBlock(element) && out.length() > 0 && out.charAt(out.length() - 1) != '\n') {
            out.append('\n');
        }
    }

    private List<Node> text(TextNode node, String mode) {
        if (mode.startsWith("pre") || mode.equals("break-spaces")) {
            List<Node> nodes = new ArrayList<>();
            for (String line : node.getWholeText().split("\n", -1)) {
                nodes.addAll(
                        nodes.isEmpty() ? List.of(new TextNode(line)) : List.of(new Element("br"), new TextNode(line)));
            }
            openSpace = null;
            lineStart = node.getWholeText().endsWith("\n");
            return nodes;
        }
        String text = ANY_RUN.matcher(node.getWholeText()).replaceAll(" ");
        if ((lineStart || openSpace != null) && text.startsWith(" ")) {
            text = text.substring(1);
        }
        if (text.isEmpty()) {
            return List.of();
        }
        lineStart = false;
        openSpace = text.endsWith(" ") ? node : null;
        return List.of(node.text(text));
    }

    private void endLine() {
        TextNode last = openSpace;
        if (last != null) {
            last.text(last.getWholeText().substring(0, last.getWholeText().length() - 1));
        }
        openSpace = null;
        lineStart = true;
    }
}
