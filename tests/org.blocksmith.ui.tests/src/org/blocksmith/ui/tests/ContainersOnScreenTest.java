package org.blocksmith.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.blocksmith.core.Appearance;
import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.core.internal.viewport.Scene;
import org.blocksmith.fixtures.Driver;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.Position;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.testkit.ToolCheck;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.Test;

/** Containers with real keys and the mouse. The indexes are those of the unfolded tree, in which each marker counts. */
class ContainersOnScreenTest extends UiTest {
    private BlockFrame frame(int index) {
        return page.viewport().shown(index).orElseThrow();
    }

    private Point handleOf(int block) {
        Driver.moveTo(at(block, 0, 0));
        return Driver.middleOf(() -> Driver.named("handle").stream());
    }

    private Point endOfColumn(int block) {
        return Driver.get(() -> {
            Rectangle column = frame(block).scene().column();
            return page.toDisplay(
                    column.x + column.width - 6,
                    frame(block).top() + frame(block).height() / 2);
        });
    }

    @Test
    void columnsAreWrittenWithTheKeyboardAlone() {
        open("|");
        Driver.type("/columns\n");
        expect("cols[ / ∅| / ‖ / ∅ / ]");
        Driver.type("## Left\n- a");
        Driver.press("Right");
        Driver.type(">> More\nin");
        Driver.press("Down");
        Driver.type("end");
        expect("cols[ / h2:Left / ul:a / ‖ / toggle:More[ / in / ] / ] / end|");
    }

    @Test
    void upAndDownGoByWhatIsOnThePage() {
        open("|top / cols[ / left / lower / ‖ / right / ] / shut:t[ / hidden / ] / end");
        Driver.press("Down Down");
        expect("top / cols[ / left / |lower / ‖ / right / ] / shut:t[ / hidden / ] / end");
        Driver.click(at(6, 0, 5));
        Driver.press("Down");
        expect("top / cols[ / left / lower / ‖ / right / ] / shut:t|[ / hidden / ] / end");
        Driver.press("Down");
        expect("top / cols[ / left / lower / ‖ / right / ] / shut:t[ / hidden / ] / end|");
        Driver.press("Up Up");
        expect("top / cols[ / left / lower / ‖ / right| / ] / shut:t[ / hidden / ] / end");
        Driver.press("Up");
        expect("top| / cols[ / left / lower / ‖ / right / ] / shut:t[ / hidden / ] / end");
    }

    @Test
    void aBlockIsDraggedBesideAnotherAndOutAgain() {
        open("one| / two / three");
        Driver.drag(handleOf(1), endOfColumn(0));
        expect("cols[ / one / ‖ / {two} / ] / three");
        Driver.drag(handleOf(6), endOfColumn(2));
        expect("cols[ / one / ‖ / {three} / ‖ / two / ]");
        Point below = at(2, 0, 2);
        Driver.drag(handleOf(4), new Point(below.x, below.y + 90));
        expect("cols[ / one / ‖ / two / ] / {three}");
        Driver.press("ctrl+z ctrl+z ctrl+z");
        expect("one / {two} / three");
    }

    @Test
    void aBlockIsDraggedIntoAnEmptyToggle() {
        open("toggle:t|[ / ∅ / ] / two");
        Driver.drag(handleOf(4), at(2, 0, 0));
        expect("toggle:t[ / {two} / ]");
    }

    @Test
    void aClickUnderAShortColumnAddsABlockThere() {
        open("cols[ / a| / ‖ / b / c / d / ]");
        Driver.click(new Point(at(2, 0, 1).x, at(6, 0, 0).y));
        expect("cols[ / a / | / ‖ / b / c / d / ]");
    }

    @Test
    void aToggleOpensByItsArrowAndByTheKeyboardAlsoForAReader() {
        open("shut:t|[ / a / ]");
        Driver.click(button(0, "Open the toggle"));
        expect("toggle:t|[ / a / ]");
        Driver.press("ctrl+Return");
        expect("shut:t|[ / a / ]");
        Driver.run(() -> {
            assertThat(page.viewport().shown()).hasSize(1);
            assertThat(Speech.name(page.getAccessible())).isEqualTo("Toggle, closed");
            editor.markSaved();
            editor.setReadOnly(true);
        });
        Driver.click(button(0, "Open the toggle"));
        Driver.press("Down");
        Driver.await(() -> assertThat(Speech.name(page.getAccessible())).isEqualTo("Text, in Toggle"));
        Driver.run(() -> assertThat(editor.isDirty()).isFalse());
    }

