package org.blocksmith.export.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.TextSelection;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.internal.comments.PlacedThread;
import org.blocksmith.tools.internal.comments.TracedText;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.jsoup.nodes.Element;

/**
 * Notes in the HTML of an export which elements each thread of comments is about. A thread's number is its index in the list. Several
 * blocks may be marked at once.
 */
public final class CommentMarks {
    private final List<PlacedThread> threads;
    private final Map<Integer, List<Target>> byBlock = new HashMap<>();
    private final Map<Element, Set<Integer>> waiting = new IdentityHashMap<>();
    private final BitSet onText = new BitSet();

    /** What one thread is about in one block. Without a range, that is the whole block. */
    private static final class Target {
        final int thread;
        final Optional<TextSelection> range;
        boolean isShown;

        Target(int thread, Optional<TextSelection> range) {
            this.thread = thread;
            this.range = range;
        }
    }

    CommentMarks(List<PlacedThread> threads) {
        this.threads = threads;
        for (int number = 0; number < threads.size(); number++) {
            PlacedThread thread = threads.get(number);
            if (thread.ranges().isEmpty()) {
                add(thread.block(), new Target(number, Optional.empty()));
            }
            for (TextSelection range : thread.ranges()) {
                add(range.firstBlock(), new Target(number, Optional.of(range)));
            }
        }
    }

    private void add(int block, Target target) {
        byBlock.computeIfAbsent(block, index -> new ArrayList<>()).add(target);
    }

    public List<PlacedThread> threads() {
        return threads;
    }

    /** Whether the HTML shows any of the thread's text. It does not show the source of a formula, for one. */
    public synchronized boolean isOnText(int thread) {
        return onText.get(thread);
    }

    boolean isAbout(int block) {
        return !byBlock.isEmpty() && byBlock.containsKey(block);
    }

    /**
     * Marks the commented text in a block's element.
     *
     * @param others the elements of the blocks within it
     * @param writer writes the block once more, with other data and without those blocks
     */
    void markText(
            int block,
            BlockContent content,
            Element element,
            Set<Element> others,
            Function<JsonObject, Optional<Element>> writer) {
        List<Target> targets = byBlock.getOrDefault(block, List.of());
        if (targets.stream().allMatch(target -> target.range.isEmpty())) {
            return;
        }
        ElementText shown = new ElementText(element, others);
        String text = shown.text();
        Map<Integer, TracedText.Extent> extents = new TreeMap<>();
        writer.apply(withTracers(content, targets))
                .map(traced -> TracedText.read(new ElementText(traced, Set.of()).text()))
                .filter(traced -> traced.text().equals(text))
                .ifPresent(traced -> extents.putAll(traced.extents()));
        extents.values().removeIf(extent -> extent.from() == extent.to());
        shown.wrap(extents, (span, numbers) -> {
            for (int number : numbers) {
                Target target = targets.get(number);
                target.isShown = true;
                noteOnText(target.thread);
                mark(span, target.thread);
            }
        });
    }

    private synchronized void noteOnText(int thread) {
        onText.set(thread);
    }

    private static JsonObject withTracers(BlockContent content, List<Target> targets) {
        Map<Integer, NavigableMap<Integer, String>> byField = new HashMap<>();
        for (int number = 0; number < targets.size(); number++) {
            for (Position edge : targets.get(number)
                    .range
                    .map(range -> List.of(range.from(), range.to()))
                    .orElse(List.of())) {
                byField.computeIfAbsent(edge.field(), field -> new TreeMap<>())
                        .merge(edge.offset(), TracedText.tracer(number), String::concat);
            }
        }
        JsonObject data = content.data();
        for (Map.Entry<Integer, NavigableMap<Integer, String>> field : byField.entrySet()) {
            RichText text = content.text(field.getKey());
            List<RichText> parts = new ArrayList<>();
            int copied = 0;
            for (Map.Entry<Integer, String> tracers : field.getValue().entrySet()) {
                parts.add(text.slice(copied, tracers.getKey()));
                parts.add(RichText.of(tracers.getValue()));
                copied = tracers.getKey();
            }
            parts.add(text.slice(copied));
            data = content.fields().get(field.getKey()).write(data, RichText.join("", parts));
        }
        return data;
    }

    /** Marks the block's finished element for the threads that are about all of it, or about text that it does not show. */
    Element markBlock(int block, Element element) {
        // A list may be joined with the one before it, and then only its items are left.
        List<Element> parts = HtmlStructure.isList(element)
                ? element.select("li")
                : element.nameIs("table") ? element.select("td, th") : List.of();
        for (Target target : byBlock.getOrDefault(block, List.of())) {
            if (!target.isShown) {
                mark(parts.isEmpty() ? element : parts.get(0), target.thread);
                mark(parts.isEmpty() ? element : parts.get(parts.size() - 1), target.thread);
            }
        }
        return element;
    }

    private synchronized void mark(Element element, int thread) {
        waiting.computeIfAbsent(element, key -> new TreeSet<>()).add(thread);
    }

    /** Writes the marks into an outermost element. That comes last, so that no markup of the user's can pass for one. */
    synchronized void write(Element outermost) {
        for (Element element : threads.isEmpty() ? List.<Element>of() : outermost.getAllElements()) {
            Set<Integer> numbers = waiting.remove(element);
            if (numbers != null) {
                element.attr(
                        TracedText.ATTRIBUTE,
                        numbers.stream().map(String::valueOf).collect(Collectors.joining(" ")));
            } else if (element.hasAttr(TracedText.ATTRIBUTE)) {
                element.removeAttr(TracedText.ATTRIBUTE);
            }
        }
    }
}
