package org.blocksmith.review.internal.merge;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.model.Block;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.review.internal.structure.Node;
import org.blocksmith.review.internal.structure.Outline;
import org.blocksmith.review.internal.structure.Threads;
import org.blocksmith.tools.internal.comments.CommentMessage;
import org.blocksmith.tools.internal.comments.CommentThread;
import org.blocksmith.tools.internal.comments.CommentTune;
import org.blocksmith.tools.internal.comments.Quotation;
import org.blocksmith.tools.internal.comments.QuotationFinder;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.ConfiguredTools;

/**
 * Merges the comments, after the blocks. Threads and their messages are merged by id, so two replies never conflict. A thread lies
 * where the side that has added or moved it has it, and its quotations follow what the other side has done to the text.
 */
final class CommentMerge {
    /** So many blocks on either side are searched for text that has left its block. */
    private static final int REACH = 3;

    /** So many characters around the text have to agree for it to be the same there. */
    private static final int ENOUGH_CONTEXT = 4;

    private final Three<Threads> threads;
    private final Ordering<Node> ordering;
    private final Three<Outline> outlines;
    private final List<MergedBlock> blocks;
    private final ConfiguredTools tools;

    /** Where each member is among the blocks. One with a conflict is there twice. */
    private final Map<Member, List<Integer>> places = new HashMap<>();

    private final Map<Integer, List<CommentThread>> entries = new HashMap<>();

    private CommentMerge(
            Three<Threads> threads,
            Three<Outline> outlines,
            Ordering<Node> ordering,
            List<MergedBlock> blocks,
            ConfiguredTools tools) {
        this.threads = threads;
        this.outlines = outlines;
        this.ordering = ordering;
        this.blocks = blocks;
        this.tools = tools;
        for (int i = 0; i < blocks.size(); i++) {
            int index = i;
            blocks.get(i)
                    .member()
                    .ifPresent(member -> places.computeIfAbsent(member, any -> new ArrayList<>(1))
                            .add(index));
        }
    }

    /** Gives the blocks, which are all those of the result in reading order, their comments. */
    static void settle(
            Three<Outline> outlines, Ordering<Node> ordering, List<MergedBlock> blocks, ConfiguredTools tools) {
        Three<Threads> threads = outlines.map(Threads::new);
        Set<String> ids = new LinkedHashSet<>(threads.ours().ids());
        ids.addAll(threads.theirs().ids());
        if (!ids.isEmpty()) {
            CommentMerge merge = new CommentMerge(threads, outlines, ordering, blocks, tools);
            ids.forEach(id -> said(threads.map(version -> version.said(id))).ifPresent(said -> merge.place(id, said)));
            merge.write();
        }
    }

    /** A thread that one side has deleted stays if the other has written in it meanwhile. */
    private static Optional<CommentThread> said(Three<Optional<CommentThread>> versions) {
        if (versions.winner().isPresent()) {
            return versions.preferringOurs();
        }
        if (versions.ours().isEmpty() || versions.theirs().isEmpty()) {
            return versions.ours()
                    .or(versions::theirs)
                    .filter(kept -> !versions.base().orElseThrow().messages().containsAll(kept.messages()));
        }
        Three<CommentThread> all = versions.map(version -> version.orElse(new CommentThread(JsonObject.EMPTY)));
        JsonObject rest = new JsonMerge(new Verdict(Side.OURS))
                .objects(all.map(thread -> thread.withMessages(List.of()).json()));
        return Optional.of(new CommentThread(rest).withMessages(messages(all.map(CommentThread::messages))));
    }

    /** If both sides have reworded a message in ways that clash, both wordings stay. */
    private static List<CommentMessage> messages(Three<List<CommentMessage>> versions) {
        List<CommentMessage> merged = new ArrayList<>();
        for (String id : Stream.concat(versions.ours().stream(), versions.theirs().stream())
                .map(CommentMessage::id)
                .distinct()
                .toList()) {
            Three<List<CommentMessage>> same = versions.map(all ->
                    all.stream().filter(message -> message.id().equals(id)).toList());
            if (same.winner().isPresent()) {
                merged.addAll(same.preferringOurs());
            } else {
                merged.addAll(same.ours());
                same.theirs().stream()
                        .filter(message -> !same.ours().contains(message))
                        .forEach(message -> merged.add(
                                same.ours().isEmpty()
                                        ? message
                                        : new CommentMessage(message.json().with("id", id + Conflict.SECOND_ID))));
            }
        }
        List<CommentMessage> replies = merged.subList(Math.min(1, merged.size()), merged.size());
        replies.sort(Comparator.comparing(message -> message.time().orElse(Instant.MAX)));
        return merged;
    }

