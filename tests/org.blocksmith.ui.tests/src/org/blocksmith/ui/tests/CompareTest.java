package org.blocksmith.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.core.internal.page.Page;
import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.fixtures.Driver;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.RichText;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Decoration;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.Test;

/** File > Compare With, in the editor's own part. */
class CompareTest extends UiTest {
    private Page other;

    private static Document sketched(String sketch) {
        try (EditorSession session = Sketch.open(sketch)) {
            return Document.of(session.document().blocks().stream()
                    .map(block -> Block.fromJson(block.toJson().without("id")))
                    .toList());
        }
    }

    private void compareWith(Path file) {
        command("org.blocksmith.workbench.compareWithFile", Map.of("file", file.toString()));
        awaitComparison();
    }

    private void compare(String before, String after) throws IOException {
        open(sketched(after));
        compareWith(Files.writeString(
                folder.resolve("before.json"), sketched(before).toJson()));
    }

    private void awaitComparison() {
        Driver.await(() -> assertThat(Driver.named("compare.count"))
                .anyMatch(count -> !Speech.name(count.getAccessible()).startsWith("Comparing")));
        other = (Page) Driver.get(() -> Driver.named("page").get(0));
        awaitFocus();
    }

    private static void expectBar(String count, String summary) {
        Driver.await(() -> {
            assertThat(Speech.name(Driver.named("compare.count").get(0).getAccessible()))
                    .isEqualTo(count);
            assertThat(Speech.name(Driver.named("compare.summary").get(0).getAccessible()))
                    .contains(summary);
        });
    }

    private void expectBlocks(String sketch) {
        Driver.await(() -> assertThat(Sketch.of(editor.document().blocks(), editor.tools()))
                .isEqualTo(sketch));
    }

    private static List<String> highlights(Page pane, int block) {
        BlockFrame frame = pane.viewport().shown(block).orElseThrow();
        return frame.decorated(0)
                .flatMap(field -> pane.paintSources().decorations().in(field).stream()
                        .filter(each ->
                                each.style() == Decoration.Style.STRIKE || each.style() == Decoration.Style.UNDERLINE)
                        .map(each -> each.style() + " "
                                + frame.content().text(field.field()).text().substring(each.from(), each.to())))
                .toList();
    }

    @Test
    void changesAreSteppedThroughAndTakenOverByKeyboardIntoTheOpenDocument() throws IOException {
        compare(
                "the quick fox jumps / a line that goes / ul:one;two / the end",
                "the slow fox jumps / ul:one;extra;two / the end");
        expectBar("1 of 3", "Text changed");
        Driver.await(() -> {
            assertThat(highlights(other, 0)).containsExactly("STRIKE quick");
            assertThat(highlights(page, 0)).containsExactly("UNDERLINE slow");
        });
        Driver.press("shift+F7");
        expectBar("3 of 3", "Item 2 added");
        Driver.press("F7 F7");
        expectBar("2 of 3", "Block removed, a line that goes");
        assertThat(Driver.get(() -> Speech.name(page.getAccessible())))
                .startsWith("2 of 3 Block removed, a line that goes, ");

        Driver.press("F8");
        expectBar("2 of 2", "Item 2 added");
        expectBlocks("the slow fox jumps / a line that goes / ul:one;extra;two / the end");
        assertThat(Driver.get(part::isDirty)).isTrue();

        // Undo is for the open document, also while the keyboard is in the other one.
        Driver.press("F6 F6");
        Driver.await(() -> assertThat(other.isFocusControl()).isTrue());
        Driver.press("ctrl+z");
        expectBlocks("the slow fox jumps / ul:one;extra;two / the end");
        assertThat(Driver.get(part::isDirty)).isFalse();

        Driver.click("compare.takeAll");
        expectBar("No differences", "");
        Driver.click("compare.close");
        awaitFocus();
        expectBlocks("the quick fox jumps / a line that goes / ul:one;two / the end");
        Driver.await(() -> assertThat(part.editor().getSize())
                .isEqualTo(part.editor().getParent().getSize()));
        assertThat(Driver.get(() -> highlights(page, 0))).isEmpty();
    }

