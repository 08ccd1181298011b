package org.blocksmith.export.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import org.blocksmith.model.Block;
import org.blocksmith.model.RichText;
import org.blocksmith.model.internal.Trees;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Decorator;
import org.blocksmith.tools.DocumentContents;
import org.blocksmith.tools.ExportContext;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.internal.shared.BlockAtoms;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTool;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.LinkTargets;
import org.blocksmith.tools.internal.shared.MarkdownTune;
import org.blocksmith.tools.internal.shared.TableHtml;
import org.blocksmith.tools.internal.shared.TableLayout;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/** Has a stretch of blocks written as HTML by their tools, with the blocks of containers in their places. It serves one thread. */
final class BlockHtml {
    private final ExportPass pass;
    private final BlockTree tree;
    private final ConfiguredTools tools;
    private final ReportDraft report;
    private final Optional<MarkdownSettings> markdown;
    private final CommentMarks comments;

    /** The element of a block, with what {@link HtmlAssembly} needs to know of it. */
    record Placed(Element element, int index, HtmlAssembly.Place place) {}

    /** Passes on what stands for the blocks of a slot. */
    private interface SlotWriter {
        void write(int slot, ObjIntConsumer<Element> out);
    }

    BlockHtml(ExportPass pass, ReportDraft report) {
        this.pass = pass;
        this.report = report;
        tree = pass.tree();
        tools = pass.tools();
        markdown = pass.markdown();
        comments = pass.comments();
    }

    /** Passes on the outermost elements of a slot, each with the index of its first block. */
    private void writeSlot(int slot, ObjIntConsumer<Element> out) {
        HtmlAssembly assembly = new HtmlAssembly(out, markdown.isPresent());
        List<Placed> written = new ArrayList<>();
        int end = tree.endOf(slot);
        for (int index = slot + 1; index < end; index = tree.after(index)) {
            write(index, written);
        }
        written.forEach(assembly::add);
        assembly.finish();
    }

    /** Adds the block's element to the list, followed by the blocks of those slots that its tool has left out. */
    void write(int index, List<Placed> out) {
        Context context = new Context(index, this::writeSlot);
        Block block = tree.document().block(index).forOnePass();
        Optional<Element> element = element(tools.readOnce(block), context);
        HtmlAssembly.Place place = block.tunes().isEmpty()
                ? HtmlAssembly.Place.PLAIN
                : new HtmlAssembly.Place(tools.enclosingTags(block), tools.indentation(block), MarkdownTune.of(block));
        if (element.isPresent()) {
            out.add(new Placed(element.get(), index, place));
        }
        for (int i = 0; i < context.slots.size(); i++) {
            if (element.isEmpty() || !context.written.contains(i)) {
                HtmlAssembly.Place after = new HtmlAssembly.Place(place.enclosing(), 0, JsonObject.EMPTY);
                writeSlot(context.slots.get(i), (child, first) -> out.add(new Placed(child, first, after)));
            }
        }
    }

    /**
     * The block without those that it holds.
     *
     * @param standIn gives the element that takes the place of a slot's blocks, from the index of the slot
     */
    Optional<Element> alone(int index, BlockContent content, IntFunction<Element> standIn) {
        return element(content, new Context(index, (slot, out) -> out.accept(standIn.apply(slot), slot)));
    }

    private Optional<Element> element(BlockContent content, Context context) {
        int index = context.index;
        Optional<Element> element = markdown.isPresent()
                ? MarkdownFacts.source(content, markdown.get().inPlace())
                : Optional.empty();
        if (element.isEmpty()) {
            element = content.ask(
                    tool -> tool.toHtml(
                            tool.normalize(content.data()), content.block().tunes(), context),
                    Optional.<Element>empty());
        }
        if (element.isPresent()) {
            complete(index, content, element.get());
            element = Optional.of(publishable(content, element.get(), context));
        } else {
            report.skipped(index);
        }
        // A block that has no export leaves an empty line for its comments.
        return comments.isAbout(index)
                ? Optional.of(comments.markBlock(index, element.orElseGet(() -> new Element("p"))))
                : element;
    }

    /** The element for other data than the block's own. A tool that fails on that has not failed on the block. */
    private Optional<Element> trial(int index, BlockContent content, JsonObject data) {
        Optional<Element> written = content.ask(
                tool -> {
                    try {
                        return tool.toHtml(
                                tool.normalize(data), content.block().tunes(), new Context(index, (slot, out) -> {}));
                    } catch (RuntimeException refused) {
                        return Optional.<Element>empty();
                    }
                },
                Optional.<Element>empty());
        written.ifPresent(element -> complete(index, content, element));
        return written;
    }

