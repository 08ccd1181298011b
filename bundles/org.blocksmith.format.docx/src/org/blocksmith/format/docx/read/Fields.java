package org.blocksmith.format.docx.read;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.blocksmith.format.docx.Markup;

/**
 * The fields that are open at a place in the text. A field is an instruction followed by its last result. Fields nest,
 * and may span paragraphs. The result is kept, and is a link if the instruction names a target.
 */
final class Fields {
    private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|\\S++");
    private static final int DEEPEST = 64;
    private static final int LONGEST = 8192;

    private final Input input;
    private final Anchors anchors;
    private final Deque<Field> open = new ArrayDeque<>();
    private boolean sawContents;

    /** One field. Its name is empty until its instruction is complete. */
    private static final class Field {
        final StringBuilder instruction = new StringBuilder();
        boolean showsResult;
        String name = "";
        String link = "";
    }

    Fields(Input input, Anchors anchors) {
        this.input = input;
        this.anchors = anchors;
    }

    void begin() {
        if (open.size() == DEEPEST) {
            throw new Refusal("in.deep", DEEPEST);
        }
        open.push(new Field());
    }

    void instruct(String text) {
        Field field = open.peek();
        if (field != null && field.instruction.length() < LONGEST) {
            field.instruction.append(text);
        }
    }

    /**
     * Ends a paragraph, and says whether some of it was in a table of contents. Only a condition has paragraphs in its
     * instruction. Any other field that is left there is broken, and must not hide the rest of the text.
     */
    boolean endParagraph() {
        while (!open.isEmpty()
                && !open.element().showsResult
                && !open.element().instruction.toString().stripLeading().startsWith("IF")) {
            end();
        }
        boolean wasInContents = sawContents;
        sawContents = isIn("TOC");
        return wasInContents;
    }

    /** Ends the instruction of the innermost field. */
    void separate() {
        Field field = open.peek();
        if (field == null || field.showsResult) {
            return;
        }
        field.showsResult = true;
        List<String> words = WORD.matcher(field.instruction)
                .results()
                .map(word -> word.group(1) == null ? word.group() : word.group(1))
                .toList();
        field.name = words.isEmpty() ? "" : words.get(0).toUpperCase(Locale.ROOT);
        String target = words.size() > 1 && !words.get(1).startsWith("\\") ? words.get(1) : "";
        if (field.name.equals("HYPERLINK")) {
            field.link = link(target, after("\\l", words), after("\\o", words));
        } else if (field.name.equals("TOC") && !words.contains("\\c") && !words.contains("\\a")) {
            sawContents = true;
        } else if (field.name.equals("PAGEREF") && isIn("TOC")) {
            input.report("in.contentsPages");
        } else if (!field.name.matches("|FORMCHECKBOX")) {
            field.link = field.name.equals("REF") && words.contains("\\h") ? link("", target, "") : "";
            input.report("in.field", field.name);
        }
    }

    void end() {
        separate();
        open.poll();
    }

    private static String after(String option, List<String> words) {
        int index = words.indexOf(option);
        return index < 0 || index + 1 == words.size() ? "" : words.get(index + 1);
    }

    /** The start tag of a link to an address, to a bookmark, or to a place at an address. It is empty if there is neither. */
    String link(String address, String bookmark, String title) {
        if (address.isEmpty() && !bookmark.isEmpty()) {
            anchors.linkTo(bookmark);
        }
        String href = address + (bookmark.isEmpty() ? "" : "#" + bookmark);
        return href.isEmpty() ? "" : "<a" + Markup.attribute("href", href) + Markup.attribute("title", title) + ">";
    }

    /** Whether text here belongs to an instruction, and so is not shown. */
    boolean hidesText() {
        return !open.isEmpty() && open.stream().anyMatch(field -> !field.showsResult);
    }

    boolean isIn(String name) {
        return !open.isEmpty() && open.stream().anyMatch(field -> field.name.equals(name));
    }

    /** The start tag of the link that text here is in, or an empty string. */
    String link() {
        return open.isEmpty()
                ? ""
                : open.stream()
                        .map(field -> field.link)
                        .filter(link -> !link.isEmpty())
                        .findFirst()
                        .orElse("");
    }
}
