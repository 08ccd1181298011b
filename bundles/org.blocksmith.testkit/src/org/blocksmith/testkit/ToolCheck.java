package org.blocksmith.testkit;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blocksmith.editing.Editor;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Mark;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonPath;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.tools.Decoration;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.InlineTool;
import org.blocksmith.tools.Key;
import org.blocksmith.tools.Suggester;
import org.blocksmith.tools.ToolDescriptor;
import org.blocksmith.tools.api.BlockApi;
import org.blocksmith.tools.internal.shared.BlockAtoms;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.ConfiguredTool;
import org.blocksmith.tools.internal.shared.ConfiguredTools;

/**
 * Checks an installed tool with a sample. A failed check throws an {@link AssertionError} that says what is wrong.
 *
 * <pre>{@code ToolCheck.block("note", "{\"text\": \"Mind the <b>gap</b>\"}").all();}</pre>
 *
 * <p>Use a check on one thread, which may be any. The view is checked on the UI thread of the default display.
 *
 * @since 1.0
 */
public final class ToolCheck {
    private static final String HOSTILE =
            "a<script>go()</script><b onclick=\"go()\">b</b><a href=\"javascript:go()\">c</a>";

    private final Function<Editor, Block> sample;
    private final EditorConfig config;

    private ToolCheck(Function<Editor, Block> sample, EditorConfig config) {
        this.sample = sample;
        this.config = config;
    }

    /** Checks a block tool with valid data, given as JSON. */
    public static ToolCheck block(String type, String data) {
        return new ToolCheck(editor -> Block.of(type, parse(data).asObject()), EditorConfig.DEFAULT);
    }

    /** Checks an inline tool on a default block, which it is first made to mark. */
    public static ToolCheck inline(String name) {
        return new ToolCheck(
                editor -> {
                    ConfiguredTool<InlineTool> configured = editor.tools().configured().inlineTools().stream()
                            .filter(tool -> tool.name().equals(name))
                            .findFirst()
                            .orElseThrow(() -> new AssertionError("No inline tool is installed as " + name));
                    Mark mark = configured
                            .instance()
                            .orElseThrow(() -> new AssertionError(name + " failed: " + configured.failure()))
                            .mark();
                    require(
                            editor.tools().configured().owner(mark).equals(Optional.of(configured)),
                            "The tool does not recognize its own mark; is its tag among its tags?");
                    return editor.tools()
                            .configured()
                            .createDefault(RichText.of("plain ")
                                    .concat(
                                            mark.isAtom()
                                                    ? RichText.ofAtom(mark)
                                                    : RichText.of("marked", Set.of(mark))));
                },
                EditorConfig.DEFAULT);
    }

    /**
     * Checks a tool for atoms on a default block with this inline HTML, which must have one of the tool's atoms.
     *
     * @since 1.1
     */
    public static ToolCheck atom(String name, String html) {
        return new ToolCheck(
                editor -> {
                    ConfiguredTools tools = editor.tools().configured();
                    require(
                            BlockAtoms.in(RichText.fromHtml(html)).values().stream()
                                    .flatMap(mark -> tools.owner(mark).stream())
                                    .anyMatch(tool -> tool.name().equals(name)),
                            "The sample has no atom that a tool named " + name + " recognizes");
                    return tools.createDefault(RichText.fromHtml(html));
                },
                EditorConfig.DEFAULT);
    }

    /** Checks a tune on a default block with this value, given as JSON. */
    public static ToolCheck tune(String name, String value) {
        return new ToolCheck(
                editor -> {
                    require(
                            editor.tools().descriptors().stream()
                                    .anyMatch(tool -> tool.kind() == ToolDescriptor.Kind.TUNE
                                            && tool.name().equals(name)),
                            "No tune is installed as " + name);
                    return editor.tools()
                            .configured()
                            .createDefault(RichText.of("tuned"))
                            .withTunes(JsonObject.of(name, parse(value)));
                },
                EditorConfig.DEFAULT);
    }

    /** The same checks in an editor with this configuration. */
    public ToolCheck with(EditorConfig editorConfig) {
        return new ToolCheck(sample, editorConfig);
    }

    /** Whether {@link #view()} can run here. */
    public static boolean hasDisplay() {
        return !System.getProperty("os.name").equals("Linux")
                || System.getenv("DISPLAY") != null
                || System.getenv("WAYLAND_DISPLAY") != null;
    }

