package org.blocksmith.tools;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * An entry of the toolbox, the block menu or a tool's own menu. The modifiers return a changed copy.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @since 1.0
 */
public final class MenuEntry {
    /** A line between groups of entries. */
    public static final MenuEntry SEPARATOR = of("", () -> {}).enabled(false);

    private final String title;
    private Runnable action;
    private Optional<Icon> icon = Optional.empty();
    private String hint = "";
    private String confirmation = "";
    private List<MenuEntry> children = List.of();
    private Optional<Boolean> active = Optional.empty();
    private boolean enabled = true;
    private boolean staysOpen;
    private boolean heading;
    private List<String> keywords = List.of();

    private MenuEntry(String title, Runnable action) {
        this.title = title;
        this.action = action;
    }

    /** An entry whose action runs on the UI thread when the user chooses it. */
    public static MenuEntry of(String title, Runnable action) {
        return new MenuEntry(title, action);
    }

    /** An entry that opens further entries. */
    public static MenuEntry submenu(String title, List<MenuEntry> children) {
        return of(title, () -> {}).copy(entry -> entry.children = List.copyOf(children));
    }

    /**
     * A title over the entries that follow. It cannot be chosen, and a search leaves it out.
     *
     * @since 1.1
     */
    public static MenuEntry heading(String title) {
        return of(title, () -> {}).enabled(false).copy(entry -> entry.heading = true);
    }

    private MenuEntry copy(Consumer<MenuEntry> change) {
        MenuEntry copy = new MenuEntry(title, action);
        copy.icon = icon;
        copy.hint = hint;
        copy.confirmation = confirmation;
        copy.children = children;
        copy.active = active;
        copy.enabled = enabled;
        copy.staysOpen = staysOpen;
        copy.heading = heading;
        copy.keywords = keywords;
        change.accept(copy);
        return copy;
    }

    public MenuEntry icon(Icon newIcon) {
        return copy(entry -> entry.icon = Optional.of(newIcon));
    }

    /** Secondary text at the entry's end, such as a shortcut. */
    public MenuEntry hint(String text) {
        return copy(entry -> entry.hint = text);
    }

    /**
     * Further words by which a menu's filter finds the entry.
     *
     * @since 1.1
     */
    public MenuEntry keywords(List<String> words) {
        return copy(entry -> entry.keywords = List.copyOf(words));
    }

    /** Makes the entry a switch or one of a group, and says whether it is on. */
    public MenuEntry active(boolean on) {
        return copy(entry -> entry.active = Optional.of(on));
    }

    public MenuEntry enabled(boolean on) {
        return copy(entry -> entry.enabled = on);
    }

    /** The first choice only shows this text; the second runs the action. */
    public MenuEntry confirm(String text) {
        return copy(entry -> entry.confirmation = text);
    }

    /** Keeps the menu open after the action, with its entries built anew. */
    public MenuEntry stayOpen() {
        return copy(entry -> entry.staysOpen = true);
    }

    /** This entry and its children, each with its action passed through the function. */
    public MenuEntry wrap(UnaryOperator<Runnable> wrapper) {
        return this == SEPARATOR
                ? this
                : copy(entry -> {
                    entry.action = wrapper.apply(action);
                    entry.children =
                            children.stream().map(child -> child.wrap(wrapper)).toList();
                });
    }

    public String title() {
        return title;
    }

    public Runnable action() {
        return action;
    }

    public Optional<Icon> icon() {
        return icon;
    }

    public String hint() {
        return hint;
    }

    /**
     * The words besides the title by which a menu's filter finds the entry.
     *
     * @since 1.1
     */
    public List<String> keywords() {
        return keywords;
    }

    /**
     * Whether the entry was made by {@link #heading}.
     *
     * @since 1.1
     */
    public boolean isHeading() {
        return heading;
    }

    public String confirmation() {
        return confirmation;
    }

    public List<MenuEntry> children() {
        return children;
    }

    /** Whether the switch is on. The result is empty for an entry that is no switch. */
    public Optional<Boolean> active() {
        return active;
    }

    public boolean isEnabled() {
        return enabled;
    }

    public boolean staysOpen() {
        return staysOpen;
    }
}
