package org.blocksmith.tools.internal.shared;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.blocksmith.model.Block;
import org.blocksmith.model.Mark;
import org.blocksmith.model.RichText;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.AtomTool;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.Decorator;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.InlineTool;
import org.blocksmith.tools.Suggester;
import org.blocksmith.tools.TextLook;
import org.blocksmith.tools.ToolSet;
import org.blocksmith.tools.Tune;

/** The tools of one editor or one conversion, as the platform's bundles use them. It is safe for any thread. */
public interface ConfiguredTools extends ToolSet {
    EditorConfig config();

    /** The block tools, then the inline tools, the tunes, the decorators and the suggesters. */
    List<ConfiguredTool<?>> allTools();

    List<ConfiguredTool<BlockTool>> blockTools();

    List<ConfiguredTool<InlineTool>> inlineTools();

    List<ConfiguredTool<Decorator>> decorators();

    List<ConfiguredTool<Suggester>> suggesters();

    /** The tool that opens blocks of this type, which may be an alias. */
    Optional<ConfiguredTool<BlockTool>> toolFor(String type);

    /** Where blocks of the type keep other blocks, if they are containers. No tool is loaded to find out. */
    default Optional<SlotDeclaration> slots(String type) {
        return toolFor(type).flatMap(tool -> tool.contribution().slots());
    }

    /** Sets the {@link #fileFormat}. Tools that do not declare it still show their blocks, but are no longer offered. */
    void limitTo(String format);

    /** Whether the file's format keeps what the tool makes. */
    default boolean offers(ConfiguredTool<?> tool) {
        return fileFormat().isEmpty() || tool.contribution().isKeptBy(fileFormat());
    }

    /** The inline tools that blocks of the type offer. */
    List<ConfiguredTool<InlineTool>> inlineTools(String type);

    /** The tunes that blocks of the type offer. */
    List<ConfiguredTool<Tune>> tunes(String type);

    /** The name under which the block stores the tune's value, or would store it. */
    String tuneKey(ConfiguredTool<Tune> tune, Block block);

    /** The tunes that the block offers and has a value for, in their order, each with that value. */
    default Map<ConfiguredTool<Tune>, Json> tuneValues(Block block) {
        if (block.tunes().isEmpty()) {
            return Map.of();
        }
        Map<ConfiguredTool<Tune>, Json> values = new LinkedHashMap<>();
        for (ConfiguredTool<Tune> tune : tunes(block.type())) {
            String key = tuneKey(tune, block);
            if (block.tunes().has(key)) {
                values.put(tune, block.tunes().get(key));
            }
        }
        return values;
    }

    /** How many levels the block's tunes indent it by. */
    default int indentation(Block block) {
        int level = 0;
        for (Map.Entry<ConfiguredTool<Tune>, Json> tune : tuneValues(block).entrySet()) {
            level += tune.getKey().ask(each -> each.indentation(tune.getValue()), 0);
        }
        return level;
    }

    /** The tags of the elements that the block's tunes put around it, outermost first. */
    default List<String> enclosingTags(Block block) {
        List<String> tags = new ArrayList<>();
        tuneValues(block)
                .forEach((tune, value) -> tags.addAll(tune.ask(each -> each.enclosingTags(value), List.<String>of())));
        return tags;
    }

    /**
     * The value of {@code inlineToolbar} or {@code tunes} for blocks of the type. The tool's own setting counts, unless
     * it has none, or just says true while the editor has a list.
     */
    Json setting(String type, String key);

    /** The inline tool whose mark this is. Only tools that declare the mark's tag are loaded to find out. */
    Optional<ConfiguredTool<InlineTool>> owner(Mark mark);

    /** Asks the tool of an atom. The answer is {@code fallback} if it has none, or if that throws. */
    default <R> R askAtom(Mark mark, Function<AtomTool, R> question, R fallback) {
        return owner(mark)
                .map(configured -> configured.ask(
                        tool -> tool instanceof AtomTool atoms ? question.apply(atoms) : fallback, fallback))
                .orElse(fallback);
    }

    /** Whether text with these marks is code, in which no typing rule applies and no spelling is checked. */
    default boolean isCode(Set<Mark> marks) {
        return marks.stream()
                .anyMatch(mark -> owner(mark)
                        .filter(configured -> configured.ask(
                                tool -> tool.look(mark, TextLook.BODY).has(TextLook.Style.MONOSPACE), false))
                        .isPresent());
    }

    /** The block, read through its tool. */
    BlockContent content(Block block);

    /** The same for a pass that needs each block once. It takes no lock, and leaves the recently read blocks in their cache. */
    BlockContent readOnce(Block block);

    /**
     * Makes this a set for work without an editor, which may go on for any number of documents and on many threads. It then keeps no
     * block alive, and gives a tool another try each time that a block is read.
     */
    void keepNothing();

    /** A new block, whose data the tool completes. */
    Block create(String type, JsonObject data);

    /** A new default block with the text. */
    Block createDefault(RichText text);

    /** Whether the block is of the type that Enter makes. */
    boolean isDefault(Block block);

    /** What the configuration says to no effect, a message for each key. */
    default List<String> warnings() {
        return allTools().stream()
                .flatMap(configured -> configured.warnings().stream())
                .toList();
    }

    /** Gives the tools another try at the blocks that they failed on. */
    void retryFailedBlocks();

    /** Calls the listener, on any thread, when a tool has come, gone, become ready, or failed on a block. */
    void onChange(Runnable listener);

    @Override
    default ConfiguredTools configured() {
        return this;
    }
}
