package org.blocksmith.decorator.spelling;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Chooses the dictionary for a field. Text is taken to be in the expected language unless its words say otherwise, so a quotation in another
 * language gets that dictionary, or is left alone if there is none.
 */
final class LanguageChoice {
    /** Fewer words than this may all be mistakes, and so say nothing about their language by being unknown. */
    private static final int ENOUGH_WORDS = 6;

    private static final int SAMPLE = 200;
    private static final double LEAST_KNOWN = 0.4;

    /** The tag for "undetermined", for which there is no dictionary. */
    private static final String UNKNOWN = "und";

    private final Dictionaries dictionaries;
    private final String expected;

    LanguageChoice(Dictionaries dictionaries, String expected) {
        this.dictionaries = dictionaries;
        this.expected = expected;
    }

    /** @param surroundings gives the text around the words, which decides if they are too few */
    Optional<Speller> of(List<Word> words, Supplier<String> surroundings) {
        return dictionaries.speller(judge(words)
                .or(() -> {
                    String around = surroundings.get();
                    return judge(Word.in(around, 0, around.length()));
                })
                .orElse(expected));
    }

    /** The language of the words, if they tell it. */
    private Optional<String> judge(List<Word> all) {
        List<Word> words = all.subList(0, Math.min(all.size(), SAMPLE));
        Map<String, List<Word>> common = CommonWords.in(words);
        int atHome = common.getOrDefault(Locale.forLanguageTag(expected).getLanguage(), List.of())
                .size();
        Map.Entry<String, List<Word>> best = common.entrySet().stream()
                .reduce((one, other) -> other.getValue().size() > one.getValue().size() ? other : one)
                .orElseThrow();
        Optional<Speller> home = dictionaries.speller(expected);
        // "Die", "man" and "hat" are common in German, but are also English. So one of the words must be foreign.
        boolean isForeign = best.getValue().size() >= 2
                && best.getValue().size() > atHome
                && home.map(speller -> !words.stream().allMatch(speller::knows)
                                && (best.getValue().size() > atHome + 2
                                        || !best.getValue().stream().allMatch(speller::knows)))
                        .orElse(true);
        String language = isForeign ? best.getKey() : expected;
        if (!isForeign && atHome >= 2) {
            return Optional.of(expected);
        }
        if (words.size() < ENOUGH_WORDS) {
            return Optional.of(language).filter(any -> isForeign);
        }
        boolean fits = dictionaries
                .speller(language)
                .filter(speller -> words.stream().filter(speller::knows).count()
                        >= LEAST_KNOWN
                                * words.stream().filter(speller.inOwnScript()).count())
                .isPresent();
        return Optional.of(fits ? language : UNKNOWN);
    }
}
