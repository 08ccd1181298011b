package org.blocksmith.tools.api;

import java.util.function.Consumer;

/** Messages in a corner of the editor. Without a window they are logged, and no question is answered. */
public interface Notifier {

    void show(String message);

    void error(String message);

    /** Runs the action if the user chooses the button. */
    void confirm(String message, String button, Runnable action);

    /** Asks for a line of text, and passes it on unless the user cancels. */
    void prompt(String message, String initial, Consumer<String> answer);
}
