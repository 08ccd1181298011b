package org.blocksmith.core.internal.access;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.blocksmith.core.Surface;
import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.core.internal.viewport.Hotspot;
import org.blocksmith.core.internal.viewport.MenuOpener;
import org.blocksmith.core.internal.viewport.Scene;
import org.blocksmith.core.internal.widgets.AccessibleControls;
import org.blocksmith.editing.internal.state.Engine;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.Accessible;
import org.eclipse.swt.accessibility.AccessibleAttributeAdapter;
import org.eclipse.swt.accessibility.AccessibleAttributeEvent;
import org.eclipse.swt.accessibility.AccessibleControlAdapter;
import org.eclipse.swt.accessibility.AccessibleControlEvent;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;

/**
 * Presents a block's frame to screen readers, with its role, and with a child for each of its visible fields and
 * buttons. The children are made only when a reader asks for them.
 */
@NonNullByDefault({})
public final class FrameAccess extends AccessibleControlAdapter {
    private final Engine engine;
    private final MenuOpener menus;
    private final BlockFrame frame;
    private final List<Accessible> children = new ArrayList<>();
    private Scene described;

    private FrameAccess(Engine engine, MenuOpener menus, BlockFrame frame) {
        this.engine = engine;
        this.menus = menus;
        this.frame = frame;
    }

    public static void install(Engine engine, MenuOpener menus, BlockFrame frame) {
        FrameAccess access = new FrameAccess(engine, menus, frame);
        Accessible accessible = frame.getAccessible();
        AccessibleControls.describe(
                accessible,
                () -> frame.isBound() ? SpokenNames.within(frame, SpokenNames.block(frame)) : "",
                access::role,
                () -> !frame.isBound()
                        ? ACC.STATE_INVISIBLE | ACC.STATE_OFFSCREEN
                        : (frame.handle().isSelected() ? ACC.STATE_SELECTED : ACC.STATE_NORMAL)
                                | (!frame.isContainer()
                                        ? 0
                                        : frame.handle().isOpen() ? ACC.STATE_EXPANDED : ACC.STATE_COLLAPSED));
        accessible.addAccessibleControlListener(access);
        accessible.addAccessibleAttributeListener(new AccessibleAttributeAdapter() {
            @Override
            public void getAttributes(AccessibleAttributeEvent event) {
                int level = frame.isBound() ? SpokenNames.headingLevel(frame.content()) : 0;
                if (level > 0) {
                    event.groupLevel = level;
                    event.attributes = new String[] {"level", Integer.toString(level)};
                }
            }
        });
    }

    private int role() {
        if (frame.isBound() && SpokenNames.headingLevel(frame.content()) > 0) {
            return ACC.ROLE_HEADING;
        }
        return switch (frame.scene().role()) {
            case GROUP, NOTE -> ACC.ROLE_SECTION;
            case PARAGRAPH -> ACC.ROLE_PARAGRAPH;
            case LIST -> ACC.ROLE_LIST;
            case TABLE -> ACC.ROLE_TABLE;
            case IMAGE -> ACC.ROLE_GRAPHIC;
            case SEPARATOR -> ACC.ROLE_SEPARATOR;
        };
    }

    @Override
    public void getChildCount(AccessibleControlEvent event) {
        event.detail = children().size();
    }

    @Override
    public void getChildren(AccessibleControlEvent event) {
        event.children = children().toArray();
    }

    @Override
    public void getChild(AccessibleControlEvent event) {
        if (event.childID == ACC.CHILDID_CHILD_AT_INDEX
                && event.detail >= 0
                && event.detail < children().size()) {
            event.accessible = children().get(event.detail);
        }
    }

    private List<Accessible> children() {
        Scene scene = frame.isBound() ? frame.scene() : null;
        if (scene != described) {
            described = scene;
            children.forEach(Accessible::dispose);
            children.clear();
            if (scene != null) {
                scene.layouts().keySet().forEach(this::addField);
                scene.hotspots().stream().filter(hotspot -> !hotspot.resizes()).forEach(this::addButton);
            }
        }
        return frame.scene().hasControls()
                ? Stream.concat(
                                children.stream(),
                                Stream.of(frame.getChildren()).map(Control::getAccessible))
                        .toList()
                : children;
    }

    private void addField(int field) {
        Scene scene = described;
        int role = scene.role() == Surface.Role.LIST
                ? ACC.ROLE_LISTITEM
                : scene.role() == Surface.Role.TABLE ? ACC.ROLE_TABLECELL : ACC.ROLE_TEXT;
        Accessible child = add(
                scene.bounds(field),
                () -> frame.isBound() && frame.scene() == scene ? SpokenNames.field(frame, field) : "",
                role,
                ACC.STATE_NORMAL);
        AccessibleControls.text(
                child,
                () -> SpokenNames.text(frame, field, scene.layout(field).text(), engine.tools()),
                () -> new Point(-1, -1));
    }

    private void addButton(Hotspot hotspot) {
        boolean enabled = hotspot.isEnabled(engine.isReadOnly());
        Accessible child = add(
                hotspot.bounds(),
                hotspot::name,
                hotspot.checked().isPresent() ? ACC.ROLE_CHECKBUTTON : ACC.ROLE_PUSHBUTTON,
                (hotspot.checked().orElse(false) ? ACC.STATE_CHECKED : 0) | (enabled ? 0 : ACC.STATE_DISABLED));
        AccessibleControls.act(child, hotspot::name, () -> {
            if (enabled
                    && !frame.isDisposed()
                    && frame.isBound()
                    && frame.scene().hotspots().contains(hotspot)) {
                hotspot.press(frame, menus);
            }
        });
    }

    private Accessible add(Rectangle bounds, Supplier<String> name, int role, int state) {
        Accessible child = new Accessible(frame.getAccessible());
        AccessibleControls.describe(child, name, () -> role, () -> state);
        child.addAccessibleControlListener(new AccessibleControlAdapter() {
            @Override
            public void getLocation(AccessibleControlEvent event) {
                Point corner = frame.getParent().toDisplay(bounds.x, bounds.y + frame.top());
                event.x = corner.x;
                event.y = corner.y;
                event.width = bounds.width;
                event.height = bounds.height;
            }
        });
        children.add(child);
        return child;
    }
}
