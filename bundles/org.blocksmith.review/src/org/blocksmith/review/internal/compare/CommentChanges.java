package org.blocksmith.review.internal.compare;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Step;
import org.blocksmith.review.internal.structure.Node;
import org.blocksmith.review.internal.structure.Threads;
import org.blocksmith.tools.internal.comments.CommentThread;
import org.blocksmith.tools.internal.comments.CommentTune;
import org.blocksmith.tools.internal.comments.QuotationFinder;
import org.blocksmith.tools.internal.shared.ConfiguredTools;

/** Finds the threads that were added, removed or answered. One that has only followed its text has not changed. */
final class CommentChanges {
    private static final Labels LABELS = Labels.of(CommentChanges.class);

    private final PairedOutlines outlines;
    private final ConfiguredTools tools;
    private final Both<Threads> threads;

    /** The ids of the changed threads, by the node at which they are listed: their first block in the new version, or else in the old. */
    private final Map<Node, List<Both<String>>> listed = new IdentityHashMap<>();

    CommentChanges(PairedOutlines outlines, ConfiguredTools tools) {
        this.tools = tools;
        this.outlines = outlines;
        threads = new Both<>(new Threads(outlines.in(Version.OLD)), new Threads(outlines.in(Version.NEW)));
        for (Both<String> ids : pairedIds()) {
            if (!said(ids).map(thread -> thread.map(CommentThread::withoutIds)).areEqual()) {
                Version having = entries(ids, Version.NEW).isEmpty() ? Version.OLD : Version.NEW;
                listed.computeIfAbsent(entries(ids, having).get(0).node(), node -> new ArrayList<>())
                        .add(ids);
            }
        }
    }

    /**
     * The id of each thread in the two versions. A version that lacks the thread is given the other's id. DOCX keeps no ids, so threads
     * without a namesake are paired by their first message.
     */
    private List<Both<String>> pairedIds() {
        Set<String> unpaired = new LinkedHashSet<>(threads.old().ids());
        unpaired.removeAll(threads.now().ids());
        Map<List<String>, Deque<String>> byOpening = new HashMap<>();
        unpaired.forEach(id -> byOpening
                .computeIfAbsent(opening(threads.old(), id), any -> new ArrayDeque<>())
                .add(id));
        List<Both<String>> pairs = new ArrayList<>();
        for (String id : threads.now().ids()) {
            Deque<String> alike = threads.old().ids().contains(id) ? null : byOpening.get(opening(threads.now(), id));
            String old = alike == null || alike.isEmpty() ? id : alike.remove();
            unpaired.remove(old);
            pairs.add(new Both<>(old, id));
        }
        unpaired.forEach(id -> pairs.add(new Both<>(id, id)));
        return pairs;
    }

    /** The author and the text of a thread's first message. One without messages has only its id to be known by. */
    private static List<String> opening(Threads version, String id) {
        return version.said(id).orElseThrow().messages().stream()
                .findFirst()
                .map(first -> List.of(first.author(), first.text()))
                .orElse(List.of(id));
    }

    private List<Threads.Entry> entries(Both<String> ids, Version version) {
        return threads.in(version).entries(ids.in(version));
    }

    private Both<Optional<CommentThread>> said(Both<String> ids) {
        return new Both<>(threads.old().said(ids.old()), threads.now().said(ids.now()));
    }

    /** Notes the changes that are listed at the node. The places are those of its block in the two versions. */
    void find(Node node, Both<Integer> places, ChangeList changes) {
        for (Both<String> ids : listed.isEmpty() ? List.<Both<String>>of() : listed.getOrDefault(node, List.of())) {
            Both<Optional<CommentThread>> said = said(ids);
            Both<String> shown =
                    said.map(thread -> thread.map(CommentChanges::describe).orElse(""));
            changes.add(
                    new Change(
                            said.old().isEmpty()
                                    ? Change.Kind.ADDED
                                    : said.now().isEmpty() ? Change.Kind.REMOVED : Change.Kind.CHANGED,
                            Change.Subject.COMMENT,
                            "",
                            place(ids, Version.OLD, places.old()),
                            place(ids, Version.NEW, places.now()),
                            shown.old(),
                            shown.now()),
                    into -> takeOver(ids, into, places.in(into)));
        }
    }

    /** The block of the thread's first entry, with the text that it quotes. A version that lacks the thread may still have that text. */
    private Place place(Both<String> ids, Version version, int near) {
        Optional<Threads.Entry> own = entries(ids, version).stream().findFirst();
        CommentThread entry =
                own.orElseGet(() -> entries(ids, version.other()).get(0)).stored();
        return own.map(Threads.Entry::node)
                .or(() -> outlines.nodeNear(version, near))
                .map(node -> new Place(node.treeIndex(), entry.isGone() ? List.of() : quoted(entry, node)))
                .orElse(new Place(0, List.of()));
    }

    private List<Span> quoted(CommentThread entry, Node node) {
        return entry.quotations().stream()
                .flatMap(wanted -> QuotationFinder.find(wanted, tools.content(node.block())).stream())
                .map(found -> new Span(found.field(), found.offset(), found.end(), true))
                .sorted(Comparator.comparingInt(Span::field).thenComparingInt(Span::from))
                .toList();
    }

    private static String describe(CommentThread thread) {
        return thread.messages().stream()
                        .map(message -> message.author() + ": " + message.text())
                        .collect(Collectors.joining("\n"))
                + (thread.isResolved() ? "\n" + LABELS.get("comment.resolved") : "");
    }

    private List<Step> takeOver(Both<String> ids, Version into, int near) {
        String id = ids.in(into);
        Map<Node, List<CommentThread>> entries = new LinkedHashMap<>();
        Optional<CommentThread> wanted = said(ids).in(into.other()).map(said -> said.withId(id));
        List<Threads.Entry> own = entries(ids, into);
        // The entries after a thread's first one have no messages. An editor that knows no comments may have deleted
        // that one.
        boolean isHeadless = own.stream().noneMatch(entry -> entry.stored().hasMessages());
        for (Threads.Entry entry : own) {
            CommentThread stored = entry.stored();
            boolean continues = !stored.hasMessages() && !(isHeadless && entry == own.get(0));
            entries.put(
                    entry.node(),
                    wanted
                            .map(said -> continues
                                    ? stored
                                    : said.withQuotations(stored.quotations()).withGone(stored.isGone()))
                            .stream()
                            .toList());
        }
        if (own.isEmpty()) {
            for (Threads.Entry entry : entries(ids, into.other())) {
                Optional<Node> partner = outlines.partner(into.other(), entry.node());
                partner.or(() -> outlines.nodeNear(into, near))
                        .ifPresent(node -> entries.computeIfAbsent(node, any -> new ArrayList<>())
                                .add(
                                        partner.isPresent()
                                                ? entry.stored()
                                                : entry.stored().withGone(true)));
            }
        }
        List<Step> steps = new ArrayList<>();
        entries.forEach((node, replacements) -> {
            List<CommentThread> all = new ArrayList<>(CommentTune.read(node.block()));
            int place = all.stream().map(CommentThread::id).toList().indexOf(id);
            all.removeIf(thread -> thread.id().equals(id));
            all.addAll(place < 0 ? all.size() : place, replacements);
            steps.addAll(ChangeList.replacing(node, CommentTune.write(node.block(), all)));
        });
        return steps;
    }
}
