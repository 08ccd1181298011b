package org.blocksmith.inline.color;

import java.util.Locale;
import java.util.stream.Stream;
import org.blocksmith.model.Mark;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.TextLook;

/**
 * The colours of a mark, each as it is stored, or an empty string. Web tools write them as the {@code color} of a {@code font}, or in the
 * {@code style} of a {@code font}, {@code mark} or {@code span}.
 */
record StoredColors(String text, String ground) {
    static StoredColors of(Mark mark) {
        StoredColors styled = ofStyle(mark.attribute("style"));
        String attribute =
                mark.tag().equals("font") ? valid(mark.attribute("color").replaceFirst("^\\p{XDigit}{6}$", "#$0")) : "";
        return styled.text.isEmpty() ? new StoredColors(attribute, styled.ground) : styled;
    }

    private static StoredColors ofStyle(String style) {
        String text = "";
        String ground = "";
        for (String declaration : style.split(";")) {
            String name = declaration
                    .substring(0, Math.max(0, declaration.indexOf(':')))
                    .strip()
                    .toLowerCase(Locale.ROOT);
            String value = declaration
                    .substring(declaration.indexOf(':') + 1)
                    .replace("!important", "")
                    .strip();
            text = name.equals("color") ? valid(value) : text;
            ground = name.equals("background-color") || name.equals("background") ? valid(value) : ground;
        }
        return new StoredColors(text, ground);
    }

    private static String valid(String css) {
        return !css.isEmpty() && Ink.ofText(css).isPresent() ? css : "";
    }

    /** Whether every declaration of the style gives a colour. */
    static boolean isOnlyColors(String style) {
        return !style.isBlank()
                && Stream.of(style.split(";"))
                        .allMatch(declaration ->
                                declaration.isBlank() || !ofStyle(declaration).isEmpty());
    }

    boolean isEmpty() {
        return text.isEmpty() && ground.isEmpty();
    }

    /** The mark as it is, if it has nothing but colours, and else its tag with only those. */
    Mark strip(Mark mark) {
        boolean isBare = mark.attributes().entrySet().stream()
                .allMatch(each -> each.getKey().equals("style")
                        ? isOnlyColors(each.getValue())
                        : each.getKey().equals("color") && each.getValue().equals(text));
        return isBare ? mark : toMark(mark.tag());
    }

    Mark toMark(String tag) {
        return Mark.of(tag)
                .with(
                        "style",
                        ((text.isEmpty() ? "" : "color: " + text + "; ")
                                        + (ground.isEmpty() ? "" : "background-color: " + ground + ";"))
                                .strip());
    }

    /** The look with these colours. Letters that could not be read on their ground are made lighter or darker. */
    TextLook look(TextLook around) {
        TextLook look = Ink.ofGround(ground).map(around::on).orElse(around);
        return look.in(
                Ink.ofText(text).orElse(around.ink()).readableOn(look.ground().orElse(Ink.PAGE)));
    }
}
