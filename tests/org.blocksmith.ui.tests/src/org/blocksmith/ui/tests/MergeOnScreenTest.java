package org.blocksmith.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.fixtures.Driver;
import org.blocksmith.fixtures.Remarks;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.tools.Decoration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Conflicts in the editor, and merging a file that has changed under unsaved work. */
class MergeOnScreenTest extends UiTest {
    private static final String OWN = "org.blocksmith.workbench.";

    private static String paragraph(String id, String text) {
        return "{\"id\": \"%s\", \"type\": \"paragraph\", \"data\": {\"text\": \"%s\"}}".formatted(id, text);
    }

    private static String conflict(String id, String mine, String theirs) {
        return "{\"id\": \"%s~conflict\", \"type\": \"mergeConflict\", \"data\": {\"reason\": \"edited\", \"mine\": [%s], \"theirs\": [%s]}}"
                .formatted(id, paragraph(id, mine), paragraph(id + "~2", theirs));
    }

    private static String file(String... blocks) {
        return "{\"time\": 1, \"blocks\": [\n" + String.join(",\n", blocks) + "\n]}\n";
    }

    private static String twoLines(String first, String second) {
        return file(paragraph("a", first), paragraph("b", second));
    }

    private void expectSaved() {
        Driver.await(() -> assertThat(part.isDirty()).isFalse());
    }

    private void expectCaretIn(String text) {
        Driver.await(() -> assertThat(editor.engine()
                        .content(editor.engine().state().selection().currentBlock())
                        .text(0)
                        .text())
                .isEqualTo(text));
    }

    /** The words of a block that have a ground, apart from that of a comment. On the UI thread. */
    private List<String> tinted(int block) {
        BlockFrame frame = page.viewport().shown(block).orElseThrow();
        return frame.decorated(0)
                .flatMap(field -> page.paintSources().decorations().in(field).stream()
                        .filter(each -> !page.comments().highlightsIn(field).contains(each)))
                .filter(each -> each.style() == Decoration.Style.GROUND)
                .map(each -> frame.content().text(0).text().substring(each.from(), each.to()))
                .toList();
    }

    @Test
    void onlyTheWordsThatDifferAreTintedAndNotThoseWithAComment() {
        open(write(file(conflict("a", "the door is red", "the door is blue"))));
        Driver.await(() -> assertThat(tinted(2)).containsExactly("red"));
        Driver.run(() -> {
            Remarks.add(editor, "door");
            editor.engine().select(Remarks.find(editor, "the"));
            editor.type("our");
        });
        Driver.await(() -> assertThat(tinted(2)).containsExactly("our", "red"));
    }

    @ParameterizedTest
    @CsvSource({"Keep mine, |red", "Keep theirs, |blue", "Keep both, |red / blue"})
    void aButtonDecidesAConflictAndUndoBringsItBack(String button, String kept) {
        String json = file(conflict("a", "red", "blue"));
        open(write(json));
        expectNotice("Merge conflicts to decide: 1");
        Driver.click(button(0, button));
        expect(kept);
        assertThat(Driver.get(() -> Driver.named("notice"))).isEmpty();
        assertThat(Driver.get(() -> editor.document().block(0).id())).isEqualTo("a");
        Driver.press("ctrl+z");
        Driver.await(() -> assertThat(editor.document().toJson()).isEqualTo(json));
    }

    @Test
    void theKeyboardGoesThroughTheConflictsAndDecidesThem() {
        open(write(file(
                paragraph("x", "start"),
                conflict("a", "red", "blue"),
                paragraph("y", "between"),
                conflict("b", "one", "two"))));
        command(OWN + "keepMine", Map.of());
        expectNotice("not in a conflict");
        Driver.press("ctrl+alt+k");
        expectCaretIn("red");
        Driver.press("ctrl+alt+k");
        expectCaretIn("one");
        Driver.press("ctrl+alt+k");
        expectCaretIn("red");
        Driver.type("dark ");
        expectCaretIn("dark red");
        command(OWN + "keepMine", Map.of());
        expectCaretIn("one");
        command(OWN + "keepTheirs", Map.of());
        expect("start / dark red / between / |two");
        expectNotice("No conflicts are left");
    }

    @Test
    void aConflictInAClosedToggleFarDownIsShownWithItsButtons() {
        String lines =
                IntStream.range(0, 80).mapToObj(i -> paragraph("p" + i, "line")).collect(Collectors.joining(","));
        String toggle = "{\"type\": \"toggle\", \"data\": {\"text\": \"t\", \"status\": \"closed\", \"items\": 1}}";
        open(write(file(lines, toggle, conflict("a", "red", "blue"))));
        Driver.click("notice.confirm");
        expectCaretIn("red");
        Driver.click(button(82, "Keep theirs"));
        expectCaretIn("blue");
    }

