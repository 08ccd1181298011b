package org.blocksmith.assets.internal.net;

import java.io.IOException;
import java.net.Authenticator;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import javax.net.ssl.HttpsURLConnection;
import org.blocksmith.tools.internal.shared.RequiredService;
import org.eclipse.core.net.proxy.IProxyData;
import org.eclipse.core.net.proxy.IProxyService;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Chooses the proxy for a connection, from Eclipse's page Network Connections. By default that page leaves the choice to
 * the system. Options of the JVM then go first, and this machine itself is always reached directly.
 */
public final class Network {
    /** This must come first, since naming the service's class starts it. */
    private static final JavaProxyOptions OPTIONS = JavaProxyOptions.remember();

    private static final RequiredService<IProxyService> ECLIPSE =
            new RequiredService<>(Network.class, IProxyService.class);
    private static final Optional<ProxySelector> JAVA = Optional.ofNullable(ProxySelector.getDefault());
    private static final Set<String> THIS_MACHINE = Set.of("localhost", "127.0.0.1", "[::1]");

    /** The proxies that were chosen so far, for when one of them asks for its password. */
    private static final Map<String, ProxyRoute> USED = new ConcurrentHashMap<>();

    private Network() {}

    /** The proxy for an address, or none for a direct connection. The settings are read anew each time. */
    public static Optional<ProxyRoute> routeTo(URI address) {
        String scheme = String.valueOf(address.getScheme()).toLowerCase(Locale.ROOT);
        String host = address.getHost();
        if (host == null || !scheme.matches("https?") || THIS_MACHINE.contains(host.toLowerCase(Locale.ROOT))) {
            return Optional.empty();
        }
        IProxyService eclipse = ECLIPSE.get();
        if (eclipse.isSystemProxiesEnabled() && OPTIONS.apply(scheme)) {
            return OPTIONS.routeTo(scheme, host);
        }
        if (eclipse.isSystemProxiesEnabled() && !eclipse.hasSystemProxies()) {
            return askJava(address);
        }
        return Stream.of(eclipse.select(address))
                .filter(found -> found.getHost() != null && !found.getType().equals(IProxyData.SOCKS_PROXY_TYPE))
                .findFirst()
                .map(found -> ProxyRoute.of(found.getHost(), found.getPort(), found.getUserId(), found.getPassword()));
    }

    /** Eclipse cannot read the settings of macOS. Java can, its automatic configuration included. */
    private static Optional<ProxyRoute> askJava(URI address) {
        return JAVA.stream()
                .flatMap(selector -> selector.select(address).stream().limit(1))
                .filter(proxy -> proxy.type() == Proxy.Type.HTTP)
                .map(proxy -> (InetSocketAddress) proxy.address())
                .map(proxy -> ProxyRoute.of(proxy.getHostString(), proxy.getPort(), null, null))
                .findFirst();
    }

    /** A selector that answers as {@link #routeTo} does. */
    public static ProxySelector selector() {
        return new Selector();
    }

    /**
     * Makes these proxies and the system's certificates the defaults of the whole JVM, which p2 uses. Only the stand-alone
     * product may do that, since another application has defaults of its own.
     */
    public static void useForAllConnections() {
        // The service sets an authenticator of its own when it starts, which needs a display.
        ECLIPSE.get();
        ProxySelector.setDefault(selector());
        Authenticator.setDefault(new ProxyLogin());
        HttpsURLConnection.setDefaultSSLSocketFactory(
                TrustedCertificates.context().getSocketFactory());
    }

    @NonNullByDefault({})
    private static final class Selector extends ProxySelector {
        @Override
        public List<Proxy> select(URI address) {
            Optional<ProxyRoute> route = routeTo(address);
            route.ifPresent(chosen -> USED.put(chosen.toString(), chosen));
            return List.of(route.map(ProxyRoute::proxy).orElse(Proxy.NO_PROXY));
        }

        /** There is no second choice to fall back on, and the caller gets the failure anyway. */
        @Override
        public void connectFailed(URI address, SocketAddress proxy, IOException failure) {}
    }

    /** Gives a proxy its password, and nobody else. */
    @NonNullByDefault({})
    private static final class ProxyLogin extends Authenticator {
        @Override
        protected PasswordAuthentication getPasswordAuthentication() {
            ProxyRoute route = USED.get(getRequestingHost() + ":" + getRequestingPort());
            return getRequestorType() != RequestorType.PROXY
                            || route == null
                            || route.user().isEmpty()
                    ? null
                    : new PasswordAuthentication(route.user(), route.password().toCharArray());
        }
    }
}
