package org.blocksmith.tests.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.blocksmith.editing.Editor;
import org.blocksmith.editing.internal.Clip;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.commands.Arranging;
import org.blocksmith.editing.internal.commands.Atoms;
import org.blocksmith.editing.internal.commands.Commenting;
import org.blocksmith.editing.internal.commands.ItemMoves;
import org.blocksmith.editing.internal.commands.Ranges;
import org.blocksmith.editing.internal.commands.Search;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.export.Export;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Remarks;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Mark;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.TextSelection;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tests.editing.RandomCommands;
import org.blocksmith.tools.Atom;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.Key;
import org.blocksmith.tools.internal.shared.BlockAtoms;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;

/** Notes go where their markers go, and are numbered in reading order. */
class FootnotesTest {
    /** Opens a sketch in which each "{word}" is a footnote with that text. */
    private static EditorSession open(String sketch) {
        EditorSession editor = Sketch.open(sketch);
        try {
            for (List<Search.Match> found = braces(editor); !found.isEmpty(); found = braces(editor)) {
                Search.Match match = found.get(0);
                editor.engine()
                        .edit(
                                Gesture.INSERT,
                                all -> all.aside(() -> {
                                    String text = all.text(match.from())
                                            .text()
                                            .substring(match.from().offset() + 1, match.end() - 1);
                                    all.replaceText(match.from(), match.end(), RichText.EMPTY);
                                    all.caret(match.from());
                                    editor.selection().toggle("footnotes");
                                    Atom made = Atoms.at(all, match.from()).orElseThrow();
                                    all.setAtom(match.from(), new Atom(made.mark(), JsonObject.of("content", text)));
                                }));
            }
        } catch (InputException e) {
            throw new AssertionError(e);
        }
        return editor;
    }

    private static List<Search.Match> braces(EditorSession editor) throws InputException {
        return new Search("\\{\\w+}", true, false, true)
                .find(editor.engine().document(), editor.tools(), "", new NullProgressMonitor());
    }

    /**
     * The notes of each block as "number:text". It also checks what the web's tune relies on: an entry for each marker, in their order, and
     * no other.
     */
    private static List<List<String>> notes(EditorSession editor) {
        List<List<String>> notes = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        for (Block block : editor.engine().document().blocks()) {
            List<Mark> markers = editor.tools().content(block).fields().stream()
                    .flatMap(field -> BlockAtoms.in(field.read(block.data())).values().stream())
                    .filter(mark -> mark.tag().equals("sup"))
                    .toList();
            List<JsonObject> entries = block.tunes().array("footnotes").items().stream()
                    .map(Json::asObject)
                    .toList();
            assertThat(entries.stream().map(entry -> entry.text("id") + entry.text("superscript")))
                    .as("%s", block)
                    .containsExactlyElementsOf(markers.stream()
                            .map(mark ->
                                    mark.attribute("data-id") + mark.content().text())
                            .toList());
            entries.forEach(entry ->
                    assertThat(ids.add(entry.text("id"))).as("the id is new").isTrue());
            notes.add(entries.stream()
                    .map(entry -> entry.text("superscript") + ":" + entry.text("content"))
                    .toList());
        }
        return notes;
    }

    @Test
    void theCommunitysNoteIsKeptAndExported() throws IOException {
        Document document = Texts.fault("json-footnotes-tune");
        Block cleaned = Texts.cleaned(document).block(0);
        assertThat(List.of(cleaned.data(), cleaned.tunes()))
                .containsExactly(document.block(0).data(), document.block(0).tunes());
        assertThat(Texts.export(document, Export.Format.HTML))
                .contains(
                        "Owls hunt<sup class=\"footnote-ref\"><a id=\"fnref:1\" href=\"#fn:1\" role=\"doc-noteref\">1</a></sup>.",
                        "<li id=\"fn:1\">At dusk. <a href=\"#fnref:1\"");
        assertThat(Texts.export(document, Export.Format.MARKDOWN)).isEqualTo("Owls hunt[^1].\n\n[^1]: At dusk.\n");
        assertThat(Texts.export(document, Export.Format.TEXT)).isEqualTo("Owls hunt[1].\n\n[1] At dusk.\n");
    }

