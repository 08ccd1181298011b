package org.blocksmith.tests.together;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.assets.internal.DocumentFolder;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.live.internal.binding.RoomDocument;
import org.blocksmith.live.internal.room.Room;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.ToolSet;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** What is put into a room comes out as it was, and what is malformed there costs nothing else. */
class RoomDocumentTest {
    private static final String AWKWARD = """
            {"time": 1, "version": "2.8", "own": {"n": 1.50}, "blocks": [
              {"type": "paragraph", "data": {"text": "<i><B>x</B></i>&nbsp;&#65; <script>y</script>\\ud800"}, "tunes": {"a/b~": [{"k": 1e3}, {}], "c": [1, {}]}},
              {"id": "same", "type": "paragraph", "data": {"text": 5}, "extra": null},
              {"id": "same", "type": "paragraph"},
              {"id": 7, "type": "paragraph", "data": []},
              {"type": "unknown", "data": {"deep": [[{"a": [{"b": "<b>c"}]}]], "": {}}},
              {"data": {"text": "no type"}},
              {"type": "code", "data": {"code": "a\\r\\nb\\u0000\\ufffc<"}},
              {"type": "list", "data": {"items": []}},
              {"type": "list", "data": {"items": ["a", {"text": "b", "checked": true}, null]}},
              {"type": "table", "data": {"content": [["a", null, 3], [], ["<b></b>", ""]]}},
              {"type": "columns", "data": {"cols": [{}, {"blocks": [{"type": "toggle", "data": {"items": "1"}}, {"type": "delimiter"}]}]}}
            ]}""";

    private static Document throughARoom(Document document) throws IOException {
        try (Team team = new Team();
                ToolSet tools = ToolSet.open(EditorConfig.DEFAULT)) {
            RoomDocument.create(
                    team.newRoom(),
                    BlockTree.unfold(document, tools.configured()),
                    tools.configured(),
                    new DocumentFolder(),
                    new NullProgressMonitor());
            return load(team.newRoom(), new ArrayList<>());
        }
    }

    private static Document load(Room room, List<String> problems) throws IOException {
        room.onProblem(problems::add);
        try (ToolSet tools = ToolSet.open(EditorConfig.DEFAULT)) {
            return RoomDocument.load(room, tools.configured(), new NullProgressMonitor())
                    .stored();
        }
    }

    /** The text is compared, so that keys keep their order too. */
    private static void assertComesBack(Document document) throws IOException {
        assertThat(throughARoom(document).blocks().stream().map(Block::toString))
                .containsExactlyElementsOf(
                        document.blocks().stream().map(Block::toString).toList());
    }

    @Test
    void ourDocumentsComeBack() throws IOException {
        for (Document document :
                List.of(Fixtures.everyTool(), Fixtures.nested(), Fixtures.read(AWKWARD), Document.of(List.of()))) {
            assertComesBack(document);
        }
    }

    @Test
    void otherPeoplesDocumentsComeBack() throws IOException {
        for (Path file : Fixtures.samples("documents", "json")) {
            assertComesBack(Document.fromJson(Files.readString(file)));
        }
    }

    @Test
    void theKeysBesideTheBlocksComeBack() throws IOException {
        assertThat(Fixtures.read(throughARoom(Fixtures.read(AWKWARD)).toJson())
                        .properties()
                        .without("time"))
                .isEqualTo(Fixtures.json("{'version':'2.8','own':{'n':1.50}}"));
    }

    private static void script(Room room, String function, JsonObject argument) {
        room.call(script -> script.layout(function, argument.toJson()));
    }

    /** A room into which another client has written keys, each given with its value. */
    private static Room written(Team team, String map, String... pairs) {
        Room room = team.newRoom();
        script(room, "open", JsonObject.EMPTY);
        JsonArray entries = JsonArray.of(IntStream.range(0, pairs.length / 2)
                .mapToObj(i -> JsonArray.of(
                        new JsonString(pairs[2 * i]),
                        map.equals("texts")
                                ? Fixtures.json(pairs[2 * i + 1]).get("delta")
                                : new JsonString(pairs[2 * i + 1].replace('\'', '"'))))
                .toList());
        script(
                room,
                "write",
                Fixtures.json("{'records':[],'overrides':[],'texts':[]}").with(map, entries));
        return room;
    }

