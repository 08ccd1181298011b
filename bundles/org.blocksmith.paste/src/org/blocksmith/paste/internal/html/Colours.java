package org.blocksmith.paste.internal.html;

import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.tools.Ink;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/**
 * Tells the colours that a writer chose from those that the source gives all its text. A browser writes the page's own black, grey or white
 * onto what is copied, and a word processor colours headings and links by their style.
 */
final class Colours {
    private static final Pattern COLOUR = Pattern.compile("#\\w++|[a-z]++\\([^()]*+\\)|[a-z]++");
    private static final int PURE_YELLOW = 0xffff00;

    /** A colour whose channels are no further apart than this is a grey, though perhaps a warm or a cool one. */
    private static final int GREY = 40;

    private final Styles styles;
    private final Map<Integer, Integer> characters = new HashMap<>();
    private int total;

    Colours(Element body, Styles styles) {
        this.styles = styles;
        count(body, -1);
    }

    private void count(Element element, int inherited) {
        int colour = textColour(element).orElse(inherited);
        for (Node child : element.childNodes()) {
            if (child instanceof TextNode text) {
                characters.merge(colour, text.getWholeText().length(), Integer::sum);
                total += text.getWholeText().length();
            } else if (child instanceof Element inner) {
                count(inner, colour);
            }
        }
    }

    /** The colour that the element sets for its text. A word processor's name for its default counts as black. */
    OptionalInt textColour(Element element) {
        String css = styles.get(element, "color");
        String value = css.isEmpty() && element.nameIs("font")
                ? element.attr("color").replaceFirst("^\\p{XDigit}{6}$", "#$0")
                : css;
        return value.matches("windowtext|initial|canvastext") ? OptionalInt.of(0) : parse(value);
    }

    private static OptionalInt parse(String css) {
        return css.isEmpty()
                ? OptionalInt.empty()
                : COLOUR.matcher(css.toLowerCase(Locale.ROOT))
                        .results()
                        .flatMap(word -> Ink.ofText(word.group()).stream())
                        .mapToInt(Ink::light)
                        .findFirst();
    }

    /** A middle grey counts as chosen only where most of the text has another colour. */
    boolean isDeliberate(int rgb) {
        IntSummaryStatistics channels = channels(rgb);
        return channels.getMax() - channels.getMin() > GREY
                || channels.getMax() > 100 && channels.getMin() < 190 && characters.getOrDefault(rgb, 0) * 2 < total;
    }

    /** The colour behind the element, if it is one that highlights. */
    OptionalInt highlight(Element element) {
        return parse(styles.get(element, "background-color")).stream()
                .filter(rgb -> channels(rgb).getMax() > 180
                        && channels(rgb).getMax() - channels(rgb).getMin() > (element.nameIs("mark") ? 0 : GREY / 2))
                .findFirst();
    }

    /** Takes the colours out of an element's style, where a tool would otherwise find those that were not chosen. */
    static void removeFrom(Element element) {
        String rest = Stream.of(element.attr("style").split(";"))
                .filter(declaration -> !declaration.matches("(?is)\\s*(color|background|background-color)\\s*:.*"))
                .collect(Collectors.joining(";"));
        if (rest.isBlank()) {
            element.removeAttr("style");
        } else {
            element.attr("style", rest);
        }
    }

    static Element text(int rgb) {
        return new Element("font").attr("style", "color: " + css(rgb) + ";");
    }

    /** Yellow is what the marker stands for. */
    static Element ground(int rgb) {
        return rgb == PURE_YELLOW
                ? new Element("mark")
                : new Element("mark").attr("style", "background-color: " + css(rgb) + ";");
    }

    private static String css(int rgb) {
        return "rgb(" + (rgb >> 16) + ", " + (rgb >> 8 & 0xff) + ", " + (rgb & 0xff) + ")";
    }

    private static IntSummaryStatistics channels(int rgb) {
        return IntStream.of(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff).summaryStatistics();
    }
}
