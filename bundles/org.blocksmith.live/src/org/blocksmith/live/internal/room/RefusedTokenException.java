package org.blocksmith.live.internal.room;

import java.io.IOException;

/** The server wants a token, does not take the one that it was given, or lets it only read. */
public final class RefusedTokenException extends IOException {
    RefusedTokenException(String message) {
        super(message);
    }
}
