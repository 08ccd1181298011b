package org.blocksmith.core.internal.viewport;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.blocksmith.core.Surface;
import org.blocksmith.tools.Icon;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** A button that a view placed. */
public final class Hotspot implements Surface.Button {
    private final Rectangle bounds;
    private final String name;
    private final BiConsumer<Rectangle, MenuOpener> action;
    private final UnaryOperator<Rectangle> toScene;
    private Optional<Icon> icon = Optional.empty();
    private Optional<Boolean> checked = Optional.empty();
    private Optional<Rectangle> area = Optional.empty();
    private OptionalInt field = OptionalInt.empty();
    private Optional<Grip> grip = Optional.empty();
    private boolean alsoReadOnly;

    /** When the button is pressed, the action is given its bounds on the page. */
    Hotspot(Rectangle bounds, String name, BiConsumer<Rectangle, MenuOpener> action, UnaryOperator<Rectangle> toScene) {
        this.bounds = toScene.apply(bounds);
        this.name = name;
        this.action = action;
        this.toScene = toScene;
    }

    @Override
    public Surface.Button icon(Icon newIcon) {
        icon = Optional.of(newIcon);
        return this;
    }

    @Override
    public Surface.Button checked(boolean on) {
        checked = Optional.of(on);
        return this;
    }

    @Override
    public Surface.Button shownWithin(Rectangle within) {
        area = Optional.of(toScene.apply(within));
        return this;
    }

    @Override
    public Surface.Button forField(int index) {
        field = OptionalInt.of(index);
        return this;
    }

    @Override
    public Surface.Button alsoReadOnly() {
        alsoReadOnly = true;
        return this;
    }

    /** Lets the button be dragged. */
    Hotspot grip(Grip newGrip) {
        grip = Optional.of(newGrip);
        return this;
    }

    public Optional<Grip> grip() {
        return grip;
    }

    /** Whether it is only there to be dragged, and does nothing when it is pressed. */
    public boolean resizes() {
        return grip.filter(Grip.Width.class::isInstance).isPresent();
    }

    public Rectangle bounds() {
        return bounds;
    }

    public String name() {
        return name;
    }

    Optional<Icon> icon() {
        return icon;
    }

    public Optional<Boolean> checked() {
        return checked;
    }

    public boolean isFor(int index) {
        return field.isPresent() && (field.getAsInt() == index || field.getAsInt() < 0);
    }

    public boolean isEnabled(boolean readOnly) {
        return alsoReadOnly || !readOnly;
    }

    /** Whether the button shows while the pointer is at this place in the block. */
    public boolean isShown(Point pointer) {
        return area.isEmpty() || area.get().contains(pointer) || bounds.contains(pointer);
    }

    /** A tool's action runs under its block's guard. The button of a stub is the editor's own. */
    public void press(BlockFrame frame, MenuOpener menus) {
        Runnable press = () ->
                action.accept(new Rectangle(bounds.x, bounds.y + frame.top(), bounds.width, bounds.height), menus);
        if (frame.content().isStub()) {
            press.run();
        } else {
            frame.content().run(press);
        }
    }
}
