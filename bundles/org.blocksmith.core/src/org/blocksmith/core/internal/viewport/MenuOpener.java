package org.blocksmith.core.internal.viewport;

import java.util.List;
import java.util.function.Supplier;
import org.blocksmith.tools.MenuEntry;
import org.eclipse.swt.graphics.Rectangle;

/** Opens a menu over the page. */
@FunctionalInterface
public interface MenuOpener {
    /** The menu stands under or over the area, and asks for its entries again whenever they may have changed. */
    void openMenu(Rectangle area, String name, Supplier<List<MenuEntry>> entries);
}
