package org.blocksmith.tools.internal.comments;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.Step;
import org.blocksmith.tools.internal.shared.ConfiguredTools;

/**
 * Knows which blocks of an unfolded list store comments, and follows its steps. So the threads of a few blocks are found without a pass
 * over the document. Use it from one thread.
 */
public final class CommentIndex {
    private final ConfiguredTools tools;

    /** The blocks with the tune, in the order of the document. */
    private final List<Holder> holders = new ArrayList<>();

    private final Map<String, Set<Holder>> byThread = new HashMap<>();
    private final Map<String, PlacedThread> placed = new HashMap<>();
    private Document document;
    private int unresolved;

    private static final class Holder {
        final List<CommentThread> entries;
        int index;

        /** Where the entries were last found. It is empty if that is not known. */
        Map<String, List<LocatedEntry>> located = Map.of();

        Holder(int index, Block block) {
            this.index = index;
            entries = CommentTune.read(block);
        }
    }

    public CommentIndex(Document unfolded, ConfiguredTools tools) {
        this.tools = tools;
        document = unfolded;
        holders.addAll(enter(0, unfolded.blocks()));
    }

    private List<Holder> enter(int first, List<Block> blocks) {
        List<Holder> entered = new ArrayList<>();
        int index = first;
        for (Block block : blocks) {
            if (CommentTune.isIn(block)) {
                Holder holder = new Holder(index, block);
                holder.entries.forEach(entry -> byThread.computeIfAbsent(entry.id(), id -> new HashSet<>())
                        .add(holder));
                unresolved += unresolvedIn(holder);
                forget(holder);
                entered.add(holder);
            }
            index++;
        }
        return entered;
    }

    private void forget(Holder holder) {
        holder.located = Map.of();
        holder.entries.forEach(entry -> placed.remove(entry.id()));
    }

    private void leave(Holder holder) {
        unresolved -= unresolvedIn(holder);
        for (CommentThread entry : holder.entries) {
            Set<Holder> others = byThread.getOrDefault(entry.id(), new HashSet<>());
            others.remove(holder);
            if (others.isEmpty()) {
                byThread.remove(entry.id());
            }
        }
    }

    private static int unresolvedIn(Holder holder) {
        return (int) holder.entries.stream()
                .filter(entry -> entry.hasMessages() && !entry.isResolved())
                .count();
    }

    /** Goes on to the document that the steps have made. */
    public void follow(List<Step> steps, Document after) {
        document = after;
        for (Step step : steps) {
            if (step instanceof Step.Replace replace) {
                follow(replace);
            } else {
                placed.clear();
                holders.forEach(holder -> {
                    holder.index = step.map(holder.index);
                    holder.located = Map.of();
                });
                holders.sort(Comparator.comparingInt(holder -> holder.index));
            }
        }
    }

    private void follow(Step.Replace step) {
        int end = step.index() + step.removed().size();
        between(step.index() - QuotationFinder.REACH, end + QuotationFinder.REACH)
                .forEach(this::forget);
        int first = firstFrom(step.index());
        List<Holder> replaced = between(step.index(), end);
        replaced.forEach(this::leave);
        replaced.clear();
        int growth = step.inserted().size() - step.removed().size();
        if (growth != 0) {
            placed.clear();
            holders.subList(first, holders.size()).forEach(holder -> holder.index += growth);
        }
        holders.addAll(first, enter(step.index(), step.inserted()));
    }

    private List<Holder> between(int from, int end) {
        return holders.subList(firstFrom(from), firstFrom(end));
    }

    private int firstFrom(int block) {
        int low = 0;
        int high = holders.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (holders.get(middle).index < block) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    public boolean isEmpty() {
        return holders.isEmpty();
    }

    /** How many ids of threads the blocks store. */
    public int count() {
        return byThread.size();
    }

    /** Whether any thread is not resolved. */
    public boolean hasUnresolved() {
        return unresolved > 0;
    }

    /** All threads, in the order of their places. */
    public List<PlacedThread> all() {
        return around(0, document.size());
    }

    /** The threads that have a place in the blocks from one index up to another, and perhaps some near them. They come in order. */
    public List<PlacedThread> around(int from, int end) {
        return between(from - QuotationFinder.REACH, end + QuotationFinder.REACH).stream()
                .flatMap(holder -> holder.entries.stream().map(CommentThread::id))
                .distinct()
                .flatMap(id -> thread(id).stream())
                .sorted(Comparator.comparing(PlacedThread::start))
                .toList();
    }

    /** The thread with this id. Entries of which none has a message are no thread. */
    public Optional<PlacedThread> thread(String id) {
        if (!byThread.containsKey(id)) {
            return Optional.empty();
        }
        return Optional.of(placed.computeIfAbsent(id, this::place))
                .filter(found -> found.thread().hasMessages());
    }

    private PlacedThread place(String id) {
        return PlacedThread.of(byThread.getOrDefault(id, Set.of()).stream()
                .sorted(Comparator.comparingInt(holder -> holder.index))
                .flatMap(holder ->
                        located(holder).getOrDefault(id, List.of()).stream().map(entry -> entry.at(holder.index)))
                .toList());
    }

    private Map<String, List<LocatedEntry>> located(Holder holder) {
        if (holder.located.isEmpty()) {
            holder.located = LocatedEntry.allIn(document, holder.index, tools).stream()
                    .collect(Collectors.groupingBy(located -> located.entry().id()));
        }
        return holder.located;
    }
}
