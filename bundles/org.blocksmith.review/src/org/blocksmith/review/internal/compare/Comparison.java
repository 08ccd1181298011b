package org.blocksmith.review.internal.compare;

import java.util.List;
import org.blocksmith.model.Step;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTools;

/** The differences between two versions of a document. It never changes, and is safe for any thread. */
public final class Comparison {
    private Comparison() {}

    /** Compares two trees, which may be those of editors. The work is for a background thread. */
    public static Comparison of(BlockTree before, BlockTree after, ConfiguredTools tools) {
        return new Comparison();
    }

    /** The changes in the reading order of the new version. What was removed stands where it was. */
    public List<Change> changes() {
        return List.of();
    }

    /** The index that a block of this version has in the other one. It is -1 if that lacks it, and for markers and fillers. */
    public int partner(Version version, int block) {
        return -1;
    }

    /** Whether the block of this version has a partner, and neither it nor a container around it has moved. Such pairs never cross. */
    public boolean staysInPlace(Version version, int block) {
        return false;
    }

    /** The steps, to be applied in order to the tree of this version, that make it agree with the other one in this change. */
    public List<Step> takeOver(Change change, Version into) {
        return List.of();
    }
}
