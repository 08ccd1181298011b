package org.blocksmith.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.fixtures.Driver;
import org.blocksmith.fixtures.Remarks;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.tools.Decoration;
import org.blocksmith.tools.internal.comments.CommentMessage;
import org.blocksmith.tools.internal.comments.PlacedThread;
import org.blocksmith.workbench.internal.Settings;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;

/** Writing and reading comments in the workbench, with real keys and clicks. */
class CommentsOnScreenTest extends UiTest {
    private void comment(String... subjects) {
        Driver.run(() -> Stream.of(subjects).forEach(subject -> Remarks.add(editor, subject)));
    }

    private void expectPlaces(String places) {
        Driver.await(() -> assertThat(Remarks.of(editor)).isEqualTo(places));
    }

    private void expectMessages(String... texts) {
        Driver.await(() -> assertThat(Remarks.threads(editor))
                .flatMap(placed -> placed.thread().messages())
                .map(CommentMessage::text)
                .containsExactly(texts));
    }

    private static void expectBox(String text) {
        awaitFocusIn("comment.box");
        Driver.await(() -> assertThat(((StyledText) Driver.display().getFocusControl()).getText())
                .isEqualTo(text));
    }

    private static void expectCard(String spoken) {
        Driver.await(() -> assertThat(Driver.named("comment.card"))
                .singleElement()
                .satisfies(card -> assertThat(Speech.name(card.getAccessible())).contains(spoken)));
    }

    private static void expectCount(String name, int count) {
        Driver.await(() -> assertThat(Driver.named(name)).hasSize(count));
    }

    /** Chooses the entry at this place in the native menu that the keys open. */
    private static void chooseIn(String control, String keys, int entry) {
        Driver.press(keys);
        Driver.await(() ->
                assertThat(Driver.named(control).get(0).getMenu().isVisible()).isTrue());
        Driver.press("Home" + " Down".repeat(entry) + " Return");
    }

    @Test
    void aThreadIsWrittenAnsweredCorrectedAndResolvedByKeysAlone() {
        open("one t|wo three");
        Driver.run(() -> Settings.node().put(Settings.AUTHOR, "Kim"));
        try {
            Driver.press("ctrl+alt+m");
            expectBox("");
            Driver.type("<b>Why</b>");
            Driver.press("shift+Return x Return");
            awaitFocus();
            expectPlaces("two@0.0:4");
            Driver.await(
                    () -> assertThat(Speech.name(page.getAccessible())).startsWith("Comment by Kim: <b>Why</b> x"));
        } finally {
            Settings.node().remove(Settings.AUTHOR);
        }
        Driver.press("shift+F2");
        expectBox("");
        Driver.type("So\n");
        expectMessages("<b>Why</b>\nx", "So");
        Driver.press("Tab Down");
        Driver.await(
                () -> assertThat(Speech.name(Driver.display().getFocusControl().getAccessible()))
                        .endsWith(": So"));
        chooseIn("comment.messages", "Return", 0);
        expectBox("So");
        Driver.type("on\n");
        expectMessages("<b>Why</b>\nx", "Soon");
        Driver.press("Tab Tab space");
        awaitFocus();
        expectCount("comment.preview", 0);
        expect("one t|wo three");
        Driver.press("ctrl+z");
        expectCount("comment.preview", 1);
    }

    @Test
    void theEditingKeysActOnTheBox() {
        open("|text");
        Driver.type("a");
        Driver.press("ctrl+alt+m");
        expectBox("");
        Driver.type("one two");
        Driver.press("ctrl+z");
        expectBox("one");
        Driver.press("ctrl+y Home Delete");
        expectBox("ne two");
        Driver.press("ctrl+a Delete");
        expectBox("");
        Driver.press("Escape");
        awaitFocus();
        expect("a|text");
        expectCount("comment.card", 0);
        expectCount("comment.preview", 0);
    }

    @Test
    void aHalfWrittenCommentOutlastsScrollingClicksAndEdits() {
        open("one «two» / " + "line / ".repeat(60) + "end");
        Driver.click("inline.comment");
        expectBox("");
        Driver.type("Half");
        Driver.moveTo(at(3, 0, 0));
        Driver.xdotool("click", "--repeat", 6, "--delay", 5, 5);
        Driver.await(() -> assertThat(page.viewport().shown(0)).isEmpty());
        expectBox("Half");
        Driver.await(() ->
                assertThat(Driver.named("comment.card").get(0).getLocation().y).isNotNegative());
        Driver.click(at(20, 0, 0));
        expectCount("comment.card", 0);
        Driver.press("ctrl+Home Return");
        Driver.click("comment.preview");
        expectBox("Half");
        Driver.click("comment.post");
        expectPlaces("two@1.0:4");
        expectMessages("Half");
    }