    /** Every check. The last needs a display. */
    public void all() {
        roundTrip()
                .undoAndRedo()
                .sanitizing()
                .conversion()
                .export()
                .readOnly()
                .container()
                .view();
    }

    /** An editor without a window that holds the sample, for checks of one's own. Close it. */
    public Editor open() {
        Editor editor = Editor.create(Document.of(List.of()), config);
        try {
            editor.blocks().render(Document.of(List.of(sample.apply(editor))));
            requireLive(editor);
            return editor;
        } catch (AssertionError e) {
            editor.close();
            throw e;
        }
    }

    private ToolCheck check(Consumer<Editor> check) {
        try (Editor editor = open()) {
            check.accept(editor);
            requireLive(editor);
        }
        return this;
    }

    /** The sample is valid, a clean save keeps all of it, and saving that again changes nothing. It is also kept if only one field has text. */
    public ToolCheck roundTrip() {
        return check(editor -> {
            Block block = editor.document().block(0);
            require(editor.save().leftOut().isEmpty(), "The sample is not valid");
            Block saved = editor.save().document().block(0);
            block.data().keys().forEach(key -> require(saved.data().has(key), "Saving drops the key " + key));
            require(
                    texts(editor, saved).equals(texts(editor, block)),
                    "Saving changes the text to " + texts(editor, saved));
            require(saved.tunes().equals(block.tunes()), "Saving changes the tunes to " + saved.tunes());
            editor.blocks()
                    .render(Document.of(List.of(
                            Block.fromJson(parse(saved.toJson().toJson()).asObject()))));
            require(
                    editor.save().document().blocks().equals(List.of(saved)),
                    "Saving twice gives " + editor.save().document() + " after " + saved);
            requireEachFieldKept(editor, block);
        });
    }

    private static void requireEachFieldKept(Editor editor, Block sample) {
        List<Field> fields = editor.tools().configured().content(sample).fields();
        JsonObject blank = JsonPath.setAll(
                sample.data(),
                fields.stream().collect(Collectors.toMap(Field::path, field -> new JsonString(""), (a, b) -> a)));
        for (Field field : fields.size() > 1 ? fields : List.<Field>of()) {
            editor.blocks().render(Document.of(List.of(sample.withData(field.write(blank, RichText.of("probe"))))));
            require(
                    editor.save().leftOut().isEmpty(),
                    "A clean save drops the block when only the field " + field.path() + " has text; see validate");
        }
    }

    /** Typing lands in each field, and undo and redo restore the block exactly. */
    public ToolCheck undoAndRedo() {
        return check(editor -> {
            for (int field = 0;
                    field < texts(editor, editor.document().block(0)).size();
                    field++) {
                Document before = editor.document();
                editor.caret().moveTo(new Position(0, field, 0));
                editor.type("x");
                Document after = editor.document();
                List<RichText> now = texts(editor, after.block(0));
                List<RichText> was = texts(editor, before.block(0));
                for (int i = 0; i < was.size(); i++) {
                    require(
                            now.get(i)
                                    .text()
                                    .equals((i == field ? "x" : "") + was.get(i).text()),
                            "Typing in field " + field + " gives " + now);
                }
                require(editor.undo() && editor.document().equals(before), "Undo gives " + editor.document());
                require(editor.redo() && editor.document().equals(after), "Redo gives " + editor.document());
            }
        });
    }

    /** Script in the fields does not survive a clean save. */
    public ToolCheck sanitizing() {
        return check(editor -> {
            Block block = editor.document().block(0);
            List<Field> fields = editor.tools().fields(block).stream()
                    .filter(field -> field.format() != Field.Format.PLAIN)
                    .toList();
            JsonObject data = JsonPath.setAll(
                    block.data(),
                    fields.stream()
                            .collect(Collectors.toMap(Field::path, field -> new JsonString(HOSTILE), (a, b) -> a)));
            editor.blocks().render(Document.of(List.of(block.withData(data))));
            for (Block saved : editor.save().document().blocks()) {
                fields.forEach(field -> require(
                        !field.path().get(saved.data()).asText().contains("go()"), "Script passes in " + field.path()));
            }
        });
    }

