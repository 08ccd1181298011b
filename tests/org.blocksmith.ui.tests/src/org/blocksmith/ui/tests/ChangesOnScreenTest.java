package org.blocksmith.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.blocksmith.core.BlockEditor;
import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.editing.internal.commands.Search;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.fixtures.Driver;
import org.blocksmith.fixtures.FaultyTool;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.Position;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.api.Caret;
import org.junit.jupiter.api.Test;

/** The page shows the right thing after changes that do not come from the key that was just pressed. */
class ChangesOnScreenTest extends UiTest {
    /** The frames on screen show the document's blocks, one below the other, and no other frame lies on the page. */
    private void expectFramesToMatch() {
        Driver.await(() -> {
            List<BlockFrame> shown = page.viewport().shown();
            assertThat(shown)
                    .isNotEmpty()
                    .allMatch(frame ->
                            frame.content().block() == editor.document().block(frame.index()));
            assertThat(Stream.of(page.getChildren())
                            .filter(child -> child instanceof BlockFrame && child.getLocation().y >= 0))
                    .containsExactlyInAnyOrderElementsOf(shown);
        });
    }

    @Test
    void aBlockThatFailedOnceIsTriedAgainByItsButton() {
        open(Document.of(List.of(Block.of("faulty", JsonObject.of("text", "a")))));
        FaultyTool.FAIL_ONCE.set("layout");
        Driver.type("x");
        expect("{faulty}");
        Driver.click(button(0, "Try again"));
        expect("{faulty:xa}");
        assertThat(log.take()).singleElement().asString().contains("broken layout");
    }

    @Test
    void aViewMayEditWhileItIsRendered() {
        open("a| / b");
        Driver.run(() ->
                editor.blocks().insert("faulty", JsonObject.of("text", "c").with("insertsAbove", true)));
        expect("hr / a / faulty:|c / b");
        expectFramesToMatch();
    }

    @Test
    void aListenerThatEditsFindsTheScreenUpToDate() {
        open("a|");
        Driver.run(() -> editor.events().onDocumentChange(change -> {
            if (editor.blocks().count() == 1) {
                editor.blocks().insert("paragraph", JsonObject.of("text", "b"));
                assertThat(page.viewport().shown(1)).isPresent();
            }
        }));
        Driver.type("x");
        expect("ax / |b");
        expectFramesToMatch();
    }

    @Test
    void anotherThreadCannotEdit() {
        open("a|");
        assertThatThrownBy(() -> editor.type("x")).hasMessageContaining("UI thread");
        expect("a|");
    }

    @Test
    void aSlowPasteKeepsTheWriterAtTheCaret() {
        open(paragraphs(300));
        Driver.run(() -> {
            editor.paste("", "a pasted line\n".repeat(40_000));
            editor.caret().toBlock(200, Caret.Edge.START);
            editor.type("x");
        });
        Driver.await(() -> assertThat(editor.blocks().count()).isEqualTo(40_299));
        Driver.type("y");
        Driver.await(() -> {
            assertThat(editor.blocks().at(40_199).data().text("text")).startsWith("xy200");
            assertThat(page.viewport().shown(40_199)).isPresent();
        });
    }

    @Test
    void tickingAnItemDoesNotScrollBackToTheCaret() {
        open("todo:|first;" + "item;".repeat(100) + "last");
        int top = Driver.get(() -> {
            page.viewport().scrollBy(1000);
            return page.viewport().frame(0).top();
        });
        Driver.run(() -> editor.engine()
                .content(0)
                .itemList()
                .orElseThrow()
                .toggle(editor.blocks().at(0), 50));
        assertThat(Driver.get(() -> page.viewport().frame(0).top()))
                .isEqualTo(top)
                .isNegative();
        Driver.type("x");
        Driver.await(() -> assertThat(page.viewport().showsSelection()).isTrue());
    }

    @Test
    void aChangeAwayFromTheCaretInALargeTableIsShown() {
        open("table:|a,old;" + "c,d;".repeat(120) + "e,f");
        Driver.run(() -> editor.engine()
                .edit(
                        Gesture.REPLACE,
                        all -> Search.replace(all, List.of(new Search.Match(new Position(0, 1, 0), 3, "new", false)))));
        Driver.await(() -> assertThat(
                        page.viewport().frame(0).scene().layout(1).text().text())
                .isEqualTo("new"));
    }

    @Test
    void zoomingInLeavesNoEmptyFrameOverTheText() {
        open(paragraphs(60));
        Driver.run(() -> part.editor().setAppearance(part.editor().appearance().withZoom(200)));
        try {
            expectFramesToMatch();
        } finally {
            Driver.run(() -> part.editor().perform(BlockEditor.Action.ZOOM_RESET));
        }
    }
}
