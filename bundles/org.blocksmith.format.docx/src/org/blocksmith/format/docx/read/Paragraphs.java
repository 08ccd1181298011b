package org.blocksmith.format.docx.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.blocksmith.format.docx.Counter;
import org.blocksmith.format.docx.Markup;
import org.blocksmith.format.docx.read.Piece.Item;
import org.blocksmith.format.docx.read.Piece.Kind;

/** Decides what each paragraph is, from its style, its numbering and its content. */
final class Paragraphs {
    private static final String BOXES = "☐☒☑";

    private final Definitions document;
    private final Input input;
    private final Runs runs;
    private Line line;

    /** A paragraph's own properties, and the style that has the rest. */
    private record Format(Xml own, Styles.Style style, Role role, Optional<Numbering.Marker> marker) {
        Xml get(String name) {
            return own.child(name).or(style.property("pPr", name));
        }
    }

    Paragraphs(Definitions document, Runs runs) {
        this.document = document;
        this.runs = runs;
        input = document.input();
        line = new Line(input.budget());
    }

    /** Notes a bookmark that stands between paragraphs for the next one. */
    void bookmark(String name) {
        input.budget().check((long) HeapBudget.NODE * line.bookmarks().size());
        line.bookmarks().add(name);
    }

    /** Passes over an element that stands between paragraphs and gives no content. The ranges of comments may begin or end there. */
    void skip(Xml element) {
        document.comments().pass(element);
    }

    Role roleOf(Xml paragraph) {
        return document.styles()
                .paragraph(paragraph.child("pPr").child("pStyle").value())
                .role();
    }

    /** Adds a paragraph to the flow, and returns its text boxes. */
    List<Xml> read(Xml paragraph, Enclosures place) {
        Xml own = paragraph.child("pPr");
        Styles.Style style = document.styles().paragraph(own.child("pStyle").value());
        boolean isOutlined =
                own.child("outlineLvl").or(style.property("pPr", "outlineLvl")).number("val", 9) < 9;
        Role role = isOutlined && style.role() == Role.PLAIN ? Role.HEADING : style.role();
        boolean isDefault = style == document.styles().paragraph("");
        Runs.Result rest = runs.read(
                paragraph,
                role == Role.PLAIN && !isDefault ? style : document.styles().get(""),
                line);
        if (own.child("rPr").child("del").exists()
                || own.child("rPr").child("moveFrom").exists()) {
            // The end of the paragraph was deleted, so what is left of it begins the next one.
            input.report("in.changes");
            return rest.textBoxes();
        }
        Format format = new Format(own, style, role, document.numbering().next(own, style));
        reportLosses(format);
        Optional<Item> item =
                rest.isInContents() && (role == Role.CONTENTS || line.visible().isEmpty())
                        ? Optional.of(new Item("", style.level(), Item.CONTENTS, 0))
                        : item(format);
        add(format, item, place);
        return rest.textBoxes();
    }

    /** Adds what is left of a last paragraph whose end was deleted. */
    void finish(Enclosures place) {
        if (!line.visible().isEmpty()) {
            add(new Format(Xml.NONE, document.styles().get(""), Role.PLAIN, Optional.empty()), Optional.empty(), place);
        }
    }

