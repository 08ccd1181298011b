package org.blocksmith.export.internal;

import java.util.Optional;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/**
 * Formulas in Markdown and text. A formula is a {@code math} element with {@code alttext}, or an element with the role {@code math} that
 * has its LaTeX as its {@code alt} or as its text.
 */
final class Formulas {
    /** What a reader that knows no formulas would take for HTML, a link or the formula's end. */
    private static final Pattern MARKUP = Pattern.compile("<[a-zA-Z/!?]|][(:]|(?<!\\\\)\\$|`|~~~|\\n\\s*\\n");

    private Formulas() {}

    static Optional<String> source(Element element) {
        return element.nameIs("math") && element.hasAttr("alttext")
                ? Optional.of(element.attr("alttext"))
                : element.attr("role").equals("math")
                        ? Optional.of(element.hasAttr("alt") ? element.attr("alt") : element.wholeText())
                        : Optional.empty();
    }

    /** The formula that is all of a block. */
    static Optional<String> alone(Element block) {
        return block.hasClass("math-block") && block.childNodeSize() == 1 && block.childrenSize() == 1
                ? source(block.child(0))
                : Optional.empty();
    }

    /** Whether the source can stand between dollar signs, and stays text also where those mean nothing. */
    static boolean isPlain(String source) {
        return !MARKUP.matcher(source).find();
    }
}
