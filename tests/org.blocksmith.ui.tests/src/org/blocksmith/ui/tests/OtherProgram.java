package org.blocksmith.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.blocksmith.fixtures.Driver;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.dnd.URLTransfer;

/** Uses the real clipboard as another program would, by xclip. */
final class OtherProgram {
    private OtherProgram() {}

    static void offer(Path folder, String type, byte[] content) throws Exception {
        Driver.run(() -> {
            Clipboard clipboard = new Clipboard(Driver.display());
            clipboard.setContents(new Object[] {"before"}, new Transfer[] {URLTransfer.getInstance()});
            clipboard.dispose();
        });
        Path file = Files.write(folder.resolve("clip"), content);
        new ProcessBuilder("xclip", "-selection", "clipboard", "-t", type, file.toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
        Driver.await(() -> {
            Clipboard clipboard = new Clipboard(Driver.display());
            String[] names = clipboard.getAvailableTypeNames();
            clipboard.dispose();
            assertThat(names).anyMatch(name -> name.endsWith(type));
        });
    }

    static String read(String type) throws IOException {
        return new String(
                new ProcessBuilder("xclip", "-selection", "clipboard", "-o", "-t", type)
                        .start()
                        .getInputStream()
                        .readAllBytes(),
                StandardCharsets.UTF_8);
    }
}