    @Test
    void cardsStandBesideTheirTextWithoutOverlappingAndOnlyForTheScreen() {
        open("alpha beta gamma / " + "line / ".repeat(80) + "omega");
        comment("alpha", "beta", "gamma", "omega");
        expectCount("comment.preview", 3);
        Driver.click(at(0, 0, 8));
        Driver.await(() -> {
            List<Rectangle> cards = Driver.named("comment.preview").stream()
                    .map(Control::getBounds)
                    .sorted(Comparator.comparingInt(card -> card.y))
                    .toList();
            BlockFrame frame = page.viewport().shown(0).orElseThrow();
            Rectangle column = frame.scene().column();
            assertThat(cards)
                    .hasSize(3)
                    .allMatch(card ->
                            card.x > column.x + column.width && card.x + card.width <= page.getClientArea().width);
            assertThat(cards.get(1).intersects(cards.get(0)) || cards.get(1).intersects(cards.get(2)))
                    .isFalse();
            assertThat(cards.get(1).y).isBetween(frame.top() - 20, frame.top());
            List<Decoration> grounds = frame.decorated(0)
                    .flatMap(field -> page.comments().highlightsIn(field).stream())
                    .filter(each -> each.style() == Decoration.Style.GROUND)
                    .toList();
            assertThat(grounds).map(Decoration::from).containsExactly(0, 11, 6);
            assertThat(grounds.get(2).ink()).isNotEqualTo(grounds.get(0).ink());
        });
        Driver.press("ctrl+alt+n");
        expectCard("About gamma");
        Driver.press("ctrl+alt+n");
        expectCard("About omega");
        expectCount("comment.preview", 0);
        Driver.press("ctrl+alt+n ctrl+alt+p Escape");
        awaitFocus();
        Driver.await(() -> assertThat(Sketch.of(editor)).endsWith("|omega"));
    }

    @Test
    void aCardLeavesRoomForTheButtonsBesideATable() {
        open("table:|one,two;three,four");
        comment("one");
        expectCount("comment.preview", 1);
        Driver.await(() -> assertThat(
                        page.viewport().shown(0).orElseThrow().scene().hotspots())
                .anyMatch(hotspot -> hotspot.name().equals("Add a column"))
                .allMatch(hotspot -> hotspot.bounds().x + hotspot.bounds().width
                        <= Driver.named("comment.preview").get(0).getBounds().x));
    }

    @Test
    void theViewListsEveryThreadAndOneCommandRemovesThemAll() {
        open("one «two» / shut:title[ / hidden / ] / hr");
        comment("two", "hidden");
        Driver.press("Delete");
        Driver.run(() -> editor.engine().select(BlockSelection.of(5)));
        Driver.press("ctrl+slash");
        choose("Comment");
        expectBox("");
        Driver.type("A line\n");
        expectCount("comment.marker", 1);
        Driver.get(() -> Driver.workbenchPage().showView("org.blocksmith.workbench.comments"));
        awaitFocusIn("comments");
        Table table = (Table) Driver.get(() -> Driver.named("comments").get(0));
        Driver.await(() -> assertThat(List.of(table.getItems()))
                .map(item -> item.getText(1))
                .containsExactly("Deleted text: “two”", "“hidden”", "Block: Delimiter"));
        Driver.press("Home");
        chooseIn("comments", "shift+F10", 1);
        Driver.await(() -> assertThat(table.getItem(0).getText(5)).isEqualTo("Resolved"));
        Driver.press("Delete");
        expectPlaces("hidden@3.0:0, #5");
        Driver.press("ctrl+z");
        Driver.await(() -> assertThat(table.getItemCount()).isEqualTo(3));
        Driver.press("Home Down Return");
        expectCard("About hidden");
        expectBox("");
        command("org.blocksmith.workbench.removeComments", Map.of());
        expectNotice("Comments removed: 3");
        awaitFocus();
        expectPlaces("");
        Driver.press("ctrl+z");
        expectPlaces("gone(two)#0, hidden@3.0:0, #5");
    }

