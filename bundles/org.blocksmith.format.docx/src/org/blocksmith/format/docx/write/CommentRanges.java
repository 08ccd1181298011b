package org.blocksmith.format.docx.write;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blocksmith.export.HtmlPage;
import org.blocksmith.formats.CommentedPage;
import org.blocksmith.formats.ReviewThread;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** Marks in the text where comments begin and end. Word has one range for each, so it runs from the first marked element to the last. */
final class CommentRanges {
    private static final Look REFERENCE = Look.PLAIN.withStyle("CommentReference");

    private final List<ReviewThread> threads;

    /** The id of each thread's first message. Word makes a comment of each reply too, with the same range. */
    private final int[] firstIds;

    /** For each thread, how many of its elements are still to be written. */
    private final int[] remaining;

    private final BitSet begun = new BitSet();
    private final BitSet ended = new BitSet();

    CommentRanges(CommentedPage commented) {
        threads = commented.threads();
        firstIds = new int[threads.size() + 1];
        remaining = new int[threads.size()];
        for (int number = 0; number < threads.size(); number++) {
            firstIds[number + 1] =
                    firstIds[number] + threads.get(number).messages().size();
        }
        for (HtmlPage.Part part : commented.page().parts()) {
            if (!threads.isEmpty() && part.html().contains(ReviewThread.ATTRIBUTE)) {
                Jsoup.parseBodyFragment(part.html())
                        .getElementsByAttribute(ReviewThread.ATTRIBUTE)
                        .forEach(element -> numbers(element).forEach(number -> remaining[number]++));
            }
        }
    }

    private List<Integer> numbers(Element element) {
        return threads.isEmpty() || !element.hasAttr(ReviewThread.ATTRIBUTE)
                ? List.of()
                : Arrays.stream(element.attr(ReviewThread.ATTRIBUTE).split(" "))
                        .map(Integer::valueOf)
                        .toList();
    }

    /** The XML that goes before the element's content. A comment on what was deleted stands there, and covers nothing. */
    String before(Element element) {
        String xml = "";
        for (int number : numbers(element)) {
            xml += start(number) + (threads.get(number).subject() == ReviewThread.Subject.DELETED ? end(number) : "");
        }
        return xml;
    }

    /** The XML that goes after the element's content. */
    String after(Element element) {
        String xml = "";
        for (int number : numbers(element)) {
            xml += --remaining[number] == 0 ? end(number) : "";
        }
        if (!threads.isEmpty()) {
            element.removeAttr(ReviewThread.ATTRIBUTE);
        }
        return xml;
    }

    /** The XML for the marked elements of a finished part that were not written, such as hidden ones. */
    String ofSkipped(Element part) {
        return threads.isEmpty()
                ? ""
                : part.getElementsByAttribute(ReviewThread.ATTRIBUTE).stream()
                        .map(element -> before(element) + after(element))
                        .collect(Collectors.joining());
    }

    /** The XML for the end of the document, with each comment that has found no other place. */
    String rest() {
        return IntStream.range(0, threads.size())
                .mapToObj(number -> start(number) + end(number))
                .collect(Collectors.joining());
    }

    private String start(int number) {
        return once(begun, number, id -> "<w:commentRangeStart w:id=\"" + id + "\"/>");
    }

    private String end(int number) {
        return once(
                ended,
                number,
                id -> "<w:commentRangeEnd w:id=\"" + id + "\"/>"
                        + REFERENCE.run("<w:commentReference w:id=\"" + id + "\"/>"));
    }

    private String once(BitSet done, int number, IntFunction<String> xml) {
        if (done.get(number)) {
            return "";
        }
        done.set(number);
        return IntStream.range(firstIds[number], firstIds[number + 1])
                .mapToObj(xml)
                .collect(Collectors.joining());
    }
}
