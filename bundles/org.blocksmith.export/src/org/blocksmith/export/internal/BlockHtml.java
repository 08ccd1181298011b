package org.blocksmith.export.internal;

import java.text.Bidi;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.blocksmith.model.Block;
import org.blocksmith.model.RichText;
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
import org.jsoup.nodes.Element;

/** Has the blocks of one document written as HTML by their tools, with the blocks of containers in their places. */
final class BlockHtml {
    private final BlockTree tree;
    private final ConfiguredTools tools;
    private final ExportReport report;
    private final Optional<MarkdownSettings> markdown;
    private Optional<LinkTargets> targets = Optional.empty();
    private final boolean isHtml;
    private final ToolStyles styles = new ToolStyles();
    private Footnotes footnotes = new Footnotes();
    private boolean namesHeadings;
    private CommentMarks comments = new CommentMarks(List.of());

    /** @param markdown the settings, if Markdown is to be derived from the HTML */
    BlockHtml(
            BlockTree tree,
            ConfiguredTools tools,
            boolean isHtml,
            Optional<MarkdownSettings> markdown,
            ExportReport report) {
        this.markdown = markdown;
        this.report = report;
        this.isHtml = isHtml;
        this.tree = tree;
        this.tools = tools;
    }

    ToolStyles styles() {
        return styles;
    }

    Footnotes footnotes() {
        return footnotes;
    }

    /** Has what these comments are about marked. */
    void mark(CommentMarks marks) {
        comments = marks;
    }

    /** Whether a block has asked to see the document, and so may link to its headings. */
    boolean wasAskedForContents() {
        return targets.isPresent();
    }

    /** Gets ready to write the document once more, this time with its anchor as the id of each heading. */
    void nameHeadings() {
        footnotes = new Footnotes();
        namesHeadings = true;
    }

    private LinkTargets targets() {
        LinkTargets known = targets.orElseGet(() -> LinkTargets.of(tree, tools));
        targets = Optional.of(known);
        return known;
    }

    /** Passes on the outermost elements of a slot, each as soon as it is complete, with the index of its first block. */
    void writeSlot(int slot, Runnable progress, ObjIntConsumer<Element> out) {
        HtmlAssembly assembly = new HtmlAssembly(out, markdown.isPresent());
        tree.children(slot).forEach(index -> {
            progress.run();
            write(index, assembly);
        });
        assembly.finish();
    }

    private void write(int index, HtmlAssembly assembly) {
        Context context = new Context(index, true);
        Optional<Element> element = element(index, context);
        Block block = tree.document().block(index);
        List<String> enclosing = tools.enclosingTags(block);
        element.ifPresent(own -> assembly.add(
                own, index, new HtmlAssembly.Place(enclosing, tools.indentation(block), MarkdownTune.of(block))));
        for (int slot : context.slots) {
            if (element.isEmpty() || !context.written.contains(slot)) {
                writeSlot(
                        slot,
                        () -> {},
                        (child, first) ->
                                assembly.add(child, first, new HtmlAssembly.Place(enclosing, 0, JsonObject.EMPTY)));
            }
        }
    }

    /** The block without those that it holds. */
    Optional<Element> alone(int index) {
        return element(index, new Context(index, false));
    }

    private Optional<Element> element(int index, Context context) {
        Block block = tree.document().block(index);
        BlockContent content = tools.content(block);
        Optional<Element> written = markdown.flatMap(settings -> MarkdownFacts.source(content, settings.inPlace()))
                .or(() -> content.ask(
                        tool -> tool.toHtml(tool.normalize(content.data()), block.tunes(), context),
                        Optional.<Element>empty()));
        written.ifPresentOrElse(element -> complete(index, content, element), () -> report.skipped(index));
        Optional<Element> finished = written.map(element -> publishable(content, element, context));
        // A block that has no export leaves an empty line for its comments.
        return comments.isAbout(index)
                ? Optional.of(comments.markBlock(index, finished.orElseGet(() -> new Element("p"))))
                : finished;
    }

    /** The element for other data than the block's own. A tool that fails on that has not failed on the block. */
    private Optional<Element> trial(int index, BlockContent content, JsonObject data) {
        Optional<Element> written = content.ask(
                tool -> {
                    try {
                        return tool.toHtml(tool.normalize(data), content.block().tunes(), new Context(index, false));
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
        String language = content.sourceLanguage();
        if (isHtml) {
            content.configuredTool().ifPresent(tool -> styles.use(tool, context::report));
            tools.tuneValues(content.block()).keySet().forEach(tune -> styles.use(tune, context::report));
            styles.useMarks(element, tools, context::report);
            for (ConfiguredTool<Decorator> decorator :
                    language.isEmpty() ? List.<ConfiguredTool<Decorator>>of() : tools.decorators()) {
                decorate(decorator, element, language, context);
            }
        }
        if (comments.isAbout(context.index)) {
            comments.markText(
                    context.index, content, element, context.children, data -> trial(context.index, content, data));
        }
        new AtomHtml(tools, context, markdown.map(MarkdownSettings::labels))
                .replaceIn(element, BlockAtoms.withEntries(content), context.children);
        // Source that a user has written is no tool's own markup, so its style sheets do not reach the rest of the
        // page.
        Optional<Consumer<String>> sheets =
                language.isEmpty() ? Optional.of(css -> styles.add(css, context::report)) : Optional.empty();
        return new MarkupFilter(context::report, sheets).apply(element, context.children);
    }

    private void decorate(ConfiguredTool<Decorator> decorator, Element element, String language, Context context) {
        if (!decorator.contribution().attribute("fields").equals("prose")
                && decorator.await().isPresent()) {
            int size = element.getAllElements().size();
            decorator.ask(
                    tool -> {
                        tool.export(element, language);
                        return true;
                    },
                    false);
            if (element.getAllElements().size() != size) {
                styles.use(decorator, context::report);
            }
        }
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
        String title = MarkdownTune.of(content.block()).text(MarkdownTune.TITLE);
        if (!title.isEmpty() && element.nameIs("figure")) {
            element.select("> img, > a > img").attr("title", title);
        }
        if (markdown.isPresent()) {
            MarkdownFacts.add(content, index, element);
            MarkdownLosses.ofInHouseTools(content, tools).forEach(message -> report.flattened(index, message));
        }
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
        private final int index;
        private final List<Integer> slots;
        /** The elements of the blocks in the slots, which are complete. */
        private final Set<Element> children = Collections.newSetFromMap(new IdentityHashMap<>(2));

        private final boolean withBlocks;
        private final Set<Integer> written = new HashSet<>();

        Context(int index, boolean withBlocks) {
            this.index = index;
            this.withBlocks = withBlocks;
            slots = tree.slots(index);
        }

        void report(String what) {
            report.removed(index, what);
        }

        @Override
        public boolean isHtml() {
            return isHtml;
        }

        @Override
        public Element footnote(RichText text) {
            Element note = Field.element("li", text);
            if (isHtml) {
                styles.useMarks(note, tools, this::report);
            }
            new AtomHtml(tools, this, Optional.empty()).replaceIn(note, List.of(), Set.of());
            return footnotes.marker(new MarkupFilter(this::report, Optional.empty()).apply(note, Set.of()));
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
                writeSlot(slots.get(slot), () -> {}, (child, first) -> {
                    children.add(child);
                    parent.appendChild(child);
                });
            }
            return parent;
        }
    }
}
