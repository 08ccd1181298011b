package org.blocksmith.decorator.spelling;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import org.apache.lucene.analysis.hunspell.Hunspell;
import org.apache.lucene.analysis.hunspell.SuggestionTimeoutException;

/**
 * Checks the words of one language. A word is right if any of its dictionaries has it, as with the two spellings of English.
 *
 * @param language the tag that it was asked for by
 */
record Speller(String language, List<Hunspell> dictionaries) {
    private static final int SUGGESTIONS = 5;
    private static final int SUGGESTING_MILLIS = 400;

    /** The script of the language is that of its own name for itself. A word in another one is not its business. */
    Predicate<Word> inOwnScript() {
        Locale locale = Locale.forLanguageTag(language);
        Character.UnicodeScript own =
                Character.UnicodeScript.of(locale.getDisplayLanguage(locale).codePointAt(0));
        return word -> word.script() == own;
    }

    /** A dictionary has an abbreviation with its full stop. */
    boolean knows(Word word) {
        return dictionaries.stream()
                .anyMatch(dictionary -> dictionary.spell(word.text()) || dictionary.spell(word.text() + "."));
    }

    List<String> suggest(Word word) {
        List<String> found;
        try {
            found = dictionaries.get(0).suggest(word.text(), SUGGESTING_MILLIS);
        } catch (SuggestionTimeoutException slow) {
            found = Objects.requireNonNullElse(slow.getPartialResult(), List.of());
        }
        return found.stream().limit(SUGGESTIONS).toList();
    }
}
