package org.blocksmith.tests.editing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.editing.internal.Clip;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.commands.Arranging;
import org.blocksmith.editing.internal.commands.Axis;
import org.blocksmith.editing.internal.commands.CellMerging;
import org.blocksmith.editing.internal.commands.CellSelection;
import org.blocksmith.editing.internal.commands.Commenting;
import org.blocksmith.editing.internal.commands.Converting;
import org.blocksmith.editing.internal.commands.Deleting;
import org.blocksmith.editing.internal.commands.ItemMoves;
import org.blocksmith.editing.internal.commands.ItemRange;
import org.blocksmith.editing.internal.commands.Navigation;
import org.blocksmith.editing.internal.commands.Ranges;
import org.blocksmith.editing.internal.commands.Search;
import org.blocksmith.editing.internal.commands.SideBySide;
import org.blocksmith.editing.internal.commands.Splitting;
import org.blocksmith.editing.internal.commands.TableLines;
import org.blocksmith.editing.internal.commands.TextUnit;
import org.blocksmith.editing.internal.commands.Ticking;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.fixtures.Prose;
import org.blocksmith.fixtures.Remarks;
import org.blocksmith.model.Block;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.TextSelection;
import org.blocksmith.model.json.JsonNumber;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.Key;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.api.BlockApi;
import org.blocksmith.tools.api.Blocks;
import org.blocksmith.tools.internal.comments.DocumentComments;
import org.blocksmith.tools.internal.comments.PlacedThread;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTool;
import org.eclipse.core.runtime.NullProgressMonitor;

/**
 * Seeded commands of every kind, for every tool. Two editors whose documents differ only in their letters get the same
 * commands from the same seed.
 */
public final class RandomCommands {
    /**
     * The letters that {@link #letters} gives are Hangul syllables, of which there are enough to use each just once.
     */
    public static final Pattern LETTER = Pattern.compile("[\\uac00-\\ud7a3]");

    private final Random random;
    private final EditorSession editor;
    private final Engine engine;
    private final IntSupplier letters;
    private final Set<Character> copiedInBatches = new HashSet<>();
    private int changesInBatches;

    public RandomCommands(long seed, EditorSession editor, IntSupplier letters) {
        random = new Random(seed);
        this.editor = editor;
        this.letters = letters;
        engine = editor.engine();
    }

    /** Gives one letter after another, each only once. */
    public static IntSupplier uniqueLetters() {
        return new AtomicInteger(0xac00)::getAndIncrement;
    }

    private String word(int length) {
        return IntStream.range(0, length)
                .mapToObj(i -> Character.toString(letters.getAsInt()))
                .collect(Collectors.joining());
    }

    /** The document with new letters in every field, and with all marks, spaces and punctuation as they were. */
    public Document relettered(Document document) {
        Document unfolded = BlockTree.unfold(document, editor.tools()).document();
        return BlockTree.of(
                        Document.of(List.of()),
                        unfolded.blocks().stream()
                                .map(original -> {
                                    Block block = original;
                                    for (int field = 0;
                                            field
                                                    <= editor.tools()
                                                            .content(original)
                                                            .lastField();
                                            field++) {
                                        BlockContent content = editor.tools().content(block);
                                        block = content.withText(
                                                field,
                                                RichText.of(content.text(field).runs().stream()
                                                        .map(run -> new RichText.Run(
                                                                reletter(Pattern.compile("\\p{L}"), run.text()),
                                                                run.marks()))
                                                        .toList()));
                                    }
                                    return block;
                                })
                                .toList())
                .fold();
    }

    private String reletter(Pattern pattern, String text) {
        return pattern.matcher(text).replaceAll(found -> word(1));
    }

    private Position anywhere() {
        int block = random.nextInt(engine.document().size());
        BlockContent content = engine.content(block);
        int field = random.nextInt(Math.max(1, content.fields().size()));
        int length = content.hasText() ? content.text(field).length() : 0;
        int offset = Prose.pick(random, List.of(0, length, random.nextInt(length + 1)));
        return new Position(
                block,
                field,
                content.hasText() ? TextUnit.snap(content.text(field).text(), offset) : 0);
    }

    /** Runs one command, often after moving the selection, and returns its name. */
    public String next() {
        if (random.nextInt(3) > 0) {
            select();
        }
        List<Map.Entry<String, Runnable>> commands = new ArrayList<>(simpleCommands());
        commands.addAll(containerCommands());
        commands.add(Map.entry("setting", this::useSetting));
        commands.addAll(commentCommands());
        commands.add(Map.entry(
                "batch",
                () -> editor.batch(() -> {
                    for (int i = 0; i < 3; i++) {
                        select();
                        Document before = engine.document();
                        Prose.pick(random, simpleCommands()).getValue().run();
                        changesInBatches += engine.document() == before ? 0 : 1;
                        noteCopies();
                    }
                })));
        Map.Entry<String, Runnable> command = Prose.pick(random, commands);
        command.getValue().run();
        return command.getKey();
    }

