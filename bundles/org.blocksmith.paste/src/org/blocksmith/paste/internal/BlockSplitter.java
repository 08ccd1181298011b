package org.blocksmith.paste.internal;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.blocksmith.model.Block;
import org.blocksmith.model.Limits;
import org.blocksmith.model.RichText;
import org.blocksmith.model.internal.InlineReader;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.paste.internal.html.Dom;
import org.blocksmith.paste.internal.html.Figures;
import org.blocksmith.paste.internal.html.Loss;
import org.blocksmith.paste.internal.html.Nesting;
import org.blocksmith.paste.internal.html.Pictures;
import org.blocksmith.sanitize.Sanitizer;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.SlotDeclaration;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/**
 * Divides normalized HTML into blocks: claimed elements go to their tools, and the text between becomes default blocks.
 */
final class BlockSplitter {
    /** The elements that mean more than their text, so that it is a loss if no tool takes one. */
    private static final Set<String> STRUCTURES = Set.of("ul", "ol", "table", "pre", "blockquote", "details");

    private static final Set<String> MARKS = Set.of("a", "b", "i", "u", "s", "code", "mark", "font", "sub", "sup");

    private final ConfiguredTools tools;
    private final PasteClaims claims;
    private final NestingTunes tunes;
    private final IProgressMonitor monitor;
    private final List<Block> blocks = new ArrayList<>();
    private final Set<Element> containers = Dom.newSet();
    private final List<RichText> line = new ArrayList<>();
    private final Set<Loss> losses = EnumSet.noneOf(Loss.class);
    private boolean sawMarkup;
    private Nesting nesting = Nesting.NONE;

    /** How many collapsible parts are open, and how many blocks the innermost has so far. */
    private int openParts;

    private int held;

    BlockSplitter(ConfiguredTools tools, Sanitizer sanitizer, IProgressMonitor monitor) {
        this.tools = tools;
        this.monitor = monitor;
        claims = new PasteClaims(tools, sanitizer);
        tunes = new NestingTunes(tools, claims);
    }

    /** Whether a tool claimed anything, or any text had a mark. */
    boolean sawMarkup() {
        return sawMarkup;
    }

    List<Block> split(NormalizedPage page) {
        Element body = page.body();
        List<Element> all = body.getAllElements();
        monitor.beginTask("", all.size());
        for (Element element : all) {
            if (Dom.isBlock(element)
                    || isPicture(element)
                    || !claims.on(element).isEmpty()) {
                Element above = element.parent();
                while (above != null && containers.add(above)) {
                    above = above.parent();
                }
            }
        }
        noteLostMarks(all);
        children(body);
        page.losses().addAll(losses);
        return page.notes().attach(blocks, claims.cleaner(), page.losses());
    }

    /** The passes write each kind of formatting with one tag, so one element of each kind tells. */
    private void noteLostMarks(List<Element> all) {
        Set<String> untried = new HashSet<>(MARKS);
        for (Element element : all) {
            if (untried.contains(element.normalName())
                    && element.hasText()
                    && !InlineReader.markOf(element).isAtom()) {
                untried.remove(element.normalName());
                RichText kept = claims.cleaner()
                        .enter(RichText.of("x", Set.of(InlineReader.markOf(element))), tools.defaultType());
                if (kept.marksAt(0).isEmpty()) {
                    losses.add(Loss.MARKS);
                }
            }
        }
    }

    private void children(Element parent) {
        boolean isBlock = Dom.isBlock(parent);
        if (isBlock) {
            flush(new Element("div"));
        }
        for (Node child : parent.childNodes()) {
            if (child instanceof Element element) {
                element(element);
            } else if (child instanceof TextNode text) {
                line.add(RichText.of(text.getWholeText()));
            }
        }
        if (isBlock) {
            flush(parent);
        }
    }

    private void element(Element element) {
        if (monitor.isCanceled()) {
            throw new OperationCanceledException();
        }
        monitor.worked(1);
        if (Nesting.isWrapper(element)) {
            sawMarkup = true;
            childrenAt(nesting.within(element), element);
            return;
        }
        for (PasteClaims.Claim claim : claims.on(element)) {
            sawMarkup = true;
            if (offer(claim, element)) {
                return;
            }
        }
        unclaimed(element);
    }

