package org.blocksmith.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.fixtures.Driver;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.Position;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.workbench.Documents;
import org.blocksmith.workbench.internal.DocumentEditor;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.DeviceData;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the page does depends on the window, not on the document. These tests count; the benchmark times. */
class VirtualPageTest extends UiTest {

    private long linesSetBy(Runnable input) {
        long before = Driver.get(() -> page.layoutSources().style().typesetter().count());
        input.run();
        return Driver.get(() -> page.layoutSources().style().typesetter().count()) - before;
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 10_000, 100_000})
    void widgetsAndLayoutsDoNotGrowWithTheDocument(int blocks) {
        open(paragraphs(blocks));
        Driver.press("ctrl+End");
        assertThat(linesSetBy(() -> Driver.type("xyz"))).isEqualTo(3);
        Driver.await(() -> assertThat(editor.document().block(blocks - 1).data().text("text"))
                .endsWith("xyz"));
        assertThat(linesSetBy(() -> Driver.press("Return ctrl+z Prior Prior"))).isLessThan(60);
        assertThat(Driver.get(() -> Driver.controls(page).count())).isLessThan(45);
        assertThat(linesSetBy(() -> Driver.run(() -> page.setSize(500, page.getSize().y))))
                .isLessThan(30);
    }

    private static Stream<Block> hugeBlocks() {
        Random random = new Random(9);
        Supplier<JsonString> text = () -> new JsonString(random.nextInt() + " word".repeat(random.nextInt(30)));
        return Stream.of(
                Block.of(
                        "list",
                        JsonObject.of(
                                "items",
                                JsonArray.of(Stream.generate(text).limit(10_000).toList()))),
                Block.of(
                        "table",
                        JsonObject.of(
                                "content",
                                JsonArray.of(Stream.generate(() -> JsonArray.of(
                                                Stream.generate(() -> new JsonString("c " + random.nextInt(99_999_999)))
                                                        .limit(10)
                                                        .toList()))
                                        .limit(2000)
                                        .toList()))),
                Block.of(
                        "code",
                        JsonObject.of(
                                "code",
                                Stream.generate(text)
                                        .limit(20_000)
                                        .map(JsonString::value)
                                        .collect(Collectors.joining("\n")))));
    }

    @TestFactory
    Stream<DynamicTest> oneHugeBlockIsVirtualToo() {
        return hugeBlocks()
                .map(block -> dynamicTest(block.type(), () -> {
                    closeAll();
                    open(Document.of(List.of(block)));
                    assertThat(linesSetBy(() -> Driver.press("ctrl+End"))).isLessThan(1000);
                    assertThat(linesSetBy(() -> Driver.type("xyz"))).isBetween(3L, 30L);
                    Driver.await(() -> {
                        assertThat(editor.document().block(0).data().toJson()).matches("(?s).*xyz\"[]}]+");
                        assertThat(page.viewport()
                                        .caretBounds(editor.engine().content(0).end(0))
                                        .orElseThrow()
                                        .y)
                                .isBetween(0, page.getSize().y);
                    });
                    scrollsUpWithoutJumps();
                }));
    }

    @Test
    void textDoesNotJumpAsEstimatesBecomeReal() {
        open(paragraphs(10_000));
        Driver.press("ctrl+End");
        scrollsUpWithoutJumps();
    }

    private void scrollsUpWithoutJumps() {
        for (int step = 0; step < 40; step++) {
            Driver.run(() -> {
                BlockFrame frame = page.viewport().frameAt(new Point(400, 100));
                Position watched = frame.scene()
                        .positionAt(frame.index(), 400, 100 - frame.top())
                        .orElseThrow();
                int before = frame.caretBounds(watched).y;
                page.viewport().scrollBy(-170);
                assertThat(page.viewport().caretBounds(watched).orElseThrow().y).isEqualTo(before + 170);
            });
        }
    }

    @Test
    void theWheelScrolls() {
        open(paragraphs(1000));
        Driver.moveTo(at(1, 0, 1));
        Driver.xdotool("click", "--repeat", 20, "--delay", 5, 5);
        Driver.await(() -> assertThat(page.viewport().shown().get(0).index()).isGreaterThan(8));
        Driver.type("x");
        Driver.await(() -> assertThat(page.viewport().shown(0)).isPresent());
    }

    @Test
    void closedEditorsLeaveNothingBehind() throws IOException {
        Path file = write(Fixtures.everyTool().toJson());
        open(file);
        closeAll();
        Driver.run(() -> Driver.display().setTracking(true));
        List<WeakReference<Document>> documents = new ArrayList<>();
        for (int round = 0; round < 200; round++) {
            documents.add(Driver.get(
                    () -> new WeakReference<>(((DocumentEditor) Documents.open(Driver.workbenchPage(), file))
                            .engine()
                            .document())));
            closeAll();
        }
        List<String> leaked = Driver.get(() -> {
            DeviceData data = Driver.display().getDeviceData();
            Driver.display().setTracking(false);
            return IntStream.range(0, data.objects.length)
                    .filter(i -> !(data.objects[i] instanceof Color))
                    .mapToObj(i -> Arrays.toString(data.errors[i].getStackTrace()))
                    .toList();
        });
        // The workbench fills a few caches of its own, once.
        assertThat(leaked).hasSizeLessThan(20).noneMatch(stack -> stack.contains("org.blocksmith.core"));
        Driver.await(() -> {
            System.gc();
            assertThat(documents.stream()
                            .filter(document -> document.get() != null)
                            .count())
                    .isLessThan(3);
        });
    }

    @Test
    void typingKeepsNoEarlierLayout() {
        open(Document.of(List.of(Block.of("code", JsonObject.of("code", "a")))));
        Driver.type("b");
        Driver.await(
                () -> assertThat(editor.document().block(0).data().text("code")).isEqualTo("ba"));
        WeakReference<Object> first =
                Driver.get(() -> new WeakReference<>(page.viewport().frame(0).scene()));
        Driver.type("cd");
        Driver.await(() -> {
            System.gc();
            assertThat(first.get()).isNull();
        });
    }

    @Test
    void theScrollBarComesWhenNeededAndMovesNoText() {
        open("a|");
        assertThat(Driver.get(() -> page.getVerticalBar().getVisible())).isFalse();
        int left = at(0, 0, 0).x;
        Driver.type("\n".repeat(40));
        Driver.await(() -> assertThat(editor.document().size()).isEqualTo(41));
        assertThat(Driver.get(() -> page.getVerticalBar().getVisible())).isTrue();
        assertThat(at(40, 0, 0).x).isEqualTo(left);
    }
}