    @Test
    void splittingAndJoiningTakeTheNotesAlong() {
        try (EditorSession editor = open("a{one}|b{two} / c{three}")) {
            editor.caret().moveTo(new Position(0, 0, 2));
            editor.press(Key.ENTER);
            assertThat(notes(editor)).hasToString("[[1:one], [2:two], [3:three]]");
            editor.caret().moveTo(Position.startOf(2));
            editor.press(Key.BACKSPACE);
            assertThat(notes(editor)).hasToString("[[1:one], [2:two, 3:three]]");
        }
    }

    @Test
    void deletingMovingAndCopyingRenumberInTheSameUndoStep() {
        try (EditorSession editor = open("|a{one} / b{two} / c{three}")) {
            Document before = editor.document();
            editor.caret().moveTo(new Position(0, 0, 2));
            editor.press(Key.BACKSPACE);
            assertThat(notes(editor)).hasToString("[[], [1:two], [2:three]]");
            editor.undo();
            assertThat(editor.document()).isEqualTo(before);
            editor.engine().edit(Gesture.MOVE, all -> Arranging.nudge(all, 1));
            assertThat(notes(editor)).hasToString("[[1:two], [2:one], [3:three]]");
            editor.engine().edit(Gesture.INSERT, Arranging::duplicate);
            assertThat(notes(editor)).hasToString("[[1:two], [2:one], [3:one], [4:three]]");
        }
    }

    @Test
    void theClipboardCarriesOnlyTheNotesThatWereSelected() {
        try (EditorSession from = open("|a{one}b{secret}");
                EditorSession to = open("|x{old} / table:c,d")) {
            from.selection().set(new TextSelection(Position.startOf(0), new Position(0, 0, 2)));
            List<Clip> clips = new ArrayList<>();
            from.copier().copy(clips::add);
            assertThat(clips.get(0).toString()).contains("one").doesNotContain("secret");
            to.caret().moveTo(Position.startOf(0));
            to.paster().paste(clips.get(0));
            to.caret().moveTo(new Position(1, 1, 0));
            to.paster().paste(clips.get(0));
            assertThat(notes(to)).hasToString("[[1:one, 2:old], [3:one]]");
        }
    }

    @Test
    void anOrdinaryKeyChangesNoOtherBlock() {
        try (EditorSession editor = open("|a{one} / b{two}")) {
            Block other = editor.document().block(1);
            JsonObject tunes = editor.document().block(0).tunes();
            editor.type("x");
            assertThat(editor.document().block(1)).isSameAs(other);
            assertThat(editor.document().block(0).tunes()).isSameAs(tunes);
        }
    }

    @Test
    void olderNotesThatArePlainStringsAreReadAndFollowed() {
        Document old = Fixtures.documentOf(Fixtures.json("""
                {'blocks': [
                  {'type': 'paragraph', 'data': {'text': 'a<sup data-tune=footnotes>1</sup>b<sup data-tune=footnotes>2</sup>'}, 'tunes': {'footnotes': ['one', 'two']}},
                  {'type': 'paragraph', 'data': {'text': 'c<sup data-tune=footnotes>1</sup>'}, 'tunes': {'footnotes': ['three']}}]}""").get("blocks"));
        assertThat(Texts.export(old, Export.Format.TEXT))
                .isEqualTo("a[1]b[2]\n\nc[3]\n\n[1] one\n[2] two\n[3] three\n");
        try (EditorSession editor = (EditorSession) Editor.create(old, EditorConfig.DEFAULT)) {
            editor.caret().moveTo(Position.startOf(1));
            editor.press(Key.BACKSPACE);
            assertThat(notes(editor)).hasToString("[[1:one, 2:two, 3:three]]");
            editor.undo();
            Position second = new Position(0, 0, 3);
            editor.engine()
                    .edit(
                            Gesture.TYPING,
                            all -> all.setAtom(
                                    second,
                                    new Atom(
                                            Atoms.at(all, second).orElseThrow().mark(),
                                            JsonObject.of("content", "edited"))));
            assertThat(notes(editor)).hasToString("[[1:one, 2:edited], [3:three]]");
        }
    }

    @Test
    void aNoteWhoseMarkerTheWebHasLostIsKept() {
        try (EditorSession editor = open("|a{one}b")) {
            JsonArray notes = editor.document().block(0).tunes().array("footnotes");
            editor.blocks()
                    .at(0)
                    .setTune(
                            "footnotes",
                            notes.edit(all -> all.add(0, Fixtures.json("{'id': 'x', 'content': 'orphan'}"))));
            editor.caret().moveTo(new Position(0, 0, 2));
            editor.press(Key.BACKSPACE);
            assertThat(editor.document().toJson()).contains("orphan").doesNotContain("\"one\"");
        }
    }