    @Test
    void findOpensAToggleAndStepsThroughAStub() {
        open("|x / shut:t[ / yes / ] / stub / stub / yes");
        Driver.press("ctrl+f");
        Driver.type("yes");
        expect("x / toggle:t[ / «yes» / ] / stub / stub / yes");
        Driver.press("Return");
        expect("x / toggle:t[ / yes / ] / {stub} / stub / yes");
        Driver.run(() -> assertThat(frame(5).scene().layout(0).text().text()).isEqualTo("yes"));
        Driver.press("Return Return");
        expect("x / toggle:t[ / yes / ] / stub / stub / «yes»");
    }

    @Test
    void theOutlineOpensAToggle() {
        open("|x / shut:t[ / cols[ / a / ‖ / h2:Deep / ] / ]");
        Driver.get(() -> Driver.workbenchPage().showView(IPageLayout.ID_OUTLINE));
        Driver.await(() -> assertThat(Driver.named("outline"))
                .singleElement()
                .matches(table -> ((Table) table).getItemCount() == 1));
        Table outline = Driver.get(() -> (Table) Driver.named("outline").get(0));
        Driver.click(Driver.get(() -> outline.toDisplay(30, outline.getItem(0).getBounds().y + 8)));
        expect("x / toggle:t[ / cols[ / a / ‖ / h2:|Deep / ] / ]");
    }

    @Test
    void theBlockMenuReachesTheContainer() {
        open("cols[ / a| / ‖ / b / ]");
        Driver.press("ctrl+slash");
        choose("Select “Columns”");
        choose("3 columns");
        expect("{cols[} / a / ‖ / b / ‖ / ∅ / ]");
    }

    @Test
    void columnsAreStackedInANarrowPage() {
        open("cols[ / a| / ‖ / b / ]");
        Appearance before = Driver.get(page::appearance);
        try {
            Driver.run(() -> assertThat(frame(4).top()).isEqualTo(frame(2).top()));
            Driver.run(() -> page.setAppearance(
                    new Appearance(before.dark(), before.fontName(), before.fontSize(), 360, before.zoom())));
            Driver.await(() -> assertThat(frame(4).top()).isGreaterThan(frame(2).top()));
            Driver.press("Down");
            expect("cols[ / a / ‖ / b| / ]");
        } finally {
            Driver.run(() -> page.setAppearance(before));
        }
    }

    @Test
    void theControlsOfAToolWorkInAColumn() {
        open("cols[ / a / ‖ / b| / ]");
        Driver.run(() -> editor.blocks().at(0).slots().get(1).blocks().insert("faulty", JsonObject.of("text", "own")));
        Driver.click("faulty.note");
        Driver.type("hi");
        Driver.await(() -> assertThat(editor.document().toJson()).contains("\"note\": \"hi\""));
        Driver.run(() -> assertThat(Driver.display()
                        .map(frame(5), page, Driver.named("faulty.note").get(0).getLocation())
                        .x)
                .isEqualTo(frame(4).scene().column().x));
    }

    @Test
    void aTableKeepsItsHandlesInAColumn() {
        open("cols[ / table:a|,b;c,d / ‖ / x / ]");
        Driver.moveTo(at(2, 0, 0));
        Driver.click(button(2, "Add a column"));
        Driver.await(() -> assertThat(editor.engine().content(2).fields()).hasSize(6));
    }

    @Test
    void theTableOfContentsFollowsTheDocumentWithoutAnEditOfItsOwn() {
        open("h2:One| / shut:t[ / h3:Two / ]");
        Driver.run(() -> editor.blocks().insert(0, List.of(Block.of("toc", JsonObject.EMPTY))));
        Driver.type("s");
        Driver.await(() -> assertThat(frame(0).scene().notes()).containsExactly("Ones", "Two"));
        Driver.press("ctrl+z");
        Driver.await(() -> assertThat(frame(0).scene().notes()).containsExactly("One", "Two"));
        Driver.click(button(0, "Two"));
        expect("toc / h2:One / toggle:t[ / h3:|Two / ]");
        Driver.press("ctrl+z");
        Driver.await(() -> assertThat(editor.isDirty()).isFalse());
    }

