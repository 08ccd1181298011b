package org.blocksmith.editing.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Reads and writes cells as spreadsheets put them on the clipboard: tabs between cells, and quotes around awkward ones. */
final class TabSeparated {
    private TabSeparated() {}

    static String write(List<List<String>> rows) {
        return rows.stream()
                .map(row -> row.stream().map(TabSeparated::quoted).collect(Collectors.joining("\t")))
                .collect(Collectors.joining("\n"));
    }

    private static String quoted(String cell) {
        return cell.contains("\t") || cell.contains("\n") || cell.startsWith("\"")
                ? '"' + cell.replace("\"", "\"\"") + '"'
                : cell;
    }

    /** The rows, which may differ in length. Lines end with {@code \n}, and one at the very end starts no further row. */
    static List<List<String>> read(String text) {
        List<List<String>> rows = new ArrayList<>();
        List<String> row = new ArrayList<>();
        int start = 0;
        while (start < text.length() || !row.isEmpty()) {
            int end = text.startsWith("\"", start) ? endOfQuoted(text, start) : -1;
            if (end >= 0) {
                row.add(text.substring(start + 1, end - 1).replace("\"\"", "\""));
            } else {
                end = start;
                while (!endsCell(text, end)) {
                    end++;
                }
                row.add(text.substring(start, end));
            }
            if (!text.startsWith("\t", end)) {
                rows.add(row);
                row = new ArrayList<>();
            }
            start = end + 1;
        }
        return rows;
    }

    /** The offset after the closing quote. It is -1 if the cell does not end there, so that its quotes are ordinary text. */
    private static int endOfQuoted(String text, int start) {
        int quote = text.indexOf('"', start + 1);
        while (quote >= 0 && text.startsWith("\"\"", quote)) {
            quote = text.indexOf('"', quote + 2);
        }
        return quote >= 0 && endsCell(text, quote + 1) ? quote + 1 : -1;
    }

    private static boolean endsCell(String text, int offset) {
        return offset >= text.length() || text.charAt(offset) == '\t' || text.charAt(offset) == '\n';
    }
}
