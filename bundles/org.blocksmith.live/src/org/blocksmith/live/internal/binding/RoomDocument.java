package org.blocksmith.live.internal.binding;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Executor;
import org.blocksmith.assets.internal.DocumentFolder;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.state.Sharing;
import org.blocksmith.live.internal.blocks.ChangedBlock;
import org.blocksmith.live.internal.layout.RoomWrite;
import org.blocksmith.live.internal.room.Room;
import org.blocksmith.live.internal.room.Script;
import org.blocksmith.live.internal.writing.ChangeWriting;
import org.blocksmith.live.internal.writing.Region;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Mapping;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;

/** The document in a room, before an editor is bound to it. The factories block, and are for a background thread. */
public final class RoomDocument {
    /** The version of the layout, as docs/live-layout.md describes it. */
    static final int VERSION = 1;

    private static final Labels LABELS = Labels.of(RoomDocument.class);
    private static final BlockTree NOTHING = BlockTree.of(Document.of(List.of()), List.of());

    private final Mirror mirror;
    private final JsonObject about;
    private BlockTree tree = NOTHING;

    /** The editor's tree that the document was created from, if it was. */
    private Optional<BlockTree> written = Optional.empty();

    /** Those who were in the room when it was read. */
    private final Map<Long, JsonObject> peers = new HashMap<>();

    private RoomDocument(Mirror mirror, JsonObject about) {
        this.mirror = mirror;
        this.about = about;
    }

    public static boolean isEmpty(Room room) {
        return describe(room).flag("empty");
    }

    private static JsonObject describe(Room room) {
        return room.call(script -> Exchange.call(script, "describe", JsonObject.EMPTY));
    }

    /** Writes a document and its files into an empty room. Cancelling is no longer possible once the first block is on its way. */
    public static RoomDocument create(
            Room room, BlockTree tree, ConfiguredTools tools, DocumentFolder folder, IProgressMonitor monitor)
            throws IOException {
        SubMonitor progress = SubMonitor.convert(monitor, LABELS.get("layout.writing"), 10);
        JsonObject properties = tree.document().properties().without("time");
        JsonObject about = describe(room).with("properties", properties.toJson());
        if (!about.flag("empty")) {
            throw new InputException(LABELS.get("layout.taken"), 0);
        }
        progress.checkCanceled();
        RoomDocument document = new RoomDocument(room.call(script -> open(room, script, tools)), about);
        Mirror mirror = document.mirror;
        List<RoomWrite.Result> parts = mirror.write(
                        new ChangeWriting(mirror.blocks, NOTHING, tree, Region.ALL),
                        Mapping.of(List.of()),
                        false,
                        folder)
                .divided(Exchange.BATCH);
        progress.worked(2);
        progress.setWorkRemaining(parts.size());
        for (RoomWrite.Result part : parts) {
            mirror.exchange.write(part, Sharing.NO_STEP, Optional.empty());
            room.call(script -> true);
            progress.worked(1);
        }
        room.call(script -> Exchange.call(
                script,
                "finish",
                JsonObject.of("properties", properties.toJson()).with("version", VERSION)));
        document.tree = mirror.blocks.refreshAll(tree).after();
        document.written = Optional.of(tree);
        return document;
    }

    private static Mirror open(Room room, Script script, ConfiguredTools tools) {
        Exchange.call(script, "open", JsonObject.EMPTY);
        return new Mirror(room, tools);
    }

    /**
     * Reads the room's document. It writes nothing.
     *
     * @throws InputException if the room has none, or has one in another layout
     */
    public static RoomDocument load(Room room, ConfiguredTools tools, IProgressMonitor monitor) throws IOException {
        SubMonitor progress = SubMonitor.convert(monitor, LABELS.get("layout.reading"), 10);
        JsonObject about = describe(room);
        long version = about.number("version", 0);
        if (version != VERSION) {
            throw new InputException(
                    about.flag("empty")
                            ? LABELS.get("layout.empty")
                            : version > VERSION ? newerLayout(version) : LABELS.get("layout.foreign"),
                    0);
        }
        SubMonitor reading = progress.split(6);
        RoomDocument document = new RoomDocument(
                room.call(script -> {
                    Mirror mirror = open(room, script, tools);
                    mirror.exchange.collect(
                            script,
                            left -> reading.setWorkRemaining((int) (left / Exchange.BATCH) + 1)
                                    .worked(1));
                    return mirror;
                }),
                about);
        try {
            document.read(progress);
        } catch (OperationCanceledException cancelled) {
            document.mirror.exchange.close();
            throw cancelled;
        }
        return document;
    }

    static String newerLayout(long version) {
        return LABELS.get("layout.newer", version);
    }

    private void read(SubMonitor progress) {
        progress.split(2);
        Delivery all = mirror.exchange.take().orElseGet(Delivery::new);
        mirror.receive(all);
        peers.putAll(all.peers);
        progress.split(1);
        tree = mirror.blocks.refreshAll(NOTHING).after();
        progress.split(1);
        tree.document().blocks().forEach(block -> mirror.files.received(new ChangedBlock(block, OptionalInt.empty())));
        mirror.reportFlaw();
    }

    /** The document as a file has it. */
    public Document stored() {
        Document document = mirror.blocks.filler().isPresent() ? Document.of(List.of()) : tree.fold();
        try {
            JsonObject properties =
                    Json.parse(about.text("properties")).asObject().without("blocks");
            return properties.without("version").isEmpty()
                    ? document
                    : Document.fromJson(JsonObject.EMPTY
                                            .with("time", System.currentTimeMillis())
                                            .withAll(properties)
                                            .with("blocks", JsonArray.EMPTY)
                                            .toPrettyJson()
                                    + "\n")
                            .replace(0, 0, document.blocks());
        } catch (InputException malformed) {
            mirror.room.report(LABELS.get("layout.flaw"));
            return document;
        }
    }

    /**
     * Keeps an editor and the room alike from now on. It is called once, on the editor's thread. If the document was created from that editor,
     * the edits since then are sent. If it was loaded, the editor takes it.
     */
    public Binding bind(EditorSession editor, String author) {
        return bind(editor, author, editor.engine().thread()::post);
    }

    /** @param editorThread runs code on the editor's thread */
    public Binding bind(EditorSession editor, String author, Executor editorThread) {
        mirror.blocks.useTools(editor.tools());
        Binding binding = new Binding(editor, mirror, about.number("client", 0));
        binding.catchUp(written, tree);
        binding.start(peers, author, editorThread);
        return binding;
    }
}
