package org.blocksmith.format.docx.write;

import java.util.List;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Finds the direction of text as a browser does. Word does not guess it, and must be told. */
final class Direction {
    private Direction() {}

    /** @param dir the HTML attribute; with "auto", the first letter decides */
    static boolean isRightToLeft(String dir, List<? extends Node> content) {
        return dir.equals("rtl")
                || dir.equals("auto")
                        && content.stream()
                                .flatMap(node -> node.nodeStream(TextNode.class))
                                .map(text -> text.getWholeText()
                                        .codePoints()
                                        .filter(Character::isLetter)
                                        .findFirst())
                                .filter(letter -> letter.isPresent())
                                .findFirst()
                                .filter(letter -> isRightToLeft(letter.getAsInt()))
                                .isPresent();
    }

    private static boolean isRightToLeft(int letter) {
        byte direction = Character.getDirectionality(letter);
        return direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
                || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
    }
}
