package org.blocksmith.export.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.blocksmith.model.Mark;
import org.blocksmith.model.RichText;
import org.blocksmith.paste.internal.markdown.FrontMatter;
import org.blocksmith.paste.internal.markdown.InlineText;
import org.blocksmith.paste.internal.markdown.RawHtml;
import org.jsoup.nodes.Element;

/** Writes exported HTML as CommonMark with GitHub's extensions. */
final class MarkdownWriter {
    private static final Pattern ALERT_KIND = Pattern.compile("(?i)note|tip|important|warning|caution");
    private static final Map<String, String> ALERT_CLASSES =
            Map.of("alert-success", "TIP", "alert-warning", "WARNING", "alert-danger", "CAUTION");
    private static final String DASH = "\u2014 ";

    /** A paragraph that began with a dash would be read as the caption of its quotation. */
    private static final Pattern PARAGRAPH_GAP = Pattern.compile("(?<=[^\\s\\u00a0])\n\n(?=\\S)(?!" + DASH + ")");

    private final MarkdownSettings settings;
    private final MarkdownLosses losses;
    private final MarkdownMarks marks;
    private final Map<String, String> notes = new LinkedHashMap<>();

    /** The sign of the list just written, or 0 after any other block. */
    private char lastSign;

    private int depth;
    private boolean isLastPart;

    MarkdownWriter(MarkdownSettings settings, MarkdownLosses losses) {
        this.settings = settings;
        this.losses = losses;
        marks = new MarkdownMarks(losses, settings.inPlace());
    }

    /**
     * @param parts each with the {@code body} that a parser makes of its safe HTML
     * @param endsDocument whether no other parts follow these
     */
    MarkdownText write(List<ExportPipeline.Outermost> parts, boolean endsDocument) {
        List<MarkdownBlock> blocks = new ArrayList<>();
        for (int index = 0; index < parts.size(); index++) {
            Element body = parts.get(index).element();
            isLastPart = endsDocument && index == parts.size() - 1;
            if (parts.get(index).index() < 0) {
                Footnotes.notes(body.child(0)).forEach(this::note);
            } else {
                losses.inspect(body);
                addAll(body, blocks);
            }
        }
        return new MarkdownText(MarkdownBlock.join(blocks, "\n\n"), notes);
    }

    private void note(Element note) {
        String label = note.attr(MarkdownFacts.LABEL);
        String text = MarkdownBlock.join(paragraphs(note), "\n\n");
        notes.putIfAbsent(
                label, HtmlStructure.indent(text, "[^" + label + "]: ", "    ").stripTrailing());
    }

    /** The blocks within a container of Markdown's own. */
    private List<MarkdownBlock> within(Element parent) {
        List<MarkdownBlock> blocks = new ArrayList<>();
        lastSign = 0;
        addAll(parent, blocks);
        return blocks;
    }

    private void addAll(Element parent, List<MarkdownBlock> out) {
        for (Element element : HtmlStructure.blocks(parent)) {
            if (!element.id().isEmpty()) {
                // Markdown has no ids, so an empty element before the block carries its anchor.
                add(
                        MarkdownBlock.Kind.HTML,
                        InlineText.openingTag(Mark.of("a").with("id", element.id())) + "</a>",
                        out);
            }
            block(element, parent, out);
        }
    }

    private void add(MarkdownBlock.Kind kind, String text, List<MarkdownBlock> out) {
        if (!text.isEmpty()) {
            out.add(new MarkdownBlock(kind, text));
            lastSign = 0;
        }
    }

    private String inline(Element element, Element place, boolean oneLine) {
        return MarkdownInline.write(marks.read(element, place), settings.style(), oneLine);
    }

    private void block(Element element, Element parent, List<MarkdownBlock> out) {
        switch (element.normalName()) {
            case "span" -> add(MarkdownBlock.Kind.PARAGRAPH, inline(element, parent, false), out);
            case "p" -> paragraph(element, parent, out);
            case "h1", "h2", "h3", "h4", "h5", "h6" -> add(MarkdownBlock.Kind.CLOSED, heading(element), out);
            // In an item, dashes would underline the text above, or join the bullet before them.
            case "hr" -> add(MarkdownBlock.Kind.CLOSED, depth == 0 ? "---" : "___", out);
            case "pre" ->
                add(
                        MarkdownBlock.Kind.CLOSED,
                        frontMatter(element).orElseGet(() -> code(HtmlStructure.source(element), info(element))),
                        out);
            case "ul", "ol" -> list(element, out);
            case "table" -> {
                element.select("> caption")
                        .forEach(caption -> add(MarkdownBlock.Kind.PARAGRAPH, inline(caption, caption, false), out));
                add(MarkdownBlock.Kind.TABLE, MarkdownTables.write(element, cell -> inline(cell, element, true)), out);
            }
            case "blockquote" ->
                add(MarkdownBlock.Kind.QUOTE, quoted(MarkdownBlock.join(within(element), "\n\n")), out);
            case "aside" -> add(MarkdownBlock.Kind.QUOTE, quoted(alert(element)), out);
            case "footer" -> add(MarkdownBlock.Kind.PARAGRAPH, DASH + MarkdownBlock.join(within(element), "\n\n"), out);
            case "header", "summary" ->
                add(
                        MarkdownBlock.Kind.PARAGRAPH,
                        inline(new Element("span").appendChild(element.clone().tagName("b")), element, false),
                        out);
            case "details" -> add(MarkdownBlock.Kind.HTML, details(element), out);
            case "figure" -> figure(element, out);
            default -> other(element, out);
        }
    }