    @Test
    void theSavedVersionFollowsTypingAndSaving() {
        open(sketched("first words here / second words here"));
        command("org.blocksmith.workbench.compareWithSaved", Map.of());
        awaitComparison();
        expectBar("No differences", "");
        Driver.type("my ");
        expectBar("1 of 1", "first words here  \u2192  my first words here");
        Driver.press("ctrl+s");
        expectBar("No differences", "");
        assertThat(Driver.get(() -> Sketch.of(other.editor()))).contains("my first words here");
    }

    @Test
    void aTakeOverRightAfterAnEditWaitsForTheNewComparison() throws IOException {
        compare("some equal text / the quick fox jumps", "some equal text / the slow fox jumps");
        expectBar("1 of 1", "Text changed");
        Driver.run(() -> {
            editor.engine()
                    .edit(
                            Gesture.INSERT,
                            transaction -> transaction.insert(0, editor.tools().createDefault(RichText.of("new"))));
            SafeRunner.run(() -> part.getSite()
                    .getService(IHandlerService.class)
                    .executeCommand("org.blocksmith.workbench.takeOver", null));
        });
        expectBlocks("new / some equal text / the quick fox jumps");
    }

    @Test
    void takingTheLastChangeOverStaysThereAndARefusalSaysWhy() throws IOException {
        compare("the quick fox jumps / same / end", "the slow fox jumps / same / hr / end");
        expectBar("1 of 2", "Text changed");
        Driver.press("F7");
        expectBar("2 of 2", "Block added, Delimiter");
        Driver.run(() -> editor.setReadOnly(true));
        Driver.press("F8");
        expectNotice("read-only");
        Driver.run(() -> editor.setReadOnly(false));
        Driver.press("F8");
        expectBar("1 change", "");
        expectBlocks("the slow fox jumps / same / end");
    }

    @Test
    void nextShowsAllOfALongTextAndAHiddenSourceMarksItsBlock() throws IOException {
        Block formula = Block.of("Math", JsonObject.of("math", "x^2"));
        String json = Document.of(List.of(
                        sketched("code:" + numbered("line", "\n", false)).block(0), formula))
                .toJson();
        open(write(json.replace("line 1 of", "row 1 of")
                .replace("line 80 of", "row 80 of")
                .replace("x^2", "x^3")));
        compareWith(Files.writeString(folder.resolve("before.json"), json));
        expectBar("1 of 2", "Text changed");
        Driver.press("F7");
        Driver.await(() -> assertThat(rows(page).get("row 80 of all"))
                .isBetween(0, page.viewport().height())
                .isEqualTo(rows(other).get("line 80 of all")));
        expectBar("1 of 2", "Text changed");
        Driver.press("F7");
        expectBar("2 of 2", "x^2  \u2192  x^3");
        Driver.await(() -> {
            BlockFrame frame = other.viewport().shown(1).orElseThrow();
            assertThat(other.paintSources().grounds().inkAt(frame, frame.height() / 2))
                    .isPresent();
        });
    }

    /** The heights of the texts on screen, of which each is in the document only once. */
    private static Map<String, Integer> rows(Page pane) {
        Map<String, Integer> rows = new HashMap<>();
        for (BlockFrame frame : pane.viewport().shown()) {
            frame.scene().layouts().forEach((field, layout) -> {
                for (String line : layout.text().text().split("\n")) {
                    int offset = (layout.text().text() + "\n").indexOf(line + "\n");
                    rows.put(line, frame.top() + frame.scene().bounds(field).y + layout.lineTop(offset));
                }
            });
        }
        return rows;
    }

    /** Numbered texts. One version has a further one after every thirtieth. */
    private static String numbered(String word, String separator, boolean more) {
        return IntStream.range(0, 90)
                .mapToObj(
                        i -> word + " " + i + " of all" + (more && i % 30 == 3 ? separator + word + " extra" + i : ""))
                .collect(Collectors.joining(separator));
    }

    private static String everyKind(boolean more) {
        return String.join(
                " / ",
                numbered("block", " / ", more),
                "ul:" + numbered("item", ";", !more),
                "table:" + numbered("row", ";", more),
                "code:" + numbered("line", "\n", !more),
                "cols[ / short / ‖ / " + numbered("inner", " / ", more) + " / ]",
                numbered("last", " / ", false));
    }

