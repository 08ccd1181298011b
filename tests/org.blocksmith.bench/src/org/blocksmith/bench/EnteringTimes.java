package org.blocksmith.bench;

import java.nio.file.Path;
import org.blocksmith.model.json.JsonObject;
import org.eclipse.swt.widgets.Shell;

/** Measures the first sharing or joining of a process, so the time includes starting Rhino. */
final class EnteringTimes {
    private EnteringTimes() {}

    static JsonObject run(boolean shares) throws Exception {
        String address = System.getProperty("bench.room");
        RoomCommands commands = RoomCommands.inFirstWindow();
        commands.putCaret(commands.open(Path.of(System.getProperty(shares ? "bench.file" : "bench.warmUp"))), 0);
        Shell dialog = commands.fillIn(shares ? "share" : "join", address);
        double heap = Desk.heap();

        Figures figures = new Figures();
        figures.add("stall", StallWatch.during(() -> {
            long began = System.nanoTime();
            commands.confirm(dialog);
            figures.add("time", (System.nanoTime() - began) / 1e6);
        }));
        if (shares) {
            Writers.awaitDocument(address);
        }
        figures.add("heap", Desk.heap() - heap);
        return figures.toJson();
    }
}
