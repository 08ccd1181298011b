package org.blocksmith.format.docx.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads the content of paragraphs. Tracked changes are taken as accepted. */
final class Runs {
    /** The elements that hold no content of the paragraph. */
    private static final Set<String> IGNORED =
            Set.of("pPr", "rPr", "sdtPr", "sdtEndPr", "smartTagPr", "customXmlPr", "rubyPr", "fldData");

    private final Definitions document;
    private final Input input;
    private final Fields fields;
    private final Relationships relationships;
    private final Drawings drawings;
    private final List<Xml> textBoxes = new ArrayList<>();

    /** Where the runs go, with the style and the link that they are in. */
    private record Place(Line line, Styles.Style style, String link) {}

    Runs(Definitions document, Relationships relationships) {
        this.document = document;
        this.relationships = relationships;
        input = document.input();
        fields = new Fields(input, document.anchors());
        drawings = new Drawings(input, relationships, document.media());
    }

    /** Of the forms in which something is stored for programs of different ages, the newest that is understood. */
    static Xml alternative(Xml content) {
        return content.children("Choice").stream()
                .filter(choice -> choice.attribute("Requires").matches("wps|wpg|wpc|a14")
                        || !content.child("Fallback").exists())
                .findFirst()
                .orElse(content.child("Fallback"));
    }

    /** What a paragraph has besides its line. */
    record Result(List<Xml> textBoxes, boolean isInContents) {}

    /** Adds a paragraph's content to the line. */
    Result read(Xml paragraph, Styles.Style style, Line line) {
        children(paragraph, new Place(line, style, ""));
        Result result = new Result(List.copyOf(textBoxes), fields.endParagraph());
        textBoxes.clear();
        return result;
    }

    private void children(Xml parent, Place place) {
        for (Xml child : parent.children()) {
            if (!IGNORED.contains(child.name())) {
                element(child, place);
            }
        }
    }

    private void element(Xml element, Place place) {
        switch (element.name()) {
            case "r" -> run(element, place);
            case "del", "moveFrom" -> {
                input.report("in.changes");
                document.comments().pass(element);
            }
            case "commentRangeStart", "commentRangeEnd" -> document.comments().mark(element);
            case "ins", "moveTo" -> {
                input.report("in.changes");
                children(element, place);
            }
            case "hyperlink" ->
                children(
                        element,
                        new Place(
                                place.line(),
                                place.style(),
                                fields.link(
                                        relationships
                                                .get(element.attribute("r:id"))
                                                .name(),
                                        element.attribute("anchor"),
                                        element.attribute("tooltip"))));
            case "fldSimple" -> {
                fields.begin();
                fields.instruct(element.attribute("instr"));
                fields.separate();
                children(element, place);
                fields.end();
            }
            case "sdt" -> {
                Controls.report(element.child("sdtPr"), input);
                children(element, place);
            }
            case "bookmarkStart" -> place.line().bookmarks().add(element.attribute("name"));
            case "m:oMath" -> formula(Line.Kind.FORMULA, element, place);
            case "m:oMathPara" ->
                element.children("m:oMath").forEach(math -> formula(Line.Kind.DISPLAY_FORMULA, math, place));
            case "AlternateContent" -> children(alternative(element), place);
            case "subDoc" -> input.report("in.otherFile");
            default -> children(element, place);
        }
    }

    /** A comment on a part of an equation is about all of it. */
    private void formula(Line.Kind kind, Xml math, Place place) {
        math.all("commentRangeStart").forEach(document.comments()::mark);
        add(kind, new Equations(input).toLatex(math), Marks.NONE, place);
        math.all("commentRangeEnd").forEach(document.comments()::mark);
    }

