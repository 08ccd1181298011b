package org.blocksmith.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.blocksmith.fixtures.Driver;
import org.blocksmith.fixtures.FaultyTool;
import org.blocksmith.fixtures.FaultyView;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Server;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.testkit.ToolCheck;
import org.blocksmith.tools.api.Caret;
import org.blocksmith.tools.internal.shared.InstalledTools;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Bundle;

/** The view half of the contract: hooks, controls of a tool's own, failures, pictures, and tools that come and go. */
class ToolViewsTest extends UiTest {

    private void openFaulty(String fail) {
        FaultyTool.CALLS.clear();
        open(Document.of(List.of(
                Block.of("faulty", JsonObject.of("text", "a").with("fail", fail)),
                Block.of("paragraph", JsonObject.of("text", "b")))));
    }

    @Test
    void aViewsOwnControlIsSavedUndoneAndToldOfChanges() {
        openFaulty("");
        Driver.press("Tab");
        Driver.type("note");
        Driver.await(
                () -> assertThat(editor.document().block(0).data().text("note")).isEqualTo("note"));
        Driver.press("ctrl+z");
        Driver.await(() -> assertThat(((Text) Driver.named("faulty.note").get(0)).getText())
                .isEmpty());
        Driver.press("ctrl+shift+z Tab");
        expect("faulty:a / |b");
        awaitFocus();
        Driver.press("Up alt+Down Escape Delete");
        expect("b|");
        assertThat(FaultyTool.CALLS)
                .containsSubsequence("render", "rendered", "save", "updated", "moved 0 1", "removed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"render", "layout", "rendered", "save", "updated", "moved"})
    void aViewThatThrowsBecomesAStubAndTheEditorGoesOn(String hook) {
        openFaulty(hook);
        Driver.run(() -> {
            editor.blocks().at(0).setTune("t", new JsonString("v"));
            editor.blocks().at(0).dispatchChange();
            editor.blocks().move(0, 1);
            editor.caret().toBlock(0, Caret.Edge.END);
        });
        Driver.type("x");
        expect("bx| / faulty");
        Driver.await(() ->
                assertThat(page.viewport().frame(1).scene().notes()).anyMatch(note -> note.contains("broken " + hook)));
        assertThat(editor.document().block(1).data().text("text")).isEqualTo("a");
        assertThat(log.take()).singleElement().asString().contains("org.blocksmith.fixtures");
    }

    @Test
    void aSlowToolIsAStubUntilItIsReady() {
        FaultyTool.gate = new CompletableFuture<>();
        try {
            openFaulty("");
            Driver.type("x");
            expect("faulty / x|b");
        } finally {
            FaultyTool.gate.complete(null);
        }
        expect("faulty:a / x|b");
    }

    @Test
    void aToolArrivesAndLeavesWhileADocumentIsOpen() throws Exception {
        open(Document.of(List.of(Block.of("late", JsonObject.of("text", "a")))));
        expect("{late}");
        Path jar = Files.createDirectories(folder.resolve("late/META-INF")).getParent();
        Files.writeString(
                jar.resolve("META-INF/MANIFEST.MF"),
                "Bundle-ManifestVersion: 2\nBundle-SymbolicName: late;singleton:=true\nImport-Package: org.blocksmith.fixtures\n");
        Files.writeString(jar.resolve("plugin.xml"), """
                <?eclipse version="3.4"?><plugin><extension point="org.blocksmith.tools.blockTool">
                <blockTool name="late" title="Late" class="org.blocksmith.fixtures.FaultyTool"/></extension></plugin>""");
        Bundle bundle =
                Platform.getBundle("org.eclipse.osgi").getBundleContext().installBundle("reference:" + jar.toUri());
        try {
            bundle.start();
            expect("{late:a}");
            Driver.press("Right x");
            expect("late:ax|");
        } finally {
            bundle.uninstall();
        }
        expect("{late}");
        assertThat(editor.document().block(0).data()).isEqualTo(JsonObject.of("text", "ax"));
    }

    @Test
    void thePreferencePageSwitchesAToolOff() throws Exception {
        open("code:a|");
        command(
                IWorkbenchCommandConstants.WINDOW_PREFERENCES,
                Map.of("preferencePageId", "org.blocksmith.workbench.tools"));
        Driver.await(() -> assertThat(Driver.named("tools")).hasSize(1));
        Driver.run(() -> Stream.of(((Table) Driver.named("tools").get(0)).getItems())
                .filter(item -> item.getText(2).equals("org.blocksmith.tool.code"))
                .forEach(item -> item.setChecked(false)));
        try {
            Driver.answer("switched off", "Apply and Close");
            expect("{code}");
        } finally {
            Fixtures.service(InstalledTools.class).setDisabled(Set.of());
        }
        expect("{code:a}");
    }

    @Test
    void aRemotePictureIsRequestedOnlyOnceAllowed() throws IOException {
        byte[] png = Files.readAllBytes(Fixtures.root().resolve("bundles/org.blocksmith.app/icons/blocksmith-128.png"));
        try (Server server = new Server()) {
            String address = server.on("/a.png", exchange -> Server.answer(exchange, 200, png));
            open(Document.of(List.of(
                    Block.of("image", JsonObject.of("url", address)),
                    Block.of(
                            "linkTool",
                            JsonObject.of("link", address)
                                    .with("meta", JsonObject.of("image", JsonObject.of("url", address)))))));
            Driver.click(button(0, "Load images…"));
            Driver.await(() -> assertThat(Driver.named("menu")).hasSize(1));
            assertThat(server.requests()).isEmpty();
            choose("For this document");
            Driver.await(() -> assertThat(
                            page.layoutSources().pictures().status(address, 100).size())
                    .contains(new Point(128, 128)));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 30})
    void aPictureIsPaintedInItsColoursAtAnySize(int size) {
        ImageData stored = new ImageData(20, 20, 24, new PaletteData(0xff0000, 0xff00, 0xff));
        for (int i = 0; i < 400; i++) {
            stored.setPixel(i % 20, i / 20, 0xc86432);
            stored.setAlpha(i % 20, i / 20, i < 200 ? 255 : 0);
        }
        ImageLoader file = new ImageLoader();
        file.data = new ImageData[] {stored};
        Driver.run(() -> file.save(folder.resolve("half.png").toString(), SWT.IMAGE_PNG));
        open(Document.of(List.of(Block.of("image", JsonObject.of("url", "half.png")))));
        Driver.await(() -> {
            Image canvas = new Image(page.getDisplay(), 50, 50);
            GC gc = new GC(canvas);
            page.layoutSources().pictures().paint(gc, "half.png", new Rectangle(10, 10, size, size));
            gc.dispose();
            ImageData painted = canvas.getImageData();
            canvas.dispose();
            assertThat(Stream.of(5, 14, size + 6).map(y -> painted.palette.getRGB(painted.getPixel(20, y))))
                    .containsExactly(new RGB(255, 255, 255), new RGB(200, 100, 50), new RGB(255, 255, 255));
        });
    }

    @Test
    void aPictureOfTooManyPixelsIsRefusedByItsHeader() throws IOException {
        ByteBuffer gif = ByteBuffer.allocate(40)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put("GIF89a".getBytes(StandardCharsets.US_ASCII))
                .putShort((short) 30_000)
                .putShort((short) 30_000)
                .put(new byte[3])
                .put((byte) ',')
                .putInt(0)
                .putShort((short) 30_000)
                .putShort((short) 30_000);
        Files.write(folder.resolve("bomb.gif"), gif.array());
        open(Document.of(List.of(Block.of("image", JsonObject.of("url", "bomb.gif")))));
        Driver.await(() -> assertThat(
                        page.layoutSources().pictures().status("bomb.gif", 100).message())
                .contains("64 million pixels"));
    }

    @TestFactory
    Stream<DynamicTest> everyShippedToolPassesTheTestKit() throws IOException {
        return Stream.concat(
                Fixtures.everyTool().blocks().stream()
                        .map(block -> dynamicTest(
                                block.type(),
                                () -> ToolCheck.block(block.type(), block.data().toJson())
                                        .all())),
                Stream.of(
                        dynamicTest("marker", () -> ToolCheck.inline("marker").all()),
                        dynamicTest(
                                "textVariant",
                                () -> ToolCheck.tune("textVariant", "\"call-out\"")
                                        .all())));
    }

    @Test
    void theTestKitFindsFaults() {
        assertThatThrownBy(() -> ToolCheck.block("header", "{}").roundTrip()).hasMessageContaining("not valid");
        assertThatThrownBy(() -> ToolCheck.block("absent", "{}").readOnly()).hasMessageContaining("stub");
        assertThatThrownBy(() -> ToolCheck.block("faulty", "{\"leak\": true}").view())
                .hasMessageContaining("undisposed");
        ToolCheck forgetful = ToolCheck.block("faulty", "{\"forgotten\": \"\"}");
        assertThatThrownBy(forgetful::conversion)
                .hasMessageStartingWith("Converting loses the text of the field forgotten");
        assertThatThrownBy(forgetful::export)
                .hasMessageStartingWith("The export loses the text of the field forgotten");
        Driver.run(() -> FaultyView.LEAKED.forEach(Image::dispose));
    }

    @Test
    void aPictureIsResizedByItsEdgeAndDescribedByItsMenu() throws IOException {
        Files.copy(
                Fixtures.root().resolve("bundles/org.blocksmith.app/icons/blocksmith-32.png"), folder.resolve("p.png"));
        open(Document.of(List.of(Block.of("image", Fixtures.json("{'file': {'url': 'p.png'}, 'caption': ''}")))));
        Point leftEdge = button(0, "Drag to resize");
        Driver.drag(leftEdge, new Point(leftEdge.x - 100, leftEdge.y));
        int width = Driver.get(() -> 32 + page.layoutSources().style().palette().unscaled(200));
        Driver.await(() -> assertThat(
                        editor.document().block(0).tunes().object("imageSize").number("width", 0))
                .isBetween(width - 1L, width + 1L));
        assertThat(button(0, "Drag to resize").x).isBetween(leftEdge.x - 101, leftEdge.x - 99);
        Driver.press("ctrl+slash");
        Driver.type("Alternative\n");
        expectNotice("cannot see");
        Driver.type("An anvil\n");
        Driver.await(() -> assertThat(Speech.name(page.getAccessible())).contains("An anvil"));
        Driver.press("ctrl+z ctrl+z");
        Driver.await(
                () -> assertThat(editor.document().block(0).tunes().isEmpty()).isTrue());
    }
}
