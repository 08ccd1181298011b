package org.blocksmith.core.internal.overlay;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.blocksmith.core.internal.viewport.Displacement;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.api.Events;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;

/**
 * The entries of one of the system's menus. Other people's changes go on while it is open, but it cannot be filled again.
 * So after one, the chosen entry is asked for anew, and the menu closes if what it was opened for is gone.
 */
public final class NativeEntries {
    private final Supplier<List<MenuEntry>> source;
    private final List<MenuEntry> shown;
    private final Events.Subscription following;
    private boolean changed;
    private boolean lost;

    /** Asks for the entries of a menu that is about to be shown. */
    public NativeEntries(Engine engine, Menu menu, Supplier<List<MenuEntry>> source) {
        this.source = source;
        shown = source.get();
        following = engine.changes().listen(change -> {
            if (Displacement.isRemote(change)) {
                changed = true;
                lost |= !new Displacement(change).keepsSubject();
                if (lost && !menu.isDisposed() && menu.isVisible()) {
                    menu.setVisible(false);
                }
            }
        });
        menu.addListener(SWT.Hide, new Listener() {
            @Override
            public void handleEvent(@Nullable Event event) {
                menu.removeListener(SWT.Hide, this);
                // The choice is reported after the menu has been hidden.
                menu.getDisplay().asyncExec(following::cancel);
            }
        });
    }

    public List<MenuEntry> shown() {
        return shown;
    }

    /** Runs the action that the entry stands for now, if it still has one. */
    public void run(MenuEntry chosen) {
        if (!changed) {
            chosen.action().run();
        } else if (!lost) {
            counterpart(chosen, shown, source.get())
                    .filter(MenuEntry::isEnabled)
                    .ifPresent(now -> now.action().run());
        }
    }

    private static Optional<MenuEntry> counterpart(MenuEntry chosen, List<MenuEntry> before, List<MenuEntry> now) {
        return before.stream()
                .flatMap(old -> now.stream()
                        .filter(entry -> entry.title().equals(old.title()))
                        .limit(1)
                        .flatMap(entry -> old == chosen
                                ? Stream.of(entry)
                                : counterpart(chosen, old.children(), entry.children()).stream()))
                .findFirst();
    }
}