    private void paragraph(Element element, Element parent, List<MarkdownBlock> out) {
        boolean isQuoteText =
                !element.hasAttr(MarkdownFacts.BLOCK) && (parent.nameIs("blockquote") || parent.nameIs("aside"));
        if (isQuoteText) {
            paragraphs(element).forEach(block -> add(block.kind(), block.text(), out));
        } else {
            add(MarkdownBlock.Kind.PARAGRAPH, inline(element, element, false), out);
        }
    }

    /** The text of a quotation or a note, in which an empty line begins a paragraph. */
    private List<MarkdownBlock> paragraphs(Element element) {
        RichText text = marks.read(element, element);
        List<RichText> parts = new ArrayList<>();
        int from = 0;
        for (Matcher gap = PARAGRAPH_GAP.matcher(text.text()); gap.find(); ) {
            if (text.marksAt(gap.start()).isEmpty()
                    && text.marksAt(gap.start() + 1).isEmpty()) {
                parts.add(text.slice(from, gap.start()));
                from = gap.end();
            }
        }
        parts.add(text.slice(from));
        return parts.stream()
                .map(part -> new MarkdownBlock(
                        MarkdownBlock.Kind.PARAGRAPH, MarkdownInline.write(part, settings.style(), false)))
                .toList();
    }

    private String heading(Element heading) {
        String line = inline(heading, heading, true);
        String text = line.indexOf('#') < 0 ? line : line.replaceFirst("(?<!\\\\)#$", "\\\\#");
        return "#".repeat(heading.normalName().charAt(1) - '0') + (text.isEmpty() ? "" : " " + text);
    }

    private void list(Element list, List<MarkdownBlock> out) {
        MarkdownStyle.Marker usual = settings.style().marker(list.nameIs("ol"), depth);
        MarkdownStyle.Marker marker = usual.sign() == lastSign ? usual.other() : usual;
        depth++;
        MarkdownBlock block = MarkdownLists.write(list, marker, depth - 1, this::within);
        depth--;
        add(block.kind(), block.text(), out);
        lastSign = marker.sign();
    }

    private static String quoted(String text) {
        return text.isEmpty() ? ">" : HtmlStructure.indent(text, "> ", "> ");
    }

    /** A title that is one of GitHub's kinds is written as that kind, and any other in bold within a warning. */
    private String alert(Element aside) {
        Optional<Element> title = Optional.ofNullable(aside.selectFirst("> header"));
        Optional<Element> kind = title.filter(header ->
                header.childrenSize() == 0 && ALERT_KIND.matcher(header.text()).matches());
        kind.ifPresent(Element::remove);
        String name = kind.map(header -> header.text().toUpperCase(Locale.ROOT))
                .or(() -> aside.classNames().stream()
                        .filter(ALERT_CLASSES::containsKey)
                        .map(ALERT_CLASSES::get)
                        .findFirst())
                .orElse(title.isPresent() ? "WARNING" : "NOTE");
        List<MarkdownBlock> blocks = within(aside);
        boolean touches = blocks.isEmpty() || blocks.get(0).kind() == MarkdownBlock.Kind.PARAGRAPH;
        return ("[!" + name + "]" + (touches ? "\n" : "\n\n") + MarkdownBlock.join(blocks, "\n\n")).stripTrailing();
    }

    /** The summary is HTML, in which Markdown means nothing. */
    private String details(Element details) {
        Element summary = Objects.requireNonNullElse(details.selectFirst("> summary"), new Element("summary"));
        List<RichText> title = new ArrayList<>();
        for (RichText.Run run : marks.read(summary, details).runs()) {
            Optional<Mark> atom = run.marks().stream()
                    .filter(mark -> mark.isAtom() && !mark.isVoid())
                    .findFirst();
            atom.ifPresent(found -> losses.add(details, "summary"));
            title.add(
                    atom.map(found -> RichText.of(InlineText.spelledOut(found))).orElse(RichText.of(List.of(run))));
        }
        summary.empty();
        String body = MarkdownBlock.join(within(details), "\n\n");
        return (details.hasAttr("open") ? "<details open>" : "<details>")
                + "\n<summary>" + RichText.join("", title).toHtml() + "</summary>\n\n"
                + (body.isEmpty() ? "" : body + "\n\n") + "</details>";
    }

