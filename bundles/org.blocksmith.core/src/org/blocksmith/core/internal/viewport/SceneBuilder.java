package org.blocksmith.core.internal.viewport;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.blocksmith.core.Surface;
import org.blocksmith.core.TuneView;
import org.blocksmith.core.internal.picture.Computations;
import org.blocksmith.core.internal.picture.Pictures;
import org.blocksmith.core.internal.text.PageStyle;
import org.blocksmith.core.internal.text.Typesetter;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.model.RichText;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.DocumentContents;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.Icon;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.TextLook;
import org.blocksmith.tools.Tune;
import org.blocksmith.tools.api.BlockApi;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.ConfiguredTool;
import org.blocksmith.tools.internal.shared.TableLayout;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Control;

/**
 * The surface that views and tunes lay a block out on. A tune's content gets a builder of its own for the same scene.
 */
public final class SceneBuilder implements Surface {

    /** Validating normalizes all the data, which is too slow for each key in a very large block. */
    private static final int VALIDATED_FIELDS = 200;

    private static final SlotPlace UNPLACED = new SlotPlace(0, 0, 0, 0, "");

    private final Sources sources;
    private final PageStyle style;
    private final BlockFrame frame;
    private final BlockContent content;
    private final Scene scene;
    private final TextLook look;
    private final FieldPlacer fields;
    /** This surface's place in the unmirrored scene. */
    private final Rectangle area;

    /** All that the layout of a block depends on, besides the block. The frames of one editor share it. */
    public record Sources(
            Engine engine,
            PageStyle style,
            TextColumn column,
            Pictures pictures,
            Computations computations,
            ComposedText composed,
            LiveContents contents) {}

    private SceneBuilder(Sources sources, BlockFrame frame, Scene scene, TextLook look, Rectangle area) {
        this.sources = sources;
        style = sources.style();
        this.frame = frame;
        this.scene = scene;
        this.look = look;
        this.area = area;
        fields = new FieldPlacer(style.typesetter(), sources.composed(), frame, scene);
        content = frame.content();
    }

    static Scene build(Sources sources, BlockFrame frame, int windowTop, int windowBottom) {
        PageStyle style = sources.style();
        BlockContent content = frame.content();
        Scene scene = new Scene(style.typesetter(), content.readableFields(), windowTop, windowBottom);
        scene.editable = !content.isStub();
        scene.data = content.data();
        if (frame.scene().data == scene.data) {
            scene.measured = frame.scene().measured;
        }
        Rectangle column = sources.column().bounds(content.ask(tool -> tool.isStretched(content.data()), false));
        scene.column = frame.lane()
                .map(lane -> new Rectangle(lane.x(), column.y, lane.width(), column.height))
                .orElse(column);
        boolean code = content.hasText() && content.fields().get(0).format() == Field.Format.PLAIN;
        scene.mirrored = BlockDirection.isRightToLeft(content).orElse(style.isRightToLeft() && !code);
        scene.valid = content.fields().size() > VALIDATED_FIELDS || content.isEmpty() || content.isValid();
        Map<ConfiguredTool<Tune>, Json> values =
                content.isStub() ? Map.of() : sources.engine().tools().tuneValues(content.block());
        List<ConfiguredTool<Tune>> tunes = List.copyOf(values.keySet());
        TextLook look = TextLook.BODY;
        for (ConfiguredTool<Tune> configured : tunes) {
            TextLook plain = look;
            look = configured.ask(tune -> tune.restyle(values.getOrDefault(configured, JsonNull.NULL), plain), plain);
        }
        SceneBuilder whole = new SceneBuilder(sources, frame, scene, look, scene.column);
        scene.slots.addAll(Collections.nCopies(frame.nesting().open() ? whole.slotCount() : 0, UNPLACED));
        int height = whole.wrap(tunes);
        scene.forgotSlot = scene.slots.stream().anyMatch(slot -> slot == UNPLACED);
        // No text may be out of reach, also if the view has failed or has forgotten a slot.
        for (int slot = 0; slot < scene.slots.size(); slot++) {
            height += scene.slots.get(slot) == UNPLACED ? whole.slot(slot, 0, height, whole.width(), "") : 0;
        }
        scene.height = Math.max(style.palette().px(16), height);
        scene.shapes.sort(Comparator.comparingLong(Scene.Shape::depth).reversed());
        return scene;
    }

