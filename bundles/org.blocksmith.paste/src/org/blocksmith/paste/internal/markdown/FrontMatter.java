package org.blocksmith.paste.internal.markdown;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The settings at the very start of a file: YAML between lines of {@code ---}, or TOML between lines of {@code +++}.
 *
 * @param end the offset after its last line, before that line's end
 */
public record FrontMatter(String fence, String text, int end) {
    private static final Pattern OPENING = Pattern.compile("(---|\\+\\+\\+)[ \\t]*+(?:\r\n|\n|\r)(?=[^\r\n])");
    private static final Pattern CLOSING =
            Pattern.compile("(?:\r\n|\n|\r)(---|\\.\\.\\.|\\+\\+\\+)[ \\t]*+(?![^\r\n])");
    private static final Pattern SETTING =
            Pattern.compile("\\s*+(?:[\\p{L}\\p{N}_\"'$@][^:=]*+(?::(?:\\s.*)?|=.*)|\\[.*)");

    /** A rule, some text and another rule are no front matter: its first line that is no comment must be a setting. */
    public static Optional<FrontMatter> of(String source) {
        Matcher opening = OPENING.matcher(source);
        if (!opening.lookingAt()) {
            return Optional.empty();
        }
        String fence = String.valueOf(opening.group(1));
        return CLOSING.matcher(source)
                .region(opening.end(), source.length())
                .results()
                .filter(closing -> fence.equals("+++") == "+++".equals(closing.group(1)))
                .findFirst()
                .map(closing -> new FrontMatter(
                        fence,
                        source.substring(opening.end(), closing.start()).replaceAll("\r\n?", "\n"),
                        closing.end()))
                .filter(FrontMatter::hasSettings);
    }

    private boolean hasSettings() {
        return text.lines()
                .filter(line -> !line.isBlank() && !line.strip().startsWith("#"))
                .limit(1)
                .anyMatch(SETTING.asMatchPredicate());
    }

    String language() {
        return fence.equals("+++") ? "toml" : "yaml";
    }

    /** The source with spaces in the place of the front matter, so that all other offsets and lines stay. */
    String blankOut(String source) {
        char[] characters = source.toCharArray();
        for (int i = 0; i < end; i++) {
            characters[i] = characters[i] == '\r' || characters[i] == '\n' ? characters[i] : ' ';
        }
        return new String(characters);
    }
}
