package org.blocksmith.paste.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blocksmith.model.Mark;
import org.blocksmith.model.RichText;
import org.blocksmith.model.internal.InlineReader;
import org.blocksmith.paste.internal.html.Figures;
import org.blocksmith.paste.internal.html.Pictures;
import org.blocksmith.tools.AtomTool;
import org.blocksmith.tools.InlineTool;
import org.blocksmith.tools.internal.shared.BlockAtoms;
import org.blocksmith.tools.internal.shared.ConfiguredTool;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;

/**
 * Takes the elements that are atoms out of a page before it is normalized, and puts their marks back afterwards. Meanwhile each is a word, so
 * that the passes neither take it apart nor lift it out of its line.
 */
final class PastedAtoms {
    /** Unicode reserves these two characters for a program's own use. */
    private static final Pattern STAND_IN = Pattern.compile("\ufdd0(\\d{1,9})\ufdd1");

    private final ConfiguredTools tools;
    private final List<Mark> atoms = new ArrayList<>();

    PastedAtoms(ConfiguredTools tools) {
        this.tools = tools;
    }

    /** Whether the element was put back as an atom, so that no block tool may claim it. */
    static boolean isAtom(Element element) {
        return element.hasAttr("data-atom");
    }

    void takeOut(Element body) {
        List<ConfiguredTool<InlineTool>> atomTools = tools.inlineTools().stream()
                .filter(tool -> tool.contribution().isAtom())
                .toList();
        Map<Element, Mark> found = new LinkedHashMap<>();
        body.filter((node, depth) -> {
            Optional<Mark> atom =
                    node != body && node instanceof Element element ? atomFor(element, atomTools) : Optional.empty();
            atom.ifPresent(mark -> found.put((Element) node, mark));
            return atom.isPresent() || node.nameIs("pre")
                    ? NodeFilter.FilterResult.SKIP_ENTIRELY
                    : NodeFilter.FilterResult.CONTINUE;
        });
        found.forEach((element, mark) -> {
            // The element stays as a span, since its style may say that it is hidden.
            String style = element.attr("style");
            element.empty().clearAttributes().tagName("span").text("\ufdd0" + atoms.size() + "\ufdd1");
            if (style.matches("(?is).*display:\\s*none.*")) {
                element.attr("hidden", "");
            }
            atoms.add(mark);
        });
    }

    private Optional<Mark> atomFor(Element element, List<ConfiguredTool<InlineTool>> atomTools) {
        if (Pictures.isOutOfReach(element)) {
            element.removeAttr("data-atom");
            return Optional.empty();
        }
        if (isAtom(element) && !element.hasAttr(BlockAtoms.TUNE)) {
            Optional<Mark> stored = Optional.of(InlineReader.markOf(element))
                    .filter(mark -> tools.owner(mark).isPresent());
            if (stored.isPresent()) {
                return stored;
            }
        }
        element.removeAttr("data-atom");
        for (ConfiguredTool<InlineTool> configured : atomTools) {
            Optional<Mark> atom = configured.ask(
                    tool -> ((AtomTool) tool).onPaste(element).filter(Mark::isAtom), Optional.<Mark>empty());
            if (atom.isPresent()) {
                return atom;
            }
        }
        return Optional.empty();
    }

    void putBack(Element body) {
        if (atoms.isEmpty()) {
            return;
        }
        for (TextNode text : body.nodeStream(TextNode.class)
                .filter(node -> STAND_IN.matcher(node.getWholeText()).find())
                .toList()) {
            String html = withAtoms(RichText.of(text.getWholeText()).toHtml());
            boolean isCode = Objects.requireNonNull(text.parent()).closest("pre") != null;
            text.after(
                            isCode
                                    ? RichText.of(RichText.fromHtml(html).plainText())
                                            .toHtml()
                                            .replace("<br>", "\n")
                                    : html)
                    .remove();
        }
        body.select("[" + Figures.CAPTION + "]")
                .forEach(image -> image.attr(Figures.CAPTION, withAtoms(image.attr(Figures.CAPTION))));
    }

    private String withAtoms(String html) {
        return STAND_IN.matcher(html).replaceAll(found -> {
            int index = Integer.parseInt(found.group(1));
            return Matcher.quoteReplacement(
                    index < atoms.size()
                            ? RichText.ofAtom(atoms.get(index)
                                            .with("data-atom", atoms.get(index).attribute("data-atom")))
                                    .toHtml()
                            : found.group());
        });
    }
}
