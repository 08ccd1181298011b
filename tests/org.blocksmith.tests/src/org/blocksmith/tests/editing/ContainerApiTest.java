package org.blocksmith.tests.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.editing.Editor;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.commands.Search;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.export.Export;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Limits;
import org.blocksmith.model.Position;
import org.blocksmith.model.TextSelection;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.Key;
import org.blocksmith.tools.api.BlockApi;
import org.blocksmith.tools.api.BlockEvent;
import org.blocksmith.tools.api.EditorApi;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.InstalledTools;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.osgi.service.prefs.BackingStoreException;

/** Containers as files, programs and tools see them. */
class ContainerApiTest {
    private static Document parse(String blocks) {
        return Fixtures.read("{\"blocks\": [" + blocks.replace('\'', '"') + "]}");
    }

    private static EditorSession open(Document document) {
        return (EditorSession) Editor.create(document, EditorConfig.DEFAULT);
    }

    private static String text(String text) {
        return "{'type':'paragraph','data':{'text':'" + text + "'}}";
    }

    private static String columns(String... slots) {
        return Stream.of(slots)
                .map(slot -> "{'time':1,'blocks':[" + slot + "]}")
                .collect(Collectors.joining(",", "{'type':'columns','data':{'cols':[", "]}}"));
    }

    @TestFactory
    Stream<DynamicTest> oddContainersSaveAsTheyWereRead() {
        String twin = "{'id':'x','type':'paragraph','data':{'text':'twin'}}";
        return Stream.of(
                        columns("", text("")),
                        twin + "," + columns(twin, twin),
                        "{'type':'columns','data':{'cols':[{},{'blocks':null}]}}",
                        "{'type':'columns','data':{'cols':['text',{'blocks':[1]}]}}",
                        "{'type':'columns'}",
                        "{'type':'Toggle','data':{'text':'t','items':'9'}}," + text("a"),
                        "{'type':'toggle','data':{'text':'t','items':-1}}," + text("a"),
                        "{'type':'toggle'}")
                .map(blocks -> dynamicTest(blocks, () -> {
                    Document document = parse(text("first") + "," + blocks);
                    try (Editor editor = open(document)) {
                        assertThat(editor.document().toJson()).isEqualTo(document.toJson());
                        editor.type("x");
                        assertThat(editor.document().toJson())
                                .isEqualTo(document.toJson().replace("first", "xfirst"));
                    }
                }));
    }

    @Test
    void theDataOfAnotherToggleIsAStub() {
        try (EditorSession editor = open(
                parse("{'type':'toggle','data':{'text':'t','items':['a']}},{'type':'toggle','data':{'title':'u'}}"))) {
            assertThat(editor.engine().tree().isHead(0)).isFalse();
            assertThat(List.of(
                            editor.blocks().at(0).tool(), editor.blocks().at(1).tool()))
                    .allMatch(Optional::isEmpty);
        }
    }

    @Test
    void anEditInAColumnRewritesOnlyItsOwnText() {
        Document document = parse(columns(text("a"), text("b")));
        try (Editor editor = open(document)) {
            editor.caret().moveTo(new Position(0, 1, 1));
            editor.type("x");
            assertThat(editor.document().toJson()).isEqualTo(document.toJson().replace("\"b\"", "\"bx\""));
            assertThat(editor.caret().position()).contains(new Position(0, 1, 2));
            assertThat(Fixtures.texts(editor.document(), editor.tools())).containsExactly(List.of("a", "bx"));
        }
    }

    @Test
    void aTogglesCountFollowsItsBlocks() {
        try (Editor editor = Sketch.open("toggle:t[ / a| / toggle:u[ / b / c / ] / ] / d")) {
            assertThat(editor.blocks().count()).isEqualTo(6);
            editor.press(Key.ENTER);
            assertThat(editor.document().block(0).data().number("items", 0)).isEqualTo(3);
            // The empty paragraph is invalid, and must not be counted once a clean save has left it out.
            assertThat(Sketch.of(editor.save().document().blocks(), editor.tools()))
                    .isEqualTo("toggle:t[ / a / toggle:u[ / b / c / ] / ] / d");
        }
    }

