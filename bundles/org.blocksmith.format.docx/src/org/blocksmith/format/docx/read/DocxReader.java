package org.blocksmith.format.docx.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blocksmith.formats.FormatReader;
import org.blocksmith.formats.ReadContext;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;

/** Reads a DOCX file. It checks the whole text first, so that a broken file is refused before any picture is copied. */
public final class DocxReader implements FormatReader {
    private static final int TICKS = 1000;

    @Override
    public Document read(InputStream in, ReadContext context) throws IOException {
        SubMonitor progress = SubMonitor.convert(context.monitor(), TICKS);
        try (Archive archive = Archive.open(in, () -> {
            if (progress.isCanceled()) {
                throw new OperationCanceledException();
            }
        })) {
            return read(new Input(archive, context), progress);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static Document read(Input input, SubMonitor progress) {
        Relationships top = new Relationships(input, "");
        String main = mainPart(input, top);
        Relationships parts = new Relationships(input, main);
        Styles styles = new Styles(input, parts.part("styles"));
        Definitions document = new Definitions(
                input,
                styles,
                new Numbering(input, parts.part("numbering"), styles),
                new Notes(input),
                new Comments(input, CommentThreads.read(input, parts, styles)),
                new Anchors(input),
                new Media(input));
        for (String kind : List.of("footnote", "endnote")) {
            String part = parts.part(kind + "s");
            document.notes().load(kind, part, new Body(document, new Relationships(input, part)));
        }
        if (!parts.part("vbaProject").isEmpty()) {
            input.report("in.macros");
        }
        Batches batches = new Batches(document, new StoredShapes(input.context().tools()));
        Body body = new Body(document, parts);
        try (XmlStream stream = input.open(main)) {
            long size = Math.max(1, input.archive().size(main));
            int[] shown = {0};
            stream.root().stream(child -> {
                if (child.is("body")) {
                    body.read(child, element -> {
                        batches.add(element);
                        int reached = (int) (stream.position() * TICKS / size);
                        progress.worked(reached - shown[0]);
                        shown[0] = reached;
                    });
                }
            });
        }
        addMargins(document, parts, batches);
        List<Block> blocks = batches.finish();
        String language = FileProperties.read(input, top);
        if (!blocks.isEmpty()) {
            blocks.set(
                    0,
                    StoredShapes.withLanguage(
                            blocks.get(0), styles.language().isEmpty() ? language : styles.language()));
        }
        return Document.of(blocks);
    }

    /** The name of the part with the text, once that is known to be well-formed and not too long. */
    private static String mainPart(Input input, Relationships top) {
        String named = top.part("officeDocument");
        String main = named.isEmpty() ? "word/document.xml" : named;
        if (!input.archive().has(main)) {
            throw named.isEmpty()
                    ? new Refusal(input.archive().has("content.xml") ? "in.openDocument" : "in.notWord")
                    : new Refusal("in.damaged", main);
        }
        try (XmlStream stream = input.open(main)) {
            if (!stream.root().is("document")) {
                throw new Refusal("in.notWord");
            }
            input.budget().check(stream.countParagraphs() * HeapBudget.BLOCK);
        }
        return main;
    }

    /** Puts the page headers and footers at the end, each once. Their lines with page numbers would make no sense there. */
    private static void addMargins(Definitions document, Relationships parts, Batches batches) {
        Input input = document.input();
        Set<String> elements = new LinkedHashSet<>();
        for (String part : Stream.concat(parts.parts("header").stream(), parts.parts("footer").stream())
                .toList()) {
            Body body = new Body(document, new Relationships(input, part));
            input.read(part, element -> {
                String words = element.all("t")
                        .map(Xml::text)
                        .collect(Collectors.joining())
                        .strip();
                boolean countsPages = Stream.concat(
                                element.all("instrText").map(Xml::text),
                                element.all("fldSimple").map(field -> field.attribute("instr")))
                        .anyMatch(instruction -> instruction.contains("PAGE"));
                if (countsPages && words.codePoints().anyMatch(Character::isLetter)) {
                    input.report("in.pageLine", words);
                } else if (!countsPages
                        && (!words.isEmpty()
                                || element.find("drawing")
                                        .or(element.find("pict"))
                                        .exists())) {
                    body.read(
                            element,
                            html -> input.budget().hold(elements.add(html) ? HeapBudget.NODE + 2L * html.length() : 0));
                }
            });
        }
        if (!elements.isEmpty()) {
            input.report("in.margins");
            batches.add("<hr>");
            elements.forEach(batches::add);
        }
    }
}
