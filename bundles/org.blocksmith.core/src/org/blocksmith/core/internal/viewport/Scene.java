package org.blocksmith.core.internal.viewport;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.core.Surface;
import org.blocksmith.core.internal.text.FieldLayout;
import org.blocksmith.core.internal.text.Typesetter;
import org.blocksmith.model.Position;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.TextLook;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;

/**
 * One layout of a block. It knows where every field stands, but holds text and shapes only for its window: the part
 * around what is on screen. Heights are from the block's top, and x is that of the page.
 */
public final class Scene {
    private final Typesetter typesetter;
    private final List<Field> fields;
    private final int windowTop;
    private final int windowBottom;
    /** Four numbers for each field: x, y, width and height. */
    private final int[] bounds;

    private final TextLook[] looks;
    private final String[] labels;
    private final Map<Integer, FieldLayout> layouts = new TreeMap<>();
    /**
     * The fields that have been measured. The key is the very string that the data stores, which stays the same object
     * when another field is edited.
     */
    Map<String, FieldLayout> measured = new IdentityHashMap<>();

    final List<Shape> shapes = new ArrayList<>();
    final List<Hotspot> hotspots = new ArrayList<>();
    final Map<Control, Rectangle> controls = new HashMap<>();
    final List<String> notes = new ArrayList<>();
    final List<SlotPlace> slots = new ArrayList<>();

    /** The filled areas of a container, on which the handle of a block in it may come to lie. */
    final Map<Rectangle, Ink> grounds = new LinkedHashMap<>();

    private Optional<TableGeometry> table = Optional.empty();

    Optional<Sideways> sideways = Optional.empty();
    JsonObject data = JsonObject.EMPTY;
    Rectangle column = new Rectangle(0, 0, 0, 0);
    Surface.Role role = Surface.Role.GROUP;
    boolean mirrored;
    boolean valid = true;

    /** False for a stub, whose fields are only there to be read. */
    boolean editable = true;

    /** Whether the view has read the document, and so needs a new layout when that changes. */
    boolean derived;

    /** What the view was told when it asked whether the block has the caret, if it asked. */
    Optional<Boolean> sawCaret = Optional.empty();

    /** Whether the view has left out a slot, which then stands below the container. */
    boolean forgotSlot;

    int height;

    /** Something to paint at given bounds. Shapes of a greater depth are painted first. */
    record Shape(Rectangle bounds, long depth, BiConsumer<GC, Rectangle> painter) {}

    Scene(Typesetter typesetter, List<Field> fields, int windowTop, int windowBottom) {
        this.typesetter = typesetter;
        this.fields = fields;
        this.windowTop = windowTop;
        this.windowBottom = windowBottom;
        bounds = new int[fields.size() * 4];
        looks = new TextLook[fields.size()];
        labels = new String[fields.size()];
    }

    void put(int field, int x, int y, int width, int fieldHeight, TextLook look, String label) {
        bounds[field * 4] = x;
        bounds[field * 4 + 1] = y;
        bounds[field * 4 + 2] = width;
        bounds[field * 4 + 3] = fieldHeight;
        looks[field] = look;
        labels[field] = label;
    }

    /** The height of a field that was placed with this width and look, or else -1. */
    int heightIfPlacedAs(int field, int width, TextLook look) {
        return field < looks.length && bounds[field * 4 + 2] == width && look.equals(looks[field])
                ? bounds[field * 4 + 3]
                : -1;
    }

    /** The fields in the window, by their index. */
    public Map<Integer, FieldLayout> layouts() {
        return layouts;
    }

    Field field(int index) {
        return fields.get(index);
    }

    /** The places of a container's slots. There are none while it is closed. */
    public List<SlotPlace> slots() {
        return slots;
    }

    public boolean hasForgottenSlot() {
        return forgotSlot;
    }