    /** The letters that were there twice within a batch. No listener sees that if the batch has deleted one of the two again. */
    public Set<Character> copiedInBatches() {
        return copiedInBatches;
    }

    /** How many of the commands within batches have changed the document. */
    int changesInBatches() {
        return changesInBatches;
    }

    private void noteCopies() {
        Set<Character> seen = new HashSet<>();
        for (int block = 0; block < engine.document().size(); block++) {
            BlockContent content = engine.content(block);
            for (int field = 0; field <= content.lastField(); field++) {
                LETTER.matcher(content.text(field).text())
                        .results()
                        .map(letter -> letter.group().charAt(0))
                        .filter(letter -> !seen.add(letter))
                        .forEach(copiedInBatches::add);
            }
        }
    }

    private void select() {
        Position at = anywhere();
        engine.select(
                switch (random.nextInt(8)) {
                    case 0, 1 ->
                        new TextSelection(
                                at, new Position(at.block() + random.nextInt(3), random.nextInt(3), random.nextInt(9)));
                    case 2 -> new TextSelection(at, at.at(at.offset() + random.nextInt(9)));
                    case 3 -> new BlockSelection(at.block(), at.block() + random.nextInt(2));
                    default -> TextSelection.caret(at);
                });
    }

    private List<Map.Entry<String, Runnable>> simpleCommands() {
        ConfiguredTool<BlockTool> tool = Prose.pick(
                random,
                editor.tools().blockTools().stream()
                        .filter(each -> !each.descriptor().toolbox().isEmpty())
                        .toList());
        JsonObject preset = Prose.pick(random, tool.descriptor().toolbox()).data();
        Position at = anywhere();
        int direction = random.nextBoolean() ? 1 : -1;
        return List.of(
                Map.entry("type", () -> editor.type(word(1 + random.nextInt(3)))),
                Map.entry("type markup", () -> editor.type(Prose.plain(random))),
                Map.entry(
                        "markdown",
                        () -> editor.type(Prose.pick(
                                random, List.of("# ", "- ", "> ", "[] ", "```", "---", " **" + word(2) + "**")))),
                Map.entry("enter", () -> editor.press(Key.ENTER)),
                Map.entry("backspace", () -> editor.press(Key.BACKSPACE)),
                Map.entry("key", () -> editor.press(Prose.pick(random, List.of(Key.values())))),
                Map.entry(
                        "same key again",
                        () -> Collections.nCopies(3, Prose.pick(random, List.of(Key.values())))
                                .forEach(editor::press)),
                command("erase word", all -> Deleting.key(all, direction, TextUnit.WORD)),
                Map.entry(
                        "format",
                        () -> editor.selection()
                                .toggle(Prose.pick(random, editor.tools().inlineTools())
                                        .name())),
                command("convert", all -> Converting.selection(all, tool.name(), preset)),
                command("add", all -> Arranging.add(all, tool.name(), preset)),
                command(
                        "arrange",
                        Prose.<Consumer<Transaction>>pick(
                                random, List.of(Arranging::duplicate, Arranging::delete, Splitting::below))),
                command("move blocks", all -> Arranging.moveTo(all, at.block())),
                command("nudge", all -> Arranging.nudge(all, direction)),
                command(
                        "drag items",
                        all -> ItemRange.units(all)
                                .ifPresent(range -> ItemMoves.moveTo(
                                        all,
                                        all.content(at.block()).itemList().isPresent()
                                                ? ItemMoves.placeAt(all, range, at.block(), at.field(), at.offset())
                                                : ItemMoves.Place.before(at.block())))),
                command("tick", Ticking::toggle),
                command("table", all -> CellSelection.of(all).ifPresent(cells -> changeTable(all, cells, direction))),
                Map.entry("paste cells", () -> editor.paste("", word(1) + "\t" + word(2) + "\n" + word(1))),
                command("extend", all -> Navigation.step(all, direction, TextUnit.WORD, true)),
                command("drag text", all -> {
                    if (all.content(at.block()).hasText()) {
                        Ranges.move(all, at);
                    }
                }),
                command("replace all", this::replaceAll),
                Map.entry(
                        "paste HTML",
                        () -> editor.paste(
                                Pattern.compile("w\\d+w")
                                        .matcher(Prose.soup(random))
                                        .replaceAll(found -> word(3)),
                                "")),
                Map.entry("paste lines", () -> editor.paste("", word(2) + "\n" + word(2))),
                Map.entry(
                        "copy and paste",
                        () -> editor.copier().copy(clip -> {
                            engine.select(TextSelection.caret(at));
                            editor.paster()
                                    .paste(new Clip(
                                            reletter(LETTER, clip.blocks()),
                                            "",
                                            reletter(LETTER, clip.text()),
                                            List.of()));
                        })),
                Map.entry("API", () -> useApi(at, tool.name(), preset)));
    }

