package com.example.requirements;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.blocksmith.export.HtmlPage;
import org.blocksmith.formats.FormatReader;
import org.blocksmith.formats.FormatWriter;
import org.blocksmith.formats.Loss;
import org.blocksmith.formats.ReadContext;
import org.blocksmith.formats.WriteContext;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.model.TextFile;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** OPML, the format of outliners. An outline is a nested list, so both directions go by way of HTML. */
public final class OutlineFormat implements FormatReader, FormatWriter {
    private static final Labels LABELS = Labels.of(OutlineFormat.class);

    @Override
    public Document read(InputStream in, ReadContext context) throws IOException {
        Element body = Jsoup.parse(new ByteArrayInputStream(TextFile.bytes(in)), null, "", Parser.xmlParser())
                .selectFirst("opml > body");
        if (body == null) {
            throw new InputException(LABELS.get("opml.broken"), 0);
        }
        for (Element outline : body.select("outline")) {
            outline.attributes().asList().stream()
                    .filter(attribute -> !attribute.getKey().equals("text"))
                    .forEach(attribute -> context.report(Loss.of(LABELS.get("opml.attribute", attribute.getKey()))));
            String text = outline.attr("text");
            outline.clearAttributes().tagName("li");
            if (outline.childrenSize() > 0) {
                outline.appendChild(new Element("ul").appendChildren(outline.children()));
            }
            outline.prependText(text);
        }
        return Document.of(context.fromHtml(body.tagName("ul").outerHtml(), context.monitor()));
    }

    @Override
    public void write(Document document, OutputStream out, WriteContext context) throws IOException {
        HtmlPage page = context.html(context.monitor());
        Element root = Jsoup.parse("<opml version='2.0'/>", Parser.xmlParser()).child(0);
        root.appendElement("head").appendElement("title").text(page.title());
        Element body = root.appendElement("body");
        for (HtmlPage.Part part : page.parts()) {
            Element block = Jsoup.parseBodyFragment(part.html()).body();
            if (!block.select("*").not("body, p, ul, li").isEmpty()) {
                context.report(Loss.inBlock(part.block(), LABELS.get("opml.flattened")));
            }
            add(block, body);
        }
        out.write(("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + root.outerHtml() + "\n")
                .getBytes(StandardCharsets.UTF_8));
    }

    /** Adds the element's own text as an outline, and its items within that. */
    private static void add(Element element, Element parent) {
        List<Element> items = element.select("> ul > li, > ol > li").remove();
        Element outline = element.hasText() || element.nameIs("li")
                ? parent.appendElement("outline").attr("text", element.text())
                : parent;
        items.forEach(item -> add(item, outline));
    }
}
