package org.blocksmith.format.docx.write;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blocksmith.format.docx.Conventions;
import org.blocksmith.format.docx.Markup;
import org.jsoup.nodes.Element;

/** Embeds pictures, each file once, and writes the runs that show them. */
final class Pictures {
    private static final Pattern LENGTH = Pattern.compile("(-?\\d{1,6}(?:\\.\\d+)?)(px|em|%)?");

    /** The size of the body text, in pixels. */
    private static final double EM = 14;

    /** The parts of a picture, and its natural size in pixels. The name of the SVG part is empty if there is none. */
    private record Embedded(String part, String svgPart, double width, double height) {}

    private final Source source;
    private final WordPackage file;
    private final Map<String, Embedded> byAddress = new HashMap<>();
    private int drawings;

    Pictures(Source source, WordPackage file) {
        this.source = source;
        this.file = file;
    }

    /** An address as a message shows it. */
    static String shortened(String address) {
        return address.length() > 80 ? address.substring(0, 60) + "…" : address;
    }

    /**
     * The run for an {@code img}. It is empty if the picture cannot be had, which has then been reported.
     *
     * @param latex the formula that the picture shows, or empty
     */
    Optional<String> run(Element image, String latex, Frame frame, Links links) {
        double room = (double) frame.room() / Conventions.TWIPS_PER_PIXEL;
        Map<String, String> css = StyleSheet.parse(image.attr("style"));
        double givenWidth =
                image.hasClass("stretched") ? room : pixels(css.getOrDefault("width", image.attr("width")), room);
        double givenHeight = pixels(css.getOrDefault("height", image.attr("height")), 0);
        if (image.hasClass("background")) {
            source.report("out.pictureBackground");
        }
        return embed(image.attr("src")).map(picture -> {
            double ratio = picture.height() / picture.width();
            double wanted = givenWidth > 0 ? givenWidth : givenHeight > 0 ? givenHeight / ratio : picture.width();
            double width = Math.min(
                    Math.min(wanted, image.closest(".personality") == null ? room : 72),
                    Paper.TALLEST_PICTURE / ratio / Conventions.TWIPS_PER_PIXEL);
            long halfPoints = Math.round(pixels(css.getOrDefault("vertical-align", ""), 0) * 1.5 * width / wanted);
            Look look = halfPoints == 0
                    ? Look.PLAIN
                    : Look.PLAIN.with(Look.Property.POSITION, "<w:position w:val=\"" + halfPoints + "\"/>");
            String name = (latex.isEmpty() ? "Picture" : Conventions.FORMULA_PICTURE) + " " + ++drawings;
            String identity = " id=\"" + drawings + "\" name=\"" + name + "\""
                    + Markup.attribute("descr", image.attr("alt")) + Markup.attribute("title", image.attr("title"));
            return look.run(drawing(
                    identity,
                    blip(picture, links),
                    " cx=\"" + emu(width) + "\" cy=\"" + emu(width * ratio) + "\"",
                    image.hasClass("border")));
        });
    }

    private static long emu(double pixels) {
        return Math.max(1, Math.round(pixels * Conventions.EMU_PER_PIXEL));
    }

    private static double pixels(String length, double whole) {
        Matcher parts = LENGTH.matcher(length);
        if (!parts.matches()) {
            return 0;
        }
        double unit = "em".equals(parts.group(2)) ? EM : "%".equals(parts.group(2)) ? whole / 100 : 1;
        return Double.parseDouble(parts.group(1)) * unit;
    }

    private Optional<Embedded> embed(String address) {
        Optional<Embedded> embedded = Optional.ofNullable(byAddress.get(address))
                .or(() -> address.isBlank()
                        ? Optional.empty()
                        : source.file(address).flatMap(bytes -> store(address, bytes)));
        embedded.ifPresent(picture -> byAddress.put(address, picture));
        return embedded;
    }

    private Optional<Embedded> store(String address, byte[] bytes) {
        source.checkCancelled();
        Optional<Bitmap> decoded = Bitmap.of(bytes);
        if (decoded.isEmpty()) {
            source.report("out.picture", shortened(address));
            return Optional.empty();
        }
        Bitmap bitmap = decoded.get();
        String stem = "media/image" + (byAddress.size() + 1) + ".";
        boolean keepsSvg = bitmap.origin() == Bitmap.Origin.SVG && SvgPainter.isSelfContained(bytes);
        if (bitmap.origin() == Bitmap.Origin.SVG && !keepsSvg) {
            source.report("out.svg", shortened(address));
        } else if (bitmap.origin() == Bitmap.Origin.OTHER_BITMAP) {
            source.report(
                    "out.pictureConverted",
                    shortened(address),
                    bitmap.extension().toUpperCase(Locale.ROOT));
        }
        try {
            file.media(stem + bitmap.extension(), bitmap.bytes());
            if (keepsSvg) {
                file.media(stem + "svg", bytes);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Optional.of(
                new Embedded(stem + bitmap.extension(), keepsSvg ? stem + "svg" : "", bitmap.width(), bitmap.height()));
    }

    private static String blip(Embedded picture, Links links) {
        String vector = picture.svgPart().isEmpty()
                ? ""
                : "<a:extLst><a:ext uri=\"{96DAC541-7B7A-43D3-8B79-37D633B846F1}\"><asvg:svgBlip"
                        + " xmlns:asvg=\"http://schemas.microsoft.com/office/drawing/2016/SVG/main\" r:embed=\""
                        + links.id("image", picture.svgPart()) + "\"/></a:ext></a:extLst>";
        return "<a:blip r:embed=\"" + links.id("image", picture.part()) + "\">" + vector + "</a:blip>";
    }

    private static String drawing(String identity, String blip, String size, boolean hasBorder) {
        return "<w:drawing><wp:inline distT=\"0\" distB=\"0\" distL=\"0\" distR=\"0\"><wp:extent" + size + "/><wp:docPr"
                + identity
                + "/><wp:cNvGraphicFramePr><a:graphicFrameLocks noChangeAspect=\"1\"/></wp:cNvGraphicFramePr><a:graphic>"
                + "<a:graphicData uri=\"http://schemas.openxmlformats.org/drawingml/2006/picture\"><pic:pic><pic:nvPicPr>"
                + "<pic:cNvPr" + identity + "/><pic:cNvPicPr/></pic:nvPicPr><pic:blipFill>" + blip
                + "<a:stretch><a:fillRect/></a:stretch></pic:blipFill><pic:spPr><a:xfrm><a:off x=\"0\" y=\"0\"/><a:ext"
                + size
                + "/></a:xfrm><a:prstGeom prst=\"rect\"><a:avLst/></a:prstGeom>"
                + (hasBorder ? "<a:ln w=\"9525\"><a:solidFill><a:srgbClr val=\"D0D4DB\"/></a:solidFill></a:ln>" : "")
                + "</pic:spPr></pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing>";
    }
}
