package org.blocksmith.decorator.spelling;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A word whose spelling can be checked, with its place in a text. */
record Word(int from, int to, String text) {
    private static final Pattern CHUNK = Pattern.compile("[^\\s\u00a0\ufffc]++");
    private static final Pattern LETTERS =
            Pattern.compile("[\\p{L}\\p{M}\\p{N}\u00ad]++(?:['\u2019][\\p{L}\\p{M}]++){0,3}");

    /** Web and mail addresses, paths, names of files and of variables, tags, mentions, and keys such as "Ctrl+F". */
    private static final Pattern TECHNICAL = Pattern.compile(
            "://|[@\\\\_=<>]|^\\W{0,2}[/#~$]|^--?\\w|[\\p{L}\\d]\\.[\\p{Ll}\\d]|/[^/]*+/|^\\W?\\.\\p{L}|\\p{L}\\+.");

    private static final int LONGEST = 60;

    /** The words of prose between two offsets. Numbers, abbreviations in capitals and names such as "iPhone" are none. */
    static List<Word> in(String text, int from, int to) {
        List<Word> words = new ArrayList<>();
        Matcher chunk = CHUNK.matcher(text).region(from, to);
        Matcher letters = LETTERS.matcher(text);
        while (chunk.find()) {
            if (chunk.end() - chunk.start() <= LONGEST * 4
                    && !TECHNICAL.matcher(chunk.group()).find()) {
                letters.region(chunk.start(), chunk.end());
                while (letters.find()) {
                    String word = Normalizer.normalize(
                            letters.group().replace("\u00ad", "").replace('\u2019', '\''), Normalizer.Form.NFC);
                    if (word.length() > 1
                            && word.length() <= LONGEST
                            && word.chars().noneMatch(Character::isDigit)
                            && word.chars().skip(1).noneMatch(Character::isUpperCase)) {
                        words.add(new Word(letters.start(), letters.end(), word));
                    }
                }
            }
        }
        return words;
    }

    Character.UnicodeScript script() {
        return Character.UnicodeScript.of(text.codePointAt(0));
    }
}
