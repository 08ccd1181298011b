package org.blocksmith.assets.internal.net;

import java.net.InetSocketAddress;
import java.net.Proxy;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/** An HTTP proxy, with the name and password that it wants. Both are empty if it wants none. */
public record ProxyRoute(String host, int port, String user, String password) {
    private static final int DEFAULT_PORT = 80;

    static ProxyRoute of(String host, int port, @Nullable String user, @Nullable String password) {
        return new ProxyRoute(
                host, port < 0 ? DEFAULT_PORT : port, user == null ? "" : user, password == null ? "" : password);
    }

    Proxy proxy() {
        return new Proxy(Proxy.Type.HTTP, InetSocketAddress.createUnresolved(host, port));
    }

    /** The value of the header {@code Proxy-Authorization}, if there is a name. */
    public Optional<String> authorization() {
        byte[] login = (user + ":" + password).getBytes(StandardCharsets.UTF_8);
        return user.isEmpty()
                ? Optional.empty()
                : Optional.of("Basic " + Base64.getEncoder().encodeToString(login));
    }

    /** The host and the port, and never the password. */
    @Override
    public String toString() {
        return host + ":" + port;
    }
}
