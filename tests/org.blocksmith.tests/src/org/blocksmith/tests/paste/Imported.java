package org.blocksmith.tests.paste;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Block;
import org.blocksmith.model.InputException;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.paste.Paste;
import org.blocksmith.tools.ToolSet;
import org.eclipse.core.runtime.NullProgressMonitor;

/**
 * What some HTML gives.
 *
 * @param sketch the blocks as {@link Sketch} writes them. In addition, each "»" before a block is a level of quotation,
 *     a footnote's text stands in braces at its marker, and "@" gives a numbered list's start and counter if unusual.
 * @param losses the messages about what was lost
 */
record Imported(List<Block> blocks, String sketch, List<String> losses) {
    static Imported of(String html, ToolSet tools) throws InputException {
        List<String> losses = new ArrayList<>();
        List<Block> blocks =
                Fixtures.service(Paste.class).fromHtml(html, tools, new NullProgressMonitor(), losses::add);
        return new Imported(blocks, sketch(blocks, tools), losses);
    }

    static String sketch(List<Block> blocks, ToolSet tools) {
        Iterator<Block> next = blocks.iterator();
        return Stream.of(Sketch.of(blocks, tools).split(" / "))
                .map(part -> part.equals("]") || !next.hasNext() ? part : withTunes(part, next.next()))
                .collect(Collectors.joining(" / "));
    }

    private static String withTunes(String part, Block block) {
        String text = part.replace("\n", "¶");
        for (Json note : block.tunes().array("footnotes")) {
            JsonObject entry = note.asObject();
            text = text.replace(
                    "<sup data-tune=\"footnotes\" data-id=\"%s\">%s</sup>"
                            .formatted(entry.text("id"), entry.text("superscript")),
                    "{" + entry.text("superscript") + ":"
                            + entry.text("content").replaceAll(" class=\"[\\w-]+\"", "") + "}");
        }
        JsonObject meta = block.data().object("meta");
        String counter = meta.text("start") + meta.text("counterType").replace("numeric", "");
        return "»".repeat((int) block.tunes().object("quoteDepth").number("depth", 0))
                + text
                + (counter.isEmpty() ? "" : " @" + counter);
    }
}
