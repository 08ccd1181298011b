package org.blocksmith.format.docx.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.blocksmith.format.docx.BlockTag;
import org.blocksmith.format.docx.Conventions;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Walks the block elements of HTML, and writes each stretch of inline content as a paragraph. */
final class Blocks {
    private static final Set<String> NAMES = Set.of(
            ("address article aside blockquote caption center dd details div dl dt fieldset figcaption figure footer"
                            + " h1 h2 h3 h4 h5 h6 header hgroup hr legend li main nav ol p pre section summary table ul")
                    .split(" "));

    /** The elements that are a paragraph even when they are empty, and in which the HTML export keeps white space. */
    private static final Pattern TEXT = Pattern.compile("p|h[1-6]|li|t[hd]|pre|figcaption|header|footer|summary");

    /** The classes that a style or an indent stands for. */
    private static final Pattern EXPRESSED = Pattern.compile("indent-\\d|variant-.*|described|math-block|columns");

    private final Source source;
    private final Story story;
    private final Runs runs;
    private final Lists lists;
    private final Tables tables;

    /** Writes the content of an element, such as an item or a cell, in a frame. */
    interface Content {
        void write(Element parent, Frame frame);
    }

    Blocks(Source source, Story story, Runs runs, Numbering numbering) {
        this.source = source;
        this.story = story;
        this.runs = runs;
        Content content = (parent, frame) -> {
            children(parent, inherit(parent, frame));
            story.trailWith(source.comments().after(parent));
        };
        lists = new Lists(source, story, numbering, content);
        tables = new Tables(source, story, content);
    }

    void children(Element parent, Frame frame) {
        List<Node> line = new ArrayList<>();
        boolean hasBlocks = false;
        Frame rest = frame;
        for (Node node : parent.childNodes()) {
            if (node instanceof Element element && isBlock(element)) {
                rest = flush(line, rest);
                block(element, rest);
                rest = afterFirst(rest);
                hasBlocks = true;
            } else {
                line.add(node);
            }
        }
        if (!hasBlocks && TEXT.matcher(parent.normalName()).matches()) {
            paragraph(line, frame);
        } else {
            flush(line, rest);
        }
    }

    /** An inline element that holds blocks, such as a link around a card, counts as a block too. */
    private static boolean isBlock(Element element) {
        return element.stream().anyMatch(inner -> NAMES.contains(inner.normalName()));
    }

    private static Frame afterFirst(Frame frame) {
        return frame.style.equals("ListParagraph") ? frame.withStyle("ListContinue") : frame;
    }

    private Frame flush(List<Node> line, Frame frame) {
        boolean shows = line.stream()
                .anyMatch(node -> node instanceof Element || node instanceof TextNode text && !text.isBlank());
        if (shows) {
            paragraph(line, frame);
        }
        line.clear();
        return shows ? afterFirst(frame) : frame;
    }

    private void paragraph(List<Node> line, Frame frame) {
        source.checkCancelled();
        boolean rightToLeft = Direction.isRightToLeft(frame.direction, line);
        story.paragraph(frame, rightToLeft, runs.of(line, frame, rightToLeft));
    }

    private void block(Element element, Frame around) {
        if (element.hasAttr("hidden")) {
            source.report("out.hidden");
            return;
        }
        if (story.awaitsItem() && !element.normalName().matches("p|h[1-6]")) {
            paragraph(List.of(), around);
        }
        Frame frame = inherit(element, around);
        Optional<Box> box = Box.around(element);
        box.ifPresent(own -> {
            frame.box = box;
            frame.style = own.style();
            frame.indent(own.startInset());
            frame.end = Math.min(frame.end + own.endInset(), frame.width / 8);
        });
        frame.style = styleOf(element, frame);
        Runnable write = () -> story.tagged(tagOf(element), () -> {
            content(element, frame);
            story.trailWith(source.comments().after(element));
        });
        if (box.isPresent()) {
            story.boxed(write);
        } else {
            write.run();
        }
    }

    /** The frame within an element, as far as its attributes decide it. */
    private Frame inherit(Element element, Frame around) {
        Frame frame = around.copy();
        frame.look = around.look.within(element, source);
        frame.keepsSpaces |= TEXT.matcher(element.normalName()).matches();
        frame.direction = element.hasAttr("dir") ? element.attr("dir") : around.direction;
        String align = source.styles()
                .of(element)
                .getOrDefault("text-align", element.nameIs("center") ? "center" : element.attr("align"));
        frame.align = align.isEmpty() || element.hasClass("math-block") || element.hasClass("button-block")
                ? around.align
                : align;
        for (String name : element.classNames()) {
            if (name.matches("indent-\\d")) {
                frame.indent(Conventions.INDENT * (name.charAt(name.length() - 1) - '0'));
            }
        }
        if (element.nameIs("dd")) {
            frame.indent(Conventions.INDENT);
        }
        boolean isUnnamedHeading =
                element.id().isEmpty() && element.normalName().matches("h[1-6]");
        story.leadWith(
                isUnnamedHeading
                        ? story.bookmarks().markHeading(element.wholeText())
                        : story.bookmarks().mark(element.id()));
        story.leadWith(source.comments().before(element));
        return frame;
    }

