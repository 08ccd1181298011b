package org.blocksmith.tools.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.blocksmith.model.Mark;
import org.blocksmith.tools.InlineTool;
import org.blocksmith.tools.internal.shared.ConfiguredTool;

/** Decides whose a mark is when several inline tools share its tag. */
final class MarkOwners {
    private MarkOwners() {}

    /**
     * An atom belongs to a tool for atoms, and any other mark to an ordinary one. Among those that match, a tool that spells the mark just so
     * wins, and among those an in-house one. So a tool keeps its own marks whatever other tools are installed.
     */
    static Optional<ConfiguredTool<InlineTool>> find(List<ConfiguredTool<InlineTool>> tools, Mark mark) {
        List<ConfiguredTool<InlineTool>> matching = new ArrayList<>(2);
        for (ConfiguredTool<InlineTool> configured : tools) {
            if (configured.contribution().tags().contains(mark.tag())
                    && (configured.contribution().isAtom() == mark.isAtom() || mark.isVoid())
                    && configured.ask(tool -> tool.matches(mark), false)) {
                matching.add(configured);
            }
        }
        if (matching.size() <= 1) {
            return matching.isEmpty() ? Optional.empty() : Optional.of(matching.get(0));
        }
        return matching.stream().min(Comparator.comparingInt(configured -> rank(configured, mark)));
    }

    private static int rank(ConfiguredTool<InlineTool> configured, Mark mark) {
        boolean exact = configured.ask(tool -> tool.normalize(mark).equals(Optional.of(mark)), false);
        return !exact ? 2 : configured.contribution().isShipped() ? 1 : 0;
    }
}
