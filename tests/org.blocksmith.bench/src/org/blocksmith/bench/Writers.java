package org.blocksmith.bench;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonString;

/** Other people in a room. They are Yjs clients in one Node process, and writers.js describes what it answers. */
final class Writers implements AutoCloseable {
    private final Process process;

    /**
     * Returns when every writer has the document.
     *
     * @param blockIds the paragraph of each writer, and last that of the editor
     */
    Writers(String address, int keys, List<String> blockIds) throws IOException {
        process = new ProcessBuilder(
                        Stream.concat(Stream.of("node", "writers.js", address, "" + keys), blockIds.stream())
                                .toList())
                .directory(new File(System.getProperty("bench.yjs")))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        answer();
    }

    /** Waits until the server has a whole document in the room. */
    static void awaitDocument(String address) throws IOException {
        new Writers(address, 0, List.of()).close();
    }

    private List<Json> answer() throws IOException {
        String line = process.inputReader().readLine();
        if (line == null) {
            throw new IOException("The writers have ended too early");
        }
        return ((JsonArray) Json.parse(line)).items();
    }

    private void goOn() throws IOException {
        process.getOutputStream().write('\n');
        process.getOutputStream().flush();
    }

    void begin() throws IOException {
        goOn();
    }

    /** Waits for the last key, and tells for each writer when its keys were typed, on the clock of {@link System#nanoTime}. */
    List<List<Long>> awaitKeys() throws IOException {
        return answer().stream()
                .map(times -> ((JsonArray) times)
                        .items().stream()
                                .map(micros -> Long.parseLong(micros.toJson()) * 1000)
                                .toList())
                .toList();
    }

    /** Waits until the writers agree on every text in the room, and returns those of the paragraphs. */
    List<String> awaitTexts() throws IOException {
        goOn();
        return answer().stream().map(text -> ((JsonString) text).value()).toList();
    }

    @Override
    public void close() {
        process.destroy();
    }
}
