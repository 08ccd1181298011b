package org.blocksmith.paste.internal;

import java.util.List;
import java.util.regex.Pattern;
import org.blocksmith.model.InputException;
import org.blocksmith.model.RichText;
import org.blocksmith.paste.internal.html.Figures;
import org.blocksmith.paste.internal.html.Normalizer;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.task.list.items.TaskListItemsExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Turns Markdown into HTML for the passes, and restores what Markdown has no direct way to say. */
final class MarkdownReader {
    private static final List<Extension> EXTENSIONS =
            List.of(TablesExtension.create(), StrikethroughExtension.create(), TaskListItemsExtension.create());
    private static final Parser PARSER = Parser.builder().extensions(EXTENSIONS).build();
    private static final HtmlRenderer RENDERER =
            HtmlRenderer.builder().extensions(EXTENSIONS).build();
    private static final Pattern FRONT_MATTER = Pattern.compile("(?s)\\A---\\R(\\w[\\w-]*:.{0,8000}?)\\R---\\R");

    private MarkdownReader() {}

    static Document read(String markdown) throws InputException {
        String source = markdown.startsWith("\ufeff") ? markdown.substring(1) : markdown;
        // Front matter becomes a code block. Markdown would otherwise read it as a rule and a heading.
        source = FRONT_MATTER.matcher(source).replaceFirst("~~~~~~\n$1\n~~~~~~\n");
        Document page;
        try {
            page = Normalizer.parse(RENDERER.render(PARSER.parse(source)));
        } catch (StackOverflowError tooDeep) {
            throw Normalizer.tooDeep();
        } catch (IllegalArgumentException tooLarge) {
            throw new InputException(String.valueOf(tooLarge.getMessage()), 0);
        }
        // A Markdown table must have a heading row, so an empty one means that it has none. A Markdown image has no
        // caption, so its text is taken as one.
        page.select("thead").stream().filter(head -> !head.hasText()).forEach(Element::remove);
        page.select("img[alt]")
                .forEach(image -> image.attr(
                        Figures.CAPTION, RichText.of(image.attr("alt")).toHtml()));
        return page;
    }
}
