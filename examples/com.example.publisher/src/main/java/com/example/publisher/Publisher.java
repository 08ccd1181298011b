package com.example.publisher;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.Executors;
import org.blocksmith.library.Blocksmith;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;

/**
 * A server on this machine that renders the Editor.js JSON that is posted to it. {@code /fragment} answers with the blocks as HTML, and
 * any other path names a format, as in {@code /html}, {@code /pdf} or this project's own {@code /links}. Its argument is the port.
 */
public final class Publisher {
    private static final int MOST_BYTES = 10 << 20;
    private static final String TEXT = "text/plain; charset=utf-8";
    private static final String HTML = "text/html; charset=utf-8";
    private static final Map<String, String> TYPES =
            Map.of("fragment", HTML, "html", HTML, "pdf", "application/pdf", "docx", "application/octet-stream");

    /** All threads share this one. */
    private final Blocksmith blocksmith = Blocksmith.open();

    public static void main(String[] arguments) throws IOException {
        int port = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 8080;
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
        server.createContext("/", new Publisher()::handle);
        server.setExecutor(Executors.newFixedThreadPool(8));
        server.start();
        System.out.println(
                "Post a document to http://localhost:" + server.getAddress().getPort() + "/fragment");
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            byte[] body = exchange.getRequestBody().readNBytes(MOST_BYTES + 1);
            String format = exchange.getRequestURI().getPath().substring(1);
            if (body.length > MOST_BYTES) {
                answer(exchange, 413, TEXT, bytes("The document is too large."));
                return;
            }
            try {
                answer(exchange, 200, TYPES.getOrDefault(format, TEXT), render(body, format));
            } catch (InputException e) {
                answer(exchange, 400, TEXT, bytes(InputException.describe("request", e)));
            }
        }
    }

    private byte[] render(byte[] json, String format) throws IOException {
        Document document = blocksmith.read(new ByteArrayInputStream(json), "json");
        if (format.equals("fragment")) {
            return bytes(blocksmith.toHtml(document));
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        blocksmith.write(document, format, out);
        return out.toByteArray();
    }

    private static void answer(HttpExchange exchange, int status, String type, byte[] body) throws IOException {
        exchange.getResponseHeaders().set("Content-Type", type);
        exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
        exchange.getResponseBody().write(body);
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
