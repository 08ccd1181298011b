package org.blocksmith.format.pdf.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blocksmith.format.pdf.internal.css.Style;
import org.blocksmith.format.pdf.internal.css.Values;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Sets the children of a grid or of a flexible row beside one another, in as many rows as they need. */
final class SideBySide {
    private static final Pattern REPEAT = Pattern.compile("repeat\\(\\s*(auto-fit|auto-fill|\\d{1,2})\\s*,(.+)\\)");
    private static final Pattern RANGE = Pattern.compile("minmax\\((.+),(.+)\\)");

    private record Item(Element element, Style style) {}

    /** @param x counts from the side at which the text begins */
    private record Slot(Item item, double x, double width) {}

    private final Setting setting;
    private final Blocks blocks;
    private final Style style;
    private final List<Item> items = new ArrayList<>();

    SideBySide(Setting setting, Blocks blocks, Element element, Style style) {
        this.setting = setting;
        this.blocks = blocks;
        this.style = style;
        element.textNodes().stream().filter(text -> !text.isBlank()).forEach(SideBySide::wrap);
        for (Element child : element.children()) {
            Style own = setting.cascade().of(child, style);
            if (!own.display().equals("none")) {
                items.add(new Item(child, own));
            }
        }
    }

    private static void wrap(TextNode text) {
        Element span = new Element("span");
        text.replaceWith(span);
        span.appendChild(text);
    }

    static boolean applies(Element element, Style style) {
        return element.childrenSize() > 0
                && (style.display().endsWith("grid")
                        || style.display().endsWith("flex")
                        || style.display().equals("table-row"));
    }

    private boolean isStack() {
        return style.display().endsWith("grid")
                ? style.get("grid-template-columns").matches("|none")
                : style.get("flex-direction").startsWith("column");
    }

    private double gap(String name) {
        return Math.max(0, Math.min(100, Values.or(style.size(name, setting.width()), 0)));
    }

    Widths widths() {
        Widths all = Widths.NONE;
        for (Item item : items) {
            Widths own = blocks.widths(item.element(), item.style(), Double.NaN);
            double gap = all == Widths.NONE ? 0 : gap("column-gap");
            all = isStack() ? all.max(own) : new Widths(all.least() + gap + own.least(), all.most() + gap + own.most());
        }
        return all;
    }

    void set(Flow flow, double left, double width) {
        if (isStack()) {
            for (int i = 0; i < items.size(); i++) {
                flow.margin(i == 0 ? 0 : gap("row-gap"));
                blocks.block(items.get(i).element(), items.get(i).style(), flow, left, width);
            }
            return;
        }
        List<List<Slot>> rows = style.display().endsWith("grid") ? grid(width) : flexible(width);
        for (int i = 0; i < rows.size(); i++) {
            // Columns that had to go below others would touch them without a gap.
            flow.margin(i == 0 ? 0 : gap("row-gap") > 0 ? gap("row-gap") : gap("column-gap") / 2);
            setRow(rows.get(i), flow, left, width);
        }
    }

    private void setRow(List<Slot> slots, Flow flow, double left, double width) {
        List<Galley> boxes = slots.stream()
                .map(slot -> blocks.alone(
                        slot.item().element(),
                        slot.item().style(),
                        left + (style.isRightToLeft() ? width - slot.x() - slot.width() : slot.x()),
                        slot.width()))
                .toList();
        Galley row = new Galley();
        row.setHeight(boxes.stream().mapToDouble(Galley::height).max().orElse(0));
        double baseline =
                boxes.stream().mapToDouble(SideBySide::firstBaseline).max().orElse(0);
        for (Galley box : boxes) {
            double y = switch (style.get("align-items")) {
                case "center" -> (row.height() - box.height()) / 2;
                case "end", "flex-end" -> row.height() - box.height();
                case "baseline" -> baseline - firstBaseline(box);
                default -> 0;
            };
            row.addBeside(box, y);
            row.setHeight(Math.max(row.height(), y + box.height()));
        }
        if (row.height() < setting.keptHeight()) {
            row.keeps().add(new Galley.Keep(0, row.height()));
        }
        flow.row(row, 3 * style.lineHeight());
    }

    private static double firstBaseline(Galley box) {
        return box.lines().isEmpty() ? 0 : box.lines().get(0).baseline();
    }

    private List<List<Slot>> grid(double width) {
        double[] columns = columns(width);
        List<List<Slot>> rows = new ArrayList<>();
        int column = columns.length;
        for (Item item : items) {
            String place = item.style().get("grid-column");
            int span = place.endsWith("-1")
                    ? columns.length
                    : place.matches("span [1-9]\\d?")
                            ? Math.min(columns.length, Integer.parseInt(place.substring(5)))
                            : 1;
            if (column + span > columns.length) {
                rows.add(new ArrayList<>());
                column = 0;
            }
            double x = Arrays.stream(columns, 0, column).sum() + column * gap("column-gap");
            rows.get(rows.size() - 1)
                    .add(new Slot(
                            item,
                            x,
                            Arrays.stream(columns, column, column + span).sum() + (span - 1) * gap("column-gap")));
            column += span;
        }
        return rows;
    }