    private List<Map.Entry<String, Runnable>> containerCommands() {
        Position at = anywhere();
        int direction = random.nextBoolean() ? 1 : -1;
        return List.of(
                command("drop", all -> SideBySide.dropAt(all, at.block())),
                command("drop beside", all -> SideBySide.place(all, all.tree().headAt(at.block()), direction)),
                command("select more", random.nextBoolean() ? Navigation::selectAll : Navigation::escape),
                Map.entry("open or close", () -> {
                    BlockApi block = editor.handle(engine.tree().headAt(at.block()));
                    block.setOpen(!block.isOpen());
                }));
    }

    private List<Map.Entry<String, Runnable>> commentCommands() {
        int pick = random.nextInt(Integer.MAX_VALUE);
        Function<BiConsumer<Transaction, String>, Consumer<Transaction>> onThread = command -> all -> {
            List<PlacedThread> threads = DocumentComments.in(all.document(), all.tools());
            if (!threads.isEmpty()) {
                command.accept(all, threads.get(pick % threads.size()).id());
            }
        };
        return List.of(
                Map.entry("comment", this::addComment),
                command("answer comment", onThread.apply((all, id) -> {
                    Commenting.reply(all, id, Remarks.message("A reply"));
                    Commenting.resolve(all, id, pick % 3 == 0);
                })),
                command("delete comment", onThread.apply(Commenting::delete)));
    }

    /** Selects something, and comments on it if the document can have comments. */
    void addComment() {
        select();
        if (Commenting.isPossible(editor.tools())) {
            Remarks.add(editor, Commenting.subject(engine.probe()), "A comment");
        }
    }

    private Map.Entry<String, Runnable> command(String name, Consumer<Transaction> command) {
        return Map.entry(name, () -> engine.edit(Gesture.CHANGE, command));
    }

    /** Sorting is left out, because its result depends on the letters. {@link RandomStructureTest} has it. */
    private void changeTable(Transaction transaction, CellSelection cells, int direction) {
        TableLines lines = TableLines.of(cells, Prose.pick(random, List.of(Axis.values())));
        Prose.<Consumer<Transaction>>pick(
                        random,
                        List.of(
                                all -> lines.insert(all, direction),
                                all -> lines.nudge(all, direction),
                                lines::duplicate,
                                lines::delete,
                                CellMerging::merge,
                                CellMerging::split))
                .accept(transaction);
    }

    private void replaceAll(Transaction transaction) {
        try {
            List<Search.Match> matches = new Search(
                            "(?<!\\S)" + LETTER + "{" + (2 + random.nextInt(9)) + "}(?=\\s)", true, false, true)
                    .find(transaction.document(), editor.tools(), "", new NullProgressMonitor());
            Search.replace(
                    transaction,
                    matches.stream()
                            .map(match -> new Search.Match(match.from(), match.end(), word(1), false))
                            .toList());
        } catch (InputException e) {
            throw new AssertionError(e);
        }
    }

    private void useApi(Position at, String type, JsonObject preset) {
        if (engine.tree().isMarker(at.block()) || engine.tree().isFiller(at.block())) {
            return;
        }
        BlockApi block = editor.handle(at.block());
        Blocks blocks = block.editor().blocks();
        BlockContent content = engine.content(at.block());
        switch (random.nextInt(7)) {
            case 0 -> block.convert(type, preset);
            case 1 -> block.setTune("note", new JsonNumber(random.nextInt()));
            case 2 -> blocks.move(block.index(), random.nextInt(blocks.count()));
            case 3 -> blocks.insert(type, preset);
            case 5 -> blocks.delete(block.index());
            case 4 ->
                block.tool()
                        .flatMap(BlockTool::items)
                        .filter(list -> list.checks(block.data()))
                        .ifPresent(list -> list.toggle(block, at.field()));
            default -> {
                if (content.hasText()) {
                    block.setData(content.withText(
                                    at.field(),
                                    content.text(at.field()).replace(at.offset(), at.offset(), RichText.of("new")))
                            .data());
                }
            }
        }
    }

    /** Entries that open a dialog are left out. */
    private void useSetting() {
        BlockApi current = editor.handle(engine.state().selection().currentBlock());
        BlockApi block = random.nextBoolean() ? current : current.container().orElse(current);
        List<MenuEntry> entries = block.tool().stream()
                .flatMap(tool -> tool.settings(block).stream())
                .flatMap(entry -> entry.children().isEmpty() ? Stream.of(entry) : entry.children().stream())
                .filter(entry -> entry.isEnabled() && !entry.title().endsWith("…"))
                .toList();
        if (!entries.isEmpty()) {
            Prose.pick(random, entries).action().run();
        }
    }
}
