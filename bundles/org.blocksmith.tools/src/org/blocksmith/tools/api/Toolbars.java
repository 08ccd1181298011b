package org.blocksmith.tools.api;

/**
 * The editor's toolbars and menus, at the current block. Without a window, these do nothing.
 *
 * <p>Use it on the editor's thread.
 *
 * @noimplement Only Blocksmith implements this interface.
 * @since 1.0
 */
public interface Toolbars {

    /** Shows the plus button and the handle. */
    void open();

    /** Closes every toolbar and menu. */
    void close();

    void toggleToolbox();

    void toggleBlockMenu();

    /** Shows the inline toolbar, if text that takes marks is selected. */
    void openInlineToolbar();
}