    @Test
    void aRoomWithoutOurDocumentSaysWhy() {
        try (Team team = new Team()) {
            assertThatThrownBy(() -> load(team.newRoom(), List.of())).hasMessageContaining("is empty");
            Room room = written(team, "records", "a", "{}");
            assertThatThrownBy(() -> load(room, List.of())).hasMessageContaining("no Blocksmith document");
            assertThatThrownBy(() -> team.share(Sketch.open("mine"))).hasMessageContaining("already has content");
            script(room, "finish", Fixtures.json("{'version':2,'properties':'{}'}"));
            assertThatThrownBy(() -> load(room, List.of())).hasMessageContaining("layout 2");
        }
    }

    @Test
    void aNewerLayoutEndsTheSharingAndLeavesTheText() throws IOException {
        try (Team team = new Team()) {
            Writer ann = team.share(Sketch.open("mine"));
            script(written(team, "records"), "finish", Fixtures.json("{'version':2,'properties':'{}'}"));
            team.sync();
            assertThat(List.of(ann.sketch(), ann.engine.isShared())).containsExactly("mine", false);
            assertThat(ann.problems.remove(0)).contains("newer Blocksmith");
        }
    }

    @TestFactory
    Stream<DynamicTest> aMalformedPartIsReportedAndTheRestGoesOn() {
        String deep = "{'a':".repeat(254) + "1" + "}".repeat(254);
        return Stream.of(
                        List.of("records", "x", "not JSON"),
                        List.of("records", "x", "{'place':['','','element','not a key']}"),
                        List.of("records", "x", "{'place':['','','element','V'],'value':'no block'}"),
                        List.of("records", "x", "{'place':['nobody','/items','element','V'],'value':{}}"),
                        List.of(
                                "records",
                                "x",
                                "{'place':['y','','following','V'],'value':{}}",
                                "y",
                                "{'place':['x','','following','V'],'value':{}}"),
                        List.of("records", "x", "{'place':['','','element','V'],'value':" + deep + "}"),
                        List.of("overrides", "no pointer", "1"),
                        List.of("overrides", "nobody/value", "{"),
                        List.of("texts", "x", "{'delta':[{'insert':'without a node'}]}"))
                .map(part -> dynamicTest(part.toString(), () -> {
                    try (Team team = new Team()) {
                        Writer ann = team.share(Sketch.open("mine"));
                        written(team, part.get(0), part.subList(1, part.size()).toArray(String[]::new));
                        team.sync();
                        assertThat(ann.problems.remove(0)).contains("malformed");
                        ann.after("mine").type("X").awaitRoom();
                        List<String> problems = new ArrayList<>();
                        assertThat(Sketch.of(load(team.newRoom(), problems).blocks(), ann.editor.tools()))
                                .isEqualTo("mineX");
                        assertThat(problems).hasSize(1);
                    }
                }));
    }

    @Test
    void marksFromARoomCannotBringScript() throws IOException {
        try (Team team = new Team()) {
            Writer ann = team.share(Sketch.open(""));
            written(
                    team,
                    "records",
                    "p",
                    "{'place':['','','element','z'],'value':{'type':'paragraph'}}",
                    "t",
                    "{'place':['p','/data/text','html','V']}");
            written(
                    team,
                    "texts",
                    "t",
                    "{'delta':[{'insert':'<a>','attributes':{'script':true,'b><img':true,'a':{'href':'javascript:x','onclick':'x','x y':''}}},{'insert':{'other':1}}]}");
            team.sync();
            assertThat(ann.stored().get(1).object("data").text("text")).isEqualTo("<a>&lt;a&gt;</a>\ufffd");
        }
    }
}
