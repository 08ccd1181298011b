package org.blocksmith.export.internal;

import java.text.Bidi;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.blocksmith.model.Block;
import org.blocksmith.tools.DocumentContents;
import org.blocksmith.tools.ExportContext;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.LinkTargets;
import org.blocksmith.tools.internal.shared.TableHtml;
import org.jsoup.nodes.Element;

/** Has the blocks of one document written as HTML by their tools, with the blocks of containers in their places. */
final class BlockHtml {
    private final BlockTree tree;
    private final ConfiguredTools tools;
    private final Set<Integer> skipped = new TreeSet<>();
    private Optional<LinkTargets> targets = Optional.empty();
    private boolean namesHeadings;

    BlockHtml(BlockTree tree, ConfiguredTools tools) {
        this.tree = tree;
        this.tools = tools;
    }

    /** The indexes in the tree of the blocks that have had no export so far. */
    Set<Integer> skipped() {
        return skipped;
    }

    /** Whether a block has asked to see the document, and so may link to its headings. */
    boolean wasAskedForContents() {
        return targets.isPresent();
    }

    /** From now on, gives each heading its anchor as its id. */
    void nameHeadings() {
        namesHeadings = true;
    }

    private LinkTargets targets() {
        LinkTargets known = targets.orElseGet(() -> LinkTargets.of(tree, tools));
        targets = Optional.of(known);
        return known;
    }

    /** Passes on the outermost elements of a slot, each as soon as it is complete. */
    void writeSlot(int slot, Runnable progress, Consumer<Element> out) {
        HtmlAssembly assembly = new HtmlAssembly(out);
        tree.children(slot).forEach(index -> {
            progress.run();
            write(index, assembly);
        });
        assembly.finish();
    }

    private void write(int index, HtmlAssembly assembly) {
        Context context = new Context(tree.slots(index), true);
        Optional<Element> element = element(index, context);
        List<String> enclosing = new ArrayList<>();
        int[] indentation = {0};
        tools.tuneValues(tree.document().block(index)).forEach((configured, value) -> {
            enclosing.addAll(configured.ask(tune -> tune.enclosingTags(value), List.<String>of()));
            indentation[0] += configured.ask(tune -> tune.indentation(value), 0);
        });
        element.ifPresent(own -> assembly.add(own, enclosing, indentation[0]));
        for (int slot : context.slots) {
            if (element.isEmpty() || !context.written.contains(slot)) {
                writeSlot(slot, () -> {}, child -> assembly.add(child, enclosing, 0));
            }
        }
    }

    /** The block without those that it holds. */
    Optional<Element> alone(int index) {
        return element(index, new Context(tree.slots(index), false));
    }

    private Optional<Element> element(int index, Context context) {
        Block block = tree.document().block(index);
        BlockContent content = tools.content(block);
        Optional<Element> written = content.ask(
                tool -> tool.toHtml(tool.normalize(content.data()), block.tunes(), context), Optional.<Element>empty());
        written.ifPresentOrElse(element -> complete(index, content, element), () -> skipped.add(index));
        return written;
    }

    private void complete(int index, BlockContent content, Element element) {
        content.table().ifPresent(layout -> TableHtml.write(layout, element));
        tools.tuneValues(content.block())
                .forEach((configured, value) -> configured.ask(
                        tune -> {
                            tune.export(value, element);
                            return true;
                        },
                        false));
        String id = namesHeadings ? targets().nameOf(index) : LinkTargets.anchorOf(content.block(), tools);
        if (!id.isEmpty()) {
            element.attr("id", id);
        }
        char[] text = element.wholeText().toCharArray();
        if (Bidi.requiresBidi(text, 0, text.length)) {
            element.attr("dir", "auto");
        }
    }

    /** What one block sees. */
    private final class Context implements ExportContext {
        private final List<Integer> slots;
        private final boolean withBlocks;
        private final Set<Integer> written = new HashSet<>();

        Context(List<Integer> slots, boolean withBlocks) {
            this.slots = slots;
            this.withBlocks = withBlocks;
        }

        @Override
        public DocumentContents contents() {
            return targets();
        }

        @Override
        public int slotCount() {
            return slots.size();
        }

        @Override
        public Element appendSlot(int slot, Element parent) {
            written.add(slots.get(slot));
            if (withBlocks) {
                writeSlot(slots.get(slot), () -> {}, parent::appendChild);
            }
            return parent;
        }
    }
}