    private List<String> tracks(double width) {
        List<String> tracks = new ArrayList<>();
        for (String track : Values.split(style.get("grid-template-columns"), ' ')) {
            Matcher repeat = REPEAT.matcher(track);
            if (!repeat.matches()) {
                tracks.add(track);
            } else if (repeat.group(1).startsWith("auto")) {
                String each = repeat.group(2).strip();
                Matcher range = RANGE.matcher(each);
                double least = Values.or(
                        Values.length(range.matches() ? range.group(1).strip() : each, style.fontSize(), width), width);
                long count = (long) ((width + gap("column-gap")) / (Math.max(10, least) + gap("column-gap")));
                long single = items.stream()
                        .filter(item -> item.style().get("grid-column").isEmpty())
                        .count();
                tracks.addAll(Collections.nCopies(
                        (int) Math.max(1, repeat.group(1).equals("auto-fit") ? Math.min(count, single) : count), each));
            } else {
                Collections.nCopies(Integer.parseInt(repeat.group(1)), repeat.group(2))
                        .forEach(group -> tracks.addAll(Values.split(group, ' ')));
            }
        }
        return tracks.isEmpty() ? List.of("1fr") : tracks;
    }

    private double[] columns(double width) {
        List<String> tracks = tracks(width);
        double room = Math.max(tracks.size(), width - (tracks.size() - 1) * gap("column-gap"));
        double[] widths = new double[tracks.size()];
        double[] shares = new double[tracks.size()];
        for (int i = 0; i < widths.length; i++) {
            Matcher range = RANGE.matcher(tracks.get(i));
            String size = range.matches() ? range.group(2).strip() : tracks.get(i);
            if (size.endsWith("fr")) {
                shares[i] = Math.max(0.01, Values.or(Values.length(size.replace("fr", ""), 0, 0), 1));
                continue;
            }
            widths[i] = Values.length(size, style.fontSize(), width);
            if (Double.isNaN(widths[i])) {
                widths[i] = 0;
                for (int at = i; at < items.size(); at += widths.length) {
                    widths[i] = Math.max(
                            widths[i],
                            blocks.widths(items.get(at).element(), items.get(at).style(), Double.NaN)
                                    .most());
                }
            }
            widths[i] = Math.max(1, widths[i]);
        }
        double allShares = Arrays.stream(shares).sum();
        double fixed = Arrays.stream(widths).sum();
        double scale = Math.min(1, room * (allShares > 0 ? 0.7 : 1) / Math.max(1, fixed));
        for (int i = 0; i < widths.length; i++) {
            widths[i] = shares[i] > 0 ? (room - fixed * scale) * shares[i] / allShares : widths[i] * scale;
        }
        return widths;
    }

    private List<List<Slot>> flexible(double width) {
        List<List<Slot>> rows = new ArrayList<>();
        List<Item> row = new ArrayList<>();
        List<Widths> wishes = new ArrayList<>();
        boolean wraps = style.get("flex-wrap").startsWith("wrap");
        double used = 0;
        for (Item item : items) {
            Widths wish = blocks.widths(item.element(), item.style(), width);
            double basis = item.style().size("flex-basis", width);
            wish = Double.isNaN(basis) ? wish : new Widths(wish.least(), Math.max(wish.least(), basis));
            // Paper cannot scroll, so a row that cannot shrink any further wraps as well.
            double needed = wraps ? wish.most() : Math.min(wish.least(), width / 3);
            if (!row.isEmpty() && used + needed > width) {
                rows.add(flex(row, wishes, width));
                row.clear();
                wishes.clear();
                used = 0;
            }
            row.add(item);
            wishes.add(wish);
            used += needed + gap("column-gap");
        }
        rows.add(flex(row, wishes, width));
        return rows;
    }

    private List<Slot> flex(List<Item> row, List<Widths> wishes, double width) {
        double room = width - (row.size() - 1) * gap("column-gap");
        double free = room - wishes.stream().mapToDouble(Widths::most).sum();
        double[] widths = free < 0
                ? Widths.share(wishes.toArray(Widths[]::new), room)
                : wishes.stream().mapToDouble(Widths::most).toArray();
        double[] growth = row.stream()
                .mapToDouble(item -> Math.max(0, Values.or(item.style().size("flex-grow", 0), 0)))
                .toArray();
        double allGrowth = Arrays.stream(growth).sum();
        double spare = allGrowth > 0 ? 0 : Math.max(0, free);
        String justify = style.get("justify-content");
        double x = justify.equals("center") ? spare / 2 : justify.endsWith("end") ? spare : 0;
        List<Slot> slots = new ArrayList<>();
        for (int i = 0; i < widths.length; i++) {
            double own = Math.max(1, widths[i] + (free > 0 && allGrowth > 0 ? free * growth[i] / allGrowth : 0));
            slots.add(new Slot(row.get(i), x, own));
            x += own
                    + gap("column-gap")
                    + (justify.equals("space-between") && i + 1 < widths.length ? spare / (widths.length - 1) : 0);
        }
        return slots;
    }
}
