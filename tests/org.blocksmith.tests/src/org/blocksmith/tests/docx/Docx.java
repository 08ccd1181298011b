package org.blocksmith.tests.docx;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.formats.Formats;
import org.blocksmith.formats.Transfer;
import org.blocksmith.model.Document;
import org.blocksmith.tests.exchange.FileFormat;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.ToolSet;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** Reads and writes DOCX through the service, in one folder, and collects the losses. */
final class Docx implements AutoCloseable {
    final List<String> losses = new ArrayList<>();
    final ToolSet tools = ToolSet.open(EditorConfig.DEFAULT);
    IProgressMonitor monitor = new NullProgressMonitor();
    Map<String, String> options = Map.of();

    private final Formats formats = Fixtures.service(Formats.class);
    private final Path folder;

    Docx(Path folder) {
        this.folder = folder;
    }

    private Transfer transfer() {
        return new Transfer(tools, List.of(folder), options, loss -> losses.add(loss.message()));
    }

    Document read(byte[] file) throws IOException {
        return formats.read(
                formats.forFile("a.docx").orElseThrow(), new ByteArrayInputStream(file), transfer(), monitor);
    }

    byte[] write(Document document) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        formats.write(formats.named("docx").orElseThrow(), document, out, transfer(), monitor);
        return out.toByteArray();
    }

    /** The document's HTML export on one line, with single quotes, which is a short way to say what it holds. */
    String html(Document document) {
        org.jsoup.nodes.Document page = Jsoup.parse(FileFormat.HTML.write(document, tools));
        page.outputSettings().prettyPrint(false);
        return page.select("main").first().children().stream()
                .map(Element::outerHtml)
                .collect(Collectors.joining())
                .replace('"', '\'');
    }

    String html(WordFile file) throws IOException {
        return html(read(file.bytes()));
    }

    /** The parts of a file by their names. */
    static Map<String, byte[]> parts(byte[] file) throws IOException {
        Map<String, byte[]> parts = new LinkedHashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                parts.put(entry.getName(), zip.readAllBytes());
            }
        }
        return parts;
    }

    /** The XML of a part in the folder "word", without the prefix "w:" and with single quotes. */
    static String xml(byte[] file, String part) throws IOException {
        return new String(parts(file).get("word/" + part), StandardCharsets.UTF_8)
                .replace(" xml:space=\"preserve\"", "")
                .replaceAll("(?<=[</ ])w:", "")
                .replace('"', '\'');
    }

    @Override
    public void close() {
        tools.close();
    }
}
