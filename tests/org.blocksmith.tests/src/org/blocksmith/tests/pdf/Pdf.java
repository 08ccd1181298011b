package org.blocksmith.tests.pdf;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.format.pdf.internal.raster.PdfPages;
import org.blocksmith.formats.Formats;
import org.blocksmith.formats.Loss;
import org.blocksmith.formats.Transfer;
import org.blocksmith.model.Document;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.ToolSet;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;

/** An exported file as PDFBox reads it back. The export does not write through PDFBox, so that is a second opinion. */
final class Pdf {
    /** A word with its place in points from the top left of its page. Pages count from 1. */
    record Word(String text, int page, double left, double right, double baseline, double size, String font) {}

    final byte[] bytes;
    final List<Loss> losses = new ArrayList<>();
    final List<Word> words = new ArrayList<>();
    final PDDocument file;

    Pdf(Document document, List<Path> folders, Map<String, String> options) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        write(document, out, folders, options, losses::add, new NullProgressMonitor());
        bytes = out.toByteArray();
        file = Loader.loadPDF(bytes);
        PDFTextStripper reader = new PDFTextStripper() {
            @Override
            protected void writeString(String text, List<TextPosition> glyphs) {
                int start = 0;
                for (int i = 0; i <= glyphs.size(); i++) {
                    if (i == glyphs.size() || glyphs.get(i).getUnicode().isBlank()) {
                        addWord(glyphs.subList(start, i), getCurrentPageNo());
                        start = i + 1;
                    }
                }
            }
        };
        reader.setSuppressDuplicateOverlappingText(false);
        reader.getText(file);
    }

    private void addWord(List<TextPosition> glyphs, int page) {
        if (!glyphs.isEmpty()) {
            TextPosition first = glyphs.get(0);
            words.add(new Word(
                    glyphs.stream().map(TextPosition::getUnicode).collect(Collectors.joining()),
                    page,
                    first.getX(),
                    glyphs.get(glyphs.size() - 1).getEndX(),
                    first.getY(),
                    first.getXScale(),
                    first.getFont().getName()));
        }
    }

    static void write(
            Document document,
            OutputStream out,
            List<Path> folders,
            Map<String, String> options,
            Consumer<Loss> losses,
            IProgressMonitor monitor)
            throws IOException {
        Formats formats = Fixtures.service(Formats.class);
        try (ToolSet tools = ToolSet.open(EditorConfig.DEFAULT)) {
            formats.write(
                    formats.named("pdf").orElseThrow(),
                    document,
                    out,
                    new Transfer(tools, folders, options, losses),
                    monitor);
        }
    }

    /** The blocks on A4. */
    static Pdf of(JsonObject... blocks) throws IOException {
        return in(List.of(), blocks);
    }

    static Pdf in(List<Path> folders, JsonObject... blocks) throws IOException {
        return new Pdf(document(Stream.of(blocks)), folders, Map.of("page-size", "A4"));
    }

    static Document document(Stream<JsonObject> blocks) {
        return Fixtures.documentOf(JsonArray.of(blocks.toList()));
    }

    static JsonObject block(String type, JsonObject data) {
        return JsonObject.of("type", type).with("data", data);
    }

    static JsonObject paragraph(String html) {
        return block("paragraph", JsonObject.of("text", html));
    }

    static JsonObject heading(int level, String html) {
        return block("header", JsonObject.of("text", html).with("level", level));
    }

    /** An in-house block whose {@code toHtml} gives this markup. */
    static JsonObject markup(String html) {
        return block("markup", JsonObject.of("html", html));
    }

    int pages() {
        return file.getNumberOfPages();
    }

    List<Word> all(String text) {
        return words.stream().filter(word -> word.text().equals(text)).toList();
    }

    Word word(String text) {
        return all(text).stream().findFirst().orElseThrow(() -> new AssertionError(text + " is not in: " + text()));
    }

    /** The words in the order in which they are drawn, with a space between them. */
    String text() {
        return words.stream().map(Word::text).collect(Collectors.joining(" "));
    }

    List<String> messages() {
        return losses.stream().map(Loss::message).toList();
    }

    /** A page as printing draws it, with one pixel for each point. */
    BufferedImage picture(int page) throws IOException {
        Path copy = Files.write(Files.createTempFile("test", ".pdf"), bytes);
        try (PdfPages pages = new PdfPages(copy)) {
            return pages.draw(page - 1, 1);
        } finally {
            Files.delete(copy);
        }
    }

    /** The smallest rectangle of the first page that holds all pixels of about this colour; empty if there are none. */
    Rectangle areaOf(int rgb) throws IOException {
        BufferedImage page = picture(1);
        Rectangle area = new Rectangle(0, 0, -1, -1);
        for (int y = 0; y < page.getHeight(); y++) {
            for (int x = 0; x < page.getWidth(); x++) {
                int seen = page.getRGB(x, y);
                if (isNear(seen, rgb, 0) && isNear(seen, rgb, 8) && isNear(seen, rgb, 16)) {
                    area.add(new Rectangle(x, y, 1, 1));
                }
            }
        }
        return area;
    }

    private static boolean isNear(int one, int other, int shift) {
        return Math.abs((one >> shift & 0xff) - (other >> shift & 0xff)) < 12;
    }
}
