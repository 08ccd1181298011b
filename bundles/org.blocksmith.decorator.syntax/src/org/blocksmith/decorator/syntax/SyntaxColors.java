package org.blocksmith.decorator.syntax;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.blocksmith.tools.Decoration;
import org.blocksmith.tools.Decorator;
import org.blocksmith.tools.VisibleText;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Tag;

/** Colours the text of blocks that name their language. */
public final class SyntaxColors implements Decorator {
    private static final int REMEMBERED = 40;

    private final Map<List<Object>, Optional<Listing>> listings = new LinkedHashMap<>(REMEMBERED, 0.75f, true);

    private static String prefix(String language, String code) {
        return language.equals("php") && !code.contains("<?") ? "<?php " : "";
    }

    private static Optional<Listing> listing(String language, String code) {
        return Scanners.of(language).map(scanner -> new Listing(scanner, prefix(language, code)));
    }

    @Override
    public synchronized List<Decoration> decorate(VisibleText field) {
        String language = field.sourceLanguage();
        String code = field.text().text();
        Optional<Listing> listing = listings.computeIfAbsent(
                List.of(field.block().id(), field.field(), language, prefix(language, code)),
                key -> listing(language, code));
        if (listings.size() > REMEMBERED) {
            listings.remove(listings.keySet().iterator().next());
        }
        return listing.stream()
                .flatMap(known -> known.spans(code, field.from(), field.to()).stream())
                .map(span -> Decoration.of(
                        span.from(),
                        span.to(),
                        Decoration.Style.TEXT,
                        span.kind().ink()))
                .toList();
    }

    private static List<Element> listingsIn(Element block) {
        boolean isOneListing = block.nameIs("pre")
                && block.childNodeSize() == 1
                && block.childNode(0) instanceof Element only
                && only.nameIs("code")
                && only.firstElementChild() == null;
        return isOneListing ? List.of((Element) block.childNode(0)) : block.select("pre > code");
    }

    /** Only listings that name the block's language are coloured, and not those within a block of raw HTML. */
    @Override
    public void export(Element block, String language) {
        for (Element code : listingsIn(block)) {
            String text = code.childNodeSize() == 1 && code.childNode(0) instanceof TextNode only
                    ? only.getWholeText()
                    : code.wholeText();
            Optional<Listing> listing = code.hasClass("language-" + language) && code.firstElementChild() == null
                    ? listing(language, text)
                    : Optional.empty();
            listing.map(known -> known.spans(text, 0, text.length())).ifPresent(spans -> {
                code.empty();
                Tag tag = Tag.valueOf("span");
                int copied = 0;
                for (Listing.Span span : spans) {
                    code.appendText(text.substring(copied, span.from()))
                            .appendChild(new Element(tag, null)
                                    .attr("class", span.kind().cssClass())
                                    .appendText(text.substring(span.from(), span.to())));
                    copied = span.to();
                }
                code.appendText(text.substring(copied));
            });
        }
    }
}
