package org.blocksmith.format.docx.read;

import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blocksmith.model.Block;
import org.blocksmith.model.InputException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** Has the tools make blocks of the HTML, a few pages at a time, so that no tree of the whole document is ever in memory. */
final class Batches {
    /** The start of a table of contents. */
    static final String CONTENTS = "<nav class=\"toc\">";

    private static final String COLUMNS = "<div class=\"columns\">";
    private static final String WIDTHS = "<colgroup>";
    private static final Pattern SIZED_TABLE = Pattern.compile("<table[^>]*><colgroup>(.*?)</colgroup>");
    private static final Pattern PICTURE = Pattern.compile(
            "<img(?: class=\"[^\"]*\")? src=\"([^\"]*)\"(?: alt=\"[^\"]*\")?(?: width=\"(\\d{1,4})\")?");
    private static final Pattern WHOLE_CONTENTS = Pattern.compile("(?s)" + CONTENTS + ".*?</nav>");
    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

    /** Stands for a table of contents while the tools make blocks. Unicode reserves it for a program's own use. */
    private static final String CONTENTS_STAND_IN = "\ufddf";

    private static final int CHARACTERS = 50_000;

    private final Input input;
    private final Notes notes;
    private final Comments comments;
    private final Anchors anchors;
    private final StoredShapes shapes;
    private final List<Block> blocks = new ArrayList<>();
    private final StringBuilder waiting = new StringBuilder();
    private final IProgressMonitor onlyCancelling;

    Batches(Definitions document, StoredShapes shapes) {
        this.shapes = shapes;
        input = document.input();
        notes = document.notes();
        comments = document.comments();
        anchors = document.anchors();
        onlyCancelling = new NullProgressMonitor() {
            @Override
            public boolean isCanceled() {
                return input.context().monitor().isCanceled();
            }
        };
    }

    /** Takes one outermost element. One whose block gets more than HTML can say begins a batch, so that the block is known. */
    void add(String element) {
        Matcher table = SIZED_TABLE.matcher(element);
        boolean isSizedTable = table.lookingAt();
        boolean hasComments = !comments.in(element).isEmpty();
        if (isSizedTable
                || hasComments
                || element.startsWith(COLUMNS)
                || Anchors.hasMarks(element)
                || waiting.length() > CHARACTERS) {
            flush();
        }
        String html = Anchors.hasMarks(element) ? anchors.place(element, blocks.size()) : element;
        if (isSizedTable) {
            List<Integer> widths = NUMBER.matcher(table.group(1))
                    .results()
                    .map(found -> Integer.valueOf(found.group()))
                    .toList();
            convert(html.replace(WIDTHS + table.group(1) + "</colgroup>", ""))
                    .forEach(block -> blocks.add(StoredShapes.withColumnWidths(block, widths)));
        } else {
            (html.startsWith(COLUMNS) ? columns(html) : Optional.<Block>empty())
                    .ifPresentOrElse(blocks::add, () -> waiting.append(html));
        }
        if (hasComments) {
            flush();
        }
    }

    private Optional<Block> columns(String html) {
        input.budget().check(HeapBudget.toConvert(html));
        Document page = Jsoup.parseBodyFragment(html);
        page.outputSettings().prettyPrint(false);
        return shapes.columns(() -> page.select("body > div > div").stream()
                .map(column -> convert(column.html()))
                .toList());
    }

    private void flush() {
        if (!waiting.isEmpty()) {
            blocks.addAll(convert(waiting.toString()));
            waiting.setLength(0);
        }
    }

    private List<Block> convert(String elements) {
        Optional<Block> contents = elements.contains(CONTENTS) ? shapes.contents() : Optional.empty();
        String content = contents.isEmpty()
                ? elements
                : WHOLE_CONTENTS
                        .matcher(elements)
                        .replaceAll(nav ->
                                "<p>" + Comments.marked("", comments.in(nav.group())) + CONTENTS_STAND_IN + "</p>");
        if (content.contains(CONTENTS)) {
            input.report("in.contents");
        }
        if (content.contains(WIDTHS)) {
            input.report("in.columnWidths");
        }
        if (content.contains(COLUMNS)) {
            input.report("in.columns");
        }
        String html = "<body style=\"white-space: pre-wrap\">" + content + notes.section(content);
        input.budget().check(HeapBudget.toConvert(html));
        try {
            List<Block> made = new ArrayList<>(comments.convert(html, onlyCancelling));
            contents.ifPresent(
                    table -> made.replaceAll(block -> block.data().text("text").equals(CONTENTS_STAND_IN)
                            ? block.withType(table.type()).withData(table.data())
                            : block));
            sizePictures(content, made);
            input.budget().hold((long) HeapBudget.BLOCK * made.size() + 2L * html.length());
            return shapes.withFollowingNoteNumbers(made);
        } catch (InputException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Gives each image block the width that its element has. Small pictures stay in their lines, and make no block. */
    private static void sizePictures(String html, List<Block> made) {
        Map<String, Deque<Integer>> widths = new HashMap<>();
        PICTURE.matcher(html)
                .results()
                .filter(picture -> picture.group(2) == null || Integer.parseInt(picture.group(2)) > Drawings.SMALL)
                .forEach(picture -> widths.computeIfAbsent(picture.group(1), address -> new ArrayDeque<>())
                        .add(picture.group(2) == null ? 0 : Integer.parseInt(picture.group(2))));
        made.replaceAll(block -> {
            Deque<Integer> next = widths.get(StoredShapes.pictureOf(block));
            return next == null || next.isEmpty() ? block : StoredShapes.withPictureWidth(block, next.remove());
        });
    }

    List<Block> finish() {
        flush();
        if (!comments.left().isEmpty()) {
            input.report("in.commentPlace");
            add("<p" + Comments.attribute(comments.left()) + "></p>");
        }
        anchors.apply(blocks, shapes);
        return blocks;
    }
}
