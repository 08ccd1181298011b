package org.blocksmith.decorator.spelling;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The most common words of the languages that are written in Latin or Cyrillic letters. A few of them tell which language a text is in. */
final class CommonWords {
    /** The lists that Lucene has. Where two languages have as many words in a text, the earlier one wins. */
    private static final String LISTS =
            "en=snowball/english_stop de=snowball/german_stop fr=snowball/french_stop es=snowball/spanish_stop"
                    + " it=snowball/italian_stop pt=snowball/portuguese_stop nl=snowball/dutch_stop sv=snowball/swedish_stop da=snowball/danish_stop"
                    + " nb=snowball/norwegian_stop fi=snowball/finnish_stop hu=snowball/hungarian_stop ru=snowball/russian_stop cs=cz/stopwords"
                    + " tr=tr/stopwords ro=ro/stopwords ca=ca/stopwords id=id/stopwords bg=bg/stopwords el=el/stopwords lv=lv/stopwords lt=lt/stopwords";

    private static final Map<String, Set<String>> BY_LANGUAGE = new LinkedHashMap<>();

    static {
        for (String entry : LISTS.split(" ")) {
            BY_LANGUAGE.put(entry.split("=")[0], read(entry.split("=")[1]));
        }
    }

    private CommonWords() {}

    private static Set<String> read(String list) {
        try (InputStream in = Objects.requireNonNull(
                CommonWords.class.getResourceAsStream("/org/apache/lucene/analysis/" + list + ".txt"), list)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .flatMap(line ->
                            Stream.of(line.replaceFirst("[|#].*", "").strip().split("\\s+")))
                    .collect(Collectors.toSet());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** For each language, the distinct words of the text that are common in it. */
    static Map<String, List<Word>> in(List<Word> words) {
        Map<String, Word> distinct = new LinkedHashMap<>();
        words.forEach(word -> distinct.putIfAbsent(word.text().toLowerCase(Locale.ROOT), word));
        Map<String, List<Word>> found = new LinkedHashMap<>();
        BY_LANGUAGE.forEach((language, common) -> found.put(
                language,
                distinct.entrySet().stream()
                        .filter(entry -> common.contains(entry.getKey()))
                        .map(Map.Entry::getValue)
                        .toList()));
        return found;
    }
}