    @Test
    void aCountThatWasTooHighTakesInNoNewBlock() {
        try (EditorSession editor = open(parse("{'type':'toggle','data':{'text':'t','items':5}}," + text("a")))) {
            editor.blocks().insert(2, List.of(Block.of("paragraph", JsonObject.of("text", "b"))));
            assertThat(Sketch.of(editor.document().blocks(), editor.tools())).isEqualTo("toggle:t[ / a / ] / b");
        }
    }

    @Test
    void aContainerPastTheLimitIsAStubWithItsData() {
        String nested = text("core");
        for (int i = 0; i <= Limits.CONTAINER_DEPTH; i++) {
            nested = columns(text("level"), nested);
        }
        Document document = parse(nested);
        try (EditorSession editor = open(document)) {
            List<BlockContent> stubs = IntStream.range(
                            0, editor.engine().document().size())
                    .filter(index -> !editor.engine().tree().isMarker(index))
                    .mapToObj(editor.engine()::content)
                    .filter(BlockContent::isStub)
                    .toList();
            assertThat(stubs)
                    .singleElement()
                    .extracting(BlockContent::stubReason)
                    .asString()
                    .contains("8 or more");
            editor.type("x");
            assertThat(editor.document().toJson()).isEqualTo(document.toJson().replaceFirst("level", "xlevel"));
            assertThat(editor.save().document().toJson()).contains("core").doesNotContain("seal");
        }
    }

    @Test
    void aToolInAColumnSeesThatColumnAsItsDocument() {
        try (EditorSession editor = Sketch.open("x / cols[ / a / ‖ / b / c|d / ]")) {
            BlockApi block = editor.blocks().at(1).slots().get(1).blocks().current();
            EditorApi own = block.editor();
            assertThat(block.index()).isEqualTo(1);
            assertThat(own.document().block(block.index())).isEqualTo(block.block());
            assertThat(own.selection().get()).isEqualTo(TextSelection.caret(new Position(1, 0, 1)));
            assertThat(editor.selection().get()).isEqualTo(TextSelection.caret(new Position(1, 2, 1)));
            assertThat(block.container().orElseThrow().index()).isEqualTo(1);
            assertThat(editor.blocks().byId(block.block().id())).isPresent();
            own.blocks().insert("header", JsonObject.of("text", "new"));
            own.blocks().move(block.index(), 0);
            own.blocks().delete(1);
            assertThat(Sketch.of(editor)).isEqualTo("x / cols[ / a / ‖ / cd / h2:|new / ]");
            own.blocks().clear();
            assertThat(Sketch.of(editor)).isEqualTo("x / cols[ / a / ‖ / ∅| / ]");
            assertThat(block.index()).isEqualTo(-1);
        }
    }

    @Test
    void eventsSpeakOfTheStoredBlocks() {
        try (Editor editor = Sketch.open("x / cols[ / a| / ‖ / b / ] / y")) {
            List<BlockEvent> events = new ArrayList<>();
            editor.events().onChange(events::addAll);
            editor.press(Key.ENTER);
            assertThat(events)
                    .containsExactly(new BlockEvent(
                            BlockEvent.Kind.CHANGED, editor.document().block(1), 1, 1));
            events.clear();
            Block last = editor.document().block(2);
            editor.blocks().delete(2);
            assertThat(events).containsExactly(new BlockEvent(BlockEvent.Kind.REMOVED, last, 2, -1));
        }
    }

    @Test
    void nestedBlocksAreSanitizedByTheirOwnTools() {
        String hostile = text("a<img src=x onerror=go()>") + ",{'type':'code','data':{'code':'<b>'}}";
        JsonObject data = parse(columns(hostile, text("b"))).block(0).data();
        String clean = "cols[ / a / code:<b> / ‖ / b / ]";
        try (Editor editor = open(parse(columns(hostile, text("b"))))) {
            assertThat(Sketch.of(editor.save().document().blocks(), editor.tools()))
                    .isEqualTo(clean);
            editor.blocks().insert("columns", data);
            editor.blocks().insert("columns", JsonObject.EMPTY).setData(data);
            assertThat(Sketch.of(editor.document().blocks().subList(1, 3), editor.tools()))
                    .isEqualTo(clean + " / " + clean);
        }
    }

