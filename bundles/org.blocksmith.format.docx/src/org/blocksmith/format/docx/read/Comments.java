package org.blocksmith.format.docx.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blocksmith.format.docx.Markup;
import org.blocksmith.formats.ReviewThread;
import org.blocksmith.model.Block;
import org.blocksmith.model.InputException;
import org.eclipse.core.runtime.IProgressMonitor;

/** Follows the ranges of comments while the text is read, and so knows which threads are about each piece of it. */
final class Comments {
    private static final Pattern MARKED = Pattern.compile(" " + ReviewThread.ATTRIBUTE + "=\"([\\d ]+)\"");

    private final Input input;
    private final List<ReviewThread> threads = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();

    /** The threads whose ranges have begun and not ended, each with the text in it that tracked changes have deleted. */
    private final Map<Integer, StringBuilder> open = new TreeMap<>();

    private final Set<Integer> withoutContent = new TreeSet<>();
    private final BitSet placed = new BitSet();
    private final BitSet converted = new BitSet();

    /** @param byId the threads by the ids of their first comments; the ranges of replies only repeat those */
    Comments(Input input, Map<String, ReviewThread> byId) {
        this.input = input;
        byId.forEach((id, thread) -> {
            numbers.put(id, threads.size());
            threads.add(thread);
        });
    }

    /** The attribute that names these threads in HTML, or nothing if there are none. */
    static String attribute(Collection<Integer> numbers) {
        return numbers.isEmpty()
                ? ""
                : Markup.attribute(
                        ReviewThread.ATTRIBUTE,
                        numbers.stream().map(String::valueOf).collect(Collectors.joining(" ")));
    }

    /** The HTML within an element that names these threads, or as it is if there are none. */
    static String marked(String html, Collection<Integer> numbers) {
        return numbers.isEmpty() ? html : "<span" + attribute(numbers) + ">" + html + "</span>";
    }

    /** The threads that the HTML names. */
    Set<Integer> in(String html) {
        return threads.isEmpty()
                ? Set.of()
                : MARKED.matcher(html)
                        .results()
                        .flatMap(found -> Arrays.stream(found.group(1).split(" ")))
                        .map(Integer::valueOf)
                        .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Takes the start or the end of a range, or the reference that follows it. Any other element is ignored. */
    void mark(Xml element) {
        Integer number = element.name().startsWith("comment") ? numbers.get(element.attribute("id")) : null;
        if (number == null) {
            return;
        } else if (element.is("commentRangeStart")) {
            open.putIfAbsent(number, new StringBuilder());
            return;
        }
        StringBuilder deleted = open.remove(number);
        if (!placed.get(number)) {
            placed.set(number);
            withoutContent.add(number);
            if (deleted != null && !deleted.isEmpty()) {
                ReviewThread thread = threads.get(number);
                threads.set(
                        number,
                        new ReviewThread(
                                thread.messages(),
                                thread.isResolved(),
                                ReviewThread.Subject.DELETED,
                                deleted.toString()));
            }
        }
    }

    /** Takes content that is not read as text, such as a tracked deletion or an equation, in which ranges may begin and end. */
    void pass(Xml element) {
        if (threads.isEmpty()) {
            return;
        }
        mark(element);
        if (element.is("delText") || element.is("t")) {
            input.budget().hold(4L * open.size() * element.text().length());
            open.values().forEach(deleted -> deleted.append(element.text()));
        }
        element.children().forEach(this::pass);
    }

    /** The threads that are about this content, which comes next in the text. */
    Set<Integer> about(String content) {
        if (open.isEmpty()) {
            return Set.of();
        }
        // Each of them will quote it.
        input.budget().hold(open.size() * (HeapBudget.NODE + 2L * content.length()));
        if (!content.isBlank()) {
            open.keySet().forEach(placed::set);
        }
        return new TreeSet<>(open.keySet());
    }

    /** The threads since the last call whose ranges held nothing. They are about the paragraph that they stand in. */
    Set<Integer> takeThoseWithoutContent() {
        Set<Integer> taken = withoutContent.isEmpty() ? Set.of() : new TreeSet<>(withoutContent);
        withoutContent.clear();
        return taken;
    }

    /** Has the tools make blocks of the HTML, with the threads that it names. */
    List<Block> convert(String html, IProgressMonitor monitor) throws InputException {
        Set<Integer> named = in(html);
        named.forEach(converted::set);
        return named.isEmpty()
                ? input.context().fromHtml(html, monitor)
                : input.context().fromHtml(html, threads, monitor);
    }

    /** The threads that no block has so far. */
    List<Integer> left() {
        return IntStream.range(0, threads.size())
                .filter(number -> !converted.get(number))
                .boxed()
                .toList();
    }
}