    @Test
    void aDraftOnAContainerMakesTheEditorDirtyAndSavingPostsIt() {
        open("a / cols[ / b / ‖ / c / ]");
        Driver.run(() -> editor.engine().select(BlockSelection.of(1)));
        Driver.press("ctrl+alt+m");
        expectBox("");
        Driver.type("Side by side?");
        Driver.await(() -> assertThat(part.isDirty()).isTrue());
        Driver.press("ctrl+s");
        Driver.await(() -> {
            assertThat(folder.resolve("doc.json")).content().contains("Side by side?");
            assertThat(part.isDirty()).isFalse();
        });
        expectPlaces("#1");
    }

    @Test
    void noDraftIsLostInSilenceOrOutlastsTheRemovalOfAll() {
        open("o|ne two");
        comment("one");
        Driver.press("ctrl+alt+m");
        expectBox("");
        Driver.type("Reply");
        expectBox("Reply");
        Driver.run(editor::undo);
        expectNotice("Your draft cannot be posted");
        Driver.run(editor::redo);
        Driver.press("End ctrl+alt+m");
        expectBox("");
        Driver.type("New");
        expectBox("New");
        command("org.blocksmith.workbench.removeComments", Map.of());
        expectNotice("Comments removed: 2");
        Driver.run(() -> part.doSave(null));
        expectPlaces("");
        Driver.run(editor::undo);
        expectMessages("About one", "Reply", "New");

        awaitFocus();
        Driver.press("ctrl+alt+m");
        expectBox("");
        Driver.type("Last");
        expectBox("Last");
        command("org.blocksmith.workbench.readOnly", Map.of());
        expectMessages("About one", "Reply", "New", "Last");
    }

    @Test
    void theCaretInACaptionMeansThePictureAndAMarkerStandsForCardsThatAreCrowdedOut() {
        open("a b c d / image:cap|tion");
        comment("a", "b", "c", "d");
        Driver.press("ctrl+alt+m");
        expectBox("");
        Driver.type("Blurred\n");
        expectPlaces("a@0.0:0, b@0.0:2, c@0.0:4, d@0.0:6, #1");
        Driver.press("ctrl+Home End");
        Driver.click("comment.marker");
        expectCard("About a");
    }

    @Test
    void aCrowdOfThreadsAndAHugeMessageStayWithinReach() {
        List<String> words = IntStream.range(100, 160).mapToObj(i -> "w" + i).toList();
        open("|" + String.join(" ", words));
        comment(words.toArray(String[]::new));
        String huge = "Lorem ipsum ".repeat(1000) + "x".repeat(9000);
        Driver.run(() -> Remarks.add(editor, Remarks.find(editor, "w159"), huge));
        Driver.press("ctrl+End");
        Driver.run(() -> page.comments().open(page.comments().all().get(60).id()));
        expectCard(huge);
        Driver.click("comment.marker");
        expectCard("About w100");
        Driver.click("comment.marker");
        Driver.await(() -> assertThat(
                        page.comments().all().stream().map(PlacedThread::id).skip(2))
                .contains(page.comments().active().orElseThrow()));
    }

    @Test
    void goingToACommentShowsABlockThatLiesJustBelowThePage() {
        open("|top" + " / hr".repeat(60));
        int below = Driver.get(() -> page.viewport().shown().size());
        comment("#" + below);
        Driver.press("ctrl+alt+n");
        expectCard("About #" + below);
        Driver.run(() -> assertThat(page.viewport().shown(below))
                .hasValueSatisfying(frame -> assertThat(frame.top() + frame.height())
                        .isLessThan(page.viewport().height())));
    }

    @Test
    void cutAndPasteCarryAThreadAndReadOnlyOnlyShowsIt() {
        open("a «two» b / end");
        comment("two");
        Driver.press("ctrl+x ctrl+End ctrl+v");
        expectPlaces("two@1.0:3");
        Driver.run(() -> editor.setReadOnly(true));
        Driver.click("comment.preview");
        awaitFocusIn("comment.messages");
        expectCount("comment.box", 0);
        expectCount("comment.resolve", 0);
    }

    @Test
    void aMarkdownFileSaysThatItCannotHoldComments() throws IOException {
        open(Files.writeString(folder.resolve("notes.md"), "Some text\n"));
        Driver.press("shift+End");
        expectCount("inline.bold", 1);
        expectCount("inline.comment", 0);
        Driver.press("ctrl+alt+m");
        expectNotice("cannot hold comments");
    }
}
