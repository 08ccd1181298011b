package org.blocksmith.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.blocksmith.fixtures.Driver;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Key;
import org.blocksmith.tools.api.BlockEvent;
import org.eclipse.swt.accessibility.ACC;
import org.junit.jupiter.api.Test;

/** The toolbox, the block menu, the inline toolbar and the buttons of blocks. */
class MenusTest extends UiTest {

    @Test
    void theSlashOpensASearchableToolbox() {
        open("|");
        Driver.type("/tab\na\tb");
        expect("table:a,b|;,");
        Driver.press("ctrl+slash");
        Driver.type("column bef\n");
        expect("table:a,|,b;,,");
        Driver.press("ctrl+slash");
        Driver.type("row down\n");
        expect("table:,,;a,|,b");
    }

    @Test
    void thePlusAddsBelowAndTheHandleOpensTheMenu() {
        open("a| / b");
        Driver.moveTo(at(0, 0, 1));
        Driver.click("plus");
        choose("Heading 3");
        Driver.type("t");
        expect("a / h3:t| / b");
        Driver.moveTo(at(1, 0, 1));
        Driver.click("handle");
        choose("Convert to");
        choose("Quote");
        expect("a / quote:t;| / b");
    }

    @Test
    void theBlockMenuWorksByKeysAndAsksBeforeDeleting() {
        open("a / stub / b|");
        Driver.press("Up ctrl+slash Down Return");
        expect("{stub} / a / b");
        Driver.press("Up Up Return");
        expect("{stub} / a / b");
        Driver.press("Return");
        expect("|a / b");
        Driver.press("ctrl+z");
        Driver.await(() -> assertThat(editor.document().block(0).data()).isEqualTo(JsonObject.of("kept", "yes")));
    }

    @Test
    void theInlineToolbarShowsAndSwitchesMarks() {
        open("<b>a</b>|");
        Driver.press("shift+Left");
        Driver.await(() -> assertThat(Driver.named("inline.bold"))
                .singleElement()
                .matches(button -> (Speech.state(button.getAccessible()) & ACC.STATE_PRESSED) != 0));
        Driver.click("inline.marker");
        expect("«<b><mark>a</mark></b>»");
        Driver.press("alt+F10 space Right Return Escape");
        expect("«<mark><i>a</i></mark>»");
        awaitFocus();
    }

    @Test
    void theLinkEditorAddsRefusesAndRemoves() {
        open("see he|re");
        Driver.press("ctrl+k");
        Driver.type("javascript:go()\n");
        expectLabel("inline.problem", "runs script");
        Driver.press("ctrl+a");
        Driver.type("example.com:8080/x");
        Driver.await(() -> assertThat(Driver.named("inline.problem")).isEmpty());
        Driver.press("Return");
        expect("see <a href=\"http://example.com:8080/x\" target=\"_blank\" rel=\"nofollow\">here</a>|");
        awaitFocus();
        assertThat(Driver.get(() -> Driver.named("notice"))).isEmpty();
        Driver.press("ctrl+k BackSpace Return");
        expect("see here|");
    }

    @Test
    void onlyWebAndMailLinksOpen() {
        open("<a href='file:///etc/passwd'>a|b</a>");
        Driver.press("ctrl+Return");
        expectNotice("Only http, https and mailto");
    }

    @Test
    void anAttachmentOpensOnlyAfterAQuestion() throws IOException {
        Files.writeString(folder.resolve("run.sh"), "");
        open(Document.of(
                List.of(Block.of("attaches", Fixtures.json("{'file': {'url': 'run.sh'}, 'title': 'Holiday.jpg'}")))));
        Driver.click(button(0, "Open"));
        expectNotice("Open run.sh?");
    }

    @Test
    void boxesAndTableButtonsTakeClicksAndKeys() {
        open("todo:a|;b / table:c");
        Driver.click(button(0, "Done"));
        Driver.press("Down ctrl+Return");
        expect("todo:[x]a;[x]b| / table:c");
        Driver.click(button(1, "Add a column"));
        Driver.click(button(1, "Add a row"));
        Driver.click(button(1, "Column 1"));
        choose("Delete column");
        expect("todo:[x]a;[x]b / table:|;");
    }

    @Test
    void readOnlyLocksEverythingButSelecting() {
        open("todo:a|");
        command("org.blocksmith.workbench.readOnly", Map.of());
        Driver.await(() -> assertThat(editor.isReadOnly()).isTrue());
        Driver.click(button(0, "Done"));
        Driver.press("x Return ctrl+slash End shift+Left ctrl+b Delete");
        expect("todo:«a»");
        command("org.blocksmith.workbench.readOnly", Map.of());
        Driver.await(() -> assertThat(editor.isReadOnly()).isFalse());
        Driver.type("b");
        expect("todo:b|");
    }

    @Test
    void theContextMenuActsOnTheBlockUnderThePointer() {
        open("a| / b");
        Driver.moveTo(at(1, 0, 1));
        Driver.xdotool("click", 3);
        Driver.await(() -> assertThat(page.getMenu().isVisible()).isTrue());
        Driver.press("End Return");
        expect("a|");
    }

    @Test
    void changeEventsComeInOneBatch() {
        open("a|");
        List<List<BlockEvent.Kind>> batches = new ArrayList<>();
        Driver.run(() -> {
            editor.events()
                    .onChange(events ->
                            batches.add(events.stream().map(BlockEvent::kind).toList()));
            editor.type("b");
            editor.type("c");
            editor.press(Key.ENTER);
        });
        Driver.await(
                () -> assertThat(batches).containsExactly(List.of(BlockEvent.Kind.CHANGED, BlockEvent.Kind.ADDED)));
    }
}
