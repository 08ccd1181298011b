package org.blocksmith.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.blocksmith.core.Appearance;
import org.blocksmith.core.internal.picture.Pictures;
import org.blocksmith.fixtures.Driver;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.workbench.internal.Settings;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.osgi.service.prefs.BackingStoreException;

/** The preferences: what they do, that they reach the disk, and that those of the first release still apply. */
class PreferencesTest extends UiTest {
    private static final String JSON = """
            {"blocks": [{"type": "paragraph", "data": {"text": "<strong>a</strong>"}}, {"type": "image", "data": {"caption": "b"}}]}""";

    @AfterEach
    void restoreDefaults() throws BackingStoreException {
        closeAll();
        for (String key : List.of(
                Settings.THEME,
                Settings.FONT,
                Settings.FONT_SIZE,
                Settings.COLUMN_WIDTH,
                Settings.ZOOM,
                Settings.CLEAN,
                Settings.CONFIG)) {
            Settings.node().remove(key);
        }
        InstanceScope.INSTANCE.getNode(Pictures.NODE).remove(Pictures.ALWAYS);
    }

    private static Path stored(String node) {
        return Platform.getLocation()
                .toPath()
                .resolve(".metadata/.plugins/org.eclipse.core.runtime/.settings/" + node + ".prefs");
    }

    private static void tick(String label) {
        command(
                IWorkbenchCommandConstants.WINDOW_PREFERENCES,
                Map.of("preferencePageId", "org.blocksmith.workbench.preferences"));
        Supplier<Stream<Control>> box = () -> Stream.of(Driver.display().getShells())
                .flatMap(Driver::controls)
                .filter(control -> control instanceof Button button
                        && button.getText().replace("&", "").startsWith(label));
        Driver.await(() -> assertThat(box.get())
                .anyMatch(control -> control.forceFocus()
                        && control.getShell() == Driver.display().getActiveShell()));
        Driver.press("space");
        Driver.await(() -> assertThat(box.get()).allMatch(control -> ((Button) control).getSelection()));
        Driver.answer("(pixels)", "Apply and Close");
    }

    @Test
    void aCleanSaveLeavesInvalidBlocksOutAndSaysSo() throws IOException {
        Path file = write(JSON);
        open(file);
        Driver.run(() -> part.doSave(null));
        assertThat(file).hasContent(JSON);

        tick("Save in clean mode");
        Driver.run(() -> part.doSave(null));
        assertThat(Fixtures.read(Files.readString(file)).blocks())
                .singleElement()
                .satisfies(block -> {
                    assertThat(block.data().text("text")).isEqualTo("<b>a</b>");
                    assertThat(block.toJson().text("id")).isNotEmpty();
                });
        expectNotice("Invalid blocks left out: 1");
        expect("|<strong>a</strong> / image:b");
    }

    @Test
    void theZoomAndThePermissionForPicturesReachTheDisk() {
        open("a|");
        Driver.press("ctrl+equal");
        Driver.await(() -> assertThat(stored(Settings.NODE)).content().contains("zoom=110"));
        tick("Always load images");
        Driver.await(() -> assertThat(stored(Pictures.NODE)).content().contains("loadRemoteImages=true"));
    }

    @Test
    void thePreferencesOfTheFirstReleaseApply() throws IOException {
        Path release = Fixtures.release("1.0.0");
        Properties preferences = new Properties();
        preferences.load(
                new StringReader(Files.readString(release.resolve("preferences/" + Settings.NODE + ".prefs"))));
        preferences.forEach((key, value) -> Settings.node()
                .put(
                        (String) key,
                        ((String) value)
                                .replaceAll(
                                        "/.*/documents",
                                        Matcher.quoteReplacement(
                                                release.resolve("documents").toString()))));
        assertThat(Settings.recent()).hasSize(3).allMatch(Files::exists);

        Path file = write(JSON);
        open(file);
        assertThat(Driver.get(() -> part.editor().appearance())).isEqualTo(new Appearance(true, "C059", 18, 720, 110));
        assertThat(editor.tools().config().placeholder()).contains("Describe the change");
        Driver.run(() -> part.doSave(null));
        assertThat(Fixtures.read(Files.readString(file)).size()).isOne();
    }
}
