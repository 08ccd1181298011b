package org.blocksmith.format.pdf.internal.file;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.awt.image.Raster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.DeflaterOutputStream;

/** Writes a decoded picture as an image object, without loss and with its transparency. */
public final class Pixels {
    /** In the filters of PNG, which PDF shares, this one stores each byte as its difference from the pixel before. */
    private static final int DIFFERENCES = 1;

    private Pixels() {}

    /** Returns the number of the object. */
    public static int write(PdfFile file, BufferedImage image) throws IOException {
        int width = image.getWidth();
        ByteArrayOutputStream colors = new ByteArrayOutputStream();
        ByteArrayOutputStream alphas = new ByteArrayOutputStream();
        boolean opaque = true;
        try (OutputStream colorPacker = new DeflaterOutputStream(colors);
                OutputStream alphaPacker = new DeflaterOutputStream(alphas)) {
            int[] row = new int[width];
            byte[] color = new byte[1 + 3 * width];
            byte[] alpha = new byte[width];
            color[0] = DIFFERENCES;
            for (int y = 0; y < image.getHeight(); y++) {
                read(image, y, row);
                for (int x = 0; x < width; x++) {
                    int before = x == 0 ? 0 : row[x - 1];
                    color[3 * x + 1] = (byte) ((row[x] >> 16) - (before >> 16));
                    color[3 * x + 2] = (byte) ((row[x] >> 8) - (before >> 8));
                    color[3 * x + 3] = (byte) (row[x] - before);
                    alpha[x] = (byte) (row[x] >>> 24);
                    opaque &= alpha[x] == -1;
                }
                colorPacker.write(color);
                alphaPacker.write(alpha);
            }
        }
        String common = "/Subtype/Image/Width " + width + "/Height " + image.getHeight()
                + "/BitsPerComponent 8/Filter/FlateDecode";
        String entries = common + "/ColorSpace/DeviceRGB/DecodeParms<</Predictor 11/Colors 3/Columns " + width + ">>";
        if (!opaque) {
            int mask = file.putEncoded(file.reserve(), common + "/ColorSpace/DeviceGray", alphas.toByteArray());
            entries += "/SMask " + PdfFile.reference(mask);
        }
        return file.putEncoded(file.reserve(), entries, colors.toByteArray());
    }

    /** Java takes shades of grey for linear light, and would make them paler than any other program shows them. */
    private static void read(BufferedImage image, int y, int[] row) {
        if (image.getColorModel() instanceof ComponentColorModel model
                && model.getColorSpace().getType() == ColorSpace.TYPE_GRAY) {
            Raster raster = image.getRaster();
            long largest = (1L << model.getComponentSize(0)) - 1;
            for (int x = 0; x < row.length; x++) {
                int grey = (int) (raster.getSample(x, y, 0) * 255L / largest);
                int alpha = model.hasAlpha() ? (int) (raster.getSample(x, y, 1) * 255L / largest) : 255;
                row[x] = alpha << 24 | grey * 0x010101;
            }
        } else {
            image.getRGB(0, y, row.length, 1, row, 0, row.length);
        }
    }
}
