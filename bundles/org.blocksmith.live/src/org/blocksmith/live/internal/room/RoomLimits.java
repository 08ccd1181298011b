package org.blocksmith.live.internal.room;

/** The bounds past which a room's input is refused. */
public final class RoomLimits {
    /** Bytes in one message, in either direction. Whoever joins gets the whole room as one message. */
    public static final int MESSAGE_BYTES = 96 << 20;

    /** Bytes in one file that travels in the room. */
    public static final int FILE_BYTES = 8 << 20;

    /** Bytes in all the files of a room. */
    public static final int ALL_FILES_BYTES = 32 << 20;

    /** Files in a room. */
    public static final int FILES = 2000;

    /** Characters in what one peer says of itself, such as its name and its selection. */
    public static final int PRESENCE_CHARACTERS = 16 << 10;

    /** Peers that are present at once. */
    public static final int PEERS = 1000;

    private RoomLimits() {}

    static int megabytes(long bytes) {
        return (int) ((bytes + (1 << 20) - 1) >> 20);
    }
}
