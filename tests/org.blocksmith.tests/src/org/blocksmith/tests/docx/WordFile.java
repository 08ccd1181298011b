package org.blocksmith.tests.docx;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Builds a DOCX file. In its XML, elements without a prefix and their attributes get "w:". */
final class WordFile {
    private static final String OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/";
    private static final String NAMESPACES =
            " xmlns:w='http://schemas.openxmlformats.org/wordprocessingml/2006/main' xmlns:r='" + OFFICE
                    + "relationships' xmlns:m='" + OFFICE
                    + "math' xmlns:a='urn:drawing' xmlns:mc='urn:compatibility' xmlns:v='urn:vml'";

    private final Map<String, byte[]> parts = new LinkedHashMap<>();
    private final StringBuilder links = new StringBuilder();

    WordFile(String body) {
        raw(
                "_rels/.rels",
                "<Relationships><Relationship Id='1' Type='" + OFFICE
                        + "relationships/officeDocument' Target='/word/document.xml'/></Relationships>");
        raw("word/document.xml", xml("document", "<body>" + body + "</body>"));
    }

    static String run(String properties, String text) {
        return "<r><rPr>" + properties + "</rPr><t xml:space='preserve'>" + text + "</t></r>";
    }

    static String run(String text) {
        return run("", text);
    }

    static String paragraph(String properties, String text) {
        return "<p><pPr>" + properties + "</pPr>" + run(text) + "</p>";
    }

    static String paragraph(String text) {
        return paragraph("", text);
    }

    static String styled(String style, String text) {
        return paragraph("<pStyle val='" + style + "'/>", text);
    }

    private static String xml(String root, String content) {
        String prefixed = Pattern.compile("<(/?)(\\w+)(?=[ />])([^>]*)>")
                .matcher(content)
                .replaceAll(tag -> Matcher.quoteReplacement("<" + tag.group(1) + "w:" + tag.group(2)
                        + tag.group(3).replaceAll(" (\\w+=')", " w:$1") + ">"));
        return "<w:" + root + NAMESPACES + ">" + prefixed + "</w:" + root + ">";
    }

    /** Adds a part such as "styles", whose id is its type. */
    WordFile part(String type, String content) {
        return link(type, type, type + ".xml", false).raw("word/" + type + ".xml", xml(type, content));
    }

    WordFile link(String id, String type, String target, boolean isExternal) {
        links.append("<Relationship Id='" + id + "' Type='" + OFFICE + "relationships/" + type + "' Target='" + target
                + (isExternal ? "' TargetMode='External'/>" : "'/>"));
        return raw("word/_rels/document.xml.rels", "<Relationships>" + links + "</Relationships>");
    }

    WordFile raw(String name, String content) {
        return raw(name, content.getBytes(StandardCharsets.UTF_8));
    }

    WordFile raw(String name, byte[] content) {
        parts.put(name, content);
        return this;
    }

    /** Changes the namespaces to those of strict OOXML. */
    WordFile strict() {
        parts.replaceAll((name, content) -> new String(content, StandardCharsets.UTF_8)
                .replaceAll("http://schemas.openxmlformats.org/(\\w+)/2006/", "http://purl.oclc.org/ooxml/$1/")
                .getBytes(StandardCharsets.UTF_8));
        return this;
    }

    byte[] bytes() throws IOException {
        return zip(parts);
    }

    static byte[] zip(Map<String, byte[]> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
