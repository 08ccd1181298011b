package org.blocksmith.tools;

import java.util.List;
import org.blocksmith.tools.api.EditorApi;
import org.jsoup.nodes.Element;

/**
 * Provides what is shown on text but not stored, such as spelling mistakes or the colours of code. It is declared in the extension point
 * {@code decorator}, and is loaded when a field that it wants comes near the screen.
 *
 * <p>Each decorator is asked on a background thread of its own, one field at a time, and only about what is visible or nearly so. Its answers follow the
 * text through edits until it has renewed them. If it throws or hangs, only its own decorations are missing.
 *
 * @since 1.1
 */
public interface Decorator extends Tool {
    /** The decorations of the field, in any order. Those outside its visible part are not needed. */
    List<Decoration> decorate(VisibleText text);

    /**
     * Entries for the top of the context menu, which was opened at this offset. The method runs on a background thread, and the menu waits
     * only a moment for it. The entries' actions run on the editor's thread.
     */
    default List<MenuEntry> menu(VisibleText text, int offset, Editing editing) {
        return List.of();
    }

    /** Receives, once, a runnable that has all visible fields asked about again. It may be run on any thread. */
    default void connect(Runnable outdated) {}

    /** Puts the decorations into a block's element for an HTML export. This is called only for blocks that have a source language. */
    default void export(Element block, String sourceLanguage) {}

    /**
     * What the actions of a menu can do. Use it only within them.
     *
     * @noimplement Only Blocksmith implements this interface.
     */
    interface Editing {
        EditorApi editor();

        /** Replaces a range of the field by text with the same marks. It does nothing if the field has changed since the menu opened. */
        void replace(int from, int to, String text);
    }
}