    @Test
    void eitherSideKeepsTheOtherLevelThroughListsTablesCodeAndColumns() throws IOException {
        compare(everyKind(false), everyKind(true));
        Driver.moveTo(Driver.middleOf(() -> Stream.of(other)));
        Driver.xdotool("click", "--repeat", 15, "--delay", 1, 5);
        Driver.await(() -> assertThat(rows(page))
                .containsEntry("block 45 of all", rows(other).getOrDefault("block 45 of all", -9999)));
        Set<String> levelled = new HashSet<>();
        for (Page leader : List.of(other, page)) {
            Page follower = leader == page ? other : page;
            int direction = leader == page ? -1 : 1;
            while (Driver.get(() -> {
                Map<String, Integer> before = rows(follower);
                boolean scrolled = leader.viewport().scrollBy(direction * 230);
                Map<String, Integer> now = rows(follower);
                now.forEach((text, y) -> assertThat(direction * (before.getOrDefault(text, y) - y))
                        .as("the way of " + text)
                        .isNotNegative());
                int line = leader.viewport().height() * 2 / 5;
                rows(leader).forEach((text, y) -> {
                    if (y <= line && y > line - 20 && text.endsWith("of all") && !text.matches("(block|last).*")) {
                        assertThat(now).containsEntry(text, y);
                        levelled.add(text.split(" ")[0]);
                    }
                });
                return scrolled;
            })) {
                assertThat(log.take()).isEmpty();
            }
            assertThat(Driver.get(() -> rows(follower)))
                    .containsKey(direction > 0 ? "last 89 of all" : "block 0 of all");
        }
        assertThat(levelled).containsExactlyInAnyOrder("item", "row", "line", "inner");
    }

    @Test
    void aChangeIsRevealedInAClosedToggleAndInAWideTable() throws IOException {
        String cells = "table:" + "unbreakable_cell_text,".repeat(12);
        String json = sketched("shut:title[ / the quick fox jumps / ] / " + cells + "early")
                .toJson();
        open(write(json.replace("quick", "slow").replace("early", "late")));
        compareWith(Files.writeString(folder.resolve("before.json"), json));
        expectBar("1 of 2", "Text changed");
        Driver.await(() -> {
            assertThat(highlights(other, 2)).containsExactly("STRIKE quick");
            assertThat(highlights(page, 2)).containsExactly("UNDERLINE slow");
        });
        Driver.press("F7");
        expectBar("2 of 2", "early  \u2192  late");
        Driver.await(() -> assertThat(List.of(other, page))
                .allSatisfy(pane -> assertThat(pane.viewport()
                                .shown(4)
                                .orElseThrow()
                                .scene()
                                .table()
                                .orElseThrow()
                                .seenPart(12))
                        .isPresent()));
        assertThat(Driver.get(part::isDirty)).isFalse();
    }

    @Test
    void anArrowTakesAPictureOverFromMarkdownInAnotherFolderWithItsFile() throws IOException {
        Path elsewhere = Files.createDirectories(folder.resolve("elsewhere"));
        Path picture = Files.copy(
                Fixtures.root().resolve("bundles/org.blocksmith.app/icons/blocksmith-32.png"),
                elsewhere.resolve("logo.png"));
        open(sketched("some text"));
        compareWith(Files.writeString(elsewhere.resolve("notes.md"), "some text\n\n![Logo](logo.png)\n"));
        expectBar("1 of 1", "Block removed");
        Driver.click(Driver.get(() -> Driver.named("compare.strip")
                .get(0)
                .toDisplay(14, other.viewport().shown(1).orElseThrow().top() + 15)));
        expectBar("No differences", "");
        assertThat(folder.resolve("logo.png")).hasSameBinaryContentAs(picture);
    }

    @Test
    void aFileThatCannotBeReadIsRefusedWithItsCause() throws IOException {
        open("text|");
        Path broken = Files.writeString(folder.resolve("broken.json"), "{\"blocks\": [\n{");
        command("org.blocksmith.workbench.compareWithFile", Map.of("file", broken.toString()));
        Driver.answer("broken.json", "OK");
        assertThat(Driver.get(() -> Driver.named("compare.bar"))).isEmpty();
    }
}
