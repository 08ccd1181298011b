package org.blocksmith.tools;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.TextSelection;
import org.blocksmith.model.json.JsonObject;

/** See {@link Edit#source}. */
final class SourceKeys {
    private static final String INDENT = "  ";
    private static final Pattern LEADING = Pattern.compile("[ \t]*");

    private SourceKeys() {}

    static Optional<Edit> press(Key key, Field field, JsonObject data, TextSelection selection) {
        if (key == Key.BACKSPACE || key == Key.DELETE) {
            return Optional.empty();
        }
        String text = field.read(data).text();
        int from = selection.from().offset();
        int to = selection.to().offset();
        int lineStart = text.lastIndexOf('\n', from - 1) + 1;
        if (key == Key.ENTER || key == Key.TAB && selection.isCaret()) {
            Matcher leading = LEADING.matcher(text).region(lineStart, from);
            String typed = key == Key.TAB ? INDENT : "\n" + (leading.lookingAt() ? leading.group() : "");
            return Optional.of(Edit.of(
                    field.write(data, RichText.of(text.substring(0, from) + typed + text.substring(to))),
                    0,
                    from + typed.length()));
        }
        int end = Math.max(to, Math.min(text.length(), lineStart + INDENT.length()));
        String lines = text.substring(lineStart, key == Key.TAB ? to : end);
        String changed = key == Key.TAB ? lines.replaceAll("(?m)^", INDENT) : lines.replaceAll("(?m)^( {1,2}|\t)", "");
        if (changed.equals(lines)) {
            return Optional.empty();
        }
        Position head = new Position(0, 0, Math.max(lineStart, to + changed.length() - lines.length()));
        JsonObject edited = field.write(
                data, RichText.of(text.substring(0, lineStart) + changed + text.substring(lineStart + lines.length())));
        return Optional.of(new Edit(edited, new TextSelection(selection.isCaret() ? head : head.at(lineStart), head)));
    }
}
