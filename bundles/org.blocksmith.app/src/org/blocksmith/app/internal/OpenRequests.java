package org.blocksmith.app.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.blocksmith.model.TextFile;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonString;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Display;

/**
 * Lets a second start hand its files to the running workbench. Each request is a file in a folder that only the user
 * can write to.
 */
final class OpenRequests {
    private static final int POLL_MILLIS = 250;
    private static final int PATIENCE_SECONDS = 30;
    private static final String SUFFIX = ".open";

    private final Path folder;

    OpenRequests(Path home) {
        folder = home.resolve(".metadata").resolve("inbox");
    }

    private static String display() {
        return System.getenv("DISPLAY") + " " + System.getenv("WAYLAND_DISPLAY");
    }

    /** Declares that this process is the one that reads the requests. */
    OpenRequests open() throws IOException {
        Files.createDirectories(folder);
        // The note counts only while this process runs, so the start does not wait until it has reached the disk.
        Path note = Files.writeString(folder.resolve("display.new"), display());
        Files.move(note, folder.resolve("display"), StandardCopyOption.ATOMIC_MOVE);
        return this;
    }

    /** Sends the files to the running workbench. Returns false if that is on another display, or does not answer. */
    boolean deliver(List<Path> files) throws IOException {
        Path owner = folder.resolve("display");
        if (Files.exists(owner) && !Files.readString(owner).equals(display())) {
            return false;
        }
        Path request = Files.createDirectories(folder).resolve(UUID.randomUUID() + SUFFIX);
        try (WatchService watcher = folder.getFileSystem().newWatchService()) {
            folder.register(watcher, StandardWatchEventKinds.ENTRY_DELETE);
            TextFile.of(JsonArray.of(files.stream()
                                    .map(file ->
                                            new JsonString(file.toAbsolutePath().toString()))
                                    .toList())
                            .toJson())
                    .write(request);
            long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
            while (Files.exists(request) && System.nanoTime() - end < 0) {
                WatchKey key = watcher.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
                if (key != null) {
                    key.pollEvents();
                    key.reset();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return !Files.deleteIfExists(request);
    }

    /** Passes each request on, on the UI thread. */
    void watch(Display display, Consumer<List<Path>> open) {
        display.timerExec(POLL_MILLIS, () -> watch(display, open));
        for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
            try {
                if (name.endsWith(SUFFIX)) {
                    String request = Files.readString(folder.resolve(name));
                    Files.delete(folder.resolve(name));
                    open.accept(Json.parse(request).asArray().items().stream()
                            .map(file -> Path.of(file.asText()))
                            .toList());
                }
            } catch (IOException e) {
                ILog.of(OpenRequests.class).warn("Cannot read the request " + name, e);
            }
        }
    }
}
