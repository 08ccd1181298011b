package org.blocksmith.formats.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.blocksmith.formats.ReviewThread;
import org.blocksmith.tools.internal.comments.TracedText;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** HTML whose elements name the threads that are about them, in the two forms that an import converts. See {@link TracedText}. */
final class MarkedHtml {
    private final org.jsoup.nodes.Document page;
    private final int threads;

    /** @param threads how many threads there are; higher numbers are ignored */
    MarkedHtml(String html, int threads) {
        this.threads = threads;
        page = Jsoup.parse(html);
        page.outputSettings().prettyPrint(false);
        // A parser drops a line break at the very start of a listing, and must not drop another when it reads this
        // again.
        page.select("pre").forEach(listing -> listing.prependChild(new org.jsoup.nodes.Comment("")));
    }

    /** The numbers of all threads that are named. */
    Set<Integer> numbers() {
        Set<Integer> numbers = new TreeSet<>();
        page.getElementsByAttribute(ReviewThread.ATTRIBUTE).forEach(element -> numbers.addAll(numbersOf(element)));
        return numbers;
    }

    private List<Integer> numbersOf(Element element) {
        return Arrays.stream(element.attr(ReviewThread.ATTRIBUTE).split(" "))
                .filter(word -> word.matches("\\d{1,9}"))
                .map(Integer::valueOf)
                .filter(number -> number < threads)
                .toList();
    }

    /** The HTML as it would be without comments. */
    String plain() {
        return withoutMarks(element -> {});
    }

    /** The HTML with tracers around what is commented. */
    String traced() {
        return withoutMarks(element -> {
            String tracers = numbersOf(element).stream().map(TracedText::tracer).collect(Collectors.joining());
            List<Element> pictures = element.hasText() ? List.of() : element.select("img");
            // Text beside a picture would make another kind of block of it.
            pictures.forEach(picture -> picture.attr("alt", tracers + picture.attr("alt") + tracers));
            if (element.nameIs("hr")) {
                element.replaceWith(new Element("p").text(tracers));
            } else if (pictures.isEmpty()) {
                element.prependText(tracers).appendText(tracers);
            }
        });
    }

    private String withoutMarks(Consumer<Element> beforehand) {
        org.jsoup.nodes.Document copy = page.clone();
        for (Element element : copy.getElementsByAttribute(ReviewThread.ATTRIBUTE)) {
            beforehand.accept(element);
            element.removeAttr(ReviewThread.ATTRIBUTE);
            if (element.nameIs("span") && element.attributesSize() == 0) {
                element.unwrap();
            }
        }
        return copy.outerHtml();
    }
}