    @Test
    void theTableOfContentsOfALongDocumentFollowsInTheBackground() {
        open(paragraphs(3000)
                .replace(
                        0,
                        0,
                        List.of(Block.of("toc", JsonObject.EMPTY), Block.of("header", JsonObject.of("text", "a")))));
        Driver.await(() -> assertThat(frame(0).scene().notes()).containsExactly("a"));
        Driver.type("b");
        Driver.await(() -> assertThat(frame(0).scene().notes()).containsExactly("ba"));
    }

    @Test
    void anAnchorIsNamedInTheMenuAndReachedByItsLink() {
        open("<a href=\"#grosse\">link</a> / Größe|");
        Driver.press("ctrl+slash");
        choose("Add an anchor…");
        Driver.press("Return");
        Driver.await(() -> assertThat(editor.document().block(1).tunes())
                .isEqualTo(Fixtures.json("{'anchorTune': {'anchor': 'grosse'}}")));
        Driver.xdotool("keydown", "ctrl");
        Driver.click(at(0, 0, 2));
        Driver.xdotool("keyup", "ctrl");
        expect("<a href=\"#grosse\">link</a> / |Größe");
    }

    @Test
    void aLongContainerIsVirtualAndItsTextStaysStill() {
        JsonArray blocks = JsonArray.of(
                paragraphs(5000).blocks().stream().map(Block::toJson).toList());
        JsonObject column = JsonObject.of("blocks", blocks);
        open(Document.of(List.of(Block.of("columns", JsonObject.of("cols", JsonArray.of(column, JsonObject.EMPTY))))));
        Driver.run(() -> {
            editor.caret().moveTo(new Position(0, 4000, 0));
            assertThat(page.viewport().showsSelection()).isTrue();
            for (int step = 0; step < 60; step++) {
                BlockFrame first = page.viewport().shown().get(1);
                int top = first.top();
                page.viewport().scrollBy(-90);
                assertThat(first.top()).isEqualTo(top + 90);
            }
            assertThat(page.getChildren()).hasSizeLessThan(60);
        });
        Scene before = Driver.get(() -> {
            editor.caret().moveTo(new Position(0, 4000, 0));
            editor.type("\n");
            editor.caret().moveTo(new Position(0, 4000, 0));
            return frame(0).scene();
        });
        Driver.type("abc");
        Driver.await(
                () -> assertThat(editor.engine().content(4002).text(0).text()).startsWith("abc"));
        Driver.run(() -> assertThat(frame(0).scene())
                .as("a key does not lay the container out")
                .isSameAs(before));
    }

    @Test
    void theNewToolsPassTheTestKit() {
        ToolCheck.block(
                        "columns",
                        "{\"cols\": [{\"blocks\": [{\"type\": \"paragraph\", \"data\": {\"text\": \"a\"}}]}, {}]}")
                .all();
        ToolCheck.block("toggle", "{\"text\": \"a\", \"status\": \"closed\", \"items\": 0}")
                .all();
        ToolCheck.block("toc", "{}").all();
        ToolCheck.tune("anchorTune", "{\"anchor\": \"a\"}").all();
        ToolCheck.tune("indentTune", "{\"indentLevel\": 2}").all();
        ToolCheck.tune("quoteDepth", "{\"depth\": 2}").all();
    }

    @Test
    void theTestKitFindsTheFaultsOfAContainer() {
        String sample = "{\"fault\": \"%s\", \"back\": {\"pages\": [[], []]}}";
        ToolCheck.block("box", sample.formatted("")).all();
        assertThatThrownBy(ToolCheck.block("box", sample.formatted("normalize"))::container)
                .hasMessageContaining("A clean save loses");
        assertThatThrownBy(ToolCheck.block("box", sample.formatted("export"))::container)
                .hasMessageContaining("leaves out slot 1");
    }
}
