package org.blocksmith.assets.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.text.Normalizer;
import java.util.HexFormat;
import org.blocksmith.assets.Uploader;
import org.blocksmith.model.json.JsonObject;

/**
 * The default uploader: copies a file into {@code assets} beside the document. The name carries a digest of the
 * content, so documents can share the folder, and Save As needs to change no address.
 */
public final class FolderUploader implements Uploader {
    public static final String FOLDER = "assets";
    private static final int DIGEST_BYTES = 6;
    private static final int NAME_LENGTH = 60;

    @Override
    public boolean accepts(JsonObject config) {
        return true;
    }

    @Override
    public JsonObject upload(Path file, Path folder, JsonObject config) throws IOException {
        String name = file.getFileName().toString();
        return JsonObject.of("url", store(file, name, folder))
                .with("name", name)
                .with("size", Files.size(file))
                .with("extension", FileNames.extension(name));
    }

    /** Copies the file under a name that is made from the given one, and returns its address from the folder. */
    public static String store(Path file, String name, Path folder) throws IOException {
        String extension = FileNames.extension(name);
        String stored =
                plain(FileNames.base(name)) + "-" + digest(file) + (extension.isEmpty() ? "" : "." + plain(extension));
        DocumentFolder.copy(file, folder.resolve(FOLDER).resolve(stored));
        return FOLDER + "/" + stored;
    }

    /** A name that needs no escaping in an address or on any file system. */
    private static String plain(String name) {
        String ascii = Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("\\W+", "-")
                .replaceAll("^-|-$", "");
        return ascii.isEmpty() ? "file" : ascii.substring(0, Math.min(NAME_LENGTH, ascii.length()));
    }

    private static String digest(Path file) throws IOException {
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest(), 0, DIGEST_BYTES);
        } catch (NoSuchAlgorithmException everyJavaHasIt) {
            throw new IllegalStateException(everyJavaHasIt);
        }
    }
}
