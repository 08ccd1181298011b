package org.blocksmith.paste.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.blocksmith.model.Block;
import org.blocksmith.model.RichText;
import org.blocksmith.model.internal.InlineReader;
import org.blocksmith.paste.internal.html.Dom;
import org.blocksmith.sanitize.Sanitizer;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/**
 * Divides normalized HTML into blocks: claimed elements go to their tools, and the text between becomes default blocks.
 */
final class BlockSplitter {
    private final ConfiguredTools tools;
    private final PasteClaims claims;
    private final IProgressMonitor monitor;
    private final List<Block> blocks = new ArrayList<>();
    private final Set<Element> containers = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<RichText> line = new ArrayList<>();
    private boolean sawMarkup;

    BlockSplitter(ConfiguredTools tools, Sanitizer sanitizer, IProgressMonitor monitor) {
        this.tools = tools;
        this.monitor = monitor;
        claims = new PasteClaims(tools, sanitizer);
    }

    /** Whether a tool claimed anything, or any text had a mark. */
    boolean sawMarkup() {
        return sawMarkup;
    }

    List<Block> split(Element body) {
        List<Element> all = body.getAllElements();
        monitor.beginTask("", all.size());
        for (Element element : all) {
            if (Dom.isBlock(element) || !claims.on(element).isEmpty()) {
                Element above = element.parent();
                while (above != null && containers.add(above)) {
                    above = above.parent();
                }
            }
        }
        children(body);
        return blocks;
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
        for (PasteClaims.Claim claim : claims.on(element)) {
            sawMarkup = true;
            // The default tool only holds text, so it does not get an element with, say, an image in it.
            boolean holdsMore =
                    containers.contains(element) && claim.configured().name().equals(tools.defaultType());
            Optional<Block> block = holdsMore ? Optional.empty() : claims.offer(claim, element);
            if (block.isPresent()) {
                flush(new Element("div"));
                blocks.add(block.get());
                return;
            }
        }
        if (element.nameIs("pre")) {
            flush(new Element("div"));
            line.add(RichText.of(element.wholeText()));
            flush(element);
        } else if (element.nameIs("img") && !PastedAtoms.isAtom(element)) {
            line.add(RichText.of(element.attr("alt")));
        } else if (Dom.isBlock(element) || containers.contains(element)) {
            children(element);
        } else {
            line.add(InlineReader.read(new Element("span").appendChild(element.clone())));
        }
    }

    private void flush(Element source) {
        RichText text = RichText.join("", line).strip();
        line.clear();
        text = text.isEmpty()
                ? text
                : claims.cleaner().enter(text, tools.defaultType()).strip();
        if (!text.isEmpty()) {
            sawMarkup |= text.runs().stream().anyMatch(run -> !run.marks().isEmpty());
            blocks.add(claims.withTunes(tools.createDefault(text), source));
        }
    }
}
