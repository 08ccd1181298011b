package org.blocksmith.format.docx.read;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.blocksmith.format.docx.BlockTag;
import org.blocksmith.format.docx.Markup;

/** Reads the paragraphs and tables of one part. */
final class Body {
    private final Input input;
    private final Paragraphs paragraphs;
    private final Tables tables;

    /** Reads the content of an element, such as a cell, into HTML. */
    interface Content {
        /**
         * @param container the name of the HTML element that it goes into
         * @param observer sees each child before it is read
         */
        String read(Xml parent, String container, Consumer<Xml> observer);
    }

    Body(Definitions document, Relationships relationships) {
        input = document.input();
        paragraphs = new Paragraphs(document, new Runs(document, relationships));
        tables = new Tables(input, document.styles(), paragraphs, this::gather);
    }

    /** Passes on the HTML of each outermost element that is made of the body, or of a single paragraph or table. */
    void read(Xml element, Consumer<String> out) {
        Enclosures place = new Enclosures("body", input.budget(), out);
        element(element, place);
        paragraphs.finish(place);
        place.finish();
    }

    /** The HTML of all that an element holds. */
    String gather(Xml parent, String container, Consumer<Xml> observer) {
        GatheredHtml html = new GatheredHtml(input.budget());
        Enclosures place = new Enclosures(container, input.budget(), html::append);
        parent.stream(child -> {
            observer.accept(child);
            element(child, place);
        });
        paragraphs.finish(place);
        place.finish();
        return html.toString();
    }

    private void element(Xml element, Enclosures place) {
        switch (element.name()) {
            case "p" -> paragraph(element, place);
            case "tbl" -> {
                paragraphs.finish(place);
                place.flow().add(tables.read(element, place.isIn("gallery")).withClasses(place.classes("table")));
            }
            case "sdtPr" -> Controls.report(element, input);
            case "bookmarkStart" -> {
                place.mark(element);
                paragraphs.bookmark(element.attribute("name"));
            }
            case "bookmarkEnd" -> place.mark(element);
            case "commentRangeStart", "commentRangeEnd" -> paragraphs.skip(element);
            case "AlternateContent" -> element(Runs.alternative(element), place);
            case "altChunk" -> input.report("in.otherFile");
            case "del", "moveFrom" -> {
                input.report("in.changes");
                paragraphs.skip(element);
            }
            case "m:oMath", "m:oMathPara" ->
                place.flow()
                        .add(Piece.of(Piece.Kind.BLOCK, "div", Markup.escape(new Equations(input).toLatex(element)))
                                .withClasses("math-block"));
            case "sectPr" -> PageLayout.reportSection(element, input);
            default -> element.stream(child -> element(child, place));
        }
    }

    /** The paragraph belongs to each bookmark that has some of it. Programs write those at one place in any order. */
    private void paragraph(Xml paragraph, Enclosures place) {
        List<Xml> children = paragraph.children();
        int start = (int) children.stream()
                .takeWhile(child -> child.is("pPr") || child.name().startsWith("bookmark"))
                .count();
        if (start < children.size()) {
            children.subList(0, start).stream()
                    .filter(child -> child.is("bookmarkEnd"))
                    .forEach(place::mark);
        }
        paragraph
                .all("bookmarkStart")
                .sorted(Comparator.comparingInt(mark -> BlockTag.order(mark.attribute("name"))))
                .forEach(place::mark);
        paragraphs.read(paragraph, place).forEach(textBox -> element(textBox, place));
        paragraph.all("bookmarkEnd").forEach(place::mark);
    }
}
