package org.blocksmith.core.internal.overlay;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.tools.MenuEntry;

/** Finds the entries of a menu that fit what was typed, whatever its case and accents. */
final class MenuSearch {
    /** The ways in which an entry can fit, from the best to the worst. */
    private enum Fit {
        TITLE,
        TITLE_START,
        TITLE_WORD,
        KEYWORD,
        KEYWORD_START,
        WITHIN_TITLE,
        NONE
    }

    private MenuSearch() {}

    /** The entries and those of their submenus that fit, with the best first. Equally good ones keep their order. */
    static List<MenuEntry> find(List<MenuEntry> entries, String typed) {
        String query = fold(typed.strip());
        return leaves(entries)
                .filter(entry -> !entry.isHeading() && fit(entry, query) != Fit.NONE)
                .sorted(Comparator.comparing(entry -> fit(entry, query)))
                .toList();
    }

    private static Stream<MenuEntry> leaves(List<MenuEntry> entries) {
        return entries.stream()
                .flatMap(entry -> entry.children().isEmpty() ? Stream.of(entry) : leaves(entry.children()));
    }

    private static Fit fit(MenuEntry entry, String query) {
        String title = fold(entry.title());
        if (title.startsWith(query)) {
            return title.equals(query) ? Fit.TITLE : Fit.TITLE_START;
        }
        if (startsWord(title, query)) {
            return Fit.TITLE_WORD;
        }
        List<String> keywords = entry.keywords().stream().map(MenuSearch::fold).toList();
        if (keywords.stream().anyMatch(keyword -> startsWord(keyword, query))) {
            return keywords.contains(query) ? Fit.KEYWORD : Fit.KEYWORD_START;
        }
        return title.contains(query) ? Fit.WITHIN_TITLE : Fit.NONE;
    }

    private static boolean startsWord(String text, String query) {
        return IntStream.range(0, text.length())
                .anyMatch(at ->
                        text.startsWith(query, at) && (at == 0 || !Character.isLetterOrDigit(text.charAt(at - 1))));
    }

    private static String fold(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
    }
}
