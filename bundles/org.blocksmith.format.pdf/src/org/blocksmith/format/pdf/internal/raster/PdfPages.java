package org.blocksmith.format.pdf.internal.raster;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.rendering.ImageType;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.blocksmith.format.pdf.internal.file.Losses;
import org.blocksmith.format.pdf.internal.file.QuietLibraries;
import org.blocksmith.format.pdf.internal.page.Paper;
import org.blocksmith.formats.Loss;

/** The pages of a PDF file as pictures. Use it on the thread that opened it. */
public final class PdfPages implements Closeable {
    private final PDDocument document;
    private final PDFRenderer renderer;

    public PdfPages(Path file) throws IOException {
        try (QuietLibraries quiet = new QuietLibraries()) {
            document = Loader.loadPDF(file.toFile());
            renderer = new PDFRenderer(document);
        }
    }

    /** The choice of {@code page-size} that suits a sheet of this many points best. */
    public static String paperFor(double width, double height) {
        return Paper.nearest(width, height).choice();
    }

    /** Whether a loss of the export shows on paper, where links do nothing anyway. */
    public static boolean showsOnPaper(Loss loss) {
        return !Losses.isAboutLink(loss);
    }

    public int count() {
        return document.getNumberOfPages();
    }

    /** The size of a page, in points. Pages count from 0. */
    public Rectangle2D size(int page) {
        PDRectangle box = document.getPage(page).getMediaBox();
        return new Rectangle2D.Double(0, 0, box.getWidth(), box.getHeight());
    }

    /** Draws a page on white, with this many pixels for each point. */
    public BufferedImage draw(int page, double scale) throws IOException {
        try (QuietLibraries quiet = new QuietLibraries()) {
            return renderer.renderImage(page, (float) scale, ImageType.RGB);
        }
    }

    @Override
    public void close() throws IOException {
        document.close();
    }
}
