package org.blocksmith.format.docx.read;

import java.util.List;
import java.util.stream.Stream;

/**
 * Reports the layout that a writer chose, for which blocks have no place. Every file has some paper, margins and spacing, so those that
 * word processors start with are no loss. Lengths are in twips, of which 1,440 make an inch.
 */
final class PageLayout {
    /** The width and height of A4 and of Letter. */
    private static final List<List<Integer>> USUAL_PAPER = List.of(List.of(11906, 16838), List.of(12240, 15840));

    /** Programs round the size of paper differently. */
    private static final int ROUNDING = 20;

    private static final int NARROWEST_USUAL_MARGIN = 1130;
    private static final int WIDEST_USUAL_MARGIN = 1800;

    /** Our own export leaves up to this much room above a paragraph that follows a table, a list or a box. */
    private static final int USUAL_GAP = 220;

    private PageLayout() {}

    /** Looks at the {@code sectPr} element that ends a section. */
    static void reportSection(Xml section, Input input) {
        if (section.child("cols").number("num", 1) > 1) {
            input.report("in.pages");
        }
        if (!isUsualPaper(section.child("pgSz"))
                || !areUsualMargins(section.child("pgMar"))
                || section.child("pgBorders").children().stream().anyMatch(Xml::isOn)
                || section.child("lnNumType").exists()) {
            input.report("in.paper");
        }
    }

    private static boolean isUsualPaper(Xml size) {
        return USUAL_PAPER.stream()
                .anyMatch(paper -> Math.abs(size.number("w", paper.get(0)) - paper.get(0)) <= ROUNDING
                        && Math.abs(size.number("h", paper.get(1)) - paper.get(1)) <= ROUNDING);
    }

    private static boolean areUsualMargins(Xml margins) {
        return Stream.of("top", "right", "bottom", "left")
                .mapToInt(side -> margins.number(side, WIDEST_USUAL_MARGIN))
                .allMatch(margin -> margin >= NARROWEST_USUAL_MARGIN && margin <= WIDEST_USUAL_MARGIN);
    }

    /** Looks at a paragraph's own properties. The spacing of its style is the look of that kind of block. */
    static void reportParagraph(Xml own, Role role, Input input) {
        Xml spacing = own.child("spacing");
        if (spacing.number("line", 0) != 0
                || spacing.number("before", 0) > USUAL_GAP
                || role != Role.CAPTION && spacing.number("after", 0) != 0
                || own.child("ind").number("firstLine", 0) != 0
                || own.child("tabs").children().stream()
                        .anyMatch(stop -> !stop.value().matches("clear|num"))) {
            input.report("in.spacing");
        }
    }
}
