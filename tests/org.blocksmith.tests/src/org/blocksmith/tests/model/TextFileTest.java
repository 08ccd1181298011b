package org.blocksmith.tests.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.blocksmith.model.InputException;
import org.blocksmith.model.TextFile;
import org.eclipse.core.runtime.FileLocator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.FrameworkUtil;

/** Encodings, and saving that cannot half happen. */
class TextFileTest {
    private static final String TEXT = "{\"a\": \"Grüße – “café” €\"}\r\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void readsAndKeepsTheEncoding(String charset, boolean marked) throws InputException {
        byte[] bytes = ((marked ? "\ufeff" : "") + TEXT).getBytes(Charset.forName(charset));
        TextFile file = TextFile.decode(bytes, Optional.empty());
        assertThat(file.text()).isEqualTo(TEXT);
        assertThat(file.withText(TEXT).toBytes()).isEqualTo(bytes);
        assertThat(TextFile.decode(file.withText(TEXT + "😀").toBytes(), Optional.empty())
                        .text())
                .isEqualTo(TEXT + "😀");
    }

    @Test
    void refusesToGuess() {
        assertThatThrownBy(() -> TextFile.decode("a\nПривет".getBytes("windows-1251"), Optional.empty()))
                .hasMessageContaining("cannot be told")
                .hasFieldOrPropertyWithValue("line", 2);
        assertThatThrownBy(() ->
                        TextFile.decode(new byte[] {(byte) 0xc3, (byte) 0xa9, '\n', (byte) 0xe9}, Optional.empty()))
                .hasMessageContaining("not valid UTF-8")
                .hasFieldOrPropertyWithValue("line", 2);
        assertThatThrownBy(() -> TextFile.decode(new byte[] {'P', 'K', 3, 4, 0, 0, 0}, Optional.empty()))
                .hasMessageContaining("not a text file");
    }

    @Test
    void keepsPermissionsAndLinks() throws IOException {
        Path file = Files.writeString(folder.resolve("real.json"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.json"), Path.of("real.json"));
        TextFile.of("new").write(link);
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
        assertThat(folder.toFile().list()).hasSize(2);
    }

    private Process saver(Path file, String... before) throws IOException {
        List<String> classes = new ArrayList<>();
        for (Class<?> type : List.of(TextFile.class, Saver.class)) {
            File bundle = FileLocator.getBundleFileLocation(FrameworkUtil.getBundle(type))
                    .orElseThrow();
            classes.addAll(List.of(bundle.getPath(), new File(bundle, "target/classes").getPath()));
        }
        List<String> command = new ArrayList<>(List.of(before));
        command.addAll(List.of(
                ProcessHandle.current().info().command().orElseThrow(),
                "-XX:-UsePerfData",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                String.join(File.pathSeparator, classes),
                Saver.class.getName(),
                file.toString()));
        return new ProcessBuilder(command).redirectErrorStream(true).start();
    }

    /** The property blocksmith.kills sets how often. */
    @Test
    void aKillLeavesTheOldFileOrTheNew() throws Exception {
        Path file = Files.writeString(folder.resolve("doc.json"), Saver.version(0));
        Random random = new Random(4);
        for (int kill = Integer.getInteger("blocksmith.kills", 12); kill > 0; kill--) {
            Process saver = saver(file);
            assertThat(saver.inputReader().readLine()).isEqualTo("saved");
            // The pause picks the moment of the kill; nothing is being waited for.
            saver.waitFor(random.nextInt(30_000), TimeUnit.MICROSECONDS);
            saver.destroyForcibly().waitFor();
            assertThat(List.of(Saver.version(0), Saver.version(1)).contains(Files.readString(file)))
                    .isTrue();
        }
        TextFile.of("last").write(file);
        assertThat(folder.toFile().list()).containsExactly("doc.json");
    }

    /** A limit on file size makes the write fail part of the way, as a full disk does. */
    @Test
    void aFailedWriteLeavesTheOldFile() throws Exception {
        Path file = Files.writeString(folder.resolve("doc.json"), "old");
        assertThat(saver(file, "sh", "-c", "ulimit -f 100; exec \"$@\"", "sh")
                        .inputReader()
                        .readLine())
                .isEqualTo(file + ": File too large");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("doc.json");
    }

    /** Root may write anywhere, so it first gives that right up. */
    @Test
    void aReadOnlyFolderIsNamed() throws Exception {
        Path file = Files.writeString(folder.resolve("doc.json"), "old");
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("r-xr-xr-x"));
        String[] asUser = Files.isWritable(folder)
                ? new String[] {"setpriv", "--bounding-set", "-dac_override", "--inh-caps", "-dac_override"}
                : new String[0];
        assertThat(saver(file, asUser).inputReader().readLine())
                .isEqualTo(file + ": no permission to write in the folder " + folder);
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
        assertThat(file).hasContent("old");
    }
}