    private static String styleOf(Element element, Frame frame) {
        String name = element.normalName();
        if (name.matches("h[1-6]")) {
            return "Heading" + name.charAt(1);
        } else if (element.hasClass("math-block")) {
            return "Formula";
        } else if (element.hasClass("button-block")) {
            return "Button";
        } else if (name.equals("p") && element.hasClass("variant-citation")) {
            return "Citation";
        } else if (name.equals("p") && element.hasClass("variant-details")) {
            return "SmallPrint";
        }
        return switch (name) {
            case "hr" -> "HorizontalLine";
            case "blockquote" -> "Quote";
            case "figcaption", "caption" -> "Caption";
            case "summary" -> "ToggleTitle";
            case "figure" -> frame.box.isEmpty() && element.selectFirst("img") != null ? "Figure" : frame.style;
            case "footer" -> frame.style.equals("Quote") ? "QuoteSource" : "SmallPrint";
            case "header" -> frame.box.equals(Optional.of(Box.PANEL)) ? "BoxTitle" : frame.style;
            default -> frame.style;
        };
    }

    private static Optional<BlockTag> tagOf(Element element) {
        Element first = element.firstElementChild();
        boolean isPicture = element.nameIs("figure")
                && element.className().matches("(\\s*(described|indent-\\d))*")
                && first != null
                && first.nameIs("img");
        List<String> classes = new ArrayList<>(element.classNames());
        if (first != null && (isPicture || element.nameIs("pre"))) {
            classes.addAll(first.classNames());
        }
        if (element.nameIs("details") && element.hasAttr("open")) {
            classes.add("open");
        }
        classes.removeIf(name -> EXPRESSED.matcher(name).matches());
        return BlockTag.of(isPicture ? "img" : element.normalName(), classes);
    }

    private void content(Element element, Frame frame) {
        Element caption = element.lastElementChild();
        boolean hasCaption = caption != null && caption.nameIs("figcaption");
        if (element.nameIs("ul") || element.nameIs("ol")) {
            lists.write(element, frame);
        } else if (element.nameIs("table")) {
            tables.write(element, frame);
            element.select("> caption").forEach(own -> block(own, frame));
        } else if (element.nameIs("pre")) {
            // The line break at the end of a listing begins no further line.
            element.nodeStream(TextNode.class)
                    .reduce((first, second) -> second)
                    .ifPresent(last -> last.text(last.getWholeText().replaceFirst("\n\\z", "")));
            children(element, frame);
        } else if (element.nameIs("hr")) {
            paragraph(List.of(), frame);
        } else if (element.hasClass("columns")
                && Tables.fitsInRow(element.childrenSize())
                && element.ownText().isBlank()) {
            tables.sideBySide(element.children(), element.childrenSize(), frame);
        } else if (element.hasClass("gallery")
                && element.childrenSize() > 2
                && element.select("> p").size() == element.childrenSize() - (hasCaption ? 1 : 0)) {
            tables.sideBySide(
                    element.select("> p"), Math.min(3, element.select("> p").size()), frame);
            element.select("> figcaption").forEach(own -> block(own, frame));
        } else if (element.nameIs("nav") && element.hasClass("toc")) {
            contents(element, frame);
        } else {
            if (element.nameIs("details")) {
                source.report("out.toggle");
            }
            // A caption or the source of a quote stays on the page of what it belongs to.
            frame.keepsWithNext = hasCaption
                    || element.nameIs("blockquote") && caption != null && caption.nameIs("footer")
                    || frame.keepsWithNext && element.nextElementSibling() != null;
            children(element, frame);
        }
    }

    /** A table of contents is a field that Word can update. Only Word knows the pages, so it shows no page numbers. */
    private void contents(Element nav, Frame frame) {
        List<Element> entries = nav.select("li > a");
        int deepest =
                entries.stream().mapToInt(entry -> depth(entry, nav)).max().orElse(0);
        for (int i = 0; i < entries.size(); i++) {
            Element entry = entries.get(i);
            if (i == 0) {
                story.leadWith(Runs.fieldMark("begin")
                        + Look.PLAIN.run(
                                "<w:instrText>TOC \\o \"1-" + Math.max(3, deepest) + "\" \\h \\n</w:instrText>")
                        + Runs.fieldMark("separate"));
            }
            boolean rightToLeft = Direction.isRightToLeft(frame.direction, List.of(entry));
            story.paragraph(
                    frame.withStyle("TOC" + depth(entry, nav)),
                    rightToLeft,
                    runs.of(List.of(entry), frame, rightToLeft)
                            + (i == entries.size() - 1 ? Runs.fieldMark("end") : ""));
        }
        story.endList();
    }

    private static int depth(Element entry, Element nav) {
        return (int) Math.min(
                6,
                entry.parents().stream()
                        .takeWhile(above -> above != nav)
                        .filter(above -> above.nameIs("li"))
                        .count());
    }
}