    /** Whether one of the block's own buttons, controls or fields is at the point. */
    boolean hasOwnAt(int x, int y) {
        return Stream.of(
                        hotspots.stream().map(Hotspot::bounds),
                        controls.values().stream(),
                        layouts.keySet().stream().map(this::bounds))
                .flatMap(areas -> areas)
                .anyMatch(area -> area.contains(x, y));
    }

    /** The colour that a container has filled in at the point. */
    public Optional<Ink> groundAt(int x, int y) {
        return grounds.entrySet().stream()
                .filter(ground -> ground.getKey().contains(x, y))
                .min(Comparator.comparingLong(ground -> (long) ground.getKey().width * ground.getKey().height))
                .map(Map.Entry::getValue);
    }

    public int fieldCount() {
        return fields.size();
    }

    public int height() {
        return height;
    }

    boolean inWindow(int y, int length) {
        return y <= windowBottom && y + length >= windowTop;
    }

    int windowTop() {
        return windowTop;
    }

    int windowBottom() {
        return windowBottom;
    }

    /** The column that the block stands in, with the margins that a table has grown into. */
    public Rectangle column() {
        return table.map(geometry -> column.union(
                        new Rectangle(geometry.window().x, column.y, geometry.window().width, column.height)))
                .orElse(column);
    }

    public boolean isMirrored() {
        return mirrored;
    }

    void setTable(TableGeometry geometry) {
        table = Optional.of(geometry);
        sideways = geometry.sideways();
    }

    /** The table, if the view has placed one with {@link Surface#grid}. */
    public Optional<TableGeometry> table() {
        return table;
    }

    /** The part that scrolls sideways, if there is one. */
    public Optional<Sideways> sideways() {
        return sideways;
    }

    public Surface.Role role() {
        return role;
    }

    public List<Hotspot> hotspots() {
        return hotspots;
    }

    /** The text that cannot be edited. */
    public List<String> notes() {
        return notes;
    }

    public Rectangle bounds(int field) {
        return new Rectangle(bounds[field * 4], bounds[field * 4 + 1], bounds[field * 4 + 2], bounds[field * 4 + 3]);
    }

    TextLook look(int field) {
        return Objects.requireNonNullElse(looks[field], TextLook.BODY);
    }

    public String label(int field) {
        return Objects.requireNonNullElse(labels[field], "");
    }

    /** The field's lines, also outside the window. */
    public FieldLayout layout(int field) {
        FieldLayout layout = layouts.get(field);
        return layout != null ? layout : create(field);
    }

    private FieldLayout create(int field) {
        return new FieldLayout(
                typesetter,
                new Typesetter.Spec(fields.get(field).read(data), look(field), bounds(field).width, mirrored));
    }

    /** Typesets new text for one field. Returns false if its height changes, so that the block needs a new layout. */
    boolean retype(JsonObject newData, int field) {
        data = newData;
        FieldLayout layout = create(field);
        layout.measure(0, Integer.MAX_VALUE);
        layouts.put(field, layout);
        return layout.height() == bounds(field).height;
    }

    /** The caret's place, as high as its row. */
    public Rectangle caret(Position position) {
        if (position.field() >= fields.size()) {
            return new Rectangle(column.x, 0, 0, height);
        }
        Rectangle field = bounds(position.field());
        Rectangle caret = layout(position.field()).caret(position.offset());
        return new Rectangle(field.x + Math.max(0, Math.min(caret.x, field.width)), field.y + caret.y, 0, caret.height);
    }

    /** Whether the field is a cell that its table has scrolled out of view. */
    boolean hidesSideways(int field) {
        return table.filter(geometry ->
                        geometry.overflow() > 0 && geometry.seenPart(field).isEmpty())
                .isPresent();
    }