    private void place(String id, CommentThread said) {
        Function<Side, List<Object>> where = side -> where(threads.in(side).entries(id), ordering.members(side));
        Side side = threads.ours().entries(id).isEmpty()
                        || !threads.theirs().entries(id).isEmpty()
                                && where.apply(Side.OURS)
                                        .equals(where(threads.base().entries(id), ordering.baseMembers()))
                                && !where.apply(Side.OURS).equals(where.apply(Side.THEIRS))
                ? Side.THEIRS
                : Side.OURS;
        List<Threads.Entry> stored = threads.in(side).entries(id);
        Map<Integer, CommentThread> found = new TreeMap<>();
        stored.forEach(
                entry -> follow(entry, ordering.members(side).get(entry.node().number()), found));
        if (found.isEmpty()) {
            Threads.Entry first = stored.get(0);
            nearest(side, first.node())
                    .ifPresent(index -> found.put(index, first.stored().withGone(true)));
        }
        boolean hasMessages = found.values().stream().anyMatch(CommentThread::hasMessages);
        for (Map.Entry<Integer, CommentThread> entry : found.entrySet()) {
            CommentThread own = entry.getValue();
            boolean speaks = own.hasMessages() || !hasMessages;
            hasMessages = true;
            entries.computeIfAbsent(entry.getKey(), index -> new ArrayList<>())
                    .add(
                            !speaks || own.withoutPlace().equals(said)
                                    ? own
                                    : said.withQuotations(own.quotations()).withGone(own.isGone()));
        }
    }

    /** What tells whether a side has moved a thread: its blocks and its quoted text, but not the text around that. */
    private static List<Object> where(List<Threads.Entry> entries, List<Member> members) {
        return entries.stream()
                .<Object>map(entry -> List.of(
                        members.get(entry.node().number()),
                        entry.stored().isGone(),
                        entry.stored().quotations().stream()
                                .map(Quotation::text)
                                .toList()))
                .toList();
    }

    private void follow(Threads.Entry entry, Member member, Map<Integer, CommentThread> found) {
        CommentThread stored = entry.stored();
        BlockContent source = tools.content(entry.node().block());
        List<Integer> own = places.getOrDefault(member, List.of());
        for (int index : own) {
            if (stored.isGone()
                    || stored.quotations().isEmpty()
                    || blocks.get(index)
                            .block()
                            .data()
                            .equals(entry.node().block().data())) {
                found.putIfAbsent(index, stored);
            }
        }
        if (stored.isGone() || !own.isEmpty() && own.stream().allMatch(found::containsKey)) {
            return;
        }
        for (Quotation quotation : stored.quotations()) {
            boolean kept = false;
            for (int index : own) {
                if (found.get(index) != stored) {
                    Optional<Quotation> now = QuotationFinder.find(quotation, source)
                            .flatMap(exact -> QuotationMapping.map(exact, source, content(index)));
                    now.ifPresent(mapped -> add(found, index, stored, mapped));
                    kept |= now.isPresent();
                } else {
                    kept = true;
                }
            }
            if (!kept) {
                findNearby(
                        quotation,
                        own.stream().findFirst().or(() -> nearestOf(member)),
                        (index, now) -> add(found, index, stored, now));
            }
        }
    }

    private static void add(Map<Integer, CommentThread> found, int index, CommentThread stored, Quotation quotation) {
        List<Quotation> all = new ArrayList<>(
                found.containsKey(index) ? found.getOrDefault(index, stored).quotations() : List.of());
        all.add(quotation);
        found.put(index, found.getOrDefault(index, stored).withQuotations(all));
    }

    private BlockContent content(int index) {
        return tools.content(blocks.get(index).block());
    }

    /** The other side may have split the block, or joined it with its neighbour. */
    private void findNearby(Quotation wanted, Optional<Integer> near, BiConsumer<Integer, Quotation> found) {
        near.stream()
                .flatMap(centre ->
                        IntStream.rangeClosed(0, 2 * REACH).mapToObj(i -> centre + (i % 2 == 0 ? -i / 2 : (i + 1) / 2)))
                .filter(index -> index >= 0 && index < blocks.size())
                .flatMap(index -> QuotationFinder.find(wanted, content(index))
                        .filter(now -> now.text().equals(wanted.text()) && hasSameContext(wanted, now))
                        .map(now -> Map.entry(index, now))
                        .stream())
                .findFirst()
                .ifPresent(hit -> found.accept(hit.getKey(), hit.getValue()));
    }

    /** A split may have left the text with little around it, and then all of that has to agree. */
    private static boolean hasSameContext(Quotation wanted, Quotation now) {
        int comparable = Math.min(wanted.before().length(), now.before().length())
                + Math.min(wanted.after().length(), now.after().length());
        return QuotationFinder.sharedContext(wanted, now) >= Math.min(ENOUGH_CONTEXT, comparable);
    }

    private Optional<Integer> nearestOf(Member member) {
        return member.holder().flatMap(side -> nearest(side, outlines.in(side).node(member.in(side))));
    }

    /** The node's own place in the result, or else that of the nearest block before it that has one, or else the first. */
    private Optional<Integer> nearest(Side side, Node node) {
        for (int number = node.number(); number >= 0; number--) {
            List<Integer> own = places.get(ordering.members(side).get(number));
            if (own != null) {
                return Optional.of(own.get(0));
            }
        }
        return IntStream.range(0, blocks.size())
                .filter(index -> blocks.get(index).member().isPresent())
                .boxed()
                .findFirst();
    }

    /** A block keeps the order of its entries, so that one whose comments have not changed is not written anew. */
    private void write() {
        for (int index = 0; index < blocks.size(); index++) {
            Block block = blocks.get(index).block();
            List<CommentThread> own = entries.getOrDefault(index, new ArrayList<>(0));
            if (own.size() > 1) {
                List<String> order =
                        CommentTune.read(block).stream().map(CommentThread::id).toList();
                own.sort(Comparator.comparingInt(
                        thread -> order.contains(thread.id()) ? order.indexOf(thread.id()) : order.size()));
            }
            blocks.get(index).setBlock(CommentTune.write(block, own));
        }
    }
}