    private void run(Xml run, Place place) {
        Xml properties = run.child("rPr");
        Styles.Style character =
                document.styles().get(properties.child("rStyle").value());
        Marks marks = Marks.of(
                properties,
                character,
                place.style(),
                !place.link().isEmpty() || !fields.link().isEmpty(),
                input);
        if (properties.child("rPrChange").exists()) {
            input.report("in.changes");
        }
        boolean standsForPicture =
                character.names().contains("picture link") && place.link().matches("<a href=\"https?:[^\"]*\">");
        if (standsForPicture) {
            String alt = run.children("t").stream().map(Xml::text).collect(Collectors.joining());
            add(
                    Line.Kind.PICTURE,
                    Drawings.pictureAt(place.link(), alt),
                    Marks.NONE,
                    new Place(place.line(), place.style(), ""));
        } else {
            run.children()
                    .forEach(child -> content(child, properties.child("rFonts").attribute("ascii"), marks, place));
        }
    }

    private void content(Xml element, String font, Marks marks, Place place) {
        switch (element.name()) {
            case "t" ->
                text(
                        Symbols.isSymbolFont(font)
                                ? element.text()
                                        .codePoints()
                                        .mapToObj(code -> symbol(font, code))
                                        .collect(Collectors.joining())
                                : element.text().replace('\n', ' '),
                        marks,
                        place);
            case "tab", "ptab" -> text(fields.isIn("TOC") ? " " : "\t", marks, place);
            case "br", "cr" -> {
                if (element.attribute("type").matches("page|column")) {
                    input.report("in.pages");
                }
                text("\n", marks, place);
            }
            case "noBreakHyphen" -> text("\u2011", marks, place);
            case "softHyphen" -> text("\u00ad", marks, place);
            case "sym" ->
                text(
                        symbol(
                                element.attribute("font"),
                                element.attribute("char").matches("\\p{XDigit}{1,4}")
                                        ? Integer.parseInt(element.attribute("char"), 16)
                                        : 0),
                        marks,
                        place);
            case "fldChar" -> fieldMark(element, place);
            case "instrText" -> fields.instruct(element.text());
            case "commentReference" -> document.comments().mark(element);
            case "footnoteReference", "endnoteReference" ->
                add(
                        Line.Kind.OTHER,
                        document.notes().marker(element.name().replace("Reference", ""), element.attribute("id")),
                        Marks.NONE,
                        new Place(place.line(), place.style(), ""));
            case "drawing", "pict", "object" ->
                textBoxes.addAll(drawings.read(element, (kind, content) -> add(kind, content, marks, place)));
            case "AlternateContent" ->
                alternative(element).children().forEach(child -> content(child, font, marks, place));
            case "ruby" -> {
                input.report("in.ruby");
                children(element.child("rubyBase"), place);
                text("(", marks, place);
                children(element.child("rt"), place);
                text(")", marks, place);
            }
            case "contentPart" -> input.report("in.shape");
            default -> {
                // The rest, such as the place where a page ended last time, shows nothing.
            }
        }
    }

    private String symbol(String font, int code) {
        return Symbols.of(font, code).orElseGet(() -> {
            input.report("in.symbol", font);
            return "\ufffd";
        });
    }

    private void fieldMark(Xml mark, Place place) {
        switch (mark.attribute("fldCharType")) {
            case "begin" -> {
                Xml box = mark.find("checkBox");
                Xml choices = mark.find("ddList");
                if (box.exists()) {
                    text(box.child("checked").or(box.child("default")).isOn() ? "☒" : "☐", Marks.NONE, place);
                }
                choices.children("listEntry").stream()
                        .skip(Math.max(0, choices.child("result").number("val", 0)))
                        .limit(1)
                        .forEach(chosen -> text(chosen.value(), Marks.NONE, place));
                fields.begin();
            }
            case "separate" -> fields.separate();
            default -> fields.end();
        }
    }

    private void text(String text, Marks marks, Place place) {
        if (fields.hidesText()) {
            fields.instruct(text);
        } else if (!fields.isIn("TOC") || !fields.isIn("PAGEREF")) {
            add(Line.Kind.TEXT, text, marks, place);
        }
    }

    private void add(Line.Kind kind, String content, Marks marks, Place place) {
        if (marks.isHidden()) {
            input.report("in.hidden");
        } else if (!content.isEmpty()) {
            place.line()
                    .add(
                            kind,
                            content,
                            marks,
                            place.link().isEmpty() ? fields.link() : place.link(),
                            document.comments().about(content));
        }
    }
}
