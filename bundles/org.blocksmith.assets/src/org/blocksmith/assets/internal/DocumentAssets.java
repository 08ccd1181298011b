package org.blocksmith.assets.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.blocksmith.assets.FileTypes;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Assets;

/** The files of one document, as tools see them: they are found in its folder, and added through an uploader. */
public record DocumentAssets(DocumentFolder folder, Uploaders uploaders) implements Assets {
    @Override
    public JsonObject upload(Path file, JsonObject config) throws IOException {
        FileTypes.of(config).check(file);
        Path target = folder.folder();
        JsonObject stored = uploaders.choose(config).upload(file, target, config);
        folder.noteAdded(target);
        return stored;
    }

    @Override
    public JsonObject upload(String address, JsonObject config) throws IOException {
        return uploaders.choose(config).upload(address, config);
    }

    @Override
    public Optional<Path> resolve(String address) {
        return folder.resolve(address);
    }
}
