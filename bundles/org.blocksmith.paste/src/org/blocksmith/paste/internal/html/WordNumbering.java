package org.blocksmith.paste.internal.html;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jsoup.nodes.Element;

/**
 * Works out how the items of Word's lists count. The {@code @list} rule of an item's level says so best. Many programs
 * drop those rules, and then the marker must tell, read in the light of the item before it.
 */
final class WordNumbering {
    private static final Map<String, String> TYPES = Map.of(
            "alpha-lower",
            "a",
            "alpha-upper",
            "A",
            "roman-lower",
            "i",
            "roman-upper",
            "I",
            "bullet",
            "",
            "image",
            "",
            "none",
            "");
    private static final Pattern WORD = Pattern.compile("[0-9]{1,9}|\\p{L}+");
    private static final int LEVELS = 9;

    private final Styles styles;
    private final Set<Loss> losses;
    private final Map<String, Count> latest = new HashMap<>();

    /**
     * One level of one of Word's lists.
     *
     * @param list the list's name, such as "l0"
     * @param depth the level, counted from 1
     * @param override the name of the list's variant, such as "lfo2", which may start at another number
     */
    record Level(String list, int depth, String override) {
        private String key(int level) {
            return list + ":level" + level;
        }
    }

    /** An item's number, with the {@code type} of its {@code ol}. The type is empty for a bullet. */
    record Count(String type, int number) {
        static final Count BULLET = new Count("", 0);

        Element emptyList() {
            return type.isEmpty() ? new Element("ul") : new Element("ol").attr("type", type);
        }
    }

    WordNumbering(Styles styles, Set<Loss> losses) {
        this.styles = styles;
        this.losses = losses;
    }

    /** Whether the list has had an item above this level, under which one at this level belongs. */
    boolean hasParent(Level level) {
        return IntStream.range(1, level.depth()).anyMatch(depth -> latest.containsKey(level.key(depth)));
    }

    /** Takes note of an item, so that the next one counts on from it and the levels below it start again. */
    Count note(Level level, Count count) {
        latest.put(level.key(level.depth()), count);
        IntStream.rangeClosed(level.depth() + 1, LEVELS).forEach(depth -> latest.remove(level.key(depth)));
        return count;
    }

    /** The count of the next item at the level, which has this marker. */
    Count next(Level level, WordMarker marker) {
        String key = level.key(level.depth());
        Optional<Map<String, String>> rule = styles.listRule(key, level.override());
        Count before = latest.getOrDefault(key, Count.BULLET);
        List<String> words =
                WORD.matcher(marker.text()).results().map(MatchResult::group).toList();
        String word = words.isEmpty() ? "" : words.get(words.size() - 1);
        String type = rule.map(found -> TYPES.getOrDefault(found.getOrDefault("mso-level-number-format", ""), "1"))
                .orElseGet(() -> guessType(marker, word, before));
        if (type.isEmpty()) {
            return note(level, Count.BULLET);
        }
        int number = value(word, type);
        boolean hasLabel = words.stream()
                .anyMatch(each -> each.length() > 2
                        && each.matches("\\p{L}+")
                        && Counters.romanValue(each) + Counters.letterValue(each) == 0);
        if (hasLabel || number < 0 && !marker.text().isEmpty()) {
            losses.add(Loss.NUMBERING);
        }
        if (number < 0) {
            String start = rule.map(found -> found.getOrDefault("mso-level-start-at", ""))
                    .orElse("");
            number = before.type().isEmpty() && start.matches("\\d{1,9}")
                    ? Integer.parseInt(start)
                    : before.number() + 1;
        }
        return note(level, new Count(type, number));
    }

    /** A word such as "i" or "o" can be read in two ways. The way that goes on from the item before it wins. */
    private static String guessType(WordMarker marker, String word, Count before) {
        if (!before.type().isEmpty() && !marker.isSymbol() && value(word, before.type()) == before.number() + 1) {
            return before.type();
        }
        if (marker.isBullet()) {
            return "";
        }
        boolean isLetter = Counters.letterValue(word) > 0;
        boolean isRoman = Counters.romanValue(word) > 0
                && (!isLetter || word.matches("(?i)i+|xx+") || before.type().equalsIgnoreCase("i"));
        if (!isRoman && !isLetter) {
            // A single sign from another script is a bullet whose font is gone, such as the tick "ü" of Wingdings.
            return marker.text().length() == 1 && word.matches("[\\u00a0-\\u00ff]") ? "" : "1";
        }
        String type = isRoman ? "i" : "a";
        return Character.isUpperCase(word.charAt(0)) ? type.toUpperCase(Locale.ROOT) : type;
    }

    /** The number that the word stands for in this way of counting, or -1. */
    private static int value(String word, String type) {
        if (type.equals("1")) {
            return word.matches("[0-9]+") ? Integer.parseInt(word) : -1;
        }
        int value = type.equalsIgnoreCase("i") ? Counters.romanValue(word) : Counters.letterValue(word);
        return value > 0 ? value : -1;
    }
}
