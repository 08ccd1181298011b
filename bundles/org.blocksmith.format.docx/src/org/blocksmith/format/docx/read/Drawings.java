package org.blocksmith.format.docx.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.blocksmith.format.docx.Conventions;
import org.blocksmith.format.docx.Markup;

/** Reads what is drawn, in DrawingML or the older VML. Pictures are kept, and of shapes, charts and diagrams the words. */
final class Drawings {
    /** A picture that is this many pixels wide fills the text of a page, and so gets no width of its own. */
    private static final int FULL_WIDTH = 590;

    /** A picture up to this size stands within its line, where its size is always stated. */
    static final int SMALL = 32;

    private static final Pattern VML_SIZE =
            Pattern.compile("(?:^|;)\\s*(width|height):(\\d{1,5}(?:\\.\\d+)?)(pt|in|px)");

    private final Input input;
    private final Relationships relationships;
    private final Media media;

    /** A picture as the document shows it. Its size is in pixels. */
    private record Shown(String id, String svgId, String alt, long width, long height) {}

    Drawings(Input input, Relationships relationships, Media media) {
        this.input = input;
        this.relationships = relationships;
        this.media = media;
    }

    /** The picture for which an export wrote a link, because it is on the web. */
    static String pictureAt(String link, String alt) {
        String escaped = Markup.escape(alt);
        return link.replace(
                "<a href=", "<img" + (link.contains('"' + escaped + '"') ? "" : " alt=\"" + escaped + '"') + " src=");
    }

    /** Passes on what stands in the line, and returns the text boxes. */
    List<Xml> read(Xml drawing, BiConsumer<Line.Kind, String> out) {
        Xml identity = drawing.find("docPr");
        if (identity.attribute("name").startsWith(Conventions.FORMULA_PICTURE)
                && !identity.attribute("descr").isBlank()) {
            out.accept(Line.Kind.FORMULA, identity.attribute("descr"));
            return List.of();
        }
        if (drawing.find("rect").attribute("hr").startsWith("t")) {
            out.accept(Line.Kind.RULE, "<hr>");
            return List.of();
        }
        if (drawing.is("object")) {
            input.report("in.object", drawing.find("OLEObject").attribute("ProgID"));
        }
        List<Xml> boxes = new ArrayList<>();
        walk(drawing, drawing, boxes, out);
        if (!boxes.isEmpty()) {
            input.report("in.textBox");
        }
        return boxes;
    }

    private void walk(Xml parent, Xml drawing, List<Xml> boxes, BiConsumer<Line.Kind, String> out) {
        for (Xml child : parent.children()) {
            switch (child.name()) {
                case "txbxContent" -> boxes.add(child);
                case "pic" -> picture(child, parent.is("graphicData") ? drawing : Xml.NONE, out);
                case "imagedata" -> oldPicture(child, parent, out);
                case "chart" -> words("in.chart", child.attribute("r:id"), out);
                case "relIds" -> words("in.diagram", child.attribute("r:dm"), out);
                case "textpath" -> out.accept(Line.Kind.TEXT, child.attribute("string"));
                case "AlternateContent" -> walk(Runs.alternative(child), drawing, boxes, out);
                default -> {
                    if (child.name().matches("wsp|shape|rect|roundrect|oval|line|polyline|contentPart|lockedCanvas")
                            && !child.find("txbxContent").exists()
                            && !child.child("imagedata").exists()) {
                        input.report("in.shape");
                    }
                    walk(child, drawing, boxes, out);
                }
            }
        }
    }

    private void words(String loss, String id, BiConsumer<Line.Kind, String> out) {
        input.report(loss);
        List<String> paragraphs = new ArrayList<>();
        input.read(
                relationships.get(id).name(),
                element -> element.all("p")
                        .map(paragraph -> paragraph.all("t").map(Xml::text).collect(Collectors.joining()))
                        .filter(text -> !text.isBlank())
                        .forEach(paragraphs::add));
        out.accept(Line.Kind.TEXT, String.join("\n", paragraphs));
    }

