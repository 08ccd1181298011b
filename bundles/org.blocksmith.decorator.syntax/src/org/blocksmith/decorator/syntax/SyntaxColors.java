package org.blocksmith.decorator.syntax;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.blocksmith.tools.Decoration;
import org.blocksmith.tools.Decorator;
import org.blocksmith.tools.VisibleText;
import org.jsoup.nodes.Element;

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

    /** Only listings that name the block's language are coloured, and not those within a block of raw HTML. */
    @Override
    public void export(Element block, String language) {
        for (Element code : block.select("pre > code")) {
            String text = code.wholeText();
            Optional<Listing> listing = code.hasClass("language-" + language) && code.childrenSize() == 0
                    ? listing(language, text)
                    : Optional.empty();
            listing.map(known -> known.spans(text, 0, text.length())).ifPresent(spans -> {
                code.empty();
                int copied = 0;
                for (Listing.Span span : spans) {
                    code.appendText(text.substring(copied, span.from()))
                            .appendElement("span")
                            .addClass(span.kind().cssClass())
                            .text(text.substring(span.from(), span.to()));
                    copied = span.to();
                }
                code.appendText(text.substring(copied));
            });
        }
    }
}
