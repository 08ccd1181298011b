package org.blocksmith.export.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.blocksmith.export.HtmlPage;
import org.blocksmith.model.RichText;
import org.blocksmith.tools.internal.shared.BundleFiles;

/** The frame and the style sheet of an exported page. */
final class PageTemplate {
    private static final String CSS = readCss();

    private PageTemplate() {}

    static String css() {
        return CSS;
    }

    private static String readCss() {
        try (InputStream css =
                BundleFiles.find(PageTemplate.class, "page.css").orElseThrow().openStream()) {
            return new String(css.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String fill(HtmlPage page, String body) {
        return String.join(
                "",
                page.language().isEmpty()
                        ? "<!DOCTYPE html>\n<html"
                        : "<!DOCTYPE html>\n<html lang=\"" + page.language() + "\"",
                """
                >
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="script-src 'none'; object-src 'none'; base-uri 'none'">
                <title>""",
                RichText.of(page.title()).toHtml(),
                "</title>\n<style>\n",
                page.css(),
                "</style>\n</head>\n<body>\n<main>\n",
                body,
                "</main>\n</body>\n</html>\n");
    }
}
