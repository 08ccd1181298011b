package org.blocksmith.live.internal.room;

/**
 * How the connection to a room stands.
 *
 * @param message a sentence for users, with the cause of any failure
 */
public record RoomStatus(State state, String message) {
    /** The kinds of status. Editing goes on in all of them. */
    public enum State {
        /** The first attempt is under way. Later ones leave the status {@link #OFFLINE} until one succeeds. */
        CONNECTING,
        /** Both sides have exchanged what they had, and changes now pass as they are made. */
        CONNECTED,
        /** There is no connection. If the room is kept connected, it is trying again. */
        OFFLINE,
        /** The server has refused the token. Nothing is tried until the user asks. */
        REFUSED,
        /** Data was malformed or too large. Nothing is tried until the user asks. */
        FAILED
    }
}
