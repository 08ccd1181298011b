package org.blocksmith.tests.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blocksmith.editing.Editor;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.tools.Item;
import org.blocksmith.tools.internal.shared.BlockContent;

/**
 * What a word stands in. In a document whose words are all different, comparing these before and after a command tells what
 * the command has done to any piece of text.
 *
 * @param kind the type of its block, or the style of its item
 * @param cell the id of its table with its row and column; empty outside a table
 */
record WordFacts(Position at, String kind, int depth, boolean ticked, Optional<TableCell> cell) {
    /** A place in a table. */
    record TableCell(String table, int row, int column) {}

    /** The facts of each word, in reading order. A word that was duplicated has several. */
    static Map<String, List<WordFacts>> of(Editor editor) {
        Map<String, List<WordFacts>> words = new LinkedHashMap<>();
        for (int block = 0; block < editor.document().size(); block++) {
            BlockContent content =
                    editor.tools().configured().content(editor.document().block(block));
            List<Item> items = content.items();
            for (int field = 0; field <= content.lastField(); field++) {
                Item item = items.isEmpty() ? Item.of(RichText.EMPTY, 0) : items.get(field);
                String kind =
                        content.block().type() + " " + (item.style().isEmpty() ? content.listStyle() : item.style());
                int index = field;
                Optional<TableCell> cell = content.table()
                        .map(layout -> new TableCell(
                                content.block().id(), index / layout.columns(), index % layout.columns()));
                assertThat(content.table()
                                .filter(layout -> layout.isCovered(index)
                                        && !content.text(index).isEmpty()))
                        .as("hidden text")
                        .isEmpty();
                Matcher word =
                        Pattern.compile("w\\d+_").matcher(content.text(field).text());
                while (word.find()) {
                    words.computeIfAbsent(word.group(), key -> new ArrayList<>())
                            .add(new WordFacts(
                                    new Position(block, field, word.start()),
                                    kind,
                                    item.depth(),
                                    item.checked(),
                                    cell));
                }
            }
        }
        return words;
    }
}