    /**
     * If the tool converts, the text of every field survives the way to the default block, and text the way from it.
     */
    public ToolCheck conversion() {
        return check(editor -> {
            BlockApi block = editor.blocks().at(0);
            String type = block.block().type();
            Map<String, Field> probes = probeFields(editor);
            if (block.convert(editor.tools().defaultType(), JsonObject.EMPTY)) {
                requireAll(probes, editor.document().toJson(), "Converting");
            }
            editor.blocks().clear();
            editor.type("probe");
            BlockApi typed = editor.blocks().at(0);
            require(
                    !typed.convert(type, JsonObject.EMPTY)
                            || typed.data().toJson().contains("probe"),
                    "Converting to " + type + " loses text: " + typed.data());
        });
    }

    /** If the tool has an export, it holds the text of every field, and none of its markup or CSS is taken out. */
    public ToolCheck export() {
        return check(editor -> {
            ExportCheck.html(editor);
            Map<String, Field> probes = probeFields(editor);
            ExportCheck.html(editor).ifPresent(html -> requireAll(probes, html, "The export"));
        });
    }

    /** Types a word of its own into each field, so that a loss shows also where the sample leaves a field empty. */
    private static Map<String, Field> probeFields(Editor editor) {
        Map<String, Field> probes = new LinkedHashMap<>();
        for (Field field : sampleIn(editor).fields()) {
            String word = "probe" + probes.size() + "x";
            editor.caret().moveTo(new Position(0, probes.size(), 0));
            editor.type(word);
            probes.put(word, field);
        }
        return probes;
    }

    private static void requireAll(Map<String, Field> probes, String result, String action) {
        probes.forEach((word, field) -> require(
                result.contains(word), action + " loses the text of the field " + field.path() + ": " + result));
    }

    /**
     * If the tool is a container, a new one has a slot, and blocks that are written into each slot stay there through undo, a save, a
     * clean save, a copy, closing and opening, and the export.
     *
     * @since 1.1
     */
    public ToolCheck container() {
        return check(editor -> {
            if (editor.tools()
                    .configured()
                    .slots(editor.document().block(0).type())
                    .isPresent()) {
                new ContainerCheck(editor).run();
            }
        });
    }

    /**
     * What the named decorator answers for the first field of the sample. Each decoration must lie within the text.
     *
     * @since 1.1
     */
    public List<Decoration> decorations(String decorator) {
        try (Editor editor = open()) {
            return ProviderCheck.decorations(editor, decorator);
        }
    }

    /**
     * What the named suggester offers for the query in a document with the sample. The sanitizer must leave each entry's text as it is.
     *
     * @since 1.1
     */
    public List<Suggester.Suggestion> suggestions(String suggester, String query) throws IOException {
        try (Editor editor = open()) {
            return ProviderCheck.suggestions(editor, suggester, query);
        }
    }

    /** No key changes the block in read-only mode. */
    public ToolCheck readOnly() {
        return check(editor -> {
            Document before = editor.document();
            editor.setReadOnly(true);
            editor.type("x");
            Stream.of(Key.values()).forEach(editor::press);
            editor.setReadOnly(false);
            require(editor.document().equals(before), "Read-only mode gives " + editor.document());
        });
    }

    /**
     * The view renders and paints in both themes, locks its controls in read-only mode, saves what it was given, places every slot of a container, and leaves no colour, font or image behind. Needs a display.
     */
    public ToolCheck view() {
        try (Editor editor = open()) {
            ViewCheck.run(editor.document(), config);
        }
        return this;
    }

    private static List<RichText> texts(Editor editor, Block block) {
        return editor.tools().fields(block).stream()
                .map(field -> field.read(block.data()))
                .toList();
    }

    static BlockContent sampleIn(Editor editor) {
        return editor.tools().configured().content(editor.document().block(0));
    }

    static void requireLive(Editor editor) {
        BlockContent content = sampleIn(editor);
        require(
                !content.isStub(),
                "The block of type " + content.block().type() + " is a stub. " + content.stubReason());
    }

    static void require(boolean condition, String problem) {
        if (!condition) {
            throw new AssertionError(problem);
        }
    }

    private static Json parse(String json) {
        try {
            return Json.parse(json);
        } catch (InputException e) {
            throw new IllegalArgumentException("The sample is " + e.getMessage(), e);
        }
    }
}
