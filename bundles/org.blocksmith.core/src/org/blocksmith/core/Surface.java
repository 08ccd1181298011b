package org.blocksmith.core;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.blocksmith.model.Block;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.DocumentContents;
import org.blocksmith.tools.Icon;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.TextLook;
import org.blocksmith.tools.api.BlockApi;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;

/**
 * Where a view lays its block out. Coordinates are pixels from the block's top corner, and are mirrored for
 * right-to-left text. The editor does the painting, the hit testing and the accessibility, and only for what is
 * visible. Valid only during {@link BlockView#layout}.
 *
 * <p>Use it on the UI thread.
 *
 * @noimplement Only Blocksmith implements this interface.
 * @since 1.0
 */
public interface Surface {

    /** What a block is to a screen reader. Headings are known from {@link BlockTool#headingLevel}. */
    enum Role {
        GROUP,
        PARAGRAPH,
        LIST,
        TABLE,
        IMAGE,
        SEPARATOR,
        NOTE
    }

    BlockApi block();

    /** The data to lay out, as it is stored. */
    JsonObject data();

    /**
     * The values of the block's tunes. While a {@link #resizeHandle} is dragged, these and the data are those of the preview.
     *
     * @since 1.1
     */
    default JsonObject tunes() {
        return block().block().tunes();
    }

    boolean isReadOnly();

    /** The width that the block may fill. */
    int width();

    /** A length given for 16-pixel text, at the user's font size and zoom. */
    int px(int length);

    /** Body text, as the block's tunes have restyled it. */
    TextLook look();

    /** The height of one row of text in this look. */
    int lineHeight(TextLook look);

    /** The width of the text on one line. */
    int textWidth(String text, TextLook look);

    /** Whether anything between these heights can be seen. A very tall block may skip its decorations elsewhere. */
    boolean isVisible(int y, int height);

    /** Tells screen readers what the block is. The default is a group. */
    void setRole(Role role);

    /**
     * Places an editable text field, and returns its height. Place every field, visible or not.
     *
     * @param index into {@link BlockTool#fields}
     * @param label shown while the field is empty, and read by screen readers; may be empty
     */
    int field(int index, int x, int y, int width, TextLook look, String label);

    /**
     * Like {@link #field}, for a field whose lines do not wrap. It scrolls sideways within the width, and its scroll bar needs 12 pixels
     * under it. Call it at most once, and not together with {@link #grid}.
     *
     * @since 1.1
     */
    default int unwrappedField(int index, int x, int y, int width, TextLook look, String label) {
        return field(index, x, y, width, look, label);
    }

    /**
     * Whether a text selection ends in the block. A view that has asked is laid out again when that changes. While the answer is no, the
     * view may leave its fields out, if it offers a button that puts the caret there.
     *
     * @since 1.1
     */
    default boolean hasCaret() {
        throw new UnsupportedOperationException("This is not the surface of a Blocksmith editor");
    }

    /**
     * The result of work that is too slow for the UI thread, such as typesetting a formula. It is empty until the work has ended, and the
     * view is then laid out again. The editor remembers recent results. Work that throws is logged and gives none.
     *
     * @param key tells the work from other work with the same type of result, by {@code equals}
     * @param work runs on a background thread
     * @since 1.1
     */
    default <T> Optional<T> computed(Object key, Class<T> type, Supplier<T> work) {
        throw new UnsupportedOperationException("This is not the surface of a Blocksmith editor");
    }

    /**
     * Places all fields of a tool that has a {@link BlockTool#grid()} as a table, and returns its bottom. The table sizes its
     * columns, grows into the margins, scrolls sideways, and has handles for rows and columns. Call it at most once.
     *
     * @since 1.1
     */
    default int grid(int y, TextLook look) {
        throw new UnsupportedOperationException("This is not the surface of a Blocksmith editor");
    }

    /**
     * How many slots the block has. One that is no container has none.
     *
     * @since 1.1
     */
    default int slotCount() {
        return 0;
    }

