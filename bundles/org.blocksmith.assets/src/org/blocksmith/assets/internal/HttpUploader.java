package org.blocksmith.assets.internal;

import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.util.UUID;
import org.blocksmith.assets.Uploader;
import org.blocksmith.assets.Web;
import org.blocksmith.model.Addresses;
import org.blocksmith.model.Labels;
import org.blocksmith.model.json.JsonObject;

/** Speaks the upload protocol of Editor.js's image and attaches tools, for a tool configured with an endpoint. */
public final class HttpUploader implements Uploader {

    @Override
    public boolean accepts(JsonObject config) {
        return !fileEndpoint(config).isEmpty()
                || !config.object("endpoints").text("byUrl").isEmpty();
    }

    private static String fileEndpoint(JsonObject config) {
        return config.has("endpoint")
                ? config.text("endpoint")
                : config.object("endpoints").text("byFile");
    }

    @Override
    public JsonObject upload(Path file, Path folder, JsonObject config) throws IOException {
        if (fileEndpoint(config).isEmpty()) {
            return new FolderUploader().upload(file, folder, config);
        }
        String boundary = UUID.randomUUID().toString();
        String name = file.getFileName().toString();
        String field = config.has("field") ? config.text("field") : config.has("endpoint") ? "file" : "image";
        StringBuilder head = new StringBuilder();
        JsonObject extra = config.object("additionalRequestData");
        for (String key : extra.keys()) {
            head.append(part(boundary, key))
                    .append("\r\n\r\n")
                    .append(extra.text(key))
                    .append("\r\n");
        }
        head.append(part(boundary, field)).append("; filename=").append(quote(name));
        head.append("\r\nContent-Type: ").append(FileNames.mimeType(name)).append("\r\n\r\n");
        HttpRequest.BodyPublisher body = HttpRequest.BodyPublishers.concat(
                HttpRequest.BodyPublishers.ofString(head.toString()),
                HttpRequest.BodyPublishers.ofFile(file),
                HttpRequest.BodyPublishers.ofString("\r\n--" + boundary + "--\r\n"));
        return fileOf(
                fileEndpoint(config),
                Web.of(config).post(fileEndpoint(config), "multipart/form-data; boundary=" + boundary, body));
    }

    @Override
    public JsonObject upload(String address, JsonObject config) throws IOException {
        String endpoint = config.object("endpoints").text("byUrl");
        if (endpoint.isEmpty()) {
            return Uploader.super.upload(address, config);
        }
        String request = JsonObject.of("url", address)
                .withAll(config.object("additionalRequestData"))
                .toJson();
        return fileOf(
                endpoint,
                Web.of(config).post(endpoint, "application/json", HttpRequest.BodyPublishers.ofString(request)));
    }

    private static String part(String boundary, String name) {
        return "--" + boundary + "\r\nContent-Disposition: form-data; name=" + quote(name);
    }

    private static String quote(String name) {
        return '"' + name.replace("\"", "%22").replace("\r", "%0D").replace("\n", "%0A") + '"';
    }

    /** A relative address is completed, because in a document it would name a file in the document's folder. */
    private static JsonObject fileOf(String endpoint, JsonObject answer) throws IOException {
        String address = WebAddress.resolve(endpoint, answer.object("file").text("url"));
        if (address.isEmpty() || Addresses.runsScript(address) && !Addresses.isInlineImage(address)) {
            throw new IOException(Labels.of(HttpUploader.class).get("upload.noAddress"));
        }
        return answer.object("file").with("url", address);
    }
}
