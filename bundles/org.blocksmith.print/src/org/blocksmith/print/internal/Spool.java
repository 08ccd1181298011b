package org.blocksmith.print.internal;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import org.blocksmith.format.pdf.internal.raster.PdfPages;
import org.blocksmith.model.Labels;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.printing.Printer;
import org.eclipse.swt.printing.PrinterData;
import org.eclipse.swt.widgets.Display;

/**
 * One job of a printer. If it is closed before it is sent, nothing is printed. Pages are drawn on the caller's thread, but all that
 * talks to the system's print service runs on the UI thread, as GTK demands.
 */
final class Spool implements AutoCloseable {
    private static final Labels LABELS = Labels.of(Spool.class);
    private static final double POINTS_PER_INCH = 72;
    private static final double DOTS_PER_INCH = 300;

    private final Display display;
    private final Printer printer;
    private final Point resolution;

    /** The whole sheet in the printer's units, which count from the corner of the area that it can print on. */
    private final Rectangle sheet;

    private boolean started;

    Spool(Display display, PrinterData chosen) throws IOException {
        this.display = display;
        printer = display.syncCall(() -> {
            try {
                return new Printer(chosen);
            } catch (SWTError gone) {
                throw new IOException(LABELS.get("refused"), gone);
            }
        });
        resolution = printer.getDPI();
        Rectangle trim = printer.computeTrim(0, 0, 0, 0);
        sheet = new Rectangle(trim.x, trim.y, printer.getBounds().width, printer.getBounds().height);
    }

    /** The width of the paper, in points. */
    double paperWidth() {
        return sheet.width * POINTS_PER_INCH / resolution.x;
    }

    double paperHeight() {
        return sheet.height * POINTS_PER_INCH / resolution.y;
    }

    void start(String name) throws IOException {
        started = display.syncCall(() -> printer.startJob(name));
        if (!started) {
            throw new IOException(LABELS.get("refused"));
        }
    }

    /** Prints a page in the middle of a sheet, scaled to fit if the paper has another size. */
    void print(PdfPages pages, int index) throws IOException {
        Rectangle2D size = pages.size(index);
        double fit = Math.min(paperWidth() / size.getWidth(), paperHeight() / size.getHeight());
        ImageData pixels = pixels(pages.draw(index, Math.min(1, fit) * DOTS_PER_INCH / POINTS_PER_INCH));
        int width = (int) Math.round(size.getWidth() * fit * resolution.x / POINTS_PER_INCH);
        int height = (int) Math.round(size.getHeight() * fit * resolution.y / POINTS_PER_INCH);
        if (!printer.startPage()) {
            throw new IOException(LABELS.get("refused"));
        }
        Image image = new Image(printer, pixels);
        GC paper = new GC(printer);
        try {
            paper.drawImage(
                    image,
                    0,
                    0,
                    pixels.width,
                    pixels.height,
                    sheet.x + (sheet.width - width) / 2,
                    sheet.y + (sheet.height - height) / 2,
                    width,
                    height);
            printer.endPage();
        } finally {
            paper.dispose();
            image.dispose();
        }
    }

    private static ImageData pixels(BufferedImage picture) {
        int width = picture.getWidth();
        ImageData pixels = new ImageData(width, picture.getHeight(), 24, new PaletteData(0xff0000, 0xff00, 0xff));
        int[] row = new int[width];
        for (int y = 0; y < pixels.height; y++) {
            picture.getRaster().getDataElements(0, y, width, 1, row);
            pixels.setPixels(0, y, width, row, 0);
        }
        return pixels;
    }

    void send() {
        display.syncExec(printer::endJob);
        started = false;
    }

    @Override
    public void close() {
        if (!display.isDisposed()) {
            display.syncExec(() -> {
                if (started) {
                    printer.cancelJob();
                }
                printer.dispose();
            });
        }
    }
}
