package org.blocksmith.core.internal.overlay;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.blocksmith.tools.MenuEntry;
import org.eclipse.swt.widgets.Composite;

/**
 * What a menu holds. The suppliers are asked again whenever the entries may have changed.
 *
 * @param listed the entries that are shown while the filter is empty
 * @param searched the entries that the filter looks through, in the order that breaks ties
 * @param header creates a tool's own controls above the entries
 * @param afterChoice runs after an entry that closes the menu
 */
record MenuContent(
        String name,
        Supplier<List<MenuEntry>> listed,
        Supplier<List<MenuEntry>> searched,
        Consumer<Composite> header,
        Runnable afterChoice) {

    static MenuContent of(String name, Supplier<List<MenuEntry>> listed, Supplier<List<MenuEntry>> searched) {
        return new MenuContent(name, listed, searched, parent -> {}, () -> {});
    }
}
