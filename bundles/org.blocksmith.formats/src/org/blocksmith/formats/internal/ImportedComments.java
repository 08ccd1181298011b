package org.blocksmith.formats.internal;

import java.time.Instant;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.blocksmith.formats.ReviewThread;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.RichText;
import org.blocksmith.tools.internal.comments.CommentMessage;
import org.blocksmith.tools.internal.comments.CommentThread;
import org.blocksmith.tools.internal.comments.CommentTune;
import org.blocksmith.tools.internal.comments.Quotation;
import org.blocksmith.tools.internal.comments.QuotationFinder;
import org.blocksmith.tools.internal.comments.TracedText;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTools;

/** Stores the threads of one import in the blocks that they are about. */
final class ImportedComments {
    private final ConfiguredTools tools;

    /** The threads that have an entry already, which any further block only continues. */
    private final Map<ReviewThread, CommentThread> begun = new IdentityHashMap<>();

    ImportedComments(ConfiguredTools tools) {
        this.tools = tools;
    }

    /**
     * The blocks with their comments.
     *
     * @param traced the blocks that were made of the same HTML with tracers
     * @param named the numbers of the threads that the HTML names; one whose tracers were lost goes to the first block
     */
    List<Block> place(List<Block> made, List<Block> traced, List<ReviewThread> threads, Set<Integer> named) {
        Document stored = Document.of(made.isEmpty() ? List.of(tools.createDefault(RichText.EMPTY)) : made);
        BlockTree tree = BlockTree.unfold(stored, tools);
        List<Block> blocks = new ArrayList<>(tree.document().blocks());
        List<Block> twins =
                BlockTree.unfold(Document.of(traced), tools).document().blocks();
        int surplus = twins.size() - blocks.size();
        int next = 0;
        for (Block twin : twins) {
            int index = Math.min(next, blocks.size() - 1);
            while (tree.isMarker(index)) {
                index--;
            }
            BlockContent content = tools.content(twin);
            for (Map.Entry<Integer, List<Quotation>> found : quotations(content).entrySet()) {
                if (named.contains(found.getKey())) {
                    blocks.set(index, with(blocks.get(index), threads.get(found.getKey()), found.getValue()));
                }
            }
            // An empty paragraph makes a block only when it has tracers.
            boolean isExtra = surplus > 0
                    && tools.isDefault(twin)
                    && content.hasText()
                    && TracedText.read(content.text(0).text()).text().isBlank();
            surplus -= isExtra ? 1 : 0;
            next += isExtra ? 0 : 1;
        }
        named.forEach(number -> blocks.set(0, with(blocks.get(0), threads.get(number), List.of())));
        return BlockTree.of(stored, blocks).fold().blocks();
    }

    /** The text between the tracers of each thread that has any in the block. Those outside its fields give no quotation. */
    private static Map<Integer, List<Quotation>> quotations(BlockContent content) {
        Map<Integer, List<Quotation>> found = new TreeMap<>();
        TracedText.read(content.block().toJson().toJson())
                .extents()
                .keySet()
                .forEach(number -> found.put(number, new ArrayList<>()));
        for (int field = 0; !found.isEmpty() && field <= content.lastField(); field++) {
            TracedText text = TracedText.read(withTracersOfPictures(content.text(field)));
            for (Map.Entry<Integer, TracedText.Extent> each : text.extents().entrySet()) {
                TracedText.Extent extent = each.getValue();
                if (extent.from() < extent.to()) {
                    found.computeIfAbsent(each.getKey(), number -> new ArrayList<>())
                            .add(Quotation.of(field, text.text(), extent.from(), extent.to()));
                }
            }
        }
        return found;
    }

    /** A picture within a line has its tracers in its description. This puts them around its character. */
    private static String withTracersOfPictures(RichText text) {
        StringBuilder traced = new StringBuilder();
        for (RichText.Run run : text.runs()) {
            String tracers = run.marks().stream()
                    .flatMap(mark -> TracedText.read(mark.attribute("alt")).extents().keySet().stream())
                    .map(TracedText::tracer)
                    .collect(Collectors.joining());
            traced.append(tracers).append(run.text()).append(tracers);
        }
        return traced.toString();
    }

    private Block with(Block block, ReviewThread thread, List<Quotation> traced) {
        List<Quotation> quotations = thread.subject() == ReviewThread.Subject.TEXT
                ? traced.stream()
                        .flatMap(quotation -> find(quotation, block).stream())
                        .toList()
                : List.of();
        CommentThread first = begun.get(thread);
        if (first != null && quotations.isEmpty()) {
            return block;
        }
        CommentThread entry = first == null ? begin(thread, quotations) : first.continued(quotations);
        begun.putIfAbsent(thread, entry);
        List<CommentThread> entries = new ArrayList<>(CommentTune.read(block));
        entries.add(entry);
        return CommentTune.write(block, entries);
    }

    /** White space at the ends of a text is dropped, unless a tracer stands beyond it. */
    private Optional<Quotation> find(Quotation traced, Block block) {
        BlockContent content = tools.content(block);
        Quotation stripped =
                new Quotation(traced.field(), traced.offset(), traced.text().strip(), traced.before(), traced.after());
        return QuotationFinder.find(traced, content).or(() -> QuotationFinder.find(stripped, content));
    }

    private static CommentThread begin(ReviewThread thread, List<Quotation> quotations) {
        List<CommentMessage> messages =
                thread.messages().stream().map(ImportedComments::stored).toList();
        return CommentThread.of(messages.get(0))
                .withMessages(messages)
                .withQuotations(
                        quotations.isEmpty() && !thread.quotation().isEmpty()
                                ? List.of(new Quotation(0, 0, thread.quotation(), "", ""))
                                : quotations)
                .withResolved(thread.isResolved())
                .withGone(thread.subject() == ReviewThread.Subject.DELETED);
    }

    private static CommentMessage stored(ReviewThread.Message message) {
        CommentMessage timed =
                CommentMessage.of(message.author(), message.time().orElse(Instant.EPOCH), message.text());
        return message.time().isPresent()
                ? timed
                : new CommentMessage(timed.json().without("time"));
    }
}
