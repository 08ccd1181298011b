package org.blocksmith.format.docx.write;

import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.blocksmith.export.HtmlPage;
import org.blocksmith.format.docx.Markup;
import org.eclipse.jdt.annotation.Nullable;

/** The ZIP file with the parts of a Word document. The same document always gives the same bytes. */
final class WordPackage implements AutoCloseable {
    private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
    private static final String NAMESPACES = " xmlns:w=\"http://schemas.openxmlformats.org/wordprocessingml/2006/main\""
            + " xmlns:r=\"" + Links.OFFICE + "\""
            + " xmlns:m=\"http://schemas.openxmlformats.org/officeDocument/2006/math\""
            + " xmlns:wp=\"http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing\""
            + " xmlns:a=\"http://schemas.openxmlformats.org/drawingml/2006/main\""
            + " xmlns:pic=\"http://schemas.openxmlformats.org/drawingml/2006/picture\""
            + " xmlns:mc=\"http://schemas.openxmlformats.org/markup-compatibility/2006\""
            + " xmlns:w14=\"http://schemas.microsoft.com/office/word/2010/wordml\""
            + " mc:Ignorable=\"w14\"";
    private static final String COMMENT_TYPES = Stream.of("comments", "commentsExtended")
            .map(part -> "<Override PartName=\"/word/" + part
                    + ".xml\" ContentType=\"application/vnd.openxmlformats-officedocument.wordprocessingml." + part
                    + "+xml\"/>")
            .collect(Collectors.joining());
    private static final LocalDateTime NO_TIME = LocalDateTime.of(1980, 2, 1, 0, 0);

    private final ZipOutputStream zip;
    private final boolean hasComments;
    private final Links documentLinks = new Links();
    private final Links footnoteLinks = new Links();

    WordPackage(OutputStream out, CommentParts comments) throws IOException {
        hasComments = !comments.isEmpty();
        zip = new ZipOutputStream(new BufferedOutputStream(new LeftOpen(out), 1 << 16));
        part(
                "[Content_Types].xml",
                template("content-types.xml").replace("</Types>", (hasComments ? COMMENT_TYPES : "") + "</Types>"));
        part("_rels/.rels", template("relationships.xml"));
        for (String part : List.of("styles", "numbering", "settings", "footnotes")) {
            documentLinks.id(part, part + ".xml");
        }
        if (hasComments) {
            documentLinks.id("comments", "comments.xml");
            part("word/comments.xml", "<w:comments" + NAMESPACES + ">" + comments.comments() + "</w:comments>");
            documentLinks.id(
                    "http://schemas.microsoft.com/office/2011/relationships/commentsExtended", "commentsExtended.xml");
            part(
                    "word/commentsExtended.xml",
                    "<w15:commentsEx xmlns:w15=\"http://schemas.microsoft.com/office/word/2012/wordml\">"
                            + comments.states() + "</w15:commentsEx>");
        }
    }

    Links documentLinks() {
        return documentLinks;
    }

    Links footnoteLinks() {
        return footnoteLinks;
    }

    /** Adds a picture, whose name is relative to the document part. */
    void media(String name, byte[] content) throws IOException {
        zip.setLevel(Deflater.BEST_SPEED);
        begin("word/" + name);
        zip.write(content);
        zip.closeEntry();
        zip.setLevel(Deflater.DEFAULT_COMPRESSION);
    }

    void finish(HtmlPage page, Paper paper, PartBuffer body, PartBuffer notes, Numbering numbering) throws IOException {
        part("word/document.xml", "<w:document" + NAMESPACES + "><w:body>");
        body.copyTo(zip);
        write(section(paper) + "</w:body></w:document>");
        part("word/footnotes.xml", "<w:footnotes" + NAMESPACES + ">" + Footnotes.SEPARATORS);
        notes.copyTo(zip);
        write("</w:footnotes>");
        part("word/_rels/document.xml.rels", documentLinks.toXml());
        part("word/_rels/footnotes.xml.rels", footnoteLinks.toXml());
        part("word/numbering.xml", "<w:numbering" + NAMESPACES + ">" + numbering.toXml() + "</w:numbering>");
        part(
                "word/styles.xml",
                template("styles.xml")
                        .replace("<!--boxes-->", Box.styles() + (hasComments ? template("comment-styles.xml") : ""))
                        .replace("<!--language-->", language(page.language())));
        part("word/settings.xml", template("settings.xml"));
        part("word/footer1.xml", template("footer.xml"));
        part(
                "docProps/core.xml",
                template("properties.xml")
                        .replace(
                                "<!--properties-->",
                                property("title", page.title()) + property("language", page.language())));
    }

    private String section(Paper paper) {
        String margin = "=\"" + Paper.MARGIN + "\"";
        return "<w:sectPr><w:footerReference w:type=\"default\" r:id=\"" + documentLinks.id("footer", "footer1.xml")
                + "\"/><w:pgSz w:w=\"" + paper.width() + "\" w:h=\"" + paper.height() + "\"/><w:pgMar w:top" + margin
                + " w:right" + margin + " w:bottom" + margin + " w:left" + margin
                + " w:header=\"624\" w:footer=\"624\" w:gutter=\"0\"/></w:sectPr>";
    }

    /** Word keeps one language for each of three groups of scripts. */
    private static String language(String tag) {
        String group = tag.matches("(ar|fa|he|ur|yi|hi|th)(-.*)?")
                ? "w:bidi"
                : tag.matches("(zh|ja|ko)(-.*)?") ? "w:eastAsia" : "w:val";
        return tag.isEmpty() ? "" : "<w:lang" + Markup.attribute(group, tag) + "/>";
    }

    private static String property(String name, String value) {
        return value.isEmpty() ? "" : "<dc:" + name + ">" + Markup.escape(value) + "</dc:" + name + ">";
    }

    private static String template(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(WordPackage.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replaceAll(">\\s+<", "><");
        }
    }

    private void part(String name, String xml) throws IOException {
        begin(name);
        write(DECLARATION + xml);
    }

    private void begin(String name) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(NO_TIME);
        zip.putNextEntry(entry);
    }

    private void write(String xml) throws IOException {
        zip.write(xml.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    /** Shields the caller's stream, which the caller closes. */
    private static final class LeftOpen extends FilterOutputStream {
        LeftOpen(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte @Nullable [] bytes, int offset, int length) throws IOException {
            out.write(bytes, offset, length);
        }

        @Override
        public void close() throws IOException {
            flush();
        }
    }
}
