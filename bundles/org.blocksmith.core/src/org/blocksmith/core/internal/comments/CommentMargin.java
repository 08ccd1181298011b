package org.blocksmith.core.internal.comments;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.core.internal.overlay.OverlayStage;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.core.internal.viewport.TextColumn;
import org.blocksmith.core.internal.viewport.Viewport;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.tools.internal.comments.PlacedThread;
import org.eclipse.swt.graphics.Rectangle;

/** Puts a card beside the text of each thread on screen, or in a narrow page a marker beside each row that has any. */
final class CommentMargin {
    private static final int GAP = 8;
    private static final int ROWS = 4;
    private static final int CROWDED_ROWS = 2;

    /** A card is cut short if the next thread follows within this distance, in pixels for 16-pixel text. */
    private static final int CROWDED = 80;

    /** How far a marker stands from the text, where the page has the room. A table's handles lie between. */
    private static final int MARKER_DISTANCE = 22;

    private final OverlayStage stage;
    private final Engine engine;
    private final Viewport viewport;
    private final TextColumn column;
    private final Threads threads;
    private final Drafts drafts;
    private final Consumer<List<String>> open;
    private final Deque<MarginControl> spare = new ArrayDeque<>();
    private Map<String, MarginControl> controls = new HashMap<>();
    private Map<String, Preview> previews = new HashMap<>();

    /** What is to be shown by the present pass. */
    private final Map<MarginControl.Face, Rectangle> wanted = new LinkedHashMap<>();

    /** @param open is told which threads a clicked card or marker stands for */
    CommentMargin(
            OverlayStage stage,
            Engine engine,
            Viewport viewport,
            TextColumn column,
            Threads threads,
            Drafts drafts,
            Consumer<List<String>> open) {
        this.stage = stage;
        this.engine = engine;
        this.viewport = viewport;
        this.column = column;
        this.threads = threads;
        this.drafts = drafts;
        this.open = open;
    }

    private Palette palette() {
        return stage.style().palette();
    }

    void arrange(List<Spot> spots, Optional<ThreadCard> card) {
        wanted.clear();
        int width = column.cardWidth();
        Optional<Spot> opened = threads.open()
                .map(placed -> spots.stream()
                        .filter(spot -> spot.placed().id().equals(placed.id()))
                        .findFirst()
                        .orElseGet(() -> offScreen(placed)));
        addMarkers(spots.stream().filter(spot -> width == 0 || spot.isHidden()).toList());
        if (width > 0) {
            stack(
                    Stream.concat(spots.stream().filter(spot -> !spot.isHidden()), opened.stream())
                            .distinct()
                            .sorted(Comparator.comparingInt(spot -> spot.first().y))
                            .toList(),
                    card,
                    width);
        } else {
            previews.clear();
            opened.ifPresent(spot -> card.ifPresent(own -> own.floatAt(spot)));
        }
        show();
    }

    /** An open card stays in sight when its text is scrolled away, at the edge where that has left. */
    private Spot offScreen(PlacedThread placed) {
        boolean above = viewport.shown().stream()
                .filter(frame -> !frame.isContainer())
                .findFirst()
                .filter(frame -> placed.block() < frame.index() || placed.block() == frame.index() && frame.top() < 0)
                .isPresent();
        int y = above ? -viewport.height() : 2 * viewport.height();
        return new Spot(placed, new Rectangle(column.bounds(false).x, y, 0, 0), y, false);
    }

    private void addMarkers(List<Spot> spots) {
        int first = 0;
        for (int next = 1; next <= spots.size(); next++) {
            int level = spots.get(first).level();
            if (next == spots.size() || spots.get(next).level() - level >= Marker.SIZE) {
                int y = level - Marker.SIZE / 2;
                int distance = column.cardWidth() > 0 ? distanceBeforeCards() : MARKER_DISTANCE;
                wanted.put(
                        Marker.of(palette(), spots.subList(first, next), threads),
                        beside(y, Marker.SIZE, Marker.SIZE, distance));
                first = next;
            }
        }
    }

    /** How far a marker stands from the text if it has to end before the cards begin. */
    private int distanceBeforeCards() {
        return column.cardGap() - Marker.SIZE - 4;
    }

    /** The place at a distance from the blocks at this height, of which a wide one may reach beyond the column. */
    private Rectangle beside(int y, int width, int height, int distance) {
        Rectangle blocks = viewport.shown().stream()
                .filter(frame -> frame.top() < y + height && frame.top() + frame.height() > y)
                .map(frame -> frame.scene().column())
                .reduce(column.bounds(false), Rectangle::union);
        int x = stage.style().isRightToLeft() ? blocks.x - distance - width : blocks.x + blocks.width + distance;
        return new Rectangle(
                Math.max(1, Math.min(x, stage.page().getClientArea().width - width - 1)), y, width, height);
    }

