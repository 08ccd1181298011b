package org.blocksmith.review.internal.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.blocksmith.model.Block;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Atom;
import org.blocksmith.tools.internal.shared.BlockAtoms;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.ConfiguredTools;

/**
 * The numbers of footnotes, and of other atoms with entries. One new footnote changes the number of every later one, which is no edit
 * of their blocks. So blocks are compared and merged without their numbers, and the result is numbered again.
 */
public final class NoteNumbers {
    private NoteNumbers() {}

    /** The block with the same number on every atom. */
    public static Block levelled(Block block, ConfiguredTools tools) {
        return numbered(block, tools, tune -> 1);
    }

    /** The block with the next numbers that the function gives for the tunes of its atoms. */
    public static Block numbered(Block block, ConfiguredTools tools, ToIntFunction<String> next) {
        if (!BlockAtoms.mayHaveEntries(block)) {
            return block;
        }
        BlockContent content = tools.content(block);
        List<BlockAtoms.Placed> atoms = BlockAtoms.withEntries(content);
        List<BlockAtoms.Placed> numbered = new ArrayList<>();
        for (BlockAtoms.Placed placed : atoms) {
            int number = next.applyAsInt(placed.tune());
            Atom atom =
                    tools.askAtom(placed.atom().mark(), tool -> tool.numbered(placed.atom(), number), placed.atom());
            numbered.add(new BlockAtoms.Placed(placed.field(), placed.offset(), atom));
        }
        Set<JsonObject> entries =
                atoms.stream().map(placed -> placed.atom().entry()).collect(Collectors.toSet());
        return numbered.equals(atoms) ? block : BlockAtoms.write(content, numbered, entries::contains);
    }
}
