package org.blocksmith.live.internal.room;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;

/**
 * Where a room is: {@code ws://HOST[:PORT][/PATH]/ROOM}, or the same with {@code wss}. It never holds a secret, so it may
 * be shown, logged and stored.
 */
public record RoomAddress(URI uri) {
    private static final Labels LABELS = Labels.of(RoomAddress.class);
    private static final int LAST_PORT = 65_535;

    /** No error repeats the text, because a token may have been put into it. */
    public static RoomAddress parse(String text) throws InputException {
        URI uri;
        try {
            uri = new URI(new URI(text.strip().replace(" ", "%20")).toASCIIString());
        } catch (URISyntaxException e) {
            throw refusal("address.form");
        }
        String scheme = String.valueOf(uri.getScheme()).toLowerCase(Locale.ROOT);
        if (!scheme.matches("wss?") || uri.getHost() == null || uri.getPort() == 0 || uri.getPort() > LAST_PORT) {
            throw refusal("address.form");
        }
        if (uri.getRawUserInfo() != null || uri.getRawQuery() != null || uri.getRawFragment() != null) {
            throw refusal("address.secret");
        }
        String path = uri.getRawPath().replaceFirst("/$", "");
        if (path.isEmpty() || path.endsWith("/") || uri.getPath().chars().anyMatch(Character::isISOControl)) {
            throw refusal("address.room");
        }
        boolean isUsualPort = uri.getPort() < 0 || uri.getPort() == (scheme.equals("ws") ? 80 : 443);
        return new RoomAddress(URI.create(scheme + "://" + uri.getHost().toLowerCase(Locale.ROOT)
                + (isUsualPort ? "" : ":" + uri.getPort()) + path));
    }

    private static InputException refusal(String key) {
        return new InputException(LABELS.get(key), 0);
    }

    /** The last part of the path, as people read it. */
    public String name() {
        String path = uri.getRawPath();
        return URLDecoder.decode(path.substring(path.lastIndexOf('/') + 1).replace("+", "%2B"), StandardCharsets.UTF_8);
    }

    /** The host, with its port unless that is the usual one. */
    public String host() {
        return uri.getRawAuthority();
    }

    /** The address without the room's name. */
    public URI server() {
        String address = toString();
        return URI.create(address.substring(0, address.lastIndexOf('/')));
    }

    @Override
    public String toString() {
        return uri.toString();
    }
}