    /** How far the block must scroll sideways to show the position, or its whole cell if that is narrow enough. */
    public int sidewaysTo(Position position) {
        return sideways.filter(part -> position.field() < fields.size())
                .map(part -> part.distanceTo(
                        table.map(geometry -> geometry.bounds(geometry.layout().cellOf(position.field())))
                                .filter(cell -> cell.width < part.window().width)
                                .orElseGet(() -> caret(position)),
                        typesetter.palette().px(32)))
                .orElse(0);
    }

    /** The position nearest to a point. Empty if the block has no text. */
    public Optional<Position> positionAt(int block, int x, int y) {
        return table.map(geometry -> {
                    int seen = Math.max(
                            geometry.window().x, Math.min(x, geometry.window().x + geometry.window().width - 2));
                    return positionIn(block, geometry.fieldAt(seen, y), seen, y);
                })
                .or(() -> nearest(block, x, y, field -> true));
    }

    /** The nearest position in a field that lies wholly below (1) or above (-1) a height. */
    public Optional<Position> positionBeyond(int block, int x, int y, int direction) {
        if (table.isPresent()) {
            return table.get().fieldBeyond(x, y, direction).stream()
                    .mapToObj(field -> positionIn(block, field, x, direction > 0 ? 0 : height))
                    .findFirst();
        }
        return nearest(
                block,
                x,
                y,
                field -> direction > 0
                        ? bounds[field * 4 + 1] >= y
                        : bounds[field * 4 + 1] + bounds[field * 4 + 3] <= y);
    }

    private Optional<Position> nearest(int block, int x, int y, IntPredicate wanted) {
        int best = -1;
        long least = Long.MAX_VALUE;
        for (int field = 0; editable && field < fields.size(); field++) {
            int at = field * 4;
            // In a table, horizontal distance weighs more than vertical. So a click under a short cell goes to that
            // cell, and not to its tall neighbour.
            long distance = 2L * gap(x, bounds[at], bounds[at + 2])
                    + gap(y, bounds[at + 1], bounds[at + 3]) * (role == Surface.Role.TABLE ? 1L : 1000L);
            if (distance < least && bounds[at + 2] > 0 && wanted.test(field)) {
                best = field;
                least = distance;
            }
        }
        return best < 0 ? Optional.empty() : Optional.of(positionIn(block, best, x, y));
    }

    private Position positionIn(int block, int field, int x, int y) {
        return new Position(block, field, layout(field).offsetAt(x - bounds[field * 4], y - bounds[field * 4 + 1]));
    }

    private static int gap(int value, int start, int length) {
        return Math.max(0, Math.max(start - value, value - start - length + 1));
    }

    /** The start of the first line that reaches below a height. */
    Optional<Position> lineAt(int y) {
        return IntStream.range(0, fields.size())
                .filter(field -> bounds[field * 4 + 2] > 0 && bounds[field * 4 + 1] + bounds[field * 4 + 3] > y)
                .boxed()
                .findFirst()
                .map(field -> new Position(0, field, layout(field).lineStartAt(y - bounds(field).y)));
    }

    int lineTop(Position position) {
        return position.field() >= fields.size()
                ? 0
                : bounds(position.field()).y + layout(position.field()).lineTop(position.offset());
    }

    /** The height at which the plus button and the handle stand: the middle of the first row. */
    public int firstRowMiddle() {
        int inset = typesetter.palette().px(24);
        return fields.isEmpty() || bounds[1] > inset * 3 / 2
                ? Math.min(inset, height / 2)
                : bounds[1] + typesetter.palette().lineHeight(look(0)) / 2;
    }

    /** The middle of a field's first row. */
    public int firstRowMiddle(int field) {
        return bounds(field).y + typesetter.palette().lineHeight(look(field)) / 2;
    }

    public boolean hasControls() {
        return !controls.isEmpty();
    }

    void placeControls(int shiftX, int shiftY) {
        controls.forEach((control, place) -> {
            if (!control.isDisposed()) {
                control.setBounds(place.x + shiftX, place.y + shiftY, place.width, place.height);
            }
        });
    }
}
