package org.blocksmith.tests.together;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.blocksmith.editing.Editor;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.commands.Arranging;
import org.blocksmith.editing.internal.commands.Atoms;
import org.blocksmith.editing.internal.commands.Axis;
import org.blocksmith.editing.internal.commands.CellSelection;
import org.blocksmith.editing.internal.commands.Commenting;
import org.blocksmith.editing.internal.commands.Converting;
import org.blocksmith.editing.internal.commands.TableLines;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Remarks;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.live.internal.binding.RoomDocument;
import org.blocksmith.live.internal.room.Room;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Document;
import org.blocksmith.model.Position;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.Atom;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.Key;
import org.blocksmith.tools.TextLook;
import org.blocksmith.tools.internal.comments.CommentMessage;
import org.blocksmith.tools.internal.comments.CommentTune;
import org.blocksmith.tools.internal.shared.BlockAtoms;
import org.blocksmith.tools.internal.shared.TableLayout;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The other features of an editor, while its document is shared. */
class SharedEditorTest extends TwoWriters {
    @Test
    void theCaretStaysOnItsTextWhateverAnotherDoesToTheBlock() throws IOException {
        start("aa aa aa / b");
        bo.engine.select(TextSelection.caret(new Position(0, 0, 7)));
        ann.engine.select(TextSelection.caret(new Position(0, 0, 3)));
        ann.type("aa ")
                .press(Key.ENTER)
                .edit(all -> Arranging.nudge(all, 1))
                .edit(all -> Converting.selection(all, "list", Fixtures.json("{'style':'ordered'}")));
        team.sync();
        assertThat(Sketch.of(bo.editor)).isEqualTo("aa aa  / b / ol:aa a|a");
    }

    @Test
    void theCaretStaysInAnEmptyBlockThatIsConverted() throws IOException {
        start("a /  / b");
        bo.engine.select(TextSelection.caret(Position.startOf(1)));
        ann.editor.handle(1).convert("header", Fixtures.json("{'level':2}"));
        team.sync();
        assertThat(Sketch.of(bo.editor)).isEqualTo("a / h2:| / b");
    }

    @Test
    void aKeyIsCarriedOverChangesThatTheRoomHasAndTheEditorHasNot() throws IOException {
        start("one two three");
        ann.select("one ").press(Key.BACKSPACE).before("three").press(Key.ENTER).awaitRoom();
        team.deliver(bo.room, Integer.MAX_VALUE);
        bo.after("thr").type("XY").select("one tw").editor.selection().toggle("bold");
        assertThat(bo.sketch()).isEqualTo("<b>one tw</b>o thrXYee");
        assertBothHave("<b>tw</b>o  / thrXYee");
    }

    @Test
    void paragraphsThatTwoPeopleWriteAtOnePlaceAreNotShuffled() throws IOException {
        start("start / end");
        for (Writer writer : List.of(ann, bo)) {
            writer.after("start");
            IntStream.range(0, 3).forEach(line -> writer.press(Key.ENTER).type((writer == ann ? "A" : "B") + line));
        }
        team.sync();
        assertThat(ann.sketch())
                .isIn("start / A0 / A1 / A2 / B0 / B1 / B2 / end", "start / B0 / B1 / B2 / A0 / A1 / A2 / end");
    }

    @Test
    void aBlockThatBothConvertHasItsTextOnce() throws IOException {
        start("one");
        ann.editor.handle(0).convert("header", Fixtures.json("{'level':2}"));
        bo.editor.handle(0).convert("list", Fixtures.json("{'style':'ordered'}"));
        team.sync();
        assertThat(ann.sketch()).isIn("h2:one / ol:", "h2: / ol:one", "ol:one / h2:", "ol: / h2:one");
    }

    @Test
    void containersThatAreMovedIntoEachOtherAreBothKept() throws IOException {
        start("toggle:one[ / a / ] / toggle:two[ / b / ]");
        ann.engine.select(BlockSelection.of(0));
        ann.edit(all -> Arranging.moveTo(all, 6));
        bo.engine.select(BlockSelection.of(4));
        bo.edit(all -> Arranging.moveTo(all, 2));
        team.sync();
        assertThat(ann.sketch())
                .isIn("toggle:two[ / toggle:one[ / a / ] / b / ]", "toggle:one[ / toggle:two[ / b / ] / a / ]");
    }

    @Test
    void commentsAndRepliesOfBothAreKeptWhileTheirTextMoves() throws IOException {
        start("one two three");
        String thread = Remarks.add(ann.editor, "three");
        team.sync();
        ann.edit(all -> Commenting.reply(all, thread, Remarks.message("by Ann")))
                .before("three")
                .press(Key.ENTER);
        bo.edit(all -> Commenting.reply(all, thread, Remarks.message("by Bo")));
        Remarks.add(bo.editor, "one");
        team.sync();
        assertThat(Remarks.of(bo.editor)).isEqualTo("one@0.0:0, three@1.0:0");
        assertThat(CommentTune.read(bo.engine.document().block(1)).get(0).messages().stream()
                        .map(CommentMessage::text))
                .containsExactlyInAnyOrder("About three", "by Ann", "by Bo");
    }

