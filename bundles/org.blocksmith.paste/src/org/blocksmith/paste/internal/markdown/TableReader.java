package org.blocksmith.paste.internal.markdown;

import java.util.List;
import java.util.regex.Pattern;
import org.blocksmith.model.Block;
import org.blocksmith.model.internal.Trees;
import org.blocksmith.paste.internal.html.Nesting;
import org.blocksmith.tools.TextLook;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.TableLayout;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.Node;
import org.jsoup.nodes.Element;

/** Reads a table. Markdown's must have a heading row, so an empty one above other rows means that it has none. */
final class TableReader {
    private static final Pattern BAR = Pattern.compile("(?<!\\\\)\\|");

    private final MarkdownBlocks reader;
    private final BlockSequence sequence;
    private final ConfiguredTools tools;
    private final ImportReport report;
    private final String source;

    TableReader(
            MarkdownBlocks reader, BlockSequence sequence, ConfiguredTools tools, ImportReport report, String source) {
        this.reader = reader;
        this.sequence = sequence;
        this.tools = tools;
        this.report = report;
        this.source = source;
    }

    void read(Node table, Nesting place) {
        List<Node> rows = MarkdownSyntax.children(table).stream()
                .flatMap(group -> MarkdownSyntax.children(group).stream())
                .toList();
        List<Node> headings = MarkdownSyntax.children(rows.get(0));
        boolean hasHeadings = rows.size() == 1 || headings.stream().anyMatch(cell -> cell.getFirstChild() != null);
        BlockDraft draft = new BlockDraft(Trees.element("table"));
        for (Node row : rows.subList(hasHeadings ? 0 : 1, rows.size())) {
            reader.step(row);
            Element element = Trees.element("tr").appendTo(draft.element());
            for (Node cell : MarkdownSyntax.children(row)) {
                draft.put(Trees.element(row == rows.get(0) ? "th" : "td").appendTo(element), reader.text(cell));
            }
            checkWidth(row, headings.size());
        }
        sequence.offer(draft)
                .ifPresentOrElse(
                        block -> sequence.add(aligned(block, headings), place),
                        () -> sequence.addUnclaimed("table", draft.texts(), place));
    }

    /** Markdown ignores the cells that a row has beyond those of the headings. */
    private void checkWidth(Node row, int columns) {
        String line = MarkdownSyntax.sourceOf(row, source).strip();
        if (BAR.splitAsStream(line.startsWith("|") ? line.substring(1) : line)
                .skip(columns)
                .anyMatch(cell -> !cell.isBlank())) {
            report.add("extraCells");
        }
    }

    private Block aligned(Block block, List<Node> headings) {
        return tools.content(block)
                .table()
                .filter(layout -> layout.columns() == headings.size())
                .map(layout -> layout.withColumns(0, layout.columns(), column -> {
                            TableCell.Alignment alignment = ((TableCell) headings.get(column)).getAlignment();
                            return alignment == null
                                    ? TableLayout.Column.PLAIN
                                    : new TableLayout.Column(0, TextLook.Align.valueOf(alignment.name()));
                        })
                        .storeIn(block))
                .orElse(block);
    }
}