    /** Each card is as near to its text as those before it allow. The active one is right beside it, and the others give way. */
    private void stack(List<Spot> spots, Optional<ThreadCard> card, int width) {
        int active = activeIn(spots);
        int opened = threads.open().isPresent() && card.isPresent() ? active : -1;
        int room = viewport.height();
        Map<String, Preview> known = previews;
        previews = new HashMap<>();
        IntFunction<Preview> faces = i -> previews.computeIfAbsent(
                spots.get(i).placed().id(), id -> preview(spots.get(i).placed(), rows(spots, i), width, known));
        IntUnaryOperator heights = i -> i == opened
                ? card.orElseThrow().fit(width, room - 2 * GAP, false)
                : faces.apply(i).height();
        int inset = palette().px(Preview.PADDING) + palette().lineHeight(CardText.BODY) / 2;
        int[] tops = spots.stream().mapToInt(spot -> spot.level() - inset).toArray();
        if (active >= 0 && (active == opened || spots.get(active).level() < room)) {
            int highest = active == opened ? Math.max(GAP, tops[active]) : tops[active];
            tops[active] = Math.min(highest, Math.max(GAP, room - GAP - heights.applyAsInt(active)));
        }
        CardStack.spread(tops, heights, active, palette().px(GAP), room);
        List<Spot> above = new ArrayList<>();
        List<Spot> below = new ArrayList<>();
        for (int i = 0; i < tops.length; i++) {
            Spot spot = spots.get(i);
            boolean inSight = spot.level() > 0 && spot.level() < room;
            if (i == opened) {
                card.orElseThrow().standAt(beside(tops[i], width, heights.applyAsInt(i), column.cardGap()));
            } else if (inSight && tops[i] >= room - inset) {
                below.add(spot);
            } else if (inSight && (tops[i] == CardStack.ABOVE || tops[i] + heights.applyAsInt(i) <= inset)) {
                above.add(spot);
            } else if (tops[i] != CardStack.ABOVE && tops[i] < room) {
                wanted.put(faces.apply(i), beside(tops[i], width, heights.applyAsInt(i), column.cardGap()));
            }
        }
        addCrowdedOut(above, GAP);
        addCrowdedOut(below, room - GAP - Marker.SIZE);
    }

    private int rows(List<Spot> spots, int index) {
        boolean crowded = index + 1 < spots.size()
                && spots.get(index + 1).first().y - spots.get(index).first().y
                        < palette().px(CROWDED);
        return crowded ? CROWDED_ROWS : ROWS;
    }

    /** One marker at the page's edge stands for the threads whose text is on screen, but whose cards were pushed off it. */
    private void addCrowdedOut(List<Spot> spots, int y) {
        if (!spots.isEmpty()) {
            wanted.put(
                    Marker.of(palette(), spots, threads), beside(y, Marker.SIZE, Marker.SIZE, distanceBeforeCards()));
        }
    }

    private int activeIn(List<Spot> spots) {
        return IntStream.range(0, spots.size())
                .filter(i -> threads.isActive(spots.get(i).placed()))
                .findFirst()
                .orElse(-1);
    }

    private Preview preview(PlacedThread placed, int rows, int width, Map<String, Preview> known) {
        Preview.Spec spec = new Preview.Spec(
                palette(),
                placed.thread(),
                placed.isGone() ? CommentWords.subject(placed, engine) : "",
                drafts.text(placed.id()),
                threads.isActive(placed),
                rows,
                width);
        return Optional.ofNullable(known.get(placed.id()))
                .filter(old -> old.spec().equals(spec))
                .orElseGet(() -> new Preview(stage.style(), threads.authors(), spec, CommentWords.spoken(placed)));
    }

    /** A thread keeps its control while it is on screen, so that a key in the text repaints none. */
    private void show() {
        wanted.values().removeIf(bounds -> bounds.y + bounds.height <= 0 || bounds.y >= viewport.height());
        Map<String, MarginControl> unused = controls;
        controls = new HashMap<>();
        wanted.forEach((face, bounds) -> {
            String key = face.key() + face.ids().get(0);
            MarginControl control = Optional.ofNullable(unused.remove(key))
                    .orElseGet(
                            () -> spare.isEmpty() ? new MarginControl(stage.page(), stage.style(), open) : spare.pop());
            control.show(face, bounds);
            controls.put(key, control);
        });
        unused.values().forEach(MarginControl::hide);
        spare.addAll(unused.values());
    }
}