    private int wrap(List<ConfiguredTool<Tune>> tunes) {
        if (tunes.isEmpty()) {
            return frame.view() instanceof StubView stub
                    ? stub.layout(this)
                    : content.ask(tool -> frame.view().layout(this), 0);
        }
        ConfiguredTool<Tune> configured = tunes.get(0);
        List<ConfiguredTool<Tune>> rest = tunes.subList(1, tunes.size());
        TuneView.Inside inside = (x, y, width) -> new SceneBuilder(
                        sources, frame, scene, look, new Rectangle(area.x + x, area.y + y, width, 0))
                .wrap(rest);
        return configured
                .ask(
                        tune -> configured
                                .contribution()
                                .create("view", TuneView.class)
                                .map(view -> view.wrap(
                                        this,
                                        tunes().get(sources.engine().tools().tuneKey(configured, content.block())),
                                        inside)),
                        Optional.<Integer>empty())
                .orElseGet(() -> wrap(rest));
    }

    private int toSceneX(int x, int width) {
        return scene.mirrored ? 2 * scene.column.x + scene.column.width - area.x - x - width : area.x + x;
    }

    Rectangle toScene(Rectangle bounds) {
        return new Rectangle(toSceneX(bounds.x, bounds.width), area.y + bounds.y, bounds.width, bounds.height);
    }

    private void add(Rectangle bounds, long depth, BiConsumer<GC, Rectangle> painter) {
        if (isVisible(bounds.y, bounds.height)) {
            scene.shapes.add(new Scene.Shape(toScene(bounds), depth, painter));
        }
    }

    @Override
    public BlockApi block() {
        return frame.handle();
    }

    @Override
    public JsonObject data() {
        // A view may store a changed copy of this, so a container's data must have its blocks.
        return frame.isContainer() && !frame.isPreviewing() ? frame.handle().data() : content.data();
    }

    @Override
    public JsonObject tunes() {
        return content.block().tunes();
    }

    @Override
    public boolean isReadOnly() {
        return sources.engine().isReadOnly();
    }

    @Override
    public int width() {
        return area.width;
    }

    @Override
    public int px(int length) {
        return style.palette().px(length);
    }

    @Override
    public TextLook look() {
        return look;
    }

    @Override
    public int lineHeight(TextLook textLook) {
        return style.palette().lineHeight(textLook);
    }

    @Override
    public int textWidth(String text, TextLook textLook) {
        return style.typesetter()
                .line(new Typesetter.Spec(RichText.of(text), textLook, -1, false))
                .width();
    }

    @Override
    public boolean isVisible(int y, int height) {
        return scene.inWindow(area.y + y, height);
    }

    @Override
    public void setRole(Role role) {
        scene.role = role;
    }

    @Override
    public int field(int index, int x, int y, int width, TextLook textLook, String label) {
        return fields.place(index, toSceneX(x, width), area.y + y, width, textLook, label);
    }

    @Override
    public int unwrappedField(int index, int x, int y, int width, TextLook textLook, String label) {
        return fields.placeUnwrapped(index, toSceneX(x, width), area.y + y, width, textLook, label);
    }

    @Override
    public boolean hasCaret() {
        boolean has = frame.hasCaret(sources.engine().state());
        scene.sawCaret = Optional.of(has);
        return has;
    }

    @Override
    public <T> Optional<T> computed(Object key, Class<T> type, Supplier<T> work) {
        return sources.computations().get(key, type, work);
    }

    @Override
    public int grid(int y, TextLook textLook) {
        setRole(Role.TABLE);
        TableLayout layout = content.table().orElseThrow(() -> new IllegalStateException("The tool has no grid"));
        // A table within a container, or within the frame of a tune, stays within it.
        int margin = area.width < scene.column.width || frame.lane().isPresent()
                ? 0
                : Math.max(0, (sources.column().bounds(true).width - area.width) / 2);
        // The handles at the table's end must not come to lie in a neighbouring column.
        int spare = frame.lane()
                .map(lane -> scene.mirrored ? lane.x() - lane.left() : lane.right() - lane.x() - lane.width())
                .orElse(Integer.MAX_VALUE);
        int width = area.width - Math.max(0, px(TablePlacer.END_HANDLES) - spare);
        SceneBuilder room = new SceneBuilder(sources, frame, scene, look, new Rectangle(area.x, area.y, width, 0));
        return new TablePlacer(room, sources, frame, layout, textLook).place(y, margin, scene);
    }

    @Override
    public int slotCount() {
        return frame.nesting().slotHeights().size();
    }

    @Override
    public int slot(int index, int x, int y, int width, String label) {
        int height = frame.nesting().slotHeights().get(index);
        if (!frame.nesting().open()) {
            return 0;
        }
        int room = Math.max(px(24), width);
        scene.slots.set(index, new SlotPlace(toSceneX(x, room), area.y + y, room, height, label));
        return height;
    }

    @Override
    public DocumentContents contents() {
        scene.derived = true;
        return sources.contents().get();
    }

    @Override
    public boolean isMirrored() {
        return scene.mirrored;
    }

    @Override
    public int firstRowMiddle() {
        return (scene.fieldCount() > 0 && scene.bounds(0).y - area.y < px(48) ? scene.firstRowMiddle(0) : px(24))
                - area.y;
    }

