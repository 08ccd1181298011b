package org.blocksmith.format.docx.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.blocksmith.format.docx.Conventions;
import org.blocksmith.model.Limits;

/** Reads tables. Word merges cells downwards by marking each one that continues the cell above it. */
final class Tables {
    private static final int WIDEST_SPAN = 1000;

    private final Input input;
    private final Styles styles;
    private final Paragraphs paragraphs;
    private final Body.Content content;

    /** A cell, which later rows may lengthen. */
    private static final class Cell {
        String html = "";
        String alignment = "";
        Xml properties = Xml.NONE;
        boolean isHeading;
        boolean hasParagraph;
        int across = 1;
        int down = 1;
    }

    Tables(Input input, Styles styles, Paragraphs paragraphs, Body.Content content) {
        this.input = input;
        this.styles = styles;
        this.paragraphs = paragraphs;
        this.content = content;
    }

    /** @param isGallery whether the table only arranges the pictures of a gallery */
    Piece read(Xml element, boolean isGallery) {
        Table table = new Table();
        unwrapped(element, child -> {
            switch (child.name()) {
                case "tblPr" -> table.properties = child.load();
                case "tblGrid" -> table.columns = child.children("gridCol");
                case "tr" -> table.row(child);
                case "commentRangeStart", "commentRangeEnd" -> paragraphs.skip(child);
                case "bookmarkStart" -> paragraphs.bookmark(child.attribute("name"));
                default -> {
                    // The rest marks the ends of ranges, and has no content.
                }
            }
        });
        return table.toPiece(isGallery);
    }

    /** Passes on the children, and in place of a content control those within it. */
    private static void unwrapped(Xml parent, Consumer<Xml> each) {
        parent.stream(child -> {
            if (child.is("sdt") || child.is("sdtContent") || child.is("customXml")) {
                unwrapped(child, each);
            } else {
                each.accept(child);
            }
        });
    }

    /** One table while it is read. */
    private final class Table {
        Xml properties = Xml.NONE;
        List<Xml> columns = List.of();
        private final List<List<Cell>> rows = new ArrayList<>();
        private Map<Integer, Cell> above = Map.of();
        private Map<Integer, Cell> current = new HashMap<>();
        private Xml rowProperties = Xml.NONE;
        private int column;
        private long places;
        private long bytes;

        private Styles.Style style() {
            return styles.get(properties.child("tblStyle").value());
        }

        private boolean isSideBySide() {
            return style().names().contains("side by side");
        }

        void row(Xml row) {
            List<Cell> cells = new ArrayList<>();
            current = new HashMap<>();
            rowProperties = Xml.NONE;
            column = 0;
            unwrapped(row, child -> {
                if (child.is("trPr")) {
                    rowProperties = child.load();
                    for (int i = Math.min(WIDEST_SPAN, child.child("gridBefore").number("val", 0)); i > 0; i--) {
                        place(new Cell(), cells);
                    }
                } else if (child.is("tc") && !rowProperties.child("del").exists()) {
                    place(cell(child), cells);
                } else {
                    paragraphs.skip(child);
                }
            });
            if (rowProperties.child("del").exists()
                    || rowProperties.child("ins").exists()) {
                input.report("in.changes");
            }
            if (!rowProperties.child("del").exists()) {
                rows.add(cells);
                above = current;
                count(1, HeapBudget.NODE);
            }
        }

        private Cell cell(Xml element) {
            Cell cell = new Cell();
            cell.html = content.read(element, isSideBySide() ? "section" : "td", child -> {
                if (child.is("tcPr")) {
                    cell.properties = child.load();
                } else if (child.is("p") && !cell.hasParagraph) {
                    cell.hasParagraph = true;
                    cell.alignment = paragraphs.alignmentOf(child);
                    cell.isHeading = paragraphs.roleOf(child) == Role.TABLE_HEADING;
                }
            });
            cell.across = Math.max(
                    1, Math.min(WIDEST_SPAN, cell.properties.child("gridSpan").number("val", 1)));
            cell.isHeading |= rowProperties.child("tblHeader").isOn()
                    || rows.isEmpty() && shows("firstRow", 0x20) && style().setsOff("firstRow")
                    || column == 0 && shows("firstColumn", 0x80) && style().setsOff("firstCol");
            if (!cell.isHeading
                    && cell.properties.child("shd").attribute("fill").matches("(?i)(?!ffffff)\\p{XDigit}{6}")) {
                input.report("in.cellColours");
            }
            return cell;
        }

