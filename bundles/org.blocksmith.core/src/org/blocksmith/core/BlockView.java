package org.blocksmith.core;

import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.api.BlockApi;
import org.blocksmith.tools.api.Events;
import org.eclipse.swt.widgets.Composite;

/**
 * The view half of a block tool. There is one instance for each block that is on screen, made when the block scrolls in
 * and dropped when it scrolls out, so all state belongs in the block's data. A method that throws turns the block into
 * a stub.
 *
 * <p>The order is {@link #render}, {@link #layout}, {@link #rendered}; then {@link #updated} and {@link #layout} for
 * each change; and {@link #dispose} at the end.
 *
 * <p>All its methods are called on the UI thread.
 *
 * @since 1.0
 */
public interface BlockView {

    /**
     * Creates controls of the view's own, if it has any. Text, boxes and buttons need none: see {@link Surface}. The
     * editor disposes the controls, and renders anew when the read-only mode changes.
     */
    default void render(Composite parent, BlockApi block) {}

    /** Says what stands where, and returns the block's height. Called often: it must change nothing. */
    int layout(Surface surface);

    /** The block's data with what the view's own controls hold. Asked after {@link BlockApi#dispatchChange()}. */
    default JsonObject save(JsonObject data) {
        return data;
    }

    /** Called once, after the first layout. */
    default void rendered(BlockApi block) {}

    /** The data or tunes changed, other than through {@link #save}: bring the view's own controls up to date. */
    default void updated(BlockApi block) {}

    /** The block was moved to another index while it was on screen. */
    default void moved(int from, int to) {}

    /** The block was removed from the document while it was on screen. {@link Events#onChange} tells of all others. */
    default void removed() {}

    /** Releases what the view allocated besides its controls. */
    default void dispose() {}

    /** Adds controls of the view's own to the top of the block menu. */
    default void renderSettings(Composite parent, BlockApi block) {}

    /** What a screen reader calls a field, where its label does not say enough. Empty for the default. */
    default String fieldName(JsonObject data, int field) {
        return "";
    }
}
