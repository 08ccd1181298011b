package org.blocksmith.suggester.emoji;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blocksmith.model.RichText;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.DocumentContents;
import org.blocksmith.tools.Suggester;

/** Finds emoji by their short names, their names and their keywords. */
public final class EmojiSuggester implements Suggester {
    /** The ways in which an emoji can fit, from the best to the worst. */
    private enum Fit {
        CODE,
        NAME,
        CODE_START,
        NAME_START,
        KEYWORD,
        WORD_START,
        NONE
    }

    private volatile List<Emoji> all = List.of();

    @Override
    public void prepare(JsonObject config) throws IOException {
        all = Emoji.load(Locale.getDefault());
    }

    /** A closing colon, as in {@code :smile:}, is passed over. */
    @Override
    public List<Suggestion> suggest(String query, Supplier<DocumentContents> contents) {
        String wanted = query.toLowerCase(Locale.ROOT).replaceFirst(":$", "");
        // Smileys such as :-) are text, and so is a word that a space has ended.
        if (!wanted.matches("[+-]1|[\\p{L}\\d][\\p{L}\\d_-]*")) {
            return List.of();
        }
        Map<Fit, List<Emoji>> found = all.stream()
                .collect(Collectors.groupingBy(emoji -> fit(emoji, wanted), TreeMap::new, Collectors.toList()));
        found.remove(Fit.NONE);
        return found.values().stream()
                .flatMap(List::stream)
                .map(emoji -> new Suggestion(
                        emoji.text() + "  " + emoji.name(),
                        emoji.codes().stream()
                                .findFirst()
                                .map(code -> ":" + code + ":")
                                .orElse(""),
                        RichText.of(emoji.text())))
                .toList();
    }

    private static Fit fit(Emoji emoji, String wanted) {
        String name = emoji.name().toLowerCase(Locale.ROOT);
        String spaced = wanted.replace('_', ' ');
        if (emoji.codes().contains(wanted) || name.equals(spaced)) {
            return emoji.codes().contains(wanted) ? Fit.CODE : Fit.NAME;
        }
        if (emoji.codes().stream().anyMatch(code -> code.startsWith(wanted))) {
            return Fit.CODE_START;
        }
        if (name.startsWith(spaced) || emoji.keywords().contains(spaced)) {
            return name.startsWith(spaced) ? Fit.NAME_START : Fit.KEYWORD;
        }
        return Stream.concat(Stream.of(name), emoji.keywords().stream())
                        .anyMatch(words -> words.startsWith(spaced) || words.contains(" " + spaced))
                ? Fit.WORD_START
                : Fit.NONE;
    }
}
