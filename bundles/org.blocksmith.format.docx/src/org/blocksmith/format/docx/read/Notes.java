package org.blocksmith.format.docx.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The footnotes and endnotes of a document, which all become footnotes in the shape of the HTML export. */
final class Notes {
    private static final Pattern MARKER = Pattern.compile("<a id=\"fnref:(\\d+)\" href");

    private final Input input;
    private final Map<String, String> contents = new HashMap<>();
    private final List<String> referenced = new ArrayList<>();
    private boolean isLoading;

    Notes(Input input) {
        this.input = input;
    }

    /** @param kind the name of the elements in the part: "footnote" or "endnote" */
    void load(String kind, String part, Body body) {
        isLoading = true;
        input.read(part, note -> {
            if (note.is(kind) && note.attribute("type").matches("|normal")) {
                String html = Tables.withoutOnlyParagraph(body.gather(note, "td", child -> {}))
                        .strip();
                contents.put(kind + note.attribute("id"), html);
                input.budget().hold(HeapBudget.NODE + 2L * html.length());
            }
        });
        isLoading = false;
    }

    /** The HTML that refers to a note. It is empty if the note is missing. */
    String marker(String kind, String id) {
        String content = isLoading ? null : contents.get(kind + id);
        if (content == null) {
            input.report("in.missingNote");
            return "";
        }
        if (!kind.equals("footnote")) {
            input.report("in.endnotes");
        }
        referenced.add(content);
        input.budget().hold(HeapBudget.BLOCK + 2L * content.length());
        int number = referenced.size();
        return "<sup class=\"footnote-ref\"><a id=\"fnref:" + number + "\" href=\"#fn:" + number
                + "\" role=\"doc-noteref\">" + number + "</a></sup>";
    }

    /** The list of the notes to which the HTML refers, or an empty string. */
    String section(String html) {
        StringBuilder items = new StringBuilder();
        for (Matcher marker = MARKER.matcher(html); marker.find(); ) {
            items.append("<li id=\"fn:" + marker.group(1) + "\">"
                    + referenced.get(Integer.parseInt(marker.group(1)) - 1) + "</li>");
        }
        return items.isEmpty()
                ? ""
                : "<section class=\"footnotes\" role=\"doc-endnotes\"><ol>" + items + "</ol></section>";
    }
}
