package org.blocksmith.tools.api;

/** The editor's toolbars and menus, at the current block. Without a window, these do nothing. */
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
