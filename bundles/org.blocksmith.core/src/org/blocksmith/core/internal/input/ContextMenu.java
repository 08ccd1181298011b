package org.blocksmith.core.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.blocksmith.core.BlockEditor;
import org.blocksmith.core.internal.decoration.TextDecorations;
import org.blocksmith.core.internal.overlay.AtomActions;
import org.blocksmith.core.internal.overlay.CommentOffer;
import org.blocksmith.core.internal.overlay.MenuEntries;
import org.blocksmith.core.internal.overlay.NativeEntries;
import org.blocksmith.core.internal.picture.Pictures;
import org.blocksmith.core.internal.viewport.Viewport;
import org.blocksmith.core.internal.widgets.Shortcuts;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.commands.Atoms;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.model.Labels;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.MenuEntry;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** The system's context menu, with the decorators' entries, the clipboard's actions and the block menu's entries. */
public final class ContextMenu {
    private static final Labels LABELS = Labels.of(ContextMenu.class);

    private ContextMenu() {}

    public static void install(
            Control page,
            EditorSession editor,
            Viewport viewport,
            Actions actions,
            TextDecorations decorations,
            AtomActions atoms,
            Pictures pictures) {
        Menu menu = new Menu(page);
        page.setMenu(menu);
        page.addListener(SWT.MenuDetect, event -> {
            if (event.detail == SWT.MENU_KEYBOARD) {
                underCaret(page, editor.engine(), viewport)
                        .ifPresent(at -> event.setBounds(new Rectangle(at.x, at.y, 0, 0)));
            }
        });
        menu.addListener(SWT.Show, event -> {
            Stream.of(menu.getItems()).forEach(MenuItem::dispose);
            NativeEntries source = new NativeEntries(
                    editor.engine(),
                    menu,
                    () -> Stream.concat(
                                    permissions(editor.engine(), pictures).stream(),
                                    entries(editor, viewport, actions, decorations, atoms).stream())
                            .toList());
            fill(menu, source, source.shown());
        });
    }

    /** Where on the display a menu that a key opens belongs. Without a caret in sight, the system chooses the place. */
    private static Optional<Point> underCaret(Control page, Engine engine, Viewport viewport) {
        return engine.state()
                .text()
                .filter(text -> viewport.isCurrent())
                .flatMap(text -> viewport.caretBounds(text.head()))
                .filter(caret -> caret.y >= 0 && caret.y < page.getSize().y)
                .map(caret -> page.toDisplay(caret.x, caret.y + caret.height));
    }

    /** A picture within a line has no room for the button that lets it load from the web. */
    private static List<MenuEntry> permissions(Engine engine, Pictures pictures) {
        boolean blocked = Atoms.near(engine.probe())
                .flatMap(at -> Atoms.at(engine.probe(), at))
                .filter(atom -> pictures.isBlocked(atom.mark().attribute("src")))
                .isPresent();
        return blocked
                ? List.of(MenuEntry.submenu(LABELS.get("picture.load"), pictures.permissionMenu()), MenuEntry.SEPARATOR)
                : List.of();
    }

    private static List<MenuEntry> entries(
            EditorSession editor, Viewport viewport, Actions actions, TextDecorations decorations, AtomActions atoms) {
        Engine engine = editor.engine();
        boolean selected = !engine.state().text().map(TextSelection::isCaret).orElse(false);
        boolean writable = !engine.isReadOnly();
        List<MenuEntry> entries = new ArrayList<>();
        engine.state()
                .text()
                .filter(text -> text.anchor().sameField(text.head()))
                .ifPresent(text -> decorations.menus(editor, text.from()).forEach(own -> {
                    entries.addAll(own);
                    entries.add(MenuEntry.SEPARATOR);
                }));
        engine.state()
                .text()
                .flatMap(text -> Mouse.linkAt(engine, text.head()))
                .ifPresent(address -> entries.addAll(List.of(
                        MenuEntry.of(LABELS.get("menu.openLink"), () -> editor.openLink(address)),
                        MenuEntry.SEPARATOR)));
        entries.add(entry(actions, BlockEditor.Action.CUT, "CMD+X").enabled(selected && writable));
        entries.add(entry(actions, BlockEditor.Action.COPY, "CMD+C").enabled(selected));
        entries.add(entry(actions, BlockEditor.Action.PASTE, "CMD+V").enabled(writable));
        entries.add(
                entry(actions, BlockEditor.Action.PASTE_PLAIN, "CMD+SHIFT+V").enabled(writable));
        entries.add(entry(actions, BlockEditor.Action.SELECT_ALL, "CMD+A"));
        if (actions.offersComments()) {
            entries.add(MenuEntry.SEPARATOR);
            entries.add(entry(actions, BlockEditor.Action.ADD_COMMENT, CommentOffer.SHORTCUT));
        }
        List<MenuEntry> inline = atoms.entries();
        if (!inline.isEmpty()) {
            entries.add(MenuEntry.SEPARATOR);
            entries.addAll(inline);
        }
        if (writable) {
            entries.add(MenuEntry.SEPARATOR);
            entries.addAll(MenuEntries.block(editor, viewport, List.of()));
        }
        return entries;
    }

    private static MenuEntry entry(Actions actions, BlockEditor.Action action, String shortcut) {
        return MenuEntry.of(
                        LABELS.get("action." + action.name().toLowerCase(Locale.ROOT)), () -> actions.perform(action))
                .hint(Shortcuts.format(shortcut));
    }

    private static void fill(Menu menu, NativeEntries source, List<MenuEntry> entries) {
        for (MenuEntry entry : entries) {
            int style = entry == MenuEntry.SEPARATOR
                    ? SWT.SEPARATOR
                    : !entry.children().isEmpty() ? SWT.CASCADE : entry.active().isPresent() ? SWT.CHECK : SWT.PUSH;
            MenuItem item = new MenuItem(menu, style);
            item.setText(entry.title().replace("&", "&&") + (entry.hint().isEmpty() ? "" : "\t" + entry.hint()));
            item.setEnabled(entry.isEnabled());
            item.setSelection(entry.active().orElse(false));
            item.addListener(SWT.Selection, event -> source.run(entry));
            if (style == SWT.CASCADE) {
                item.setMenu(new Menu(item));
                fill(item.getMenu(), source, entry.children());
            }
        }
    }
}
