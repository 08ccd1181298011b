package org.blocksmith.assets;

import java.io.IOException;
import java.io.InterruptedIOException;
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
import org.blocksmith.assets.internal.BoundedBody;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Limits;
import org.blocksmith.model.TextFile;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonObject;

/**
 * Requests over http and https, bounded by {@link Limits#DOWNLOAD_BYTES} and {@link Limits#REQUEST_SECONDS}. Make one
 * only where the user asked for it or allowed it. Errors name the host and the cause.
 *
 * <p>Requests block, so make them off the UI thread. One instance may serve several threads.
 *
 * @since 1.0
 */
public final class Web {
    private static final Labels LABELS = Labels.of(Web.class);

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
            answer = Json.parse(TextFile.decode(body, Optional.empty()).text()).asObject();
        } catch (InputException e) {
            throw new IOException(LABELS.get("web.notJson", host(address)), e);
        }
        if (!answer.flag("success")) {
            throw new IOException(LABELS.get("web.refused", host(address), answer.text("message"))
                    .strip());
        }
        return answer;
    }

    private static String host(String address) {
        return address.replaceFirst("(?s)^\\w+://(?:[^/@]*@)?([^/?#]*).*", "$1");
    }

    private byte[] send(String address, HttpRequest.Builder request) throws IOException {
        try {
            request.uri(URI.create(address.replace(" ", "%20")));
            headers.keys().forEach(name -> request.header(name, headers.text(name)));
        } catch (IllegalArgumentException e) {
            throw new IOException(LABELS.get("web.address", address, String.valueOf(e.getMessage())), e);
        }
        // Headers may hold credentials, which must not follow a redirect to another host.
        CompletableFuture<HttpResponse<byte[]>> pending = (headers.isEmpty() ? Clients.FOLLOWING : Clients.DIRECT)
                .sendAsync(request.build(), info -> new BoundedBody());
        try {
            HttpResponse<byte[]> response = pending.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
            if (response.statusCode() / 100 != 2) {
                throw new IOException(LABELS.get("web.status", host(address), response.statusCode()));
            }
            return response.body();
        } catch (TimeoutException e) {
            throw new IOException(LABELS.get("web.timeout", host(address), timeout.toMillis() / 1000.0), e);
        } catch (ExecutionException e) {
            String cause = Objects.requireNonNullElse(
                    Objects.requireNonNullElse(e.getCause(), e).getMessage(), LABELS.get("web.unreachable"));
            throw new IOException(host(address) + ": " + cause, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException(host(address));
        } finally {
            pending.cancel(true);
        }
    }

    /** Made at the first request. */
    private static final class Clients {
        static final HttpClient DIRECT = create(HttpClient.Redirect.NEVER);
        static final HttpClient FOLLOWING = create(HttpClient.Redirect.NORMAL);

        private static HttpClient create(HttpClient.Redirect redirect) {
            return HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .followRedirects(redirect)
                    .build();
        }
    }
}