        /** Whether the table switches on a part of its style, by name or by a bit. */
        private boolean shows(String part, int bit) {
            Xml look = properties.child("tblLook");
            return look.attribute(part).isEmpty()
                    ? look.value().matches("\\p{XDigit}{1,4}") && (Integer.parseInt(look.value(), 16) & bit) != 0
                    : look.attribute(part).matches("1|true|on");
        }

        private void place(Cell cell, List<Cell> cells) {
            count(cell.across, 4L * HeapBudget.NODE + HeapBudget.toConvert(cell.html));
            Cell upper = above.get(column);
            if (continues(cell, "hMerge") && !cells.isEmpty() && !continues(cell, "vMerge")) {
                Cell before = cells.get(cells.size() - 1);
                before.across += cell.across;
                before.html += cell.html;
            } else if (continues(cell, "vMerge") && upper != null && upper.across == cell.across) {
                upper.down++;
                upper.html = cell.html.isEmpty() ? upper.html : upper.html + cell.html;
                current.put(column, upper);
            } else {
                cells.add(cell);
                current.put(column, cell);
            }
            cell.properties = Xml.NONE;
            column += cell.across;
        }

        private static boolean continues(Cell cell, String merge) {
            return cell.properties.child(merge).exists()
                    && !cell.properties.child(merge).value().equals("restart");
        }

        private void count(int morePlaces, long moreBytes) {
            places += morePlaces;
            bytes += moreBytes;
            if (places > Limits.TABLE_CELLS) {
                throw new Refusal("in.table", Limits.TABLE_CELLS);
            }
            input.budget().check(bytes);
        }

        Piece toPiece(boolean isGallery) {
            int indent =
                    Math.max(0, Math.min(1 << 16, properties.child("tblInd").number("w", 0)));
            if (isSideBySide()) {
                List<String> parts = rows.stream()
                        .flatMap(List::stream)
                        .map(cell -> cell.html)
                        .toList();
                return isGallery
                        ? Piece.of(
                                Piece.Kind.BLOCK,
                                "",
                                String.join("", parts)
                                        .replace("figure>", "p>")
                                        .replace("<img ", "<img data-in-gallery "))
                        : Piece.of(
                                        Piece.Kind.BLOCK,
                                        "div",
                                        parts.stream().collect(Collectors.joining("</div><div>", "<div>", "</div>")))
                                .withClasses("columns")
                                .at(indent, Optional.empty());
            }
            StringBuilder html = new StringBuilder();
            if (properties.child("tblLayout").attribute("type").equals("fixed")) {
                html.append(columns.stream()
                        .map(each -> "<col width=\""
                                + Math.round((double) each.number("w", 0) / Conventions.TWIPS_PER_PIXEL) + "\">")
                        .collect(Collectors.joining("", "<colgroup>", "</colgroup>")));
            }
            for (List<Cell> row : rows) {
                html.append("<tr>");
                for (Cell cell : row) {
                    String tag = cell.isHeading ? "th" : "td";
                    html.append("<" + tag + cell.alignment + (cell.across > 1 ? " colspan=\"" + cell.across + "\"" : "")
                            + (cell.down > 1 ? " rowspan=\"" + cell.down + "\">" : ">")
                            + withoutOnlyParagraph(cell.html) + "</" + tag + ">");
                }
                html.append("</tr>");
            }
            return Piece.of(Piece.Kind.BLOCK, "table", html.toString()).at(indent, Optional.empty());
        }
    }

    /** The HTML itself, or its content if it is a single paragraph. */
    static String withoutOnlyParagraph(String html) {
        boolean isOne = (html.startsWith("<p>") || html.startsWith("<p ")) && html.indexOf("</p>") == html.length() - 4;
        return isOne ? html.substring(html.indexOf('>') + 1, html.length() - 4) : html;
    }
}
