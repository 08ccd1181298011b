package org.blocksmith.paste.internal.html;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/**
 * The bullet or number that Word writes as text at the start of a list paragraph.
 *
 * @param text the marker without the spaces that pad it. It is empty for a picture.
 * @param isSymbol whether it is set in a font of symbols, in which a letter is a bullet
 */
record WordMarker(String text, boolean isSymbol) {
    private static final Pattern SYMBOL_FONT = Pattern.compile("symbol|wingdings|webdings");
    private static final Pattern SPACER_FONT = Pattern.compile("(?<![\\d.])7(\\.0+)?pt");
    private static final int LONGEST_UNMARKED = 12;

    /** Whether a reader sees a bullet here, however the list around it counts. */
    boolean isBullet() {
        return isSymbol && text.length() == 1 && !Character.isDigit(text.charAt(0))
                || text.equals("o")
                || text.codePoints().noneMatch(c -> Character.isLetter(c) || isNumeral(c));
    }

    private static boolean isNumeral(int character) {
        return Character.isDigit(character)
                || Character.getType(character) == Character.OTHER_NUMBER
                || Character.getType(character) == Character.LETTER_NUMBER;
    }

    /** Removes the marker from a paragraph that has one, and returns it. */
    static Optional<WordMarker> take(Element paragraph, Styles styles) {
        List<Node> nodes = find(paragraph, styles);
        if (nodes.isEmpty()) {
            return Optional.empty();
        }
        Element holder = new Element("span");
        boolean isSymbol = nodes.stream()
                .flatMap(node -> node.nodeStream(TextNode.class))
                .filter(text -> !plain(text.getWholeText()).isEmpty())
                .limit(1)
                .anyMatch(text -> SYMBOL_FONT.matcher(font(text, styles)).find());
        nodes.forEach(holder::appendChild);
        return Optional.of(new WordMarker(plain(holder.text()), isSymbol));
    }

    /** The nodes of the marker. Word sets it off by a style or by conditional comments, and always pads it. */
    private static List<Node> find(Element paragraph, Styles styles) {
        Optional<Element> ignored = paragraph.stream()
                .skip(1)
                .filter(part -> styles.get(part, "mso-list").equals("ignore"))
                .findFirst();
        if (ignored.isPresent()) {
            return List.of(ignored.get());
        }
        List<Node> nodes = new ArrayList<>();
        Node node = paragraph
                .nodeStream(Comment.class)
                .filter(comment -> comment.getData().contains("!supportLists"))
                .findFirst()
                .map(Node::nextSibling)
                .orElse(null);
        for (; node != null; node = node.nextSibling()) {
            if (node instanceof Comment end && end.getData().contains("endif")) {
                return nodes;
            }
            nodes.add(node);
        }
        return beforeSpacer(paragraph, styles);
    }

    /**
     * The marker of a paragraph from which a mail program or a browser has removed all that is Word's own. What is left
     * is a short word, padded with no-break spaces in a font of 7 points. The result is empty for any other paragraph.
     */
    static List<Node> beforeSpacer(Element paragraph, Styles styles) {
        List<Node> nodes = new ArrayList<>();
        int length = 0;
        for (Iterator<TextNode> texts = paragraph.nodeStream(TextNode.class).iterator();
                texts.hasNext() && length <= LONGEST_UNMARKED; ) {
            TextNode text = texts.next();
            nodes.add(text);
            String word = plain(text.getWholeText());
            if (length > 0
                    && word.isEmpty()
                    && text.getWholeText().contains("\u00a0")
                    && SPACER_FONT.matcher(font(text, styles)).find()) {
                return nodes;
            }
            length += word.length();
        }
        return List.of();
    }

    /** The nearest font that is named around the text. It has the size too if the shorthand gave it. */
    private static String font(TextNode text, Styles styles) {
        for (Element around = text.parent(); around != null && !Dom.isBlock(around); around = around.parent()) {
            String font =
                    styles.get(around, "font-family") + around.attr("face").toLowerCase(Locale.ROOT);
            if (!font.isEmpty()) {
                return font;
            }
        }
        return "";
    }

    private static String plain(String text) {
        return text.replace('\u00a0', ' ').strip();
    }
}