    @Override
    public int label(String text, int x, int y, int width, TextLook textLook) {
        Typesetter typesetter = style.typesetter();
        TextLook.Align align = textLook.align();
        boolean flips = scene.mirrored
                && (align == TextLook.Align.LEFT || align == TextLook.Align.RIGHT || align == TextLook.Align.START);
        TextLook shown = !flips
                ? textLook
                : textLook.with(align == TextLook.Align.RIGHT ? TextLook.Align.LEFT : TextLook.Align.RIGHT);
        Typesetter.Spec spec = new Typesetter.Spec(RichText.of(text.replace('\n', ' ')), shown, width, scene.mirrored);
        int height = typesetter.line(spec).height();
        add(
                new Rectangle(x, y, width, height),
                -1,
                (gc, bounds) -> typesetter.line(spec).paint(gc, bounds.x, bounds.y));
        scene.notes.add(text);
        return height;
    }

    @Override
    public void fill(Rectangle bounds, int radius, Ink ink) {
        if (frame.isContainer()) {
            scene.grounds.put(toScene(bounds), ink);
        }
        add(
                bounds,
                1 + (long) bounds.width * bounds.height,
                (gc, place) -> style.palette().fill(gc, place, radius, ink));
    }

    @Override
    public void outline(Rectangle bounds, int radius, Ink ink) {
        add(bounds, -1, (gc, place) -> style.palette().outline(gc, place, radius, ink));
    }

    @Override
    public void icon(Icon icon, Rectangle bounds, Ink ink) {
        add(bounds, -1, (gc, place) -> style.palette().draw(gc, icon, place, ink));
    }

    @Override
    public Rectangle picture(String address, int x, int y, int width, boolean enlarge) {
        Pictures.Status status = sources.pictures().status(address, width);
        if (status.size().isPresent()) {
            Point size = status.size().get();
            int shown = enlarge ? width : Math.min(width, px(size.x));
            Rectangle bounds = new Rectangle(x + (width - shown) / 2, y, shown, (int)
                    Math.max(1, Math.min(Short.MAX_VALUE, (long) size.y * shown / size.x)));
            add(bounds, 0, (gc, place) -> sources.pictures().paint(gc, address, place));
            return bounds;
        }
        return PictureNote.place(this, sources.pictures(), status, x, y, width);
    }

    @Override
    public boolean isLoaded(String address) {
        return sources.pictures().isLoaded(address);
    }

    @Override
    public boolean thumbnail(String address, Rectangle bounds) {
        Optional<Point> size = sources.pictures().status(address, bounds.width).size();
        size.ifPresent(natural -> {
            double scale = Math.min((double) bounds.width / natural.x, (double) bounds.height / natural.y);
            int width = (int) Math.max(1, natural.x * scale);
            int height = (int) Math.max(1, natural.y * scale);
            add(
                    new Rectangle(
                            bounds.x + (bounds.width - width) / 2,
                            bounds.y + (bounds.height - height) / 2,
                            width,
                            height),
                    0,
                    (gc, place) -> sources.pictures().paint(gc, address, place));
        });
        return size.isPresent();
    }

    @Override
    public Button button(Rectangle bounds, String name, Runnable action) {
        return hotspot(bounds, name, (place, menus) -> action.run());
    }

    @Override
    public Button menuButton(Rectangle bounds, String name, Supplier<List<MenuEntry>> entries) {
        return hotspot(bounds, name, (place, menus) -> menus.openMenu(place, name, () -> content.guarded(entries)));
    }

    @Override
    public Button resizeHandle(Rectangle bounds, String name, Resize resize) {
        return hotspot(bounds, name, (place, menus) -> {}).grip(new Grip.Width(resize, scene.mirrored ? -1 : 1));
    }

    Hotspot hotspot(Rectangle bounds, String name, BiConsumer<Rectangle, MenuOpener> action) {
        Hotspot hotspot = new Hotspot(bounds, name, action, this::toScene);
        if (isVisible(bounds.y, bounds.height)) {
            scene.hotspots.add(hotspot);
        }
        return hotspot;
    }

    @Override
    public void place(Control control, Rectangle bounds) {
        scene.controls.put(control, toScene(bounds));
    }

    @Override
    public void paint(Rectangle bounds, Consumer<GC> painter) {
        add(bounds, 0, (gc, place) -> {
            Transform shift = new Transform(gc.getDevice(), 1, 0, 0, 1, place.x, place.y);
            gc.setTransform(shift);
            content.run(() -> painter.accept(gc));
            gc.setTransform(null);
            gc.setAlpha(255);
            gc.setLineWidth(0);
            shift.dispose();
        });
    }

    @Override
    public Color color(Ink ink) {
        return style.palette().color(ink);
    }

    @Override
    public Font font(TextLook textLook) {
        return style.palette().font(textLook);
    }
}
