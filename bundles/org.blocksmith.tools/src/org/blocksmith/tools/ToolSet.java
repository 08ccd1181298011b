package org.blocksmith.tools;

import java.util.List;
import java.util.Optional;
import org.blocksmith.model.Block;
import org.blocksmith.model.Position;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.NestedFields;

/**
 * The installed tools as one configuration sets them up. It follows bundles that come and go. The services take one to
 * know which tools to ask. Get it from an editor, or {@link #open} one.
 *
 * <p>Its methods are safe for any thread.
 *
 * @noimplement Only Blocksmith implements this interface.
 * @since 1.0
 */
public interface ToolSet extends AutoCloseable {

    /**
     * Tools for work without an editor. Calls wait for a slow tool's {@link Tool#prepare}. Without OSGi, these are the tools on the class
     * path.
     */
    static ToolSet open(EditorConfig config) {
        return ToolSets.open(config);
    }

    /** The tools in use, in toolbox order, under the names and with the entries that the configuration gives them. */
    List<ToolDescriptor> descriptors();

    /** The tool for a block type or alias. Empty if it is missing, switched off, not yet prepared or has failed. */
    Optional<BlockTool> blockTool(String type);

    /**
     * The text fields of a stored block, as a {@link Position} counts them. For a container, its own are followed by those of the blocks
     * in its data, in reading order and with paths from the container's data.
     *
     * @since 1.1
     */
    default List<Field> fields(Block block) {
        return NestedFields.of(block, configured());
    }

    /**
     * The format of a file that is edited in place and holds less than JSON does, such as {@code markdown}. Otherwise it
     * is empty. A tool offers no setting that this format would lose.
     *
     * @since 1.1
     */
    default String fileFormat() {
        return "";
    }

    /** The type of the blocks that Enter makes. */
    String defaultType();

    /**
     * The same tools, with all that Blocksmith's own bundles ask of them.
     *
     * @noreference This method is not API, and its result may change in any release.
     * @since 1.1
     */
    default ConfiguredTools configured() {
        throw new UnsupportedOperationException("A tool set must come from an editor or from ToolSet.open");
    }

    /** Resets every tool that was prepared. */
    @Override
    void close();
}