    private void add(Format format, Optional<Item> item, Enclosures place) {
        Flow flow = place.flow();
        Set<Integer> comments = document.comments().takeThoseWithoutContent();
        line.comment(comments);
        boolean isEmpty = line.visible().isEmpty();
        boolean isKept = format.role() == Role.CODE
                || !comments.isEmpty()
                || flow.isIn("aside") && format.role() != Role.SPACER
                || item.filter(own -> !own.type().equals(Item.CONTINUED)).isPresent();
        if (isEmpty
                && (format.role() == Role.RULE
                        || format.own().child("pBdr").child("bottom").isOn()
                                && !format.own().child("pBdr").child("top").isOn())) {
            flow.add(Piece.of(Kind.BLOCK, "hr", "")
                    .withAttributes(line.commentAttribute())
                    .at(indent(format), Optional.empty()));
        } else if (!isEmpty || isKept) {
            Piece piece = piece(format, place).at(indent(format), item).withAttributes(alignment(format));
            String marks =
                    document.anchors().marks(line.bookmarks(), piece.kind() == Kind.HEADING ? line.plainText() : "");
            String html = place.classes("img").isEmpty()
                    ? piece.html()
                    : piece.html().replace("<img", "<img class=\"" + place.classes("img") + "\"");
            flow.add(piece.as(piece.kind(), piece.tag(), marks + html).withClasses(place.classes(piece.tag())));
        } else if (format.role() != Role.SPACER
                && !flow.isIn("td")
                && line.plainText().isEmpty()
                && !format.own().child("sectPr").exists()) {
            input.report("in.emptyParagraphs");
        }
        List<String> unplaced = new ArrayList<>(isEmpty && !isKept ? line.bookmarks() : List.of());
        line = new Line(input.budget());
        line.bookmarks().addAll(unplaced.subList(Math.max(0, unplaced.size() - 100), unplaced.size()));
    }

    private Piece piece(Format format, Enclosures place) {
        Flow flow = place.flow();
        List<Line.Span> visible = line.visible();
        Line.Kind only = visible.size() == 1 ? visible.get(0).kind() : Line.Kind.TEXT;
        if (only == Line.Kind.RULE) {
            return Piece.of(Kind.BLOCK, "hr", "").withAttributes(line.commentAttribute());
        } else if (only == Line.Kind.PICTURE && (format.role() == Role.PLAIN || format.role() == Role.CAPTION)) {
            return Piece.of(Kind.PICTURE, "figure", line.toHtml());
        } else if (!flow.isIn("td")
                && !visible.isEmpty()
                && (only == Line.Kind.FORMULA && format.style().names().contains("formula")
                        || visible.stream().allMatch(span -> span.kind() == Line.Kind.DISPLAY_FORMULA))) {
            String rows = visible.stream().map(Line.Span::content).collect(Collectors.joining(" \\\\ "));
            String latex = visible.size() == 1 ? rows : "\\begin{gathered} " + rows + " \\end{gathered}";
            return Piece.of(Kind.BLOCK, "div", Markup.escape(latex))
                    .withClasses("math-block")
                    .withAttributes(line.commentAttribute());
        } else if (format.role() == Role.CODE
                && visible.stream()
                        .allMatch(span ->
                                span.kind() == Line.Kind.TEXT && span.link().isEmpty())) {
            return Piece.of(Kind.CODE, "pre", line.toCodeHtml());
        }
        String html = line.toHtml();
        return switch (format.role()) {
            case HEADING, TITLE, SUBTITLE -> heading(format, html);
            case QUOTE -> Piece.of(Kind.QUOTE, "p", html);
            case QUOTE_SOURCE -> Piece.of(Kind.QUOTE_SOURCE, "p", html);
            case CAPTION -> Piece.of(Kind.CAPTION, "p", html);

            case BOX_TITLE -> Piece.of(Kind.TEXT, "header", html);
            case TOGGLE_TITLE -> Piece.of(Kind.TEXT, flow.isIn("details") ? "summary" : "p", html);
            case CALLOUT -> Piece.of(Kind.TEXT, "p", html).withClasses("variant-call-out");
            case CITATION -> Piece.of(Kind.TEXT, "p", html).withClasses("variant-citation");
            case SMALL_PRINT -> Piece.of(Kind.TEXT, "p", html).withClasses("variant-details");
            case BOXED -> Piece.of(Kind.TEXT, place.isIn("button-block") || place.isIn("attachment") ? "" : "p", html);
            default -> Piece.of(Kind.TEXT, "p", html);
        };
    }

    private Piece heading(Format format, String html) {
        int level = switch (format.role()) {
            case TITLE -> 1;
            case SUBTITLE -> 2;
            default ->
                format.style().role() == Role.HEADING
                        ? format.style().level()
                        : Math.max(1, format.get("outlineLvl").number("val", 0) + 1);
        };
        if (level > 6) {
            input.report("in.headingLevel");
        }
        String label = format.marker()
                .filter(marker -> marker.counter().isPresent())
                .map(Numbering.Marker::label)
                .orElse("");
        if (!label.isEmpty()) {
            input.report("in.headingNumbers");
        }
        return Piece.of(
                Kind.HEADING, "h" + Math.min(6, level), (label.isEmpty() ? "" : Markup.escape(label) + " ") + html);
    }

