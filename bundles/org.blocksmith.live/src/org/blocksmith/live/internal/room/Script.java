package org.blocksmith.live.internal.room;

/** The functions of {@code layout.js}, for the job that is running on the room's thread. */
@FunctionalInterface
public interface Script {
    /** Calls a function with one string, and returns its result. That is empty if it returns nothing. */
    String layout(String function, String argument);
}