    private static void addFootnote(Writer writer, String text) {
        writer.edit(all -> {
            Atoms.insertNew(
                    all,
                    Atoms.offered(all).stream()
                            .filter(tool -> tool.name().startsWith("footnote"))
                            .findFirst()
                            .orElseThrow());
            Position at = Atoms.selected(all).orElseThrow();
            Atom note = Atoms.at(all, at).orElseThrow();
            all.setAtom(at, new Atom(note.mark(), note.entry().with("content", text)));
        });
    }

    @Test
    void footnotesOfBothAreNumberedAndStayWithTheirMarkers() throws IOException {
        start("one two");
        addFootnote(ann.after("one"), "by Ann");
        ann.before("two").press(Key.ENTER);
        addFootnote(bo.after("two"), "by Bo");
        team.sync();
        assertThat(IntStream.range(0, 2)
                        .mapToObj(index -> BlockAtoms.withEntries(bo.engine.content(index))
                                .get(0)
                                .atom())
                        .map(note -> note.mark().content().text() + " "
                                + note.entry().text("content")))
                .containsExactly("1 by Ann", "2 by Bo");
        assertThat(bo.engine.document().blocks())
                .allSatisfy(
                        block -> assertThat(block.tunes().array("footnotes")).hasSize(1));
    }

    @Test
    void widthsAndMergedCellsStayWhenBothAddRowsAndColumns() throws IOException {
        start("table:a,b,c;d,e,←");
        ann.edit(all -> all.restate(
                0,
                all.content(0)
                        .table()
                        .orElseThrow()
                        .withColumns(2, 3, column -> new TableLayout.Column(200, TextLook.Align.START))
                        .storeIn(all.document().block(0))));
        team.sync();
        for (Writer writer : List.of(ann, bo)) {
            for (Axis axis : Axis.values()) {
                writer.after("a")
                        .edit(all -> TableLines.of(CellSelection.of(all).orElseThrow(), axis)
                                .insert(all, -1));
            }
        }
        assertBothHave("table:,,,,;,,,,;,,a,b,c;,,d,e,←");
        assertThat(bo.engine.content(0).table().orElseThrow().columnSettings().stream()
                        .map(TableLayout.Column::width))
                .containsExactly(0, 0, 0, 0, 200);
    }

    @Test
    void aReaderSeesChangesAndHasThemToSave() throws IOException {
        start("one");
        bo.editor.setReadOnly(true);
        assertThat(bo.editor.isDirty()).isFalse();
        ann.after("one").type("X");
        assertBothHave("oneX");
        assertThat(bo.editor.isDirty()).isTrue();
    }

    @Test
    void aChangeWaitsForTheCommandThatIsRunning() throws IOException {
        start("one");
        ann.before("one").type("A").awaitRoom();
        team.deliver(bo.room, Integer.MAX_VALUE);
        bo.after("one").editor.batch(() -> {
            bo.take();
            assertThat(bo.sketch()).isEqualTo("one");
            bo.type("B");
        });
        assertBothHave("AoneB");
    }

    @Test
    void whatIsTypedWhileTheDocumentIsOnItsWayIsSent() throws IOException {
        EditorSession editor = Sketch.open("one|");
        Room room = team.newRoom();
        RoomDocument document = RoomDocument.create(
                room, editor.engine().tree(), editor.tools(), editor.folder(), new NullProgressMonitor());
        editor.type("X");
        ann = new Writer("Ann", room, editor, document);
        team.writers.add(ann);
        team.join(EditorConfig.DEFAULT);
        assertBothHave("oneX");
    }

    @Test
    void bothWriteInTheOneLineOfAnEmptyDocument() throws IOException {
        ann = team.share((EditorSession) Editor.create(Document.of(List.of()), EditorConfig.DEFAULT));
        bo = team.join(EditorConfig.DEFAULT);
        assertBothHave("");
        ann.type("x");
        bo.type("x");
        assertBothHave("xx");
    }

    @Test
    void aDocumentThatIsRenderedIsShared() throws IOException {
        start("one / two");
        Sketch.load(ann.editor, "one / ul:new");
        assertBothHave("one / ul:new");
    }

    @Test
    void afterLeavingTheEditorIsAnOrdinaryOne() throws IOException {
        start("one");
        bo.after("one").type("X");
        team.sync();
        bo.binding.close();
        bo.type("Y");
        ann.before("one").type("A").awaitRoom();
        team.deliver(bo.room, Integer.MAX_VALUE);
        bo.catchUp();
        assertThat(List.of(bo.editor.undo(), bo.editor.undo())).containsExactly(true, false);
        assertThat(bo.sketch()).isEqualTo("oneX");
    }

    @Test
    void picturesTravelButNoFileThatAnotherOnlyNames(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("missing.png"), "picture");
        Files.writeString(folder.resolve("secret.png"), "secret");
        EditorSession editor = Sketch.open("image:caption");
        editor.setFolder(folder);
        ann = team.share(editor);
        bo = team.join(EditorConfig.DEFAULT);
        assertThat(bo.editor.assets().resolve("missing.png").orElseThrow()).hasContent("picture");

        bo.editor.blocks().insert("image", Fixtures.json("{'file':{'url':'secret.png'},'caption':'bait'}"));
        team.sync();
        ann.after("bait").type("X").edit(Arranging::duplicate);
        team.sync();
        assertThat(bo.room.files().addresses()).containsExactly("missing.png");
    }
}
