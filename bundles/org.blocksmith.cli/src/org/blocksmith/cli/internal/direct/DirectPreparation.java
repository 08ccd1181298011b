package org.blocksmith.cli.internal.direct;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blocksmith.model.internal.AtomicFile;
import org.blocksmith.tools.internal.shared.InstalledTools;
import org.eclipse.core.runtime.Platform;
import org.eclipse.osgi.service.datalocation.Location;
import org.osgi.framework.FrameworkUtil;

/** Fills a {@link DirectFolder} from the installation that is running in Equinox. */
public final class DirectPreparation {
    private static final List<String> SETTINGS = List.of(
            "config.ini",
            "org.eclipse.equinox.simpleconfigurator/bundles.info",
            ".settings/org.blocksmith.tools.prefs");
    private static final int REHEARSAL_SECONDS = 60;

    private final DirectFolder folder;
    private final InstalledTools tools;
    private final Class<?> rehearsal;

    /** @param rehearsal the program whose classes the JVM is to archive */
    public DirectPreparation(DirectFolder folder, InstalledTools tools, Class<?> rehearsal) {
        this.folder = folder;
        this.tools = tools;
        this.rehearsal = rehearsal;
    }

    /** Does nothing while another process is at it. */
    public void run() throws IOException, InterruptedException {
        Files.createDirectories(folder.path());
        try (FileChannel channel = FileChannel.open(
                        folder.path().resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                FileLock lock = channel.tryLock()) {
            if (lock != null && !isPrepared()) {
                // The script fails if it finds the options and they then vanish, so they stay. The snapshot outdates
                // them.
                Files.deleteIfExists(folder.snapshotFile());
                try {
                    prepare(new DirectClassPath());
                    Files.deleteIfExists(folder.refusal());
                } catch (NeedsEquinoxException e) {
                    Files.writeString(folder.refusal(), e.getMessage() + "\n");
                }
                removeOrphans();
            }
        }
    }

    private boolean isPrepared() {
        return Files.exists(folder.options())
                && folder.snapshot().filter(Snapshot::isCurrent).isPresent();
    }

    private void prepare(DirectClassPath classPath) throws IOException, InterruptedException {
        List<Path> settings = new ArrayList<>();
        for (Location area = Platform.getConfigurationLocation(); area != null; area = area.getParentLocation()) {
            SETTINGS.stream().map(pathOf(area)::resolve).forEach(settings::add);
        }
        long started = Long.getLong("eclipse.startTime", Long.MAX_VALUE);
        if (settings.stream()
                .mapToLong(file -> file.toFile().lastModified())
                .anyMatch(time -> time >= started && time <= System.currentTimeMillis())) {
            // The framework has read an older state than a snapshot would show. The next run prepares.
            return;
        }
        Path draft = folder.path().resolve("draft");
        delete(draft);
        Files.createDirectory(draft);
        try {
            classPath.pack(draft.resolve("commands.jar"));
            Files.move(draft.resolve("commands.jar"), folder.jar(), StandardCopyOption.ATOMIC_MOVE);
            List<Path> watched = Stream.of(settings, classPath.sources(), List.of(folder.jar()))
                    .flatMap(List::stream)
                    .toList();
            Snapshot snapshot = Snapshot.take(
                    FrameworkUtil.getBundle(rehearsal).getVersion().toString(),
                    tools.disabled(),
                    pathOf(Platform.getInstallLocation()),
                    watched);
            writeLoggingProperties();
            byte[] json = snapshot.toJson().toJson().getBytes(StandardCharsets.UTF_8);
            Files.write(new DirectFolder(draft).snapshotFile(), json);
            archiveClasses(new DirectFolder(draft), classPath);
            writeOptions(classPath);
            AtomicFile.write(folder.snapshotFile(), json);
        } finally {
            delete(draft);
        }
    }

    /** The platform writes these addresses without escaping them. */
    private static Path pathOf(Location location) {
        return new File(location.getURL().getPath()).toPath();
    }

    /** What a tool or a format throws goes into a file beside Eclipse's logs, and not between the command's messages. */
    private void writeLoggingProperties() throws IOException {
        String file = pathOf(Platform.getConfigurationLocation()).toString().replace("%", "%%") + "/commands.log";
        Properties logging = new Properties();
        logging.setProperty("org.blocksmith.handlers", "java.util.logging.FileHandler");
        logging.setProperty("java.util.logging.FileHandler.pattern", file);
        logging.setProperty("java.util.logging.FileHandler.append", "true");
        logging.setProperty("java.util.logging.FileHandler.limit", "1000000");
        logging.setProperty("java.util.logging.FileHandler.formatter", "java.util.logging.SimpleFormatter");
        try (OutputStream out = Files.newOutputStream(folder.loggingProperties())) {
            logging.store(out, null);
        }
    }

    /** A JVM that cannot archive classes still starts the commands, only more slowly. */
    private void archiveClasses(DirectFolder draft, DirectClassPath classPath)
            throws IOException, InterruptedException {
        Files.deleteIfExists(folder.classArchive());
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:ArchiveClassesAtExit=" + draft.classArchive().getFileName(),
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.awt.headless=true",
                        "-D" + DirectFolder.PROPERTY + "=" + draft.path(),
                        "-cp",
                        classPathWith(classPath.following().stream().filter(Files::isRegularFile)),
                        rehearsal.getName())
                .directory(draft.path().toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.path().resolve("rehearsal.log").toFile())
                .start();
        try {
            if (process.waitFor(REHEARSAL_SECONDS, TimeUnit.SECONDS)
                    && process.exitValue() == 0
                    && Files.exists(draft.classArchive())) {
                Files.move(draft.classArchive(), folder.classArchive(), StandardCopyOption.ATOMIC_MOVE);
            }
        } finally {
            process.destroyForcibly();
        }
    }

    private String classPathWith(Stream<Path> following) {
        return Stream.concat(Stream.of(folder.jar()), following)
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
    }

    private void writeOptions(DirectClassPath classPath) throws IOException {
        List<String> options = new ArrayList<>();
        if (Files.exists(folder.classArchive())) {
            options.add("-XX:SharedArchiveFile=" + folder.classArchive());
        }
        options.add("-Djava.util.logging.config.file=" + folder.loggingProperties());
        options.add("-cp");
        options.add(classPathWith(classPath.following().stream()));
        String text = options.stream()
                .map(option -> '"' + option.replace("\\", "\\\\").replace("\"", "\\\"") + "\"\n")
                .collect(Collectors.joining());
        AtomicFile.write(
                folder.options(), text.getBytes(Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"))));
    }

    /** Deletes the folders of installations that are gone. */
    private void removeOrphans() throws IOException {
        try (DirectoryStream<Path> all = Files.newDirectoryStream(folder.path().getParent(), "commands-*")) {
            for (Path other : all) {
                Optional<Snapshot> snapshot = new DirectFolder(other).snapshot();
                if (snapshot.isPresent()
                        && Files.notExists(Path.of(snapshot.get().home()))) {
                    delete(other);
                }
            }
        }
    }

    private static void delete(Path tree) throws IOException {
        if (Files.exists(tree)) {
            try (Stream<Path> files = Files.walk(tree)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