    /**
     * Places the blocks of one slot of a container, one below the other, and returns their height. The editor gives each a view of its
     * own, and only while it is on screen. Place every slot while the container {@linkplain BlockApi#isOpen is open}; one that is left
     * out is put below the container. Leave at least 32 pixels between slots that stand side by side, for the blocks' handle.
     *
     * @param label shown while the slot is empty, and read by screen readers; may be empty
     * @since 1.1
     */
    default int slot(int index, int x, int y, int width, String label) {
        throw new UnsupportedOperationException("This is not the surface of a Blocksmith editor");
    }

    /**
     * The whole document, for a view that shows something about it. A view that has asked for it is laid out again when the document
     * changes, so it need not store anything. In a long document, the contents follow a moment after the change.
     *
     * @since 1.1
     */
    default DocumentContents contents() {
        throw new UnsupportedOperationException("This is not the surface of a Blocksmith editor");
    }

    /**
     * Whether the block runs from right to left. The editor mirrors all places, but not icons, so an arrow needs to know.
     *
     * @since 1.1
     */
    default boolean isMirrored() {
        return false;
    }

    /**
     * For a tune that has laid out its content: the height of the middle of the block's first row.
     *
     * @since 1.1
     */
    default int firstRowMiddle() {
        throw new UnsupportedOperationException("This is not the surface of a Blocksmith editor");
    }

    /** Places text that cannot be edited, and returns its height. */
    int label(String text, int x, int y, int width, TextLook look);

    /** Fills a rounded rectangle, behind all text. Larger ones lie behind smaller ones. */
    void fill(Rectangle bounds, int radius, Ink ink);

    /** Draws the edge of a rounded rectangle, one pixel wide. */
    void outline(Rectangle bounds, int radius, Ink ink);

    /** Draws the icon in the middle of the bounds, as large as fits. */
    void icon(Icon icon, Rectangle bounds, Ink ink);

    /**
     * Places a picture, centred, and returns its bounds. It loads in the background, and a remote one only once the
     * user allows it; until then a note stands in its place.
     *
     * @param enlarge whether a small picture is scaled up to the width
     */
    Rectangle picture(String address, int x, int y, int width, boolean enlarge);

    /**
     * Whether {@link #picture} shows the picture itself, rather than a note.
     *
     * @since 1.1
     */
    default boolean isLoaded(String address) {
        throw new UnsupportedOperationException("This is not the surface of a Blocksmith editor");
    }

    /** Fits a picture into the bounds. False, with nothing drawn, until it is allowed and loaded. */
    boolean thumbnail(String address, Rectangle bounds);

    /** Makes an area act as a button. It has no look of its own but a highlight under the pointer. */
    Button button(Rectangle bounds, String name, Runnable action);

    /** The same for a button that opens a menu. */
    Button menuButton(Rectangle bounds, String name, Supplier<List<MenuEntry>> entries);

    /**
     * Makes an area a handle that is dragged sideways to change a width. The editor previews the result during the drag, and
     * records it as one undo step at the end. Offer the same in a menu, for those who use no mouse.
     *
     * @since 1.1
     */
    default Button resizeHandle(Rectangle bounds, String name, Resize resize) {
        throw new UnsupportedOperationException("This is not the surface of a Blocksmith editor");
    }

    /** Places one of the controls that {@link BlockView#render} created. */
    void place(Control control, Rectangle bounds);

    /** Paints freely within the bounds, whose top left corner is the GC's origin. */
    void paint(Rectangle bounds, Consumer<GC> painter);

    /** The ink in the present theme. The editor owns the colour. */
    Color color(Ink ink);

    /** The look's font at the present zoom. The editor owns it. */
    Font font(TextLook look);

    /**
     * What dragging a handle does to a block. It is called on the UI thread.
     *
     * @since 1.1
     */
    @FunctionalInterface
    interface Resize {
        /** The block with the data or tunes that it gets if the handle is let go so many pixels from where it was. */
        Block apply(Block block, int distance);
    }

    /** The options of a button. */
    interface Button {
        /** Shows an icon on the button. */
        Button icon(Icon icon);

        /** Draws it as a check box. */
        Button checked(boolean checked);

        /** Shows it only while the pointer is in this area. */
        Button shownWithin(Rectangle area);

        /** Ctrl+Enter presses it while the caret is in this field; with -1, anywhere in the block. */
        Button forField(int index);

        /** Keeps it in read-only mode, where all other buttons are inert. */
        Button alsoReadOnly();
    }
}