    /** A picture's caption is written as its description, unless it has a description of its own, a footnote or a formula. */
    private void figure(Element figure, List<MarkdownBlock> out) {
        Element image = figure.selectFirst("> img[alt], > a > img[alt]");
        if (image == null || image.attr("src").isEmpty() || figure.childrenSize() > 2) {
            other(figure, out);
            return;
        }
        image.removeAttr("class").removeAttr("width");
        add(
                MarkdownBlock.Kind.PARAGRAPH,
                inline(new Element("span").appendChild(figure.child(0).clone()), figure, false),
                out);
        for (Element caption : figure.select("> figcaption")) {
            if (caption.hasText() && (figure.hasClass("described") || caption.selectFirst("[role], a") != null)) {
                losses.add(figure, "caption");
                add(MarkdownBlock.Kind.PARAGRAPH, inline(caption, figure, false), out);
            } else if (caption.childrenSize() > 0) {
                losses.add(figure, "captionMarks");
            }
        }
    }

    private void other(Element element, List<MarkdownBlock> out) {
        Optional<String> formula = Formulas.alone(element).map(String::strip);
        if (formula.isPresent()) {
            boolean isPlain = Formulas.isPlain(formula.get()) && !element.hasAttr(MarkdownFacts.INFO);
            add(
                    MarkdownBlock.Kind.CLOSED,
                    isPlain ? "$$\n" + formula.get() + "\n$$" : code(formula.get(), "math"),
                    out);
        } else if (element.hasAttr(RawHtml.ATTRIBUTE) && element.childNodeSize() == 0) {
            source(element, out);
        } else {
            if (element.hasAttr(MarkdownFacts.BLOCK) && (element.childNodeSize() > 0 || element.hasAttr("class"))) {
                losses.add(element, element.hasClass("columns") ? "columns" : "plain");
            }
            addAll(element, out);
        }
    }

    /** Source that ends within a tag would take in the text after it. */
    private void source(Element element, List<MarkdownBlock> out) {
        String source = element.attr(RawHtml.ATTRIBUTE).strip();
        boolean isLast = isLastPart
                && Stream.concat(Stream.of(element), element.parents().stream())
                        .allMatch(part -> part.nextSibling() == null);
        if (settings.inPlace() || MarkdownFacts.isSafeBlock(source) && (isLast || RawHtml.isClosed(source))) {
            add(MarkdownBlock.Kind.HTML, source, out);
        } else {
            losses.add(element, "open");
            add(MarkdownBlock.Kind.CLOSED, code(source, "html"), out);
        }
    }

    /** A reader that knows no front matter takes it for Markdown, so it must run no script there either. */
    private Optional<String> frontMatter(Element pre) {
        String fence = pre.attr(MarkdownFacts.FRONT_MATTER);
        String code = HtmlStructure.source(pre);
        return Optional.of(fence + "\n" + code + "\n" + fence)
                .filter(text ->
                        !fence.isEmpty() && settings.atStart() && pre.parents().size() == 2)
                .filter(text -> FrontMatter.of(text)
                        .filter(matter -> matter.text().equals(code))
                        .isPresent())
                .filter(text -> settings.inPlace()
                        || RawHtml.isInert(code) && RawHtml.isClosed(code) && !code.matches("(?is).*script:.*"));
    }

    private static String info(Element pre) {
        if (pre.hasAttr(MarkdownFacts.INFO)) {
            return pre.attr(MarkdownFacts.INFO)
                    .replaceAll("\\s", " ")
                    .strip()
                    .replaceAll("\\\\(?=\\p{Punct})|&(?=#?\\w+;)", "\\\\$0");
        }
        return pre.select("> code").stream()
                .flatMap(code -> code.classNames().stream())
                .filter(name -> name.matches("language-[\\w+#.-]+"))
                .map(name -> name.substring(name.indexOf('-') + 1))
                .findFirst()
                .orElse("");
    }

    private String code(String code, String info) {
        char sign = info.contains("`") ? '~' : settings.style().fence();
        int longest = MarkdownInline.longestRun(sign, code);
        String fence = String.valueOf(sign).repeat(Math.max(3, longest + 1));
        return fence + (info.startsWith("~") ? " " : "") + info + "\n" + (code.isEmpty() ? "" : code + "\n") + fence;
    }
}
