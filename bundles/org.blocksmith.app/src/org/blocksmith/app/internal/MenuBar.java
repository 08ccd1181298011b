package org.blocksmith.app.internal;

import java.util.stream.Stream;
import org.blocksmith.model.Labels;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;

/** The three menus with the markers that Eclipse's IDE has too. Their entries are declared in {@code plugin.xml}. */
@NonNullByDefault({})
final class MenuBar extends ActionBarAdvisor {
    private static final Labels LABELS = Labels.of(MenuBar.class);
    /** An item with data under this key has an image that means something, such as the colour of a person. */
    private static final String KEEPS_IMAGE = "org.blocksmith.keepsImage";

    MenuBar(IActionBarConfigurer configurer) {
        super(configurer);
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        bar.add(menu("file", "new.ext", "save.ext", "import.ext", "blocksmith.print", "close.ext", "fileEnd"));
        bar.add(menu("edit", "undo.ext", "cut.ext", "find.ext", "editEnd"));
        bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
        bar.add(menu("help", "helpStart", IWorkbenchActionConstants.MB_ADDITIONS, "helpEnd"));
    }

    private static MenuManager menu(String id, String... groups) {
        MenuManager menu = new MenuManager(LABELS.get("menu." + id), id);
        Stream.of(groups).map(Separator::new).forEach(menu::add);
        return menu;
    }

    /** The platform gives a few items an icon as their menu opens, and GTK then indents those alone. */
    static void dropIcons(Display display) {
        Listener last = event -> Stream.of(((Menu) event.widget).getItems())
                .filter(item -> item.getData(KEEPS_IMAGE) == null)
                .forEach(item -> item.setImage(null));
        display.addFilter(SWT.Show, event -> {
            if (event.widget instanceof Menu menu) {
                menu.removeListener(SWT.Show, last);
                menu.addListener(SWT.Show, last);
            }
        });
    }
}
