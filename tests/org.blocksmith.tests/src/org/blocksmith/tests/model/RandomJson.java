package org.blocksmith.tests.model;

import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes valid JSON in awkward spellings, and damages it. */
final class RandomJson {
    private static final String[] SPACES = {"", "", "", " ", "\n", "\r\n\t", "\n        ", "           "};
    private static final String[] LETTERS = {
        "a",
        "some plain words",
        "é",
        "中",
        "😀",
        "\u007f",
        "\ufffd",
        "\\n",
        "\\\"",
        "\\\\",
        "\\/",
        "\\b\\f\\r\\t",
        "\\u00e9",
        "\\u0000",
        "\\uD83D\\ude00",
        "},{",
        "]",
        ":"
    };
    private static final String[] KEYS = {"id", "type", "data", "tunes", "blocks", "t\\u0079pe", "\\u0069d", "", "tuner"
    };
    private static final String[] WORDS = {"true", "false", "null", "0", "-0", "12", "1.50", "-3e+7", "2E0"};
    private static final String DAMAGE = "{}[]\",:\\u0-.eE+tnx'/ \n\t\0\u001f\u00a0é";

    private final Random random;

    RandomJson(Random random) {
        this.random = random;
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private String spaced(String token) {
        return pick(SPACES) + token + pick(SPACES);
    }

    private String some(int most, String separator, Supplier<String> part) {
        return Stream.generate(part).limit(random.nextInt(most + 1)).collect(Collectors.joining(separator));
    }

    private String string() {
        return '"' + some(5, "", () -> pick(LETTERS)) + '"';
    }

    private String object(int depth) {
        Supplier<String> key = () -> random.nextInt(5) == 0 ? string() : '"' + pick(KEYS) + '"';
        int most = random.nextInt(50) == 0 ? 40 : 5;
        return "{" + some(most, ",", () -> spaced(key.get()) + ":" + value(depth - 1)) + pick(SPACES) + "}";
    }

    String value(int depth) {
        return spaced(
                switch (random.nextInt(depth > 0 ? 4 : 2)) {
                    case 0 -> string();
                    case 1 -> pick(WORDS);
                    case 2 -> object(depth);
                    default -> "[" + some(3, ",", () -> value(depth - 1)) + pick(SPACES) + "]";
                });
    }

    /** A document whose blocks have any keys and values, some of them twice. */
    String document() {
        String blocks = some(6, ",", () -> spaced(random.nextInt(12) == 0 ? "null" : object(3)));
        return spaced("{" + pick("", spaced("\"time\"") + ": 5,", "\"blocks\":[1],") + spaced("\"blocks\"") + ":"
                + spaced("[" + blocks + "]") + pick("", ",\"more\":" + value(2)) + "}");
    }

    /** The text cut short, or with one character more, fewer or changed. */
    String damaged(String text) {
        int at = text.offsetByCodePoints(0, random.nextInt(text.codePointCount(0, text.length())));
        String other = String.valueOf(DAMAGE.charAt(random.nextInt(DAMAGE.length())));
        String rest = text.substring(text.offsetByCodePoints(at, 1));
        return text.substring(0, at) + pick("", rest, other + rest, other + text.substring(at));
    }
}
