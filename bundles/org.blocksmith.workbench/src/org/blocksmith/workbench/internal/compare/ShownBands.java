package org.blocksmith.workbench.internal.compare;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.WeakHashMap;
import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.core.internal.viewport.Scene;

/** Finds the bands that a pane has on screen. */
final class ShownBands {
    private final Pane pane;

    /** A long list may have thousands of changes, so its bands are worked out once for each layout, and not for each paint. */
    private final Map<Scene, Known> known = new WeakHashMap<>();

    private record Known(PaneMarks marks, Map<Integer, Band> bands) {}

    ShownBands(Pane pane) {
        this.pane = pane;
    }

    /** The bands of a frame by the numbers of their changes, from the top of its block. */
    Map<Integer, Band> of(BlockFrame frame) {
        return pane.marks()
                .filter(marks -> frame.index() >= 0)
                .map(marks -> of(marks, frame))
                .orElse(Map.of());
    }

    private Map<Integer, Band> of(PaneMarks marks, BlockFrame frame) {
        Known last = known.get(frame.scene());
        if (last == null || last.marks() != marks) {
            Map<Integer, Band> bands = new TreeMap<>();
            marks.at(frame.index(), frame.scene().slots().isEmpty())
                    .forEach(number -> bands.put(number, Band.of(marks, number, frame)));
            last = new Known(marks, bands);
            known.put(frame.scene(), last);
        }
        return last.bands();
    }

    /** The bands of all frames on screen, in heights of the page. Those of a long block may lie far beyond it. */
    Map<Integer, Band> onPage() {
        Map<Integer, Band> all = new HashMap<>();
        for (BlockFrame frame : pane.viewport().shown()) {
            of(frame).forEach((number, band) -> all.put(number, band.shifted(frame.top())));
        }
        return all;
    }
}