    @Test
    void goingIntoAClosedToggleOpensItWithoutAnEdit() throws InputException {
        try (EditorSession editor = Sketch.open("|x / shut:t[ / shut:u[ / needle / ] / ]")) {
            List<Search.Match> found = new Search("needle", false, false, false)
                    .find(editor.engine().document(), editor.tools(), "", new NullProgressMonitor());
            editor.engine().select(found.get(0).selection());
            assertThat(Sketch.of(editor)).isEqualTo("x / toggle:t[ / toggle:u[ / «needle» / ] / ]");
            editor.blocks().at(1).setOpen(false);
            assertThat(Sketch.of(editor)).startsWith("x / shut:t|[");
            editor.setReadOnly(true);
            editor.blocks().at(1).setOpen(true);
            assertThat(editor.blocks().at(1).isOpen()).isTrue();
            assertThat(editor.isDirty()).isFalse();
            editor.setReadOnly(false);
            editor.blocks().at(2).setOpen(false);
            editor.blocks().at(2).setOpen(true);
            assertThat(editor.document().block(2).data().text("status")).isEqualTo("open");
        }
    }

    @Test
    void aLinkLeadsToAnAnchorOrAHeading() {
        try (EditorSession editor = Sketch.open("|x / h2:Größe & Form / shut:t[ / h2:Größe & Form / named / ]")) {
            editor.blocks().at(4).setTune("myAnchor", JsonObject.of("anchor", "here"));
            editor.openLink("#here");
            assertThat(Sketch.of(editor)).contains("toggle:t[", "|named");
            editor.openLink("#gr%C3%B6%C3%9Fe--form-1");
            assertThat(editor.caret().position()).contains(Position.startOf(3));
        }
    }

    @Test
    void findSeesTheTextOfAStubButReplacesNone() throws InputException {
        Document document = parse(
                text("owl") + ",{'type':'bird','data':{'type':'owl','notes':[{'html':'An <b>owl</b> &amp; more'}]}}");
        try (EditorSession editor = open(document)) {
            List<Search.Match> found = new Search("owl", false, false, false)
                    .find(document, editor.tools(), "cat", new NullProgressMonitor());
            assertThat(found)
                    .extracting(Search.Match::from)
                    .containsExactly(Position.startOf(0), new Position(1, 0, 3));
            editor.engine().edit(Gesture.REPLACE, transaction -> Search.replace(transaction, found));
            assertThat(editor.document().toJson()).isEqualTo(document.toJson().replaceFirst("owl", "cat"));
        }
    }

    @Test
    void aContainerWhoseToolComesLateIsUnfolded() throws BackingStoreException {
        InstalledTools installed = Fixtures.service(InstalledTools.class);
        Document document = parse(text("x") + "," + columns(text("a"), text("b")));
        installed.setDisabled(Set.of("block/columns"));
        try (EditorSession editor = open(document)) {
            editor.type("y");
            assertThat(editor.blocks().at(1).tool()).isEmpty();
            installed.setDisabled(Set.of());
            assertThat(Sketch.of(editor)).isEqualTo("|yx / cols[ / a / ‖ / b / ]");
            assertThat(editor.isDirty()).isTrue();
            installed.setDisabled(Set.of("block/columns"));
            assertThat(editor.document().toJson()).isEqualTo(document.toJson().replace("\"x\"", "\"yx\""));
        } finally {
            installed.setDisabled(Set.of());
        }
    }

    @Test
    void aFaultyContainerLosesNoBlock() {
        for (String fault : List.of("normalize", "export")) {
            try (Editor editor = open(parse(
                    "{'type':'box','data':{'fault':'" + fault + "','back':{'pages':[[" + text("kept") + "]]}}}"))) {
                assertThat(editor.save().document().toJson()).contains("kept");
                assertThat(Fixtures.service(Export.class)
                                .write(editor.document(), Export.Format.HTML, editor.tools(), new NullProgressMonitor())
                                .text())
                        .contains("<p>kept</p>");
            }
        }
    }
}