    @Test
    void exportsNumberInReadingOrderAlsoInContainers() {
        try (EditorSession editor = open("toggle:|t{one}[ / in{two} / ] / table:c{three}(d)")) {
            assertThat(Texts.export(editor.document(), Export.Format.MARKDOWN))
                    .containsSubsequence("t[^1]", "in[^2]", "c[^3]\\(d)", "[^1]: one\n[^2]: two\n[^3]: three");
        }
    }

    @Test
    void anItemThatIsDraggedAwayTakesNoNoteOfAnother() {
        try (EditorSession editor = open("ul:a{one};b / text / more")) {
            editor.engine().select(TextSelection.caret(new Position(0, 1, 0)));
            editor.engine().edit(Gesture.CHANGE, all -> ItemMoves.moveTo(all, ItemMoves.Place.before(2)));
            assertThat(notes(editor)).containsExactly(List.of("1:one"), List.of(), List.of(), List.of());
        }
    }

    @Test
    void aNoteGoesAlongWithCommentedTextThatIsDragged() {
        try (EditorSession editor = open("a{one}b / c")) {
            TextSelection text = new TextSelection(Position.startOf(0), new Position(0, 0, 2));
            editor.engine().select(text);
            Remarks.add(editor, Commenting.subject(editor.engine().probe()), "Why?");
            editor.engine().select(text);
            editor.engine().edit(Gesture.CHANGE, all -> Ranges.move(all, new Position(1, 0, 1)));
            assertThat(notes(editor)).containsExactly(List.of(), List.of("1:one"));
        }
    }

    @Test
    void aCopyThatIsSplitInTheSameBatchKeepsItsNotes() {
        try (EditorSession editor = open("a{one}b{two}")) {
            editor.batch(() -> {
                editor.engine().edit(Gesture.CHANGE, Arranging::duplicate);
                editor.engine().select(TextSelection.caret(new Position(1, 0, 2)));
                editor.press(Key.ENTER);
            });
            assertThat(notes(editor)).containsExactly(List.of("1:one", "2:two"), List.of("3:one"), List.of("4:two"));
        }
    }

    /** Only commands that delete may lose a note, and none may mix two up. */
    @Test
    void noCommandSeparatesANoteFromItsMarker() {
        for (int seed = 0; seed < Integer.getInteger("blocksmith.seeds", 12); seed++) {
            try (EditorSession editor = open(
                    "|a{one}b{two} / ul:c{three};-d;e{four} / cols[ / f{five} / ‖ / h2:g{six} / ] / table:h{seven},i;j,k{eight} / quote:l{nine};m{ten}")) {
                Document start = editor.document();
                RandomCommands commands = new RandomCommands(seed, editor, RandomCommands.uniqueLetters());
                Map<String, String> texts = new HashMap<>();
                for (int step = 0; step < 60; step++) {
                    editor.engine()
                            .document()
                            .blocks()
                            .forEach(block -> block.tunes()
                                    .array("footnotes")
                                    .forEach(entry -> assertThat(texts.computeIfAbsent(
                                                    entry.asObject().text("id"),
                                                    id -> entry.asObject().text("content")))
                                            .isEqualTo(entry.asObject().text("content"))));
                    String command = "seed " + seed + ", " + commands.next();
                    List<String> numbers = notes(editor).stream()
                            .flatMap(List::stream)
                            .map(note -> note.split(":")[0])
                            .toList();
                    assertThat(numbers)
                            .as(command)
                            .isEqualTo(IntStream.rangeClosed(1, numbers.size())
                                    .mapToObj(Integer::toString)
                                    .toList());
                }
                while (editor.undo() && !editor.document().equals(start)) {
                    notes(editor);
                }
                assertThat(editor.document()).isEqualTo(start);
            }
        }
    }

    @Test
    void aNoteInACaptionIsInEveryExport() {
        try (EditorSession editor = open("image:|Pump{one}")) {
            assertThat(Texts.export(editor.document(), Export.Format.MARKDOWN))
                    .isEqualTo("![Pump](missing.png)\n\nPump[^1]\n\n[^1]: one\n");
            assertThat(Texts.export(editor.document(), Export.Format.TEXT)).endsWith("Pump[1]\n\n[1] one\n");
        }
    }
}
