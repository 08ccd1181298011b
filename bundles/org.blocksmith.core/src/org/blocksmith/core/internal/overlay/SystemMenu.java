package org.blocksmith.core.internal.overlay;

import java.util.List;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.tools.MenuEntry;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** The system's pop-up menu, for a page that is too small for our own. It has no filter, and no place for a tool's own controls. */
final class SystemMenu {
    private final OverlayStage stage;
    private final MenuContent content;
    private final NativeEntries source;

    private SystemMenu(OverlayStage stage, MenuContent content, NativeEntries source) {
        this.source = source;
        this.stage = stage;
        this.content = content;
    }

    static void open(OverlayStage stage, Engine engine, Rectangle anchor, MenuContent content) {
        Composite page = stage.page();
        Menu menu = new Menu(page);
        NativeEntries source = new NativeEntries(engine, menu, content.listed());
        new SystemMenu(stage, content, source).fill(menu, source.shown());
        // The choice is reported after the menu has been hidden.
        menu.addListener(SWT.Hide, event -> page.getDisplay().asyncExec(menu::dispose));
        menu.setLocation(page.toDisplay(
                stage.style().isRightToLeft() ? anchor.x + anchor.width : anchor.x,
                Math.min(anchor.y + anchor.height, page.getClientArea().height)));
        menu.setVisible(true);
    }

    /** The entries under the first heading stand in the menu itself, and every further heading becomes a submenu. */
    private void fill(Menu menu, List<MenuEntry> entries) {
        Menu group = menu;
        for (MenuEntry entry : entries) {
            if (entry == MenuEntry.SEPARATOR) {
                new MenuItem(group, SWT.SEPARATOR);
            } else if (!entry.isHeading()) {
                add(group, entry);
            } else if (menu.getItemCount() > 0) {
                if (group == menu) {
                    new MenuItem(menu, SWT.SEPARATOR);
                }
                group = submenu(menu, entry.title());
            }
        }
    }

    private void add(Menu menu, MenuEntry entry) {
        if (entry.isEnabled() && !entry.children().isEmpty()) {
            fill(submenu(menu, entry.title()), entry.children());
        } else if (entry.isEnabled() && !entry.confirmation().isEmpty()) {
            MenuItem item = new MenuItem(submenu(menu, entry.title()), SWT.PUSH);
            item.setText(entry.confirmation().replace("&", "&&"));
            item.addListener(SWT.Selection, event -> choose(entry));
        } else {
            MenuItem item = new MenuItem(menu, entry.active().isPresent() ? SWT.CHECK : SWT.PUSH);
            item.setText(entry.title().replace("&", "&&") + (entry.hint().isEmpty() ? "" : "\t" + entry.hint()));
            item.setEnabled(entry.isEnabled());
            item.setSelection(entry.active().orElse(false));
            item.addListener(SWT.Selection, event -> choose(entry));
        }
    }

    private static Menu submenu(Menu menu, String title) {
        MenuItem item = new MenuItem(menu, SWT.CASCADE);
        item.setText(title.replace("&", "&&"));
        item.setMenu(new Menu(item));
        return item.getMenu();
    }

    private void choose(MenuEntry entry) {
        stage.page().setFocus();
        SafeRunner.run(() -> source.run(entry));
        if (!stage.page().isDisposed() && !entry.staysOpen()) {
            content.afterChoice().run();
        }
    }
}