    /** The paragraph's place in a list. A box at the start of its text is taken out of the line. */
    private Optional<Item> item(Format format) {
        if (format.marker().isEmpty()
                || format.role() == Role.HEADING
                || format.role() == Role.TITLE
                || format.role() == Role.SUBTITLE) {
            return Optional.empty();
        }
        Numbering.Marker marker = format.marker().get();
        String text = line.plainText();
        boolean beginsWithBox = marker.counter().isEmpty() && !text.isEmpty() && BOXES.indexOf(text.charAt(0)) >= 0;
        String sign = beginsWithBox
                ? text.substring(0, 1)
                : marker.label().length() == 1 && marker.label().charAt(0) >= 0xf000
                        ? Symbols.of("Wingdings", marker.label().charAt(0)).orElse("•")
                        : marker.label();
        if (beginsWithBox) {
            line.dropStart(1);
        }
        if (sign.length() == 1 && BOXES.contains(sign)) {
            return Optional.of(new Item(marker.list(), marker.level(), Item.CHECKLIST, sign.equals("☐") ? 0 : 1));
        } else if (!marker.isPlain()) {
            input.report("in.markers");
        }
        String type = sign.isEmpty()
                ? Item.CONTINUED
                : marker.counter().map(Counter::htmlType).orElse(Item.BULLET);
        return Optional.of(new Item(marker.list(), marker.level(), type, marker.number()));
    }

    /** The indent of a style with a meaning, such as that of a quote, is only part of its look. */
    private static int indent(Format format) {
        if (format.role() == Role.HEADING && format.marker().isPresent()) {
            return 0;
        }
        int inherited = format.role() == Role.PLAIN ? start(format.style().property("pPr", "ind"), 0) : 0;
        int listed =
                format.marker().map(marker -> start(marker.indent(), inherited)).orElse(inherited);
        return Math.max(0, Math.min(1 << 16, start(format.own().child("ind"), listed)));
    }

    private static int start(Xml indent, int otherwise) {
        return indent.number("left", indent.number("start", otherwise));
    }

    /** The side of a paragraph as HTML names it. In Word, "left" is where the lines start, whatever their direction. */
    String alignmentOf(Xml paragraph) {
        Xml own = paragraph.child("pPr");
        return alignment(new Format(
                own, document.styles().paragraph(own.child("pStyle").value()), Role.PLAIN, Optional.empty()));
    }

    private static String alignment(Format format) {
        Xml side =
                format.role() == Role.BOXED || format.style().names().contains("formula") ? Xml.NONE : format.get("jc");
        return Markup.attribute(
                "align",
                switch (side.value()) {
                    case "center" -> "center";
                    case "both", "distribute" -> "justify";
                    case "right", "end" -> format.get("bidi").isOn() ? "left" : "right";
                    default -> "";
                });
    }

    private void reportLosses(Format format) {
        Xml own = format.own();
        if (own.child("pPrChange").exists()) {
            input.report("in.changes");
        }
        if (own.child("sectPr").exists() || own.child("pageBreakBefore").isOn()) {
            input.report("in.pages");
        }
        PageLayout.reportSection(own.child("sectPr"), input);
        if (format.role() != Role.CONTENTS) {
            PageLayout.reportParagraph(own, format.role(), input);
        }
        if (own.child("framePr").exists()) {
            input.report("in.textBox");
        }
        boolean isSetOff = format.get("shd").attribute("fill").matches("(?i)(?!ffffff)\\p{XDigit}{6}")
                || format.get("pBdr").children().stream()
                        .anyMatch(side -> side.isOn() && !side.value().equals("nil"));
        if (isSetOff
                && format.role() == Role.PLAIN
                && format.marker().isEmpty()
                && !line.visible().isEmpty()) {
            input.report("in.borders");
        }
    }
}