    /** @param drawing the drawing, if the picture is all of it and not one in a group */
    private void picture(Xml picture, Xml drawing, BiConsumer<Line.Kind, String> out) {
        Xml blip = picture.find("blip");
        Xml identity = drawing.find("docPr").or(picture.find("cNvPr"));
        Xml size = drawing.find("extent").or(picture.find("xfrm").child("ext"));
        Xml crop = picture.find("srcRect");
        if (List.of("l", "t", "r", "b").stream()
                        .anyMatch(side -> !crop.attribute(side).matches("0?%?"))
                || picture.find("xfrm").number("rot", 0) != 0) {
            input.report("in.crop");
        }
        if (drawing.child("anchor").exists()) {
            input.report("in.floating");
        }
        if (identity.child("hlinkClick").exists()) {
            input.report(
                    "in.pictureLink",
                    relationships
                            .get(identity.child("hlinkClick").attribute("r:id"))
                            .name());
        }
        show(
                new Shown(
                        blip.attribute(blip.attribute("r:embed").isEmpty() ? "r:link" : "r:embed"),
                        blip.find("svgBlip").attribute("r:embed"),
                        identity.attribute(identity.attribute("descr").isEmpty() ? "title" : "descr"),
                        Math.round((double) size.number("cx", 0) / Conventions.EMU_PER_PIXEL),
                        Math.round((double) size.number("cy", 0) / Conventions.EMU_PER_PIXEL)),
                out);
    }

    private void oldPicture(Xml data, Xml shape, BiConsumer<Line.Kind, String> out) {
        long[] size = new long[2];
        for (Matcher side = VML_SIZE.matcher(shape.attribute("style")); side.find(); ) {
            double unit = side.group(3).equals("pt") ? 4 / 3.0 : side.group(3).equals("in") ? 96 : 1;
            size[side.group(1).equals("width") ? 0 : 1] = Math.round(Double.parseDouble(side.group(2)) * unit);
        }
        show(
                new Shown(
                        data.attribute(data.attribute("r:id").isEmpty() ? "r:href" : "r:id"),
                        "",
                        shape.attribute("alt"),
                        size[0],
                        size[1]),
                out);
    }

    private void show(Shown picture, BiConsumer<Line.Kind, String> out) {
        Relationships.Target target = relationships.get(picture.id());
        Relationships.Target vector = relationships.get(picture.svgId());
        if (target.isExternal()) {
            boolean isOnWeb = target.name().matches("(?i)https?://.*");
            input.report(isOnWeb ? "in.webPicture" : "in.linkedPicture", target.name());
            out.accept(
                    isOnWeb ? Line.Kind.OTHER : Line.Kind.TEXT,
                    isOnWeb ? link(target.name(), picture.alt(), target.name()) : picture.alt());
            return;
        }
        Optional<String> svg = vector.isExternal() ? Optional.empty() : media.address(vector.name());
        Optional<String> address = svg.or(() -> media.address(target.name()));
        String name = Media.fileName(target.name());
        if (address.isEmpty()) {
            input.report("in.missingPicture", name.isEmpty() ? picture.id() : name);
            out.accept(Line.Kind.TEXT, picture.alt());
        } else if (svg.isEmpty() && Media.extension(name).matches("[ew]m[fz]|pict?|pct|eps|pdf")) {
            input.report("in.metafile", name);
            out.accept(Line.Kind.OTHER, link(address.get(), picture.alt(), name));
        } else {
            int natural = media.width(target.name()) / (svg.isPresent() ? Conventions.SVG_SCALE : 1);
            boolean isSized = picture.width() > 0
                    && picture.height() > 0
                    && (picture.width() <= SMALL
                            || picture.width() < FULL_WIDTH && Math.abs(picture.width() - natural) > 1);
            out.accept(
                    Line.Kind.PICTURE,
                    "<img" + Markup.attribute("src", address.get()) + Markup.attribute("alt", picture.alt())
                            + (isSized
                                    ? " width=\"" + picture.width() + "\" height=\"" + picture.height() + "\">"
                                    : ">"));
        }
    }

    private static String link(String address, String alt, String name) {
        return "<a" + Markup.attribute("href", address) + ">" + Markup.escape(alt.isBlank() ? name : alt) + "</a>";
    }
}