    private void childrenAt(Nesting inner, Element parent) {
        flush(new Element("div"));
        Nesting outer = nesting;
        nesting = inner;
        children(parent);
        nesting = outer;
    }

    /** Adds the block that the tool makes of the element, and says whether it made one. */
    private boolean offer(PasteClaims.Claim claim, Element element) {
        String type = claim.configured().name();
        Optional<SlotDeclaration> slots = tools.slots(type).filter(SlotDeclaration::isFlat);
        if (slots.isPresent() && element.nameIs("details")) {
            return collapsible(claim, element, slots.get().countKey());
        }
        // The default tool only holds text, so it does not get an element with, say, an image in it.
        if (containers.contains(element) && type.equals(tools.defaultType())) {
            return false;
        }
        Optional<Block> block = claims.offer(claim, element);
        block.ifPresent(made -> {
            flush(new Element("div"));
            add(made);
            String link = element.nameIs("img") ? element.attr(Pictures.LINK) : "";
            if (!link.isEmpty() && !made.toJson().toJson().contains(new JsonString(link).toJson())) {
                losses.add(Loss.PICTURE_LINK);
            }
        });
        return block.isPresent();
    }

    /** A container that holds the blocks after it gets only the summary. The rest becomes those blocks. */
    private boolean collapsible(PasteClaims.Claim claim, Element details, String countKey) {
        Element summary = details.firstElementChild();
        Optional<Block> head = summary == null || openParts >= Limits.CONTAINER_DEPTH
                ? Optional.empty()
                : claims.offer(claim, Dom.emptyCopy(details).appendChild(summary.clone()));
        if (head.isEmpty()) {
            return false;
        }
        flush(new Element("div"));
        int index = blocks.size();
        add(head.get());
        int heldAround = held;
        held = 0;
        openParts++;
        details.child(0).remove();
        childrenAt(Nesting.NONE, details);
        blocks.set(index, blocks.get(index).withData(head.get().data().with(countKey, held)));
        openParts--;
        held = heldAround;
        return true;
    }

    private static boolean isPicture(Element element) {
        return element.nameIs("img") && !PastedAtoms.isAtom(element);
    }

    private void unclaimed(Element element) {
        boolean needsPlaceholder = isPicture(element) && !element.attr("src").isBlank();
        if (element.nameIs("details") && openParts >= Limits.CONTAINER_DEPTH) {
            losses.add(Loss.NESTING);
        } else if (needsPlaceholder
                || element.nameIs("hr")
                || element.nameIs("aside") && element.attr("role").equals("note")
                || (STRUCTURES.contains(element.normalName()) || Dom.isHeading(element)) && Dom.shows(element)) {
            losses.add(Loss.NO_TOOL);
        }
        if (element.hasClass("columns")
                && element.children().stream().filter(Element::hasText).count() > 1) {
            losses.add(Loss.COLUMNS);
        }
        if (element.nameIs("pre")) {
            flush(new Element("div"));
            line.add(RichText.of(element.wholeText()));
            flush(element);
        } else if (needsPlaceholder) {
            line.add(RichText.of(Pictures.placeholder(element)));
            RichText caption = RichText.fromHtml(element.attr(Figures.CAPTION));
            line.add(caption.text().equals(element.attr("alt").strip()) ? RichText.EMPTY : caption);
        } else if (isPicture(element)) {
            line.add(RichText.of(" "));
        } else if (Dom.isBlock(element) || containers.contains(element)) {
            children(element);
        } else {
            line.add(InlineReader.read(new Element("span").appendChild(element.clone())));
        }
    }

    private void add(Block block) {
        Block nested = tunes.apply(block, nesting);
        if (!nesting.equals(Nesting.NONE)) {
            Nesting kept = tunes.of(nested);
            if (kept.items() < nesting.items() || kept.quotes() < nesting.quotes()) {
                losses.add(Loss.NESTING);
            }
        }
        blocks.add(nested);
        held++;
    }

    private void flush(Element source) {
        RichText text = RichText.join("", line).strip();
        line.clear();
        text = text.isEmpty()
                ? text
                : claims.cleaner().enter(text, tools.defaultType()).strip();
        if (!text.isEmpty()) {
            sawMarkup |= text.runs().stream().anyMatch(run -> !run.marks().isEmpty());
            add(claims.withTunes(tools.createDefault(text), source));
        }
    }
}
