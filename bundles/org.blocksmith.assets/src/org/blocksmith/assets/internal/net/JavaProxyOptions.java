package org.blocksmith.assets.internal.net;

import java.util.Optional;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The proxy that options of the JVM name, such as {@code -Dhttps.proxyHost}. On macOS the JVM fills them in from the
 * system's settings. They are copied, because Eclipse's proxy service overwrites them when it starts.
 */
public final class JavaProxyOptions {
    private static final JavaProxyOptions FIRST_SEEN = new JavaProxyOptions();

    private final Properties options = (Properties) System.getProperties().clone();

    private JavaProxyOptions() {}

    /** The options as they were at the first call, which should come before anything starts Eclipse's proxy service. */
    public static JavaProxyOptions remember() {
        return FIRST_SEEN;
    }

    /** Whether the options decide for this scheme. Those that Eclipse has written, which it marks, do not. */
    boolean apply(String scheme) {
        return !options.getProperty(scheme + ".proxyHost", "").isEmpty() && !options.containsKey(scheme + ".proxySet");
    }

    Optional<ProxyRoute> routeTo(String scheme, String host) {
        boolean excluded = Stream.of(
                        options.getProperty("http.nonProxyHosts", "").split("\\|"))
                .anyMatch(pattern ->
                        host.matches("(?i)" + Pattern.quote(pattern.strip()).replace("*", "\\E.*\\Q")));
        String port = options.getProperty(scheme + ".proxyPort", "");
        return excluded
                ? Optional.empty()
                : Optional.of(ProxyRoute.of(
                        options.getProperty(scheme + ".proxyHost"),
                        port.matches("\\d{1,5}") ? Integer.parseInt(port) : scheme.equals("https") ? 443 : 80,
                        options.getProperty(scheme + ".proxyUser"),
                        options.getProperty(scheme + ".proxyPassword")));
    }
}