    /** Has the atoms, the decorators and the filter work on the block's element. */
    private Element publishable(BlockContent content, Element element, Context context) {
        int index = context.index;
        String language = content.sourceLanguage();
        if (pass.isHtml()) {
            useStyles(index, content, element);
            if (!language.isEmpty()) {
                decorate(index, element, language);
            }
        }
        if (comments.isAbout(index)) {
            comments.markText(index, content, element, context.children, data -> trial(index, content, data));
        }
        List<Element> atoms = AtomHtml.find(element, context.children);
        if (!atoms.isEmpty()) {
            new AtomHtml(tools, context, markdown.map(MarkdownSettings::labels))
                    .replaceIn(atoms, BlockAtoms.withEntries(content));
        }
        if (MarkupFilter.passes(element, context.children)) {
            return element;
        }
        // Source that a user has written is no tool's own markup, so its style sheets do not reach the rest of the
        // page.
        Optional<Consumer<String>> sheets =
                language.isEmpty() ? Optional.of(css -> report.useSheet(index, css)) : Optional.empty();
        return new MarkupFilter(context::report, sheets).apply(element, context.children);
    }

    private void useStyles(int index, BlockContent content, Element element) {
        if (!content.isStub()) {
            report.useStyles(index, content.configuredTool().orElseThrow());
        }
        if (!content.block().tunes().isEmpty()) {
            tools.tuneValues(content.block()).keySet().forEach(tune -> report.useStyles(index, tune));
        }
        report.useStylesOfMarks(index, element);
    }

    private void decorate(int index, Element element, String language) {
        for (ConfiguredTool<Decorator> decorator : tools.decorators()) {
            if (!decorator.contribution().attribute("fields").equals("prose")
                    && decorator.await().isPresent()) {
                int size = countElements(element);
                decorator.ask(
                        tool -> {
                            tool.export(element, language);
                            return true;
                        },
                        false);
                if (countElements(element) != size) {
                    report.useStyles(index, decorator);
                }
            }
        }
    }

    private static int countElements(Element root) {
        int count = 0;
        for (Node node = root; node != null; node = Trees.next(node, root)) {
            count += node instanceof Element ? 1 : 0;
        }
        return count;
    }

    private void complete(int index, BlockContent content, Element element) {
        Block block = content.block();
        boolean hasTunes = !block.tunes().isEmpty();
        Optional<TableLayout> layout = content.table();
        if (layout.isPresent()) {
            TableHtml.write(layout.get(), element);
        }
        if (hasTunes) {
            addTunes(block, element);
        }
        if (markdown.isPresent()) {
            MarkdownFacts.add(content, index, element);
            for (String message : MarkdownLosses.ofInHouseTools(content, tools)) {
                report.flattened(index, message);
            }
        }
        String id = pass.namesHeadings() ? pass.targets().nameOf(index) : LinkTargets.anchorOf(block, tools);
        if (!id.isEmpty()) {
            element.attr("id", id);
        }
        if (TextDirection.hasRightToLeft(element)) {
            element.attr("dir", "auto");
        }
    }

    private void addTunes(Block block, Element element) {
        tools.tuneValues(block)
                .forEach((configured, value) -> configured.ask(
                        tune -> {
                            tune.export(value, element);
                            return true;
                        },
                        false));
        String title = MarkdownTune.of(block).text(MarkdownTune.TITLE);
        if (!title.isEmpty() && element.nameIs("figure")) {
            element.select("> img, > a > img").attr("title", title);
        }
    }

    /** What one block sees. */
    private final class Context implements ExportContext {
        private final int index;
        private final List<Integer> slots;
        private final SlotWriter slotWriter;

        /** The elements of the blocks in the slots, which are complete. */
        private final Set<Element> children;

        /** The numbers of the slots that the tool has asked for. */
        private final Set<Integer> written;

        Context(int index, SlotWriter slotWriter) {
            this.index = index;
            this.slotWriter = slotWriter;
            slots = tree.slots(index);
            children = slots.isEmpty() ? Set.of() : Collections.newSetFromMap(new IdentityHashMap<>());
            written = slots.isEmpty() ? Set.of() : new HashSet<>();
        }

        void report(String what) {
            report.removed(index, what);
        }

        @Override
        public boolean isHtml() {
            return pass.isHtml();
        }

        @Override
        public Element footnote(RichText text) {
            Element note = Field.element("li", text);
            if (pass.isHtml()) {
                report.useStylesOfMarks(index, note);
            }
            new AtomHtml(tools, this, Optional.empty()).replaceIn(AtomHtml.find(note, Set.of()), List.of());
            return pass.footnotes()
                    .marker(
                            MarkupFilter.passes(note, Set.of())
                                    ? note
                                    : new MarkupFilter(this::report, Optional.empty()).apply(note, Set.of()));
        }

        @Override
        public DocumentContents contents() {
            return pass.targets();
        }

        @Override
        public int slotCount() {
            return slots.size();
        }

        @Override
        public Element appendSlot(int slot, Element parent) {
            int marker = slots.get(slot);
            written.add(slot);
            slotWriter.write(marker, (child, first) -> {
                children.add(child);
                parent.appendChild(child);
            });
            return parent;
        }
    }
}
