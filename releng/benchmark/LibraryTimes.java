import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.blocksmith.library.Blocksmith;
import org.blocksmith.model.Document;

/** Times the library in a warm process, from JSON text to HTML text. Arguments: WARM_UP_FILE WARM_UP_SECONDS IN OUT RUNS. */
public final class LibraryTimes {
    private LibraryTimes() {}

    public static void main(String[] arguments) throws Exception {
        try (Blocksmith blocksmith = Blocksmith.open()) {
            String other = Files.readString(Path.of(arguments[0]));
            long end = System.nanoTime() + Long.parseLong(arguments[1]) * 1_000_000_000L;
            while (System.nanoTime() - end < 0) {
                blocksmith.toHtml(Document.fromJson(other));
            }

            String json = Files.readString(Path.of(arguments[2]));
            int runs = Integer.parseInt(arguments[4]);
            List<Double> times = new ArrayList<>();
            double before = processorMillis();
            String html = "";
            while (times.size() < runs) {
                long began = System.nanoTime();
                html = blocksmith.toHtml(Document.fromJson(json));
                times.add((System.nanoTime() - began) / 1e6);
            }
            double processor = (processorMillis() - before) / runs;
            System.out.println("RESULT {\"time\": " + times + ", \"processor\": [" + processor + "]}");
            Files.writeString(Path.of(arguments[3]), html);
        }
    }

    private static double processorMillis() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis();
    }
}
