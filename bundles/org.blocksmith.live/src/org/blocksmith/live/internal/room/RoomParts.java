package org.blocksmith.live.internal.room;

/** What the connection needs of its room. */
record RoomParts(RoomThread thread, Replica replica, Inbox inbox, Problems problems) {}
