package org.blocksmith.core.internal.viewport;

/** Follows where a page's blocks are on the screen, so that something beside the page can stay level with them. */
public interface ScrollWatcher {
    /** Does nothing. */
    ScrollWatcher NONE = new ScrollWatcher() {};

    /** The page has been scrolled, and its frames are in their new places. */
    default void scrolled() {}

    /** Blocks have moved for any reason, such as a picture that has arrived. The page is still being laid out, and must not be scrolled. */
    default void moved() {}
}
