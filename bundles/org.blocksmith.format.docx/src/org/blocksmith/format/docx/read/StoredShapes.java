package org.blocksmith.format.docx.read;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blocksmith.model.Block;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonNumber;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.tools.ToolSet;

/** Writes, in the shapes of the file format, the few facts that HTML does not carry to the tools. */
final class StoredShapes {
    private static final String NOTES = "footnotes";
    private static final Pattern NOTE_NUMBER =
            Pattern.compile("(<sup [^>]*data-tune=\"footnotes\"[^>]*>)(\\d{1,9})(?=</sup>)");
    private static final Pattern INNER_LINK = Pattern.compile("(?<= href=\"#)[^\"]+");

    private final ToolSet tools;
    private final boolean hasAnchors;
    private int notes;

    StoredShapes(ToolSet tools) {
        this.tools = tools;
        hasAnchors = tools.descriptors().stream().anyMatch(tool -> tool.name().equals("anchorTune"));
    }

    /** A table of contents, if that tool is installed. */
    Optional<Block> contents() {
        return tools.blockTool("toc").map(tool -> Block.of("toc", tool.normalize(JsonObject.EMPTY)));
    }

    /** Columns with these blocks, if that tool is installed. */
    Optional<Block> columns(Supplier<List<List<Block>>> columns) {
        return tools.blockTool("columns")
                .map(tool -> Block.of(
                        "columns",
                        JsonObject.of(
                                "cols",
                                JsonArray.of(columns.get().stream()
                                        .map(blocks -> JsonObject.of(
                                                "blocks",
                                                JsonArray.of(blocks.stream()
                                                        .map(Block::toJson)
                                                        .toList())))
                                        .toList()))));
    }

    /** The block with an anchor, if that tune is installed. */
    Optional<Block> withAnchor(Block block, String name) {
        return hasAnchors
                ? Optional.of(block.withTunes(block.tunes().with("anchorTune", JsonObject.of("anchor", name))))
                : Optional.empty();
    }

    /** The address of the picture that an image block shows. It is empty for other blocks. */
    static String pictureOf(Block block) {
        return block.type().equals("image") ? block.data().object("file").text("url") : "";
    }

    /** An image block with a width in pixels, or as it is for 0. */
    static Block withPictureWidth(Block image, int width) {
        return width == 0
                ? image
                : image.withTunes(image.tunes().with("imageSize", JsonObject.EMPTY.with("width", width)));
    }

    /** A table with these pixels for its columns. A block that has no such columns stays as it is. */
    static Block withColumnWidths(Block table, List<Integer> widths) {
        JsonArray rows = table.data().array("content");
        if (rows.get(0).asArray().size() != widths.size() || widths.isEmpty()) {
            return table;
        }
        JsonObject layout = table.tunes()
                .object("tableLayout")
                .with("rows", rows.size())
                .with("columns", widths.size())
                .with(
                        "widths",
                        JsonArray.of(widths.stream()
                                .map(width -> new JsonNumber(width.longValue()))
                                .toList()));
        return table.withTunes(table.tunes().with("tableLayout", layout));
    }

    /** The first block of a document, with the document's language. */
    static Block withLanguage(Block first, String tag) {
        return tag.matches("(?!und|zxx)[a-zA-Z]{2,3}(-[a-zA-Z0-9]{1,8}){0,4}")
                ? first.withTunes(first.tunes().with("documentLanguage", tag))
                : first;
    }

    /** The block, with each link to an anchor among the keys led to the anchor that is its value. */
    static Block withLinks(Block block, Map<String, String> aliases) {
        return withTexts(
                block,
                text -> INNER_LINK
                        .matcher(text)
                        .replaceAll(name -> Matcher.quoteReplacement(
                                aliases.getOrDefault(name.group(), name.group()).replace("\"", "%22"))));
    }

    /** The tools number the notes of each batch from 1. This makes them follow those of the batches before. */
    List<Block> withFollowingNoteNumbers(List<Block> batch) {
        int before = notes;
        batch.forEach(block -> notes += block.tunes().array(NOTES).size());
        return before == 0
                ? batch
                : batch.stream()
                        .map(block -> block.tunes().has(NOTES) ? renumbered(block, before) : block)
                        .toList();
    }

    private static Block renumbered(Block block, int before) {
        JsonArray entries = JsonArray.of(block.tunes().array(NOTES).items().stream()
                .map(Json::asObject)
                .map(entry -> entry.with("superscript", entry.number("superscript", 0) + before))
                .toList());
        return withTexts(
                block.withTunes(block.tunes().with(NOTES, entries)),
                text -> NOTE_NUMBER
                        .matcher(text)
                        .replaceAll(marker -> Matcher.quoteReplacement(marker.group(1))
                                + (Integer.parseInt(marker.group(2)) + before)));
    }

    private static Block withTexts(Block block, UnaryOperator<String> change) {
        Block changed = block.withData(withTexts(block.data(), change).asObject());
        return block.tunes().has(NOTES)
                ? changed.withTunes(withTexts(block.tunes(), change).asObject())
                : changed;
    }

    private static Json withTexts(Json value, UnaryOperator<String> change) {
        if (value instanceof JsonString) {
            return new JsonString(change.apply(value.asText()));
        } else if (value instanceof JsonArray array) {
            return JsonArray.of(
                    array.items().stream().map(item -> withTexts(item, change)).toList());
        } else if (value instanceof JsonObject object) {
            return object.map((key, member) -> withTexts(member, change));
        }
        return value;
    }
}
