package org.blocksmith.assets;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import org.blocksmith.assets.internal.BoundedBody;
import org.blocksmith.assets.internal.WebAddress;
import org.blocksmith.assets.internal.net.Network;
import org.blocksmith.assets.internal.net.NetworkFailures;
import org.blocksmith.assets.internal.net.ProxyRoute;
import org.blocksmith.assets.internal.net.TrustedCertificates;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Limits;
import org.blocksmith.model.TextFile;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonObject;

/**
 * Requests over http and https, bounded by {@link Limits#DOWNLOAD_BYTES} and {@link Limits#REQUEST_SECONDS}. Make one
 * only where the user asked for it or allowed it. They go through the proxy that the system or Eclipse names, and trust the
 * system's certificates. Errors name the host and the cause.
 *
 * <p>Requests block, so make them off the UI thread. One instance may serve several threads.
 *
 * @since 1.0
 */
public final class Web {
    private static final Labels LABELS = Labels.of(Web.class);
    private static final int LONGEST_MESSAGE = 400;

    private final Duration timeout;
    private final JsonObject headers;

    private Web(Duration timeout, JsonObject headers) {
        this.timeout = timeout;
        this.headers = headers;
    }

    /**
     * Requests as a tool's configuration sets them up: {@code headers} or {@code additionalRequestHeaders}, and
     * {@code timeout} in milliseconds.
     */
    public static Web of(JsonObject config) {
        long millis = Math.max(1, config.number("timeout", Limits.REQUEST_SECONDS * 1000L));
        return new Web(
                Duration.ofMillis(millis), config.object("headers").withAll(config.object("additionalRequestHeaders")));
    }

    /**
     * The body of the answer to a GET request.
     *
     * @throws IOException if the request fails, passes a limit, or is answered with a status other than success
     */
    public byte[] get(String address) throws IOException {
        return send(address, HttpRequest.newBuilder());
    }

    /** Gets an answer of Editor.js's protocol, which must say {@code "success": 1}. */
    public JsonObject ask(String address) throws IOException {
        return answer(address, get(address));
    }

    /** Posts a body, and reads an answer of Editor.js's protocol. */
    public JsonObject post(String address, String contentType, HttpRequest.BodyPublisher body) throws IOException {
        return answer(
                address,
                send(
                        address,
                        HttpRequest.newBuilder()
                                .header("Content-Type", contentType)
                                .POST(body)));
    }

    private static JsonObject answer(String address, byte[] body) throws IOException {
        JsonObject answer;
        try {
            answer = parse(body);
        } catch (InputException e) {
            throw new IOException(LABELS.get("web.notJson", host(address)), e);
        }
        if (!answer.flag("success")) {
            throw new IOException(
                    LABELS.get("web.refused", host(address), messageIn(answer)).strip());
        }
        return answer;
    }

    private static String host(String address) {
        return address.replaceFirst("(?s)^\\w+://(?:[^/@]*@)?([^/?#]*).*", "$1");
    }

    private byte[] send(String address, HttpRequest.Builder request) throws IOException {
        URI target;
        try {
            target = WebAddress.parse(address);
            request.uri(target);
            headers.keys().forEach(name -> request.header(name, headers.text(name)));
        } catch (IllegalArgumentException e) {
            throw new IOException(LABELS.get("web.address", address, String.valueOf(e.getMessage())), e);
        }
        // The client gives this header to the proxy alone. With an authenticator, it would drop a tool's Authorization.
        Optional<ProxyRoute> proxy = Network.routeTo(target);
        proxy.flatMap(ProxyRoute::authorization).ifPresent(login -> request.setHeader("Proxy-Authorization", login));
        String server = proxy.map(route -> LABELS.get("web.through", host(address), route))
                .orElse(host(address));
        // Headers may hold credentials, which must not follow a redirect to another host.
        CompletableFuture<HttpResponse<byte[]>> pending = (headers.isEmpty() ? Clients.FOLLOWING : Clients.DIRECT)
                .sendAsync(request.build(), info -> new BoundedBody());
        try {
            HttpResponse<byte[]> response = pending.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
            if (response.statusCode() == HttpURLConnection.HTTP_PROXY_AUTH) {
                throw new IOException(server + ": " + LABELS.get("web.proxyPassword"));
            }
            if (response.statusCode() / 100 != 2) {
                String message = messageIn(response.body());
                throw new IOException(LABELS.get("web.status", server, response.statusCode())
                        + (message.isEmpty() ? "" : ". " + message));
            }
            return response.body();
        } catch (TimeoutException e) {
            throw new IOException(LABELS.get("web.timeout", server, timeout.toMillis() / 1000.0), e);
        } catch (ExecutionException e) {
            throw new IOException(
                    server + ": " + NetworkFailures.cause(Objects.requireNonNullElse(e.getCause(), e)), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException(server);
        } finally {
            pending.cancel(true);
        }
    }

    /** What the server says of an error, if it answers in JSON. */
    private static String messageIn(byte[] body) {
        try {
            return messageIn(parse(body));
        } catch (InputException notJson) {
            return "";
        }
    }

    private static String messageIn(JsonObject answer) {
        String message = Stream.of(
                        answer.text("message"), answer.object("error").text("message"), answer.text("error"))
                .filter(text -> !text.isBlank())
                .findFirst()
                .orElse("")
                .strip();
        return message.length() > LONGEST_MESSAGE ? message.substring(0, LONGEST_MESSAGE) + "\u2026" : message;
    }

    private static JsonObject parse(byte[] body) throws InputException {
        return Json.parse(TextFile.decode(body, Optional.empty()).text()).asObject();
    }

    /** Made at the first request. */
    private static final class Clients {
        static final SSLContext TRUST = TrustedCertificates.context();
        static final HttpClient DIRECT = create(HttpClient.Redirect.NEVER);
        static final HttpClient FOLLOWING = create(HttpClient.Redirect.NORMAL);

        private static HttpClient create(HttpClient.Redirect redirect) {
            return HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .followRedirects(redirect)
                    .proxy(Network.selector())
                    .sslContext(TRUST)
                    .build();
        }
    }
}