    @Test
    void aReadOnlyEditorShowsAConflictWithoutButtons() {
        open(write(file(conflict("a", "red", "blue"))));
        button(0, "Keep mine");
        Driver.run(() -> editor.engine().setReadOnly(true));
        Driver.await(
                () -> assertThat(page.viewport().shown(0).orElseThrow().scene().hotspots())
                        .isEmpty());
        command(OWN + "keepMine", Map.of());
        expectNotice("read-only");
        assertThat(Driver.get(part::isDirty)).isFalse();
    }

    @Test
    void aChangeOnDiskIsMergedIntoUnsavedWorkAgainAndAgain() {
        Path file = write(twoLines("one two", "three"));
        open(file);
        Driver.type("my ");
        expect("my |one two / three");
        write(twoLines("one 2", "three four").replace("\"time\": 1", "\"time\": 2, \"title\": \"Theirs\""));
        Driver.click("notice.merge");
        expect("my |one 2 / three four");
        expectNotice("without conflicts");
        Driver.press("ctrl+s");
        expectSaved();
        assertThat(file).content().contains("my one 2", "three four", "\"title\": \"Theirs\"");

        Driver.type("own ");
        expect("my own |one 2 / three four");
        write(twoLines("my one 2", "3 four"));
        Driver.click("notice.merge");
        expect("my own |one 2 / 3 four");
        Driver.press("ctrl+s");
        expectSaved();
        assertThat(file).content().contains("my own one 2", "3 four").doesNotContain("title");
    }

    @Test
    void savingAsksAgainAfterTheMergeIsUndone() {
        Path file = write(twoLines("one", "two"));
        open(file);
        Driver.type("my ");
        expect("my |one / two");
        write(twoLines("one", "their two"));
        Driver.click("notice.merge");
        expect("my |one / their two");
        Driver.press("ctrl+z");
        expect("my |one / two");
        Driver.press("ctrl+s");
        Driver.answer("changed by another program since", "Merge");
        expectSaved();
        assertThat(file).content().contains("my one", "their two");
    }

    @Test
    void aMergeWithConflictsIsNotSavedUntilTheUserSavesAgain() {
        Path file = write(twoLines("start", "it is red today"));
        open(file);
        Driver.press("ctrl+End");
        Driver.type("x");
        expect("start / it is red todayx|");
        write(twoLines("start", "it is red tomorrow"));
        Driver.press("ctrl+s");
        Driver.answer("changed by another program since", "Merge");
        expectNotice("Conflicts to decide: 1");
        expectCaretIn("it is red todayx");
        assertThat(file).content().doesNotContain("todayx");
        awaitFocus();
        Driver.click(button(1, "Keep both"));
        expect("start / |it is red todayx / it is red tomorrow");
    }

    @Test
    void theComparisonWithTheChangedFileOffersTheMerge() {
        open(write(twoLines("one", "two")));
        Driver.type("my ");
        expect("my |one / two");
        write(twoLines("one", "their two"));
        Driver.click("notice.compare");
        Driver.click("compare.merge");
        Driver.await(() -> assertThat(Sketch.of(editor).replace("|", "")).isEqualTo("my one / their two"));
    }

    @Test
    void markdownIsMergedAndKeepsTheSpellingOfBothSides() throws IOException {
        Path file = Files.writeString(folder.resolve("notes.md"), "one __two__ three\n\n* four\n* five\n");
        open(file);
        Driver.type("my ");
        expect("my |one <b>two</b> three / ul:four;five");
        Files.writeString(file, "one __two__ THREE\n\n+ four\n+ five\n+ six\n");
        Driver.click("notice.merge");
        expect("my |one <b>two</b> THREE / ul:four;five;six");
        Driver.type("own ");
        Files.writeString(file, "one __two__ THREE again\n\n+ four\n+ five\n+ six\n");
        Driver.click("notice.merge");
        expect("my own |one <b>two</b> THREE again / ul:four;five;six");
        Driver.press("ctrl+s");
        expectSaved();
        assertThat(file).hasContent("my own one __two__ THREE again\n\n+ four\n+ five\n+ six\n");
    }

    @Test
    void theFootnotesAndDetailsOfMarkdownDoNotClash() throws IOException {
        String text =
                "%sone[^a] %s\n\n<details>\n<summary>More</summary>\n\ninside\n\n</details>\n\n[^a]:   The *note*.\n";
        Path file = Files.writeString(folder.resolve("notes.md"), text.formatted("", "two"));
        open(file);
        Driver.type("my ");
        Driver.await(() -> assertThat(Sketch.of(editor)).startsWith("my |one"));
        Files.writeString(file, text.formatted("", "TWO"));
        Driver.click("notice.merge");
        Driver.await(() -> assertThat(Sketch.of(editor)).contains("TWO"));
        Driver.press("ctrl+s");
        expectSaved();
        assertThat(file).hasContent(text.formatted("my ", "TWO"));
    }

    @Test
    void aBrokenFileIsNotMerged() {
        open(write(twoLines("one", "two")));
        Driver.type("my ");
        expect("my |one / two");
        write("{\"blocks\": [\n<<<<<<< HEAD");
        Driver.click("notice.merge");
        expectNotice("Nothing was merged. doc.json:2: broken JSON");
        expect("my |one / two");
    }
}
