package org.blocksmith.tools.api;

import java.util.function.Consumer;

/**
 * Messages in a corner of the editor. Without a window they are logged, and no question is answered.
 *
 * <p>Use it on the editor's thread.
 *
 * @noimplement Only Blocksmith implements this interface.
 * @since 1.0
 */
public interface Notifier {

    /** Shows a message that goes away by itself. */
    void show(String message);

    /** Shows a message that stays until the user closes it, or until another takes its place. */
    void error(String message);

    /** Runs the action if the user chooses the button. */
    void confirm(String message, String button, Runnable action);

    /** Asks for a line of text, and passes it on unless the user cancels. */
    void prompt(String message, String initial, Consumer<String> answer);
}
