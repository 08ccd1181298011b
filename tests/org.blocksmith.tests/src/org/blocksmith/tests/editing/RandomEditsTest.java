package org.blocksmith.tests.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.editing.Editor;
import org.blocksmith.editing.internal.Engine;
import org.blocksmith.editing.internal.Gesture;
import org.blocksmith.editing.internal.Paster;
import org.blocksmith.editing.internal.Transaction;
import org.blocksmith.editing.internal.commands.Arranging;
import org.blocksmith.editing.internal.commands.Converting;
import org.blocksmith.editing.internal.commands.Navigation;
import org.blocksmith.editing.internal.commands.TextUnit;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Log;
import org.blocksmith.fixtures.Prose;
import org.blocksmith.model.Block;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Document;
import org.blocksmith.model.Position;
import org.blocksmith.model.TextSelection;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.Key;
import org.blocksmith.tools.internal.BlockContent;
import org.blocksmith.tools.internal.ConfiguredTool;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Seeded sequences of commands over a document with every tool. */
class RandomEditsTest {

    private static Position anywhere(Random random, Engine editor) {
        int block = random.nextInt(editor.document().size());
        BlockContent content = editor.content(block);
        int field = random.nextInt(Math.max(1, content.fields().size()));
        int length = content.hasText() ? content.text(field).length() : 0;
        return new Position(block, field, Prose.pick(random, List.of(0, length, random.nextInt(length + 1))));
    }

    private static void step(Random random, Engine editor) {
        ConfiguredTool<BlockTool> tool = Prose.pick(
                random,
                editor.tools().blockTools().stream()
                        .filter(configured -> !configured.descriptor().toolbox().isEmpty())
                        .toList());
        JsonObject preset = Prose.pick(random, tool.descriptor().toolbox()).data();
        Position at = anywhere(random, editor);
        switch (random.nextInt(17)) {
            case 0, 1, 2 -> editor.caret().moveTo(at);
            case 3 ->
                editor.select(new TextSelection(
                        at, new Position(at.block() + random.nextInt(3), random.nextInt(3), random.nextInt(9))));
            case 4 -> editor.select(new BlockSelection(at.block(), at.block() + random.nextInt(2)));
            case 5, 6 -> editor.type(Prose.plain(random));
            case 7, 8, 9 -> editor.press(Prose.pick(random, List.of(Key.values())));
            case 10 ->
                editor.selection()
                        .toggle(Prose.pick(random, editor.tools().inlineTools()).name());
            case 11 -> editor.edit(Gesture.CONVERT, all -> Converting.selection(all, tool.name(), preset));
            case 12 -> editor.edit(Gesture.INSERT, all -> Arranging.add(all, tool.name(), preset));
            case 13 ->
                editor.edit(
                        Gesture.MOVE,
                        Prose.<Consumer<Transaction>>pick(
                                random,
                                List.of(
                                        Arranging::duplicate,
                                        all -> Arranging.moveTo(all, at.block()),
                                        all -> Navigation.step(all, 1, TextUnit.WORD, true))));
            case 14 -> editor.paste(Prose.soup(random), "");
            case 15 ->
                new Paster(editor).copy(clip -> {
                    editor.caret().moveTo(at);
                    new Paster(editor).paste(clip);
                });
            default ->
                editor.blocks()
                        .current()
                        .tool()
                        .ifPresent(own -> own.settings(editor.blocks().current()).stream()
                                .flatMap(entry ->
                                        entry.children().isEmpty() ? Stream.of(entry) : entry.children().stream())
                                .filter(entry ->
                                        entry.isEnabled() && !entry.title().endsWith("…"))
                                .skip(random.nextInt(8))
                                .findFirst()
                                .ifPresent(entry -> entry.action().run()));
        }
    }

    @TestFactory
    Stream<DynamicTest> undoRedoAndSaveAgree() {
        return IntStream.range(0, Integer.getInteger("blocksmith.seeds", 40))
                .mapToObj(seed -> dynamicTest("seed " + seed, () -> {
                    Random random = new Random(seed);
                    try (Log log = new Log();
                            Editor editor = Editor.create(Fixtures.everyTool(), EditorConfig.DEFAULT)) {
                        String first = editor.document().toJson();
                        for (int i = 0; i < 150; i++) {
                            step(random, (Engine) editor);
                        }
                        Document last = editor.document();
                        assertThat(last.blocks()).extracting(Block::id).doesNotHaveDuplicates();
                        assertThat(IntStream.range(0, last.size()))
                                .allMatch(index ->
                                        editor.blocks().at(index).tool().isPresent());
                        assertThat(Fixtures.read(last.toJson()).blocks()).isEqualTo(last.blocks());
                        assertThat(Stream.generate(editor::undo)
                                        .takeWhile(done -> done)
                                        .count())
                                .isPositive();
                        assertThat(editor.document().toJson()).isEqualTo(first);
                        assertThat(Stream.generate(editor::redo)
                                        .takeWhile(done -> done)
                                        .count())
                                .isPositive();
                        assertThat(editor.document()).isEqualTo(last);
                        assertThat(log.take()).isEmpty();
                    }
                }));
    }
}
