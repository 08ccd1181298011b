package org.blocksmith.workbench.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.blocksmith.formats.Loss;
import org.blocksmith.model.Labels;

/** Words the losses of an import, an export or a save for a notice in the window. */
public final class LossNotice {
    private static final Labels LABELS = Labels.of(LossNotice.class);
    private static final int KINDS = 6;
    private static final int PLACES = 3;

    private LossNotice() {}

    /** The heading, then a line for each kind of loss with the first places where it happened. */
    public static String of(String heading, List<Loss> losses) {
        Map<String, List<Loss>> kinds =
                losses.stream().collect(Collectors.groupingBy(Loss::message, LinkedHashMap::new, Collectors.toList()));
        List<String> lines = new ArrayList<>(List.of(heading));
        kinds.entrySet().stream()
                .limit(KINDS)
                .forEach(kind -> lines.add("\u2022 " + places(kind.getValue()) + kind.getKey()));
        if (kinds.size() > KINDS) {
            lines.add(LABELS.get("loss.more", kinds.size() - KINDS));
        }
        return String.join("\n", lines);
    }

    private static String places(List<Loss> losses) {
        List<String> places = losses.stream()
                .filter(loss -> loss.block() >= 0 || loss.line() > 0)
                .limit(PLACES)
                .map(loss -> loss.block() >= 0
                        ? LABELS.get("loss.block", loss.block() + 1, loss.type())
                        : LABELS.get("loss.line", loss.line()))
                .toList();
        String shown = String.join(", ", places);
        return places.isEmpty()
                ? ""
                : (losses.size() > PLACES ? LABELS.get("loss.others", shown, losses.size() - PLACES) : shown) + ": ";
    }
}
