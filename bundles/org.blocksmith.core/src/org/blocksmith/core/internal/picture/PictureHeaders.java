package org.blocksmith.core.internal.picture;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.swt.graphics.Point;

/** What the first bytes of a picture say about it. */
final class PictureHeaders {
    private static final int ORIENTATION_TAG = 0x0112;
    private static final Pattern SVG = Pattern.compile("<svg\\s[^>]*>");
    /** An SVG that could reach another file or host is not drawn. */
    private static final Pattern SVG_REFERENCE =
            Pattern.compile("(?i)href\\s*=\\s*[\"'](?!#)|url\\(\\s*+[\"']?+(?!#)|@import|<!ENTITY|<!DOCTYPE[^>]*\\[");

    private PictureHeaders() {}

    /** How often a photograph must be turned clockwise to stand as it was taken. */
    static int quarterTurns(byte[] jpeg) {
        int exif = new String(jpeg, 0, Math.min(jpeg.length, 256), StandardCharsets.ISO_8859_1).indexOf("Exif\0\0");
        if (exif < 0) {
            return 0;
        }
        try {
            ByteBuffer tiff = ByteBuffer.wrap(jpeg).slice(exif + 6, jpeg.length - exif - 6);
            tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
            int directory = tiff.getInt(4);
            for (int i = 0; i < tiff.getShort(directory); i++) {
                if (tiff.getShort(directory + 2 + i * 12) == ORIENTATION_TAG) {
                    return Map.of(6, 1, 3, 2, 8, 3).getOrDefault((int) tiff.getShort(directory + 10 + i * 12), 0);
                }
            }
            return 0;
        } catch (IndexOutOfBoundsException damaged) {
            return 0;
        }
    }

    static boolean isWebP(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, 12), StandardCharsets.ISO_8859_1);
        return start.startsWith("RIFF") && start.startsWith("WEBP", 8);
    }

    /** The size of a self-contained SVG. Empty for anything else. */
    static Optional<Point> svgSize(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        Matcher svg = SVG.matcher(text);
        if (!svg.find() || SVG_REFERENCE.matcher(text).find()) {
            return Optional.empty();
        }
        // This is an upper bound: no side of the drawing is longer than the largest number in its size attributes.
        int side = Pattern.compile("\\b(?:width|height|viewBox)\\s*=\\s*[\"']([^\"']*)")
                .matcher(svg.group())
                .results()
                .flatMap(size -> Pattern.compile("\\d+(?:\\.\\d*)?(?:[eE]\\+?\\d+)?(in|cm|mm|p[tc]|em)?")
                        .matcher(size.group(1))
                        .results())
                .mapToInt(number -> (int) (Double.parseDouble(number.group().replaceFirst("[a-z]{2}$", ""))
                        * pixelsPer(String.valueOf(number.group(1)))))
                .max()
                .orElse(1);
        return Optional.of(new Point(Math.max(1, side), Math.max(1, side)));
    }

    private static int pixelsPer(String unit) {
        return Map.of("in", 96, "cm", 38, "mm", 4, "pt", 2, "pc", 16, "em", 16).getOrDefault(unit, 1);
    }
}
