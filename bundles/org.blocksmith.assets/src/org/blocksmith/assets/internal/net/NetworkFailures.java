package org.blocksmith.assets.internal.net;

import java.net.UnknownHostException;
import java.nio.channels.UnresolvedAddressException;
import java.security.cert.CertPathBuilderException;
import java.util.Objects;
import org.blocksmith.model.Labels;

/** Says in a user's words why a connection failed. Java's own message is often empty, or hidden in a cause. */
public final class NetworkFailures {
    private static final Labels LABELS = Labels.of(NetworkFailures.class);

    private NetworkFailures() {}

    public static String cause(Throwable failure) {
        String message = LABELS.get("web.unreachable");
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof CertPathBuilderException) {
                return LABELS.get("web.untrusted");
            }
            if (cause instanceof UnknownHostException || cause instanceof UnresolvedAddressException) {
                return LABELS.get("web.unknownHost");
            }
            message = Objects.requireNonNullElse(cause.getMessage(), message);
        }
        return message;
    }
}
